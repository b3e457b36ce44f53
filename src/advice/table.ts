import type { Month } from '../engine/calendar.ts';
import type { Decimal } from '../engine/decimal.ts';
import { GENERAL } from '../engine/tariff.ts';
import { isKnown } from '../usage/estimate.ts';
import type { Advice } from './advice.ts';
import type { Offer } from './offers.ts';
import { monthlyPairs, pairOf, type Pair } from './rounding.ts';
import { isGuide } from './trust.ts';

export interface Column {
  readonly offer: Offer;
  readonly guide: boolean;
  readonly months: readonly Pair[];
  readonly year: Pair;
}

export interface YearTable {
  readonly rows: readonly { month: Month; calendarMonth: number; usage: Decimal; known: boolean }[];
  /** What the home pays now, and then each other offer against it. */
  readonly columns: readonly [Column, ...Column[]];
  readonly guide: boolean;
}

/** The command's and the CSV's table of every offer. If one column is a guide, all are rounded alike. */
export function tableOf(advice: Advice): YearTable {
  const { usage, comparison, verdict } = advice;
  const { now, offers } = verdict;
  const others = offers.filter(
    ({ id, cost }) => id !== now.id || (id !== GENERAL && cost.discount !== now.cost.discount),
  );
  const guide = [now, ...others].some(({ cost }) => isGuide(advice, cost));
  const columnOf = (offer: Offer): Column => ({
    offer,
    guide: isGuide(advice, offer.cost, now.cost),
    months: monthlyPairs(now.cost, offer.cost, guide),
    year: pairOf(now.cost.annual, offer.cost.annual, guide),
  });
  const rows = comparison.baseline.bills.map((bill, index) => ({
    month: comparison.year.months[index] ?? '',
    calendarMonth: bill.rate.calendarMonth,
    usage: bill.usage,
    known: isKnown(usage, bill.rate.calendarMonth),
  }));
  return { rows, columns: [columnOf(now), ...others.map(columnOf)], guide };
}
