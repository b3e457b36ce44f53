import { otherContractsOf } from '../engine/bill-check/causes.ts';
import { checkBill } from '../engine/bill-check/check.ts';
import type { Bill } from '../engine/bill.ts';
import type { Month } from '../engine/calendar.ts';
import type { Contract } from '../engine/comparison.ts';
import { attempt } from '../engine/problem.ts';
import { readingMonth, type Customer } from '../usage/estimate.ts';
import type { Reading } from '../usage/reading.ts';
import { trialOf } from './slip-check.ts';

/** The newest slip's amount is that of another contract than the one that the home says it has. */
export interface BilledAs {
  readonly contract: Contract;
  readonly month: Month;
  /** The slip's month under that contract. */
  readonly bill: Bill;
  /** The bill is the slip's to the yen, and no fuel price was fitted to make it so. */
  readonly exact: boolean;
}

/** Nothing, once the user has confirmed the amount as that of their present contract. */
export function billedAsOf(readings: readonly Reading[], customer: Customer): BilledAs | undefined {
  const slips = readings
    .filter(({ usage, amount }) => usage?.gt(0) && amount)
    .map((reading) => ({ reading, month: readingMonth(reading, customer.today) }));
  const [newest] = slips.toSorted((a, b) => b.month.localeCompare(a.month));
  const trial = newest && trialOf(customer, newest.reading, newest.month);
  if (!trial || newest.reading.confirmed?.includes('amount')) return undefined;

  const causes = attempt(() => otherContractsOf(trial, checkBill(trial))).value ?? [];
  const miss = (bill: Bill): number => bill.total.minus(trial.amount).abs().toNumber();
  const [closest] = causes.toSorted((a, b) => miss(a.proof.bill) - miss(b.proof.bill));
  return (
    closest && {
      contract: closest.trial.contract,
      month: newest.month,
      bill: closest.proof.bill,
      exact: closest.proof.by === 'recorded' || closest.proof.by === 'own-price',
    }
  );
}
