import {
  CALENDAR_MONTHS,
  calendarMonthOf,
  lastDayOf,
  toMonth,
  yearOf,
  type Day,
  type Month,
} from '../engine/calendar.ts';
import type { Contract } from '../engine/comparison.ts';
import { Decimal, decimalOf, numberOf, sum } from '../engine/decimal.ts';
import type { Household } from '../engine/household.ts';
import { nearestRate } from '../engine/nearest-rate.ts';
import { attempt, type Attempt } from '../engine/problem.ts';
import { LIMITS } from '../engine/quantity.ts';
import type { Catalog, Supplier } from '../engine/tariff.ts';
import { sizesOf, usageIn, type YearlyUsage } from '../engine/year.ts';
import { usageFromAmount } from './from-amount.ts';
import { REFERENCE_HOME, typicalYear } from './model.ts';
import type { Occupancy } from './occupancy.ts';
import type { Reading } from './reading.ts';
import { MANY_TIMES, seasonOf } from './seasons.ts';
import { SPREAD, spreadOf } from './spread.ts';

export interface UsageMonth {
  readonly usage: Decimal;
  /** The usage is known, worked back from a billed amount, or filled in by the model. */
  readonly basis: 'known' | 'amount' | 'model';
}

export interface UsageYear {
  /** January first. */
  readonly months: readonly UsageMonth[];
  /** How far, in percent, the months that are not known may be off. Zero when all are known. */
  readonly spread: number;
  /** The calendar months that are so far below another that the rest of the year is not estimated from them. */
  readonly away?: readonly number[];
  /** The known months are a small share of what the home's heating or generator would burn. */
  readonly scant?: boolean;
}

export const isKnown = ({ months }: UsageYear, calendarMonth: number): boolean =>
  months[calendarMonth - 1]?.basis === 'known';

export const unknownMonths = (year: UsageYear): number[] =>
  CALENDAR_MONTHS.filter((month) => !isKnown(year, month));

export interface Customer {
  readonly catalog: Catalog;
  readonly supplier: Supplier;
  readonly contract: Contract;
  readonly home: Household;
  readonly occupancy?: Occupancy;
  readonly today: Day;
}

/** A month that names no year is the latest such month so far. */
export function readingMonth(
  { calendarMonth, year }: Pick<Reading, 'calendarMonth' | 'year'>,
  today: Day,
): Month {
  return toMonth(year ?? yearOf(today) - Number(calendarMonth > calendarMonthOf(today)), calendarMonth);
}

/** What one reading says of its month's usage, if anything. */
export function usageOfReading(reading: Reading, customer: Customer): Attempt<UsageMonth> | undefined {
  const { usage, amount } = reading;
  if (usage) return { value: { usage, basis: 'known' } };
  if (!amount) return undefined;
  const { catalog, supplier, contract, today } = customer;
  return attempt(() => {
    const period = { end: lastDayOf(readingMonth(reading, today)) };
    const { rate } = nearestRate(catalog, { supplier, plan: contract.plan, period });
    return { usage: usageFromAmount(rate, amount, contract.discount), basis: 'amount' };
  });
}

interface Observed {
  readonly usage: Decimal;
  readonly calendarMonth: number;
}

/** A home that heats or generates with gas seldom uses less than this share of what a family of four does. */
const SCANT_SHARE = 0.1;

/** A few m³ can differ many times over by chance. */
const LEAST_TO_COMPARE = 20;

/** The household was away that month, or the figure lacks a digit. Either way it says nothing of the other months. */
const isFarBelow = (one: Observed, other: Observed): boolean =>
  numberOf(other.usage) >= LEAST_TO_COMPARE &&
  numberOf(other.usage) > numberOf(one.usage) * MANY_TIMES * Math.max(1, seasonOf(other) / seasonOf(one));

/**
 * Fills the gaps in twelve months, January first. Gives nothing when there is nothing to go on.
 * Last year's figures count towards the level of the estimate, and replace no month.
 */
export function completeYear(
  given: readonly (UsageMonth | undefined)[],
  customer: Customer,
  yearAgo: readonly (Decimal | undefined)[] = [],
): UsageYear | undefined {
  const { catalog, supplier, home, occupancy } = customer;
  const present = given.filter((month) => month !== undefined);
  if (present.length === 12 && present.every(({ basis }) => basis === 'known'))
    return { months: present, spread: 0 };
  const all: Observed[] = [];
  for (const year of [given.map((month) => month?.usage), yearAgo]) {
    for (const [index, usage] of year.entries()) if (usage) all.push({ usage, calendarMonth: index + 1 });
  }
  if (all.length === 0 && !occupancy) return undefined;
  const observed = all.filter((one) => !all.some((other) => isFarBelow(one, other)));
  const away = all
    .filter((one) => !observed.includes(one) && one.usage === given[one.calendarMonth - 1]?.usage)
    .map(({ calendarMonth }) => calendarMonth);

  const { temperatures } = supplier.climate ?? catalog.generalTerms.climate;
  const typical = typicalYear(catalog.loads, temperatures, home, occupancy ?? REFERENCE_HOME);
  const total = sum(observed.map(({ usage }) => usage));
  // Months in which no gas was used say nothing of how much the household uses when at home.
  const unscaled = occupancy !== undefined && total.isZero();
  const scale = unscaled
    ? 1
    : total.div(sum(observed.map(({ calendarMonth }) => usageIn(typical, calendarMonth))));
  const months = CALENDAR_MONTHS.map(
    (month): UsageMonth =>
      given[month - 1] ?? {
        usage: Decimal.min(usageIn(typical, month).times(scale).round(), LIMITS.usage.max),
        basis: 'model',
      },
  );
  const seen = observed.map(({ calendarMonth }) => calendarMonth);
  const spread = unscaled ? SPREAD.fromNothing : spreadOf(sizesOf(typical), seen);
  if (present.length === 12) return { months, spread };
  if (away.length > 0) return { months, spread, away };
  const burnsMuch = home.roomHeating || home.centralHeating || (home.generator ?? 'none') !== 'none';
  return burnsMuch && !unscaled && Number(scale) < SCANT_SHARE
    ? { months, spread, scant: true }
    : { months, spread };
}

/** Finds the calendar month whose reading would narrow the range most. There is none if the model filled in no month. */
export function mostHelpfulMonth({ months }: UsageYear): number | undefined {
  const sizes = months.map(({ usage }) => usage.toNumber());
  const open = CALENDAR_MONTHS.filter((month) => months[month - 1]?.basis === 'model');
  const seen = CALENDAR_MONTHS.filter((month) => !open.includes(month));
  const doubtAfter = (month: number): number =>
    spreadOf(sizes, [...seen, month]) *
    open.reduce((left, other) => left + (other === month ? 0 : (sizes[other - 1] ?? 0)), 0);
  return open.toSorted((a, b) => doubtAfter(a) - doubtAfter(b))[0];
}

/** The year with its estimated months moved by so many percent, to whole m³. */
export function shiftEstimates({ months }: UsageYear, percent: number): YearlyUsage {
  return months.map(({ usage, basis }) =>
    basis === 'known' ? usage : decimalOf(Math.round((numberOf(usage) * (100 + percent)) / 100)),
  );
}
