import { BLANK_INPUTS } from '../../advice/inputs.ts';
import { hasTicked, thinkingOf } from '../../advice/what-if/thinking.ts';
import { Decimal, sum } from '../../engine/decimal.ts';
import { GENERAL } from '../../engine/tariff.ts';
import type { Quote } from '../../storage/quote.ts';
import { savingOfVisit, type VisitContent } from '../../storage/visit.ts';
import { readNumber } from '../../usage/number.ts';
import { ownedEquipment } from '../ask/summary.ts';
import { choiceNames } from '../what-if/links.ts';
import { OUTCOME_NAMES, REASON_NAMES, SAVE } from './save.ts';
import { ledgerNumber, toCsv } from '../csv.ts';
import { pairOf } from '../../advice/rounding.ts';
import { say, sentences, type Language, type Text } from '../text.ts';

type Row = Omit<VisitContent, 'tariffs'>;
type Cell = Text | string | undefined;

/** Gives the headings, even when there are no visits. */
const NOBODY: Row = { name: '', date: '', note: '', inputs: BLANK_INPUTS };

/** A visit from before quotes held the year's usage has it only if every month was typed. */
function usageOf({ quote, inputs }: Row): Quote['usage'] {
  const months = inputs.months.flatMap(({ usage }) => readNumber(usage, 'usage').value ?? []);
  return (
    quote?.usage ?? (months.length === 12 ? { total: sum(months).toFixed(), estimated: false } : undefined)
  );
}

function planCells(quote: Quote | undefined): [Text, Cell][] {
  const { verdict, plans = [] } = quote ?? {};
  const general = plans.find(({ id }) => id === GENERAL)?.cost;
  const advised =
    verdict && ['switch', 'stay'].includes(verdict.kind)
      ? plans.find(({ id }) => id === verdict.plan)
      : undefined;
  const estimated = (advised?.cost ?? general)?.estimated;
  const pair =
    general &&
    pairOf(new Decimal(general.annual), new Decimal((advised?.cost ?? general).annual), Boolean(estimated));
  return [
    [say('おすすめのプラン', 'Plan advised'), advised?.name],
    [say('一般料金の年額(円)', 'General tariff, a year (yen)'), pair?.before.toFixed()],
    [say('プランの年額(円)', 'Plan, a year (yen)'), advised && pair?.after.toFixed()],
    [
      say('一般料金と比べたおトク額(円)', 'Saving against the general tariff (yen)'),
      advised && pair?.saving.toFixed(),
    ],
    [say('概算', 'Rounded estimate'), estimated ? say('概算', 'yes') : ''],
  ];
}

const GUIDE = say('目安', 'a guide');
const TO_THE_YEN = say('試算', 'to the yen');

/** Each heading with its cell. An office's own sheets may read them by place, so a new one goes last. */
function cellsOf(visit: Row): [Text, Cell][] {
  const { quote, inputs, outcome } = visit;
  const { fuelCell, change } = quote ?? {};
  const told = outcome === 'absent' ? undefined : savingOfVisit(visit);
  const [usage, thinking] = [usageOf(visit), thinkingOf(inputs)];
  const considering = thinking.includes('fuel-cell') ? say('検討中', 'considering') : '';
  return [
    [say('日付', 'Date'), visit.date],
    [SAVE.name, visit.name],
    [SAVE.note, visit.note],
    [say('ガス会社', 'Supplier'), quote?.supplier],
    [say('結果', 'Verdict'), quote?.verdict.sentence],
    ...planCells(quote),
    [say('試算日', 'Quoted on'), quote?.on],
    [say('前提', 'Basis'), quote && sentences(quote.basis)],
    [SAVE.customerNumber, ledgerNumber(visit.customerNumber ?? '')],
    [SAVE.staff, visit.staff],
    [SAVE.outcome, outcome && OUTCOME_NAMES[outcome]],
    [SAVE.followUp, visit.followUp],
    [say('設備', 'Equipment'), ownedEquipment(inputs)],
    [say('年間使用量(m3)', 'Usage, a year (m3)'), usage?.total],
    [
      say('使用量の区分', 'Usage basis'),
      usage && (usage.estimated ? say('推計', 'estimated') : say('実績', 'actual')),
    ],
    [
      say('エネファーム', 'Fuel cell'),
      hasTicked(inputs, 'fuel-cell') ? say('使用中', 'has one') : considering,
    ],
    [
      say('エネファームの年間おトク額(円・目安)', 'Fuel cell: saving a year (yen, a guide)'),
      fuelCell?.saving,
    ],
    [say('エネファームの本体と工事の費用(円)', 'Fuel cell: fitted price (yen)'), fuelCell?.price],
    [
      say('エネファームの耐用年数での収支(円・目安)', 'Fuel cell: balance over its life (yen, a guide)'),
      fuelCell?.balance,
    ],
    [say('エネファームの試算', 'Fuel cell: verdict'), fuelCell?.sentence],
    [say('エネファームの試算の前提', 'Fuel cell: basis'), fuelCell && sentences(fuelCell.basis)],
    [
      say('現在のプラン', 'Present plan'),
      quote?.present ?? quote?.plans.find(({ id }) => id === inputs.plan)?.name,
    ],
    [say('お伝えしたおトク額(円)', 'Saving told (yen)'), told?.yen],
    [say('お伝えしたおトク額の区分', 'Saving told: kind'), told && (told.guide ? GUIDE : TO_THE_YEN)],
    [SAVE.reason, visit.reason && REASON_NAMES[visit.reason]],
    [SAVE.address, visit.address],
    [say('検討中のもの', 'Thinking of'), change?.subject ?? choiceNames(thinking)],
    [say('変わった場合の年間おトク額(円・目安)', 'What-if: saving a year (yen, a guide)'), change?.saving],
    [say('変わった場合の本体と工事の費用(円)', 'What-if: fitted price (yen)'), change?.price],
    [say('変わった場合の回収年数(目安)', 'What-if: years to pay back (a guide)'), change?.paybackYears],
    [say('変わった場合の試算', 'What-if: verdict'), change?.sentence],
    [say('変わった場合の試算の前提', 'What-if: basis'), change && sentences(change.basis)],
    [say('おすすめ以外で申し込んだプラン', 'Plan applied for, if not the advised'), visit.appliedFor?.plan],
  ];
}

/** One row for each visit, with the figures as they were quoted. */
export function visitsCsv(visits: readonly Row[], language: Language): string {
  const header = cellsOf(NOBODY).map(([heading]) => heading);
  const rows = visits.map((visit) => cellsOf(visit).map(([, cell]) => cell));
  return toCsv(
    [header, ...rows].map((row) =>
      row.map((cell = '') => (typeof cell === 'string' ? cell : cell[language])),
    ),
  );
}
