import { otherContractsOf } from '../engine/bill-check/causes.ts';
import { checkBill, type Check } from '../engine/bill-check/check.ts';
import type { Trial } from '../engine/bill-check/trial.ts';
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

interface NewestSlip {
  readonly reading: Reading;
  readonly month: Month;
  readonly trial: Trial;
  readonly check: Check;
}

function newestSlipOf(readings: readonly Reading[], customer: Customer): NewestSlip | undefined {
  const slips = readings
    .filter(({ usage, amount }) => usage?.gt(0) && amount)
    .map((reading) => ({ reading, month: readingMonth(reading, customer.today) }));
  const [newest] = slips.toSorted((a, b) => b.month.localeCompare(a.month));
  const trial = newest && trialOf(customer, newest.reading, newest.month);
  const check = trial && attempt(() => checkBill(trial)).value;
  return newest && trial && check && { ...newest, trial, check };
}

/** Nothing, once the user has confirmed the amount as that of their present contract. */
function billedAsOf({ reading, month, trial, check }: NewestSlip): BilledAs | undefined {
  if (reading.confirmed?.includes('amount')) return undefined;
  const causes = attempt(() => otherContractsOf(trial, check)).value ?? [];
  const miss = (bill: Bill): number => bill.total.minus(trial.amount).abs().toNumber();
  const [closest] = causes.toSorted((a, b) => miss(a.proof.bill) - miss(b.proof.bill));
  return (
    closest && {
      contract: closest.trial.contract,
      month,
      bill: closest.proof.bill,
      exact: closest.proof.by === 'recorded' || closest.proof.by === 'own-price',
    }
  );
}

/** The newest slip's amount is not what this plan's table gives, and shows which way its real prices lie. */
export interface RealPrices {
  readonly plan: string;
  readonly real: 'higher' | 'lower';
}

function realPricesOf({ trial, check: { kind, bill } }: NewestSlip): RealPrices | undefined {
  if (kind !== 'differs') return undefined;
  return { plan: bill.rate.table.plan, real: trial.amount.gt(bill.total) ? 'higher' : 'lower' };
}

/** What the newest slip with an amount says of the home's contract, or else of our prices for it. */
export function slipEvidenceOf(
  readings: readonly Reading[],
  customer: Customer,
): { billedAs?: BilledAs; realPrices?: RealPrices } {
  const slip = newestSlipOf(readings, customer);
  const billedAs = slip && billedAsOf(slip);
  return billedAs ? { billedAs } : { realPrices: slip && realPricesOf(slip) };
}
