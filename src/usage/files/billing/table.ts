import type { Supplier } from '../../../engine/tariff.ts';
import { yearIn, yearNamed, type DateParts } from '../dates.ts';
import { halfWidth, plain } from '../plain.ts';
import { addFault, addFigure, addTerms, type Account, type Figure, type MonthCount } from './accounts.ts';
import { copyOf, figureOf, remembering, TERM_FIELDS, termsOf } from './cells.ts';
import { textAt, textsOf } from './heading-row.ts';
import { monthIn } from './headings.ts';
import { monthOfSheet, type Layout } from './layout.ts';
import type { Field, Row } from './outcome.ts';

/** The label of a row that sums up others: 合計, 北地区 計, 平均, 総計(120件). */
const SUMMARY =
  /^\P{L}*([合小総累] ?計|計|平 ?均|件数|(grand |sub-?)?totals?|average|sum)(?!\p{L})|[合小総]計|\p{L}[ (]?計\)?$|平均$/u;
/** A spreadsheet has shortened a long number, as in 1.23457E+11. */
const SHORTENED = /^\d(\.\d+)?E\+\d+$/;
const SEPARATOR = '\u001f';
const ALL_BLANK = Array.from({ length: 12 }, () => undefined);
const ALL_ZERO = ALL_BLANK.map(() => 0);

/** Where the rows of a table go. */
export interface Ledger {
  readonly find: (key: string) => Account | undefined;
  readonly add: (key: string, account: Account) => void;
  readonly skip: (row: Row) => void;
}

/** Takes the rows under one set of headings into the ledger. */
export function tableReader(
  { columns, across, width }: Layout,
  titles: readonly Row[],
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
  const readTerms = remembering((joined) => {
    const texts = joined.split(SEPARATOR);
    return termsOf(
      termColumns.map((each, at) => ({ ...each, text: texts[at] ?? '' })),
      supplier,
    );
  });
  const readFigure = remembering(figureOf);
  const readMonth = remembering((text) =>
    text ? monthIn(plain(text)) : taken.month ? undefined : monthOfSheet(columns),
  );
  const fiscal = /年度|fiscal/i.test(headings[taken.year?.[0] ?? -1]?.text ?? '');
  const readYear = remembering((text) => {
    const label = yearNamed(
      plain(text)
        .replace(/^([2-9]\d)年?$/, '20$1')
        .replace(/^0?(\d)年?$/, 'r$1'),
    );
    return label && { year: label.year, fiscal: fiscal || label.fiscal };
  });
  const shared = remembering((text) => text);
  const countOf = (row: Row, { year, month }: DateParts): MonthCount => {
    const label = year === undefined && taken.year ? readYear(textOf(row, 'year')) : undefined;
    return (year ?? (label ? yearIn(label, month) : 0)) * 12 + month - 1;
  };

  const usageColumns =
    columns.months === 'down' ? (taken.usage ?? []).slice(0, 1) : across.map(({ column }) => column);
  // A report repeats its title and its headings on every page.
  const repeated = new Set([
    ...titles.map((row) => textsOf(row).find(Boolean)),
    headings[taken.customer?.[0] ?? 0]?.text,
  ]);
  const isCustomer = (row: Row, number: string, figures: readonly (Figure | undefined)[]): boolean => {
    if (/^\d[\d-]*$/.test(number)) return true;
    const texts = textsOf(row).filter(Boolean);
    if (repeated.has(number) || (number ? [number] : texts).some((text) => SUMMARY.test(plain(text))))
      return false;
    if (figures.some((figure) => figure?.value) || /^[a-z\d_-]*\d[a-z\d_-]*$/.test(plain(number)))
      return true;
    return number !== '' && texts.length > 1 && !repeated.has(texts[0]) && !/^[※*(]|:/.test(plain(number));
  };

  let previous: Account | undefined;
  return (row) => {
    const { line, sheet, cells } = row;
    const figures = usageColumns.map((column) => readFigure(textAt(row, column)));
    const [stem, branch] = [textOf(row, 'customer', '-'), textOf(row, 'branch')];
    const monthText = textOf(row, 'month');
    const when = columns.months === 'down' ? readMonth(monthText) : undefined;
    if (!isCustomer(row, stem, figures) || (!when && monthText !== '' && SUMMARY.test(plain(monthText))))
      return ledger.skip(row);

    const number = stem && branch ? `${stem}-${branch}` : stem;
    const name = textOf(row, 'name');
    const shortened = SHORTENED.test(stem);
    const key =
      stem === '' || shortened
        ? `${SEPARATOR}${sheet} ${line}`
        : /^[ -~]*$/.test(number)
          ? number
          : halfWidth(number);
    // With the months down, a report may write the customer only on the first of its rows.
    const continued = stem === '' && when && (name === '' || name === previous?.name) ? previous : undefined;
    const terms = readTerms(termColumns.map(({ column }) => textAt(row, column)).join(SEPARATOR));
    const months = when ? [countOf(row, when)] : across.map((each) => countOf(row, each));
    const latest = Math.max(0, ...months);

    let account = continued ?? ledger.find(key);
    if (account) addTerms(account, terms, latest, row);
    else {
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
    account.name ||= copyOf(name);
    account.address ||= copyOf(textOf(row, 'address'));
    if (account.staff === '' || latest === account.termsMonth)
      account.staff = shared(textOf(row, 'staff')) || account.staff;

    if (cells.length > width && cells.slice(width).some((cell) => cell?.trim()))
      addFault(account, { code: 'uneven-row' }, row);
    if (columns.months === 'down' && !when && figures[0])
      addFault(account, { code: 'not-a-month', text: copyOf(monthText) }, row);
    for (const [at, month] of months.entries()) {
      const figure = figures[at];
      if (figure) addFigure(account, month, figure, row);
    }
  };
}
