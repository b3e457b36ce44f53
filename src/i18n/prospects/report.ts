import { STATUSES } from '../../advice/outlook.ts';
import type { Prospect } from '../../advice/prospect.ts';
import { MONTH_FIELDS, type Columns } from '../../usage/files/billing/outcome.ts';
import { figure } from '../format.ts';
import { en, ja, list, quoted, say, type Text } from '../text.ts';
import { STATUS_NAMES } from './fields.ts';
import { placeName } from './reasons.ts';

// What the command says on standard error, a line at a time.

const ERRORS_NAMED = 10;
const indented = (line: Text): Text => say(`  ${line.ja}`, `  ${line.en}`);

function columnName({ headings }: Columns, column: number): Text {
  const { letter = '', text = '' } = headings[column] ?? {};
  return say(ja`${letter}${quoted(text)}`, en`${letter} ${quoted(text)}`);
}

/** Every column of a file that was refused, to choose from. */
export const headingLines = (columns: Columns): Text[] => [
  say(
    ja`${placeName(columns)}の見出しは次のとおりです。--column customer=A のように指定できます。`,
    en`${placeName(columns)} has these headings. Choose among them like --column customer=A.`,
  ),
  ...columns.headings.map((_, column) => indented(columnName(columns, column))),
];

/** The columns that were taken, and those that were not. */
export function columnLines(columns: Columns): Text[] {
  const taken = Object.entries(columns.taken);
  const isMonth = (field: string): boolean => MONTH_FIELDS.some((month) => month === field);
  const months = taken.flatMap(([field, own]) => (isMonth(field) ? own : [])).sort((a, b) => a - b);
  const unused = columns.headings.flatMap(({ text }, column) =>
    text && !taken.some(([, own]) => own.includes(column)) ? [column] : [],
  );
  const row = (label: string, own: readonly number[]): Text[] => {
    const names = list(own.map((column) => columnName(columns, column)));
    return own.length > 0
      ? [indented(say(ja`${label.padEnd(18)}${names}`, en`${label.padEnd(18)}${names}`))]
      : [];
  };
  return [
    say(
      ja`${placeName(columns)}の見出しから、次の列を使いました（--column で変更できます）。`,
      en`${placeName(columns)} has the headings. These columns were taken, and --column chooses others:`,
    ),
    ...taken.flatMap(([field, own]) => (isMonth(field) ? [] : row(field, own))),
    ...row('usage', months),
    ...row('(none)', unused),
  ];
}

/** How many customers have each status, and the first rows that could not be read. */
export function summaryLines(prospects: readonly Prospect[]): Text[] {
  const withStatus = STATUSES.map((status) => ({
    status,
    all: prospects.filter((each) => each.status === status),
  }));
  const counts = withStatus
    .filter(({ all }) => all.length > 0)
    .map(({ status, all }) =>
      say(ja`${STATUS_NAMES[status]} ${figure(all.length)}件`, `${figure(all.length)} ${status}`),
    );
  const errors = withStatus.find(({ status }) => status === 'error')?.all ?? [];
  const [total, more] = [figure(prospects.length), errors.length - ERRORS_NAMED];
  return [
    say(
      ja`お客さま${total}件：${list(counts)}`,
      en`${total} ${prospects.length > 1 ? 'customers' : 'customer'}: ${list(counts)}.`,
    ),
    ...errors.slice(0, ERRORS_NAMED).flatMap(({ reason }) => (reason ? [indented(reason)] : [])),
    ...(more > 0
      ? [indented(say(`ほか${figure(more)}件は一覧にあります。`, `The list has ${figure(more)} more.`))]
      : []),
  ];
}
