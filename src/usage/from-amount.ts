import { priceBill } from '../engine/bill.ts';
import { Decimal } from '../engine/decimal.ts';
import { Refusal } from '../engine/problem.ts';
import { LIMITS } from '../engine/quantity.ts';
import type { Rate } from '../engine/rate.ts';

/** The whole m³ whose bill comes closest to the amount. */
export function usageFromAmount(rate: Rate, amount: Decimal, discountId?: string): Decimal {
  const billAt = (whole: number): Decimal => priceBill(rate, new Decimal(whole), discountId).total;
  let low = 0;
  let high: number = LIMITS.usage.max;
  if (amount.lt(billAt(low))) throw new Refusal({ code: 'amount-too-small', least: billAt(low) });
  if (amount.gt(billAt(high))) throw new Refusal({ code: 'amount-too-large', usage: high });

  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (billAt(middle).gt(amount)) high = middle;
    else low = middle;
  }
  return new Decimal(amount.minus(billAt(low)).lte(billAt(high).minus(amount)) ? low : high);
}
