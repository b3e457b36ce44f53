import { Decimal } from '../../engine/decimal.ts';
import { GENERAL } from '../../engine/tariff.ts';
import type { Quote } from '../../storage/quote.ts';
import type { Visit } from '../../storage/visit.ts';
import { toCsv } from '../csv.ts';
import { pairOf } from '../../advice/rounding.ts';
import { say, sentences, type Language, type Text } from '../text.ts';

type Row = (Text | string)[];

const HEADER: Row = [
  say('日付', 'Date'),
  say('お名前', 'Name'),
  say('メモ', 'Note'),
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
  const rows = visits.map(({ date, name, note, quote }): Row => [
    date,
    name,
    note,
    ...(quote ? quoteCells(quote) : []),
  ]);
  return toCsv(
    [HEADER, ...rows].map((row) =>
      HEADER.map((_, column) => row[column] ?? '').map((cell) =>
        typeof cell === 'string' ? cell : cell[language],
      ),
    ),
  );
}
