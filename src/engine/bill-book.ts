import { priceBill, type Bill } from './bill.ts';
import { Decimal, numberOf } from './decimal.ts';
import { once } from './once.ts';
import { LIMITS } from './quantity.ts';
import type { Rate } from './rate.ts';

// A bill depends only on its rate, its usage and its discount, so a year's rates keep the bills that they have priced.

/** Whole m³ under this are kept in lists, which are the quickest to look up. */
const LISTED = 1000;
/** A month keeps so many other bills, which is every tenth up to 200 m³. Further bills are priced each time. */
const MOST_OTHERS = 2000;

/** One month's bills. */
interface Page {
  readonly rate: Rate;
  readonly calendarMonth: number;
  /** By whole m³, with each total beside it as a number. Totals are whole yen, so numbers add them exactly. */
  readonly listed: Bill[];
  readonly totals: number[];
  readonly others: Map<number, Bill>;
}

/** Some months' bills under one discount. */
interface Book {
  readonly discountId?: string;
  readonly pages: readonly Page[];
}

/** The books are looked up by the rate of their first month. */
const shelfOf = once<Rate, Book[]>(() => []);

function bookOf(rates: readonly Rate[], discountId?: string): Book {
  const shelf = rates[0] ? shelfOf(rates[0]) : [];
  for (const book of shelf) {
    const { pages } = book;
    if (
      book.discountId === discountId &&
      pages.length === rates.length &&
      pages.every(({ rate }, at) => rate === rates[at])
    )
      return book;
  }
  const pages = rates.map((rate) => ({
    rate,
    calendarMonth: rate.calendarMonth,
    listed: [],
    totals: [],
    others: new Map(),
  }));
  const book = { discountId, pages };
  shelf.push(book);
  return book;
}

function unlistedBill({ rate, others }: Page, usage: Decimal, discountId?: string): Bill {
  // A float tells apart all usages that can be typed, but not those with more decimals, so their bills are not kept.
  if (usage.decimalPlaces() > LIMITS.usage.decimals) return priceBill(rate, usage, discountId);
  const bill = others.get(numberOf(usage)) ?? priceBill(rate, usage, discountId);
  if (others.size < MOST_OTHERS) others.set(numberOf(usage), bill);
  return bill;
}

/** Twelve figures in m³, January first. */
export type YearlyUsage = readonly Decimal[];

export interface YearCost {
  readonly bills: readonly Bill[];
  readonly annual: Decimal;
}

export function usageIn(usage: YearlyUsage, calendarMonth: number): Decimal {
  const found = usage[calendarMonth - 1];
  if (!found) throw new RangeError('Usage needs twelve months.');
  return found;
}

export function priceYear(rates: readonly Rate[], year: YearlyUsage, discountId?: string): YearCost {
  const bills: Bill[] = [];
  let annual = 0;
  for (const page of bookOf(rates, discountId).pages) {
    const usage = usageIn(year, page.calendarMonth);
    const size = numberOf(usage);
    const listed = size < LISTED && usage.isInteger();
    const bill = listed
      ? (page.listed[size] ??= priceBill(page.rate, usage, discountId))
      : unlistedBill(page, usage, discountId);
    annual += listed ? (page.totals[size] ??= numberOf(bill.total)) : numberOf(bill.total);
    bills.push(bill);
  }
  return { bills, annual: new Decimal(annual) };
}
