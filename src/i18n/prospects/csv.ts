import type { Prospect } from '../../advice/prospect.ts';
import { roughly } from '../../advice/rounding.ts';
import { CALENDAR_MONTHS } from '../../engine/calendar.ts';
import { Decimal } from '../../engine/decimal.ts';
import { once } from '../../engine/once.ts';
import type { Edition, Supplier } from '../../engine/tariff.ts';
import { csvLines, ledgerNumber, toCsv } from '../csv.ts';
import { monthRuns } from '../format.ts';
import { planName } from '../names.ts';
import { say, type Language, type Text } from '../text.ts';
import { FIELD_NAMES, questionsOf, STATUS_NAMES } from './fields.ts';

/** A list repeats the same few names, so each is worded once. */
const namesOf = once(
  (edition: Edition) =>
    new Map([undefined, ...edition.discounts].map((discount) => [discount?.id, planName(edition, discount)])),
);

/** A plan with its discount, by their identifiers. */
export function contractName({ plans }: Supplier, plan?: string, discount?: string): Text | undefined {
  const edition = plans.find(({ id }) => id === plan)?.latest;
  return edition && (namesOf(edition).get(discount) ?? edition.name);
}

/** The calendar months that were estimated for a customer who was priced. */
export const estimatedMonths = ({ usage, plan }: Prospect): number[] =>
  plan ? CALENDAR_MONTHS.filter((month) => usage[month - 1] === '') : [];

const [EXACT, GUIDE] = [say('試算', 'Calculated'), say('目安', 'Guide')];

type Column = readonly [
  heading: Text,
  cell: (prospect: Prospect, supplier: Supplier) => Text | string | number | undefined,
];

const COLUMNS: readonly Column[] = [
  [FIELD_NAMES.customer, ({ customer }) => ledgerNumber(customer)],
  [FIELD_NAMES.name, ({ name }) => name],
  [FIELD_NAMES.address, ({ address }) => address],
  [FIELD_NAMES.staff, ({ staff }) => staff],
  [say('判定', 'Status'), ({ status }) => STATUS_NAMES[status]],
  [FIELD_NAMES.plan, (each, supplier) => contractName(supplier, each.presentPlan, each.presentDiscount)],
  [
    say('おすすめのプラン', 'Advised plan'),
    (each, supplier) => contractName(supplier, each.plan, each.discount),
  ],
  [
    say('年間のおトク額（円）', 'Saving a year (yen)'),
    ({ saving, guide }) => (saving && guide ? roughly(new Decimal(saving)).toString() : saving),
  ],
  [say('試算・目安', 'Calculated or guide'), ({ saving, guide }) => (saving ? (guide ? GUIDE : EXACT) : '')],
  [
    say('使用量を推計した月', 'Months estimated'),
    (each) => (each.usage.includes('') ? monthRuns(estimatedMonths(each)) : ''),
  ],
  [
    say('訪問時に確認すること', 'Ask at the door'),
    ({ missing }) => (missing.length > 0 ? questionsOf(missing) : ''),
  ],
  [say('備考', 'Remarks'), ({ reason }) => reason],
  [say('元の行', 'Line in the file'), ({ line }) => line],
];

const ROWS_A_PIECE = 1000;

/** The list as CSV for a spreadsheet, in pieces to write one after another. */
export function* prospectsCsv(
  prospects: readonly Prospect[],
  supplier: Supplier,
  language: Language,
): Generator<string> {
  yield toCsv([COLUMNS.map(([heading]) => heading[language])]);
  for (let at = 0; at < prospects.length; at += ROWS_A_PIECE) {
    const rows = prospects.slice(at, at + ROWS_A_PIECE).map((prospect) =>
      COLUMNS.map(([, cellOf]) => {
        const cell = cellOf(prospect, supplier) ?? '';
        return typeof cell === 'object' ? cell[language] : cell;
      }),
    );
    yield csvLines(rows);
  }
}
