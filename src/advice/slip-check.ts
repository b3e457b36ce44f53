import { checkBill, type Check } from '../engine/bill-check/check.ts';
import type { Trial } from '../engine/bill-check/trial.ts';
import { calendarMonthOf, isDay, lastDayOf, monthOf, type Month } from '../engine/calendar.ts';
import { attempt, type Attempt } from '../engine/problem.ts';
import type { Customer } from '../usage/estimate.ts';
import { readNumber } from '../usage/number.ts';
import type { Inputs } from './inputs.ts';

export interface CheckedSlip {
  readonly trial: Trial;
  readonly check: Attempt<Check>;
}

/** Holds a month's slip against the home's own plan. Nothing, until it has a usage and an amount and can all be read. */
export function checkSlip(
  { catalog, supplier, contract }: Customer,
  { months }: Pick<Inputs, 'months'>,
  month: Month,
): CheckedSlip | undefined {
  const slip = months[calendarMonthOf(month) - 1];
  if (!slip) return undefined;
  const { periodStart = '', periodEnd = '' } = slip;
  const figures = [
    readNumber(slip.usage, 'usage'),
    readNumber(slip.amount ?? '', 'amount'),
    readNumber(slip.unitPrice ?? '', 'unitPrice'),
    readNumber(slip.basicCharge ?? '', 'basicCharge'),
  ];
  const [usage, amount, unitPrice, basicCharge] = figures.map(({ value }) => value);
  if (!usage || !amount || figures.some(({ fault }) => fault)) return undefined;
  // A month that has since been given another year keeps the dates of its file, which no longer apply.
  const period =
    isDay(periodEnd) && monthOf(periodEnd) === month
      ? { start: isDay(periodStart) ? periodStart : undefined, end: periodEnd }
      : { end: lastDayOf(month) };
  const trial = { catalog, supplier, contract, period, usage, amount, unitPrice, basicCharge };
  return { trial, check: attempt(() => checkBill(trial)) };
}
