import { checkBill, type Check } from '../engine/bill-check/check.ts';
import type { Trial } from '../engine/bill-check/trial.ts';
import { calendarMonthOf, isDay, lastDayOf, monthOf, type Month } from '../engine/calendar.ts';
import { attempt, type Attempt } from '../engine/problem.ts';
import type { Customer } from '../usage/estimate.ts';
import { readNumber } from '../usage/number.ts';
import type { Reading } from '../usage/reading.ts';
import type { Inputs } from './inputs.ts';

export interface CheckedSlip {
  readonly trial: Trial;
  readonly check: Attempt<Check>;
}

/** A reading as a bill of the home's own plan, if it has a usage and an amount. */
export function trialOf(
  { catalog, supplier, contract }: Customer,
  { usage, amount, unitPrice, basicCharge, periodStart = '', periodEnd = '' }: Omit<Reading, 'calendarMonth'>,
  month: Month,
): Trial | undefined {
  // A month that has since been given another year keeps the dates of its file, which no longer apply.
  const period =
    isDay(periodEnd) && monthOf(periodEnd) === month
      ? { start: isDay(periodStart) ? periodStart : undefined, end: periodEnd }
      : { end: lastDayOf(month) };
  return usage && amount && { catalog, supplier, contract, period, usage, amount, unitPrice, basicCharge };
}

/** Holds a month's slip against the home's own plan. Nothing, until it has a usage and an amount and can all be read. */
export function checkSlip(
  customer: Customer,
  { months }: Pick<Inputs, 'months'>,
  month: Month,
): CheckedSlip | undefined {
  const slip = months[calendarMonthOf(month) - 1];
  if (!slip) return undefined;
  const figures = [
    readNumber(slip.usage, 'usage'),
    readNumber(slip.amount ?? '', 'amount'),
    readNumber(slip.unitPrice ?? '', 'unitPrice'),
    readNumber(slip.basicCharge ?? '', 'basicCharge'),
  ];
  const [usage, amount, unitPrice, basicCharge] = figures.map(({ value }) => value);
  const trial = trialOf(
    customer,
    { ...slip, usage, amount, unitPrice, basicCharge, yearAgo: undefined },
    month,
  );
  if (!trial || figures.some(({ fault }) => fault)) return undefined;
  return { trial, check: attempt(() => checkBill(trial)) };
}
