import type { Supplier } from '../../../engine/tariff.ts';
import { yearIn, yearInColumn, type DateParts } from '../dates.ts';
import { halfWidth, oneSpelling, plain } from '../plain.ts';
import { addFault, addFigure, addTerms, type Account, type MonthCount, type Terms } from './accounts.ts';
import { copyOf, figureOf, remembering, SEPARATOR, TERM_FIELDS, termsReader } from './cells.ts';
import { textAt, type HeadingRow } from './heading-row.ts';
import { monthIn } from './headings.ts';
import { monthOfSheet, type Layout } from './layout.ts';
import { otherRowTest } from './other-rows.ts';
import type { Field, Row } from './outcome.ts';

/** A spreadsheet has shortened a long number, as in 1.23457E+11. */
const SHORTENED = /^\d(\.\d+)?E\+\d+$/;
const ALL_BLANK = Array.from({ length: 12 }, () => undefined);
const ALL_ZERO = ALL_BLANK.map(() => 0);

const spelt = (text: string): string => oneSpelling(text).replace(/ |様$/g, '');
/** A blank, a ditto mark, and other spaces or widths make no difference. */
const differ = (held: string, text: string): boolean =>
  held !== text && held !== '' && !/^(〃|同上)?$/.test(text) && spelt(held) !== spelt(text);

/** A number is the same customer's in full-width digits too. Most are plain ASCII, which needs no work. */
const keyOf = (number: string): string => (/^[ -~]*$/.test(number) ? number : halfWidth(number));

/** Where the rows of a table go. */
export interface Ledger {
  readonly find: (key: string) => Account | undefined;
  readonly add: (key: string, account: Account) => void;
  readonly skip: (row: Row) => void;
}

/** Takes the rows under one set of headings into the ledger. */
export function tableReader(
  { columns, across, width }: Layout,
  { titles, body }: HeadingRow,
  supplier: Supplier,
  ledger: Ledger,
): (row: Row) => void {
  const { taken, headings } = columns;
  const textOf = (row: Row, field: Field, glue: string = ' '): string => {
    const own = taken[field] ?? [];
    if (own.length < 2) return textAt(row, own[0] ?? -1);
    return own
      .map((column) => textAt(row, column))
      .filter(Boolean)
      .join(glue);
  };

  const termColumns = TERM_FIELDS.flatMap((field) =>
    (taken[field] ?? []).map((column) => ({ field, column, heading: headings[column]?.text ?? '' })),
  );
  const termsIn = termsReader(termColumns, supplier);
  const readTerms = remembering((joined) => termsIn(joined.split(SEPARATOR)));
  /** With the months down, a customer's rows mostly repeat the same cells. */
  const termsOf = (row: Row, account?: Account): Terms => {
    const held = account?.sheet === row.sheet ? account?.terms : undefined;
    if (held?.cells && termColumns.every(({ column }, at) => row.cells[column] === held.cells?.[at]))
      return held;
    return readTerms(termColumns.map(({ column }) => textAt(row, column)).join(SEPARATOR));
  };
  const readFigure = remembering(figureOf);
  const readMonth = remembering((text) =>
    text ? monthIn(plain(text)) : taken.month ? undefined : monthOfSheet(columns),
  );
  const readYear = remembering((text) =>
    yearInColumn(plain(text), headings[taken.year?.[0] ?? -1]?.text ?? ''),
  );
  const shared = remembering((text) => text);
  const countOf = (row: Row, { year, month }: DateParts): MonthCount => {
    const label = year === undefined && taken.year ? readYear(textOf(row, 'year')) : undefined;
    return (year ?? (label ? yearIn(label, month) : 0)) * 12 + month - 1;
  };

  const usageColumns =
    columns.months === 'down' ? (taken.usage ?? []).slice(0, 1) : across.map(({ column }) => column);
  const isOtherRow = otherRowTest(columns, titles);
  // With the months down, a report may write a customer's number only on the first of its rows.
  const unnumbered = body.filter((row) => textOf(row, 'customer') === '' && readMonth(textOf(row, 'month')));
  const numbersOnce = unnumbered.length * 3 > body.length;

  let previous: Account | undefined;
  return (row) => {
    const { line, sheet, cells } = row;
    const figures = usageColumns.map((column) => readFigure(textAt(row, column)));
    const [stem, branch] = [textOf(row, 'customer', '-'), textOf(row, 'branch')];
    const monthText = textOf(row, 'month');
    const when = columns.months === 'down' ? readMonth(monthText) : undefined;
    const hasUsage = figures.some((figure) => figure?.value);
    if (isOtherRow(row, hasUsage)) return ledger.skip(row);

    const number = stem && branch ? `${stem}-${branch}` : stem;
    const shortened = stem.includes('+') && SHORTENED.test(stem);
    // A row without a usable number gets a key of its own, so that it joins no other row.
    const key = stem === '' || shortened ? `${SEPARATOR}${sheet} ${line}` : keyOf(number);
    const continued =
      stem === '' && numbersOnce && ['', previous?.name].includes(textOf(row, 'name')) ? previous : undefined;
    const months = when ? [countOf(row, when)] : across.map((each) => countOf(row, each));
    const latest = Math.max(0, ...months);

    let account = continued ?? ledger.find(key);
    const terms = termsOf(row, account);
    const [name, address] = [textOf(row, 'name'), textOf(row, 'address')];
    if (account) {
      if (differ(account.name, name) || differ(account.address, address))
        addFault(
          account,
          { code: 'two-households', earlier: { line: account.line, sheet: account.sheet } },
          row,
        );
      addTerms(account, terms, latest, row);
    } else {
      const customer = copyOf(number);
      account = {
        customer,
        line,
        sheet,
        name: '',
        address: '',
        staff: '',
        terms,
        termsMonth: latest,
        figures: ALL_BLANK.slice(),
        months: ALL_ZERO.slice(),
        lines: ALL_ZERO.slice(),
      };
      ledger.add(key === number ? customer : key, account);
      if (stem === '') addFault(account, { code: 'no-customer' }, row);
      if (shortened) addFault(account, { code: 'shortened-number', text: customer }, row);
    }
    previous = account;
    // A second household under the same number must not add its name, staff or usage to the first.
    if (account.fault?.code === 'two-households') return;
    account.name ||= copyOf(name);
    account.address ||= copyOf(address);
    if (account.staff === '' || latest === account.termsMonth)
      account.staff = shared(textOf(row, 'staff')) || account.staff;

    if (cells.length > width && cells.slice(width).some((cell) => cell?.trim()))
      addFault(account, { code: 'uneven-row' }, row);
    if (columns.months === 'down' && !when && figures[0])
      addFault(account, { code: 'not-a-month', text: copyOf(monthText) }, row);
    for (let at = 0; at < months.length; at += 1) {
      const figure = figures[at];
      if (figure) addFigure(account, months[at] ?? 0, figure, row, when?.day);
    }
  };
}
