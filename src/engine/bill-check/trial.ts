import { priceBill, type Bill } from '../bill.ts';
import type { Contract } from '../comparison.ts';
import type { Decimal } from '../decimal.ts';
import { findDiscount } from '../lookup.ts';
import { firstChargedDay, lateChargeOn } from '../payment.ts';
import type { Period } from '../period.ts';
import { rateFor, type RateRequest } from '../rate.ts';
import type { Catalog, Supplier } from '../tariff.ts';

/** Everything that decides one bill, except the fuel prices. */
interface OneBill {
  readonly catalog: Catalog;
  readonly supplier: Supplier;
  readonly contract: Contract;
  readonly period: Period;
  readonly usage: Decimal;
  /** Yen/m³ with tax, in place of the catalog's for the month. */
  readonly subsidy?: Decimal;
  /** In place of the table's basic charge, in the table's tax basis. */
  readonly otherBasic?: Decimal;
}

/** A meter slip's figures, and the terms on which we try to reproduce its amount. */
export interface Trial extends OneBill {
  readonly amount: Decimal;
  /** As printed: with or without tax, before or after the subsidy. */
  readonly unitPrice?: Decimal;
  /** As printed: with or without tax. */
  readonly basicCharge?: Decimal;
  /** The slip's amount is taken to include the late surcharge. */
  readonly late?: boolean;
}

/** Without a level, the month's recorded fuel prices apply. */
export function priceAt(one: OneBill, fuel?: RateRequest['fuel']): Bill {
  const { catalog, supplier, contract, period, usage, subsidy, otherBasic } = one;
  const rate = rateFor(catalog, { supplier, plan: contract.plan, period, subsidy, fuel });
  const bands = otherBasic ? rate.bands.map((row) => ({ ...row, basicCharge: otherBasic })) : rate.bands;
  const discount = contract.discount && findDiscount(rate.edition, contract.discount).id;
  return priceBill({ ...rate, bands }, usage, discount);
}

export function owed({ late }: Trial, bill: Bill): Decimal {
  const rule = late && bill.rate.edition.payment;
  return rule ? bill.total.plus(lateChargeOn(bill, rule, firstChargedDay(rule)).lateCharge) : bill.total;
}

export function reproduces(trial: Trial, bill: Bill): boolean {
  return owed(trial, bill).eq(trial.amount);
}

/**
 * Finds the first and last whole numbers at which `measure`, which must never fall, equals the target. Where `measure`
 * gives nothing, it counts as too low.
 */
export function solve(
  [from, to]: readonly [number, number],
  measure: (at: number) => Decimal | undefined,
  target: Decimal,
): readonly [number, number] | undefined {
  const firstWhere = (holds: (value: Decimal) => boolean): number => {
    let [low, high] = [from, to + 1];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      const value = measure(middle);
      if (value && holds(value)) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  const first = firstWhere((value) => value.gte(target));
  if (first > to || !measure(first)?.eq(target)) return undefined;
  return [first, firstWhere((value) => value.gt(target)) - 1];
}
