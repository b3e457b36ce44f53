import { Decimal, sum } from '../../engine/decimal.ts';
import { GENERAL } from '../../engine/tariff.ts';
import type { Quote } from '../../storage/quote.ts';
import type { Visit } from '../../storage/visit.ts';
import { readNumber } from '../../usage/number.ts';
import { equipmentSummary } from '../ask/summary.ts';
import { OUTCOME_NAMES, SAVE } from './save.ts';
import { toCsv } from '../csv.ts';
import { pairOf } from '../../advice/rounding.ts';
import { say, sentences, type Language, type Text } from '../text.ts';

type Row = (Text | string)[];

const HEADER: Row = [
  say('日付', 'Date'),
  SAVE.name,
  SAVE.note,
  say('ガス会社', 'Supplier'),
  say('結果', 'Verdict'),
  say('おすすめのプラン', 'Plan advised'),
  say('一般料金の年額(円)', 'General tariff, a year (yen)'),
  say('プランの年額(円)', 'Plan, a year (yen)'),
  say('一般料金と比べたおトク額(円)', 'Saving against the general tariff (yen)'),
  say('目安', 'Guide'),
  say('試算日', 'Quoted on'),
  say('前提', 'Basis'),
];
const QUOTE_COLUMNS = 9;

const OFFICE_HEADER: Row = [
  SAVE.customerNumber,
  SAVE.staff,
  SAVE.outcome,
  SAVE.followUp,
  say('設備', 'Equipment'),
  say('年間使用量(m3)', 'Usage, a year (m3)'),
  say('使用量の区分', 'Usage basis'),
];

/** A visit from before quotes held the year's usage has it only if every month was typed. */
function usageOf({ quote, inputs }: Visit): Quote['usage'] {
  const months = inputs.months.flatMap(({ usage }) => readNumber(usage, 'usage').value ?? []);
  return (
    quote?.usage ?? (months.length === 12 ? { total: sum(months).toFixed(), estimated: false } : undefined)
  );
}

function officeCells(visit: Visit): Row {
  const { customerNumber = '', staff = '', outcome, followUp = '', inputs } = visit;
  const usage = usageOf(visit);
  return [
    // A spreadsheet would drop a number's leading zeros, round a long one, or take 1-2-3 for a date.
    /^[\d/.-]+$/.test(customerNumber) ? `No. ${customerNumber}` : customerNumber,
    staff,
    outcome ? OUTCOME_NAMES[outcome] : '',
    followUp,
    equipmentSummary(inputs),
    usage?.total ?? '',
    usage ? (usage.estimated ? say('推計', 'estimated') : say('実績', 'actual')) : '',
  ];
}

function quoteCells({ supplier, verdict, plans, on, basis }: Quote): Row {
  const general = plans.find(({ id }) => id === GENERAL)?.cost;
  const advised = ['switch', 'stay'].includes(verdict.kind)
    ? plans.find(({ id }) => id === verdict.plan)
    : undefined;
  const estimated = (advised?.cost ?? general)?.estimated;
  const pair =
    general &&
    pairOf(new Decimal(general.annual), new Decimal((advised?.cost ?? general).annual), Boolean(estimated));
  const amounts = [pair?.before, advised && pair?.after, advised && pair?.saving].map(
    (yen) => yen?.toFixed() ?? '',
  );
  const mark = estimated ? say('目安', 'yes') : '';
  return [supplier, verdict.sentence, advised?.name ?? '', ...amounts, mark, on, sentences(basis)];
}

/** One row for each visit, with the figures as they were quoted. */
export function visitsCsv(visits: readonly Visit[], language: Language): string {
  const rows = visits.map((visit): Row => [
    visit.date,
    visit.name,
    visit.note,
    ...(visit.quote ? quoteCells(visit.quote) : Array.from({ length: QUOTE_COLUMNS }, () => '')),
    ...officeCells(visit),
  ]);
  return toCsv(
    [[...HEADER, ...OFFICE_HEADER], ...rows].map((row) =>
      row.map((cell) => (typeof cell === 'string' ? cell : cell[language])),
    ),
  );
}
