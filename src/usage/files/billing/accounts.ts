import type { Contract } from '../../../engine/comparison.ts';
import type { Fact, Household } from '../../../engine/household.ts';
import type { ReadNumber } from '../../number.ts';
import type { Reading } from '../../reading.ts';
import { FEWEST_DAYS_APART } from '../table/crowded-months.ts';
import { MONTH_FIELDS, type Field, type Place, type RowFault } from './outcome.ts';

// One customer, gathered from rows that need not be next to one another. A file may hold a million, so what many
// customers have in common, such as the figure 31 or a set of equipment, is one object that they share.

/** A cell of usage that is not blank. */
export interface Figure extends ReadNumber {
  readonly text: string;
  /** The value, written plainly. */
  readonly digits?: string;
}

/** What a row says of the home and its contract. */
export interface Terms {
  readonly home: Household;
  readonly contract?: Contract;
  readonly fault?: RowFault;
  /** The cells that it was read from, unless it was put together from several rows. */
  readonly cells?: readonly string[];
}

/** A month counted from January of the year 0, which stands for a year that is not given. */
export type MonthCount = number;

export interface Account extends Place {
  readonly customer: string;
  name: string;
  address: string;
  staff: string;
  terms: Terms;
  /** The row that gave the terms, and its latest month. */
  termsPlace?: Place;
  termsMonth: MonthCount;
  /** By calendar month, January first: the latest figure, its month, and its line. */
  readonly figures: (Figure | undefined)[];
  readonly months: MonthCount[];
  readonly lines: number[];
  /** The sheets of those lines, once one differs from the first row's. */
  sheets?: (string | undefined)[];
  /** Their reading days, where the file gives days. */
  days?: (number | undefined)[];
  /** The later of two readings in one month, such as on 1 and 30 April. */
  crowded?: { readonly month: MonthCount; readonly figure: Figure; readonly place: Place }[];
  fault?: RowFault & Place;
}

export function placeOfMonth({ lines, sheets, sheet }: Account, calendarMonth: number): Place {
  return { line: lines[calendarMonth - 1] ?? 0, sheet: sheets?.[calendarMonth - 1] ?? sheet };
}

export function addFault(account: Account, fault: RowFault, { line, sheet }: Place): void {
  account.fault ??= { ...fault, line, sheet };
}

const twoValues = (account: Account, month: MonthCount): RowFault => ({
  code: 'two-values',
  field: MONTH_FIELDS[month % 12] ?? 'usage',
  earlier: placeOfMonth(account, (month % 12) + 1),
});

/** A later year replaces an earlier one. The same month twice must have the same figure. */
export function addFigure(
  account: Account,
  month: MonthCount,
  figure: Figure,
  place: Place,
  day?: number,
): void {
  const index = month % 12;
  const [held, heldMonth = 0] = [account.figures[index], account.months[index]];
  if (held && heldMonth > month) return;
  const apart = (day ?? Number.NaN) - (account.days?.[index] ?? Number.NaN);
  if (held && heldMonth === month && Math.abs(apart) >= FEWEST_DAYS_APART) {
    const later =
      apart > 0
        ? { figure, place: { line: place.line, sheet: place.sheet } }
        : { figure: held, place: placeOfMonth(account, index + 1) };
    (account.crowded ??= []).push({ month, ...later });
    if (apart > 0) return;
  } else if (held && heldMonth === month) {
    const same = held === figure || (figure.value && held.value?.eq(figure.value));
    if (!same) addFault(account, twoValues(account, month), place);
    return;
  }
  account.figures[index] = figure;
  account.months[index] = month;
  account.lines[index] = place.line;
  if (day) (account.days ??= [])[index] = day;
  if (account.sheets || place.sheet !== account.sheet) (account.sheets ??= [])[index] = place.sheet;
}

/** Moves one of two readings in a month to an empty month next door. It prefers a move that fills a gap in the year. */
function uncrowd(account: Account): void {
  const has = (month: MonthCount): boolean =>
    Boolean(account.figures[month % 12]) && account.months[month % 12] === month;
  for (const { month, figure, place } of account.crowded?.splice(0) ?? []) {
    const early = account.figures[month % 12];
    if (!early || !has(month)) continue;
    const back = month > 0 && !has(month - 1) && (has(month + 1) || (has(month - 2) && !has(month + 2)));
    if (back) {
      addFigure(account, month - 1, early, placeOfMonth(account, (month % 12) + 1));
      account.figures[month % 12] = undefined;
    }
    if (back || !has(month + 1)) addFigure(account, back ? month : month + 1, figure, place);
    else addFault(account, twoValues(account, month), place);
  }
}

function clashOf(one: Terms, other: Terms): Field | undefined {
  if (one.contract && other.contract && JSON.stringify(one.contract) !== JSON.stringify(other.contract))
    return 'plan';
  return (Object.keys(one.home) as Fact[]).find(
    (fact) => fact in other.home && String(one.home[fact]) !== String(other.home[fact]),
  );
}

/**
 * Merges a row's terms into the account's. Where they differ, the later month's count, since a home may have changed
 * its plan. A blank cell changes nothing.
 */
export function addTerms(account: Account, terms: Terms, month: MonthCount, { line, sheet }: Place): void {
  const [held, later] = [account.terms, month >= account.termsMonth];
  if (terms !== held && (terms.contract ?? terms.fault ?? Object.keys(terms.home).length > 0)) {
    const field = month === account.termsMonth ? clashOf(held, terms) : undefined;
    const earlier = {
      line: (account.termsPlace ?? account).line,
      sheet: (account.termsPlace ?? account).sheet,
    };
    if (field) addFault(account, { code: 'two-values', field, earlier }, { line, sheet });
    const [older, newer] = later ? [held, terms] : [terms, held];
    const says = newer.contract ?? newer.fault;
    account.terms = {
      home: { ...older.home, ...newer.home },
      contract: newer.contract ?? older.contract,
      fault: says ? newer.fault : older.fault,
    };
    if (account.terms.fault === terms.fault) account.termsPlace = { line, sheet };
  }
  if (later) account.termsMonth = month;
}

const FIRST_REAL_YEAR = 1900;

/** The twelve months up to the customer's latest, or why they cannot be priced. */
export function readingsOf(account: Account): { readings: Reading[]; fault?: RowFault & Place } {
  uncrowd(account);
  const { figures, months, terms } = account;
  const latest = Math.max(...months.filter((_, index) => figures[index]));
  const readings: Reading[] = [];
  let { fault } = account;
  figures.forEach((figure, index) => {
    const month = months[index] ?? 0;
    if (!figure || (month >= 12 && month <= latest - 12)) return;
    const year = Math.floor(month / 12);
    if (figure.fault) {
      const field = MONTH_FIELDS[index] ?? 'usage';
      fault ??= {
        code: 'bad-number',
        field,
        text: figure.text,
        quantity: 'usage',
        fault: figure.fault,
        ...placeOfMonth(account, index + 1),
      };
    } else
      readings.push({
        calendarMonth: index + 1,
        year: year < FIRST_REAL_YEAR ? undefined : year,
        usage: figure.value,
      });
  });
  const { line, sheet } = account.termsPlace ?? account;
  if (terms.fault) fault ??= { ...terms.fault, line, sheet };
  if (readings.length === 0) fault ??= { code: 'no-usage', line, sheet };
  return { readings, fault };
}
