import { priceBill, type Bill } from './bill.ts';
import { Decimal } from './decimal.ts';
import type { Rate } from './rate.ts';

/** Break-even is sought over whole m³ up to here. */
export const BREAK_EVEN_LIMIT = 1000;

/** Whole usages, both ends included, over which the plan stands the same way to the general tariff. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly plan: 'cheaper' | 'equal' | 'dearer';
  /** The largest monthly difference in the stretch, without sign. */
  readonly widest: Decimal;
}

export function stretches(plan: Rate, general: Rate, discountId?: string): Stretch[] {
  const found: Stretch[] = [];
  for (let whole = 0; whole <= BREAK_EVEN_LIMIT; whole += 1) {
    const usage = new Decimal(whole);
    const saving = priceBill(general, usage).total.minus(priceBill(plan, usage, discountId).total);
    const standing = saving.isZero() ? 'equal' : saving.isPositive() ? 'cheaper' : 'dearer';
    const previous = found.at(-1)?.plan === standing ? found.pop() : undefined;
    const widest = previous?.widest.gt(saving.abs()) ? previous.widest : saving.abs();
    found.push({ from: previous?.from ?? whole, to: whole, plan: standing, widest });
  }
  return found;
}

/** The least whole usage from which the plan is strictly cheaper all the way to the limit. */
export function breakEvenOf(found: readonly Stretch[]): number | undefined {
  const last = found.at(-1);
  return last?.plan === 'cheaper' ? last.from : undefined;
}

/** Months in which both the plan and the general tariff keep one table each. */
export interface SharedSeason {
  readonly plan: Rate;
  readonly general: Rate;
  /** The plan's bills in those months. */
  readonly bills: readonly Bill[];
}

export function sharedSeasons(plan: readonly Bill[], general: readonly Rate[]): SharedSeason[] {
  const found: (SharedSeason & { bills: Bill[] })[] = [];
  plan.forEach((bill, index) => {
    const baseline = general[index] ?? bill.rate;
    const same = found.find(
      (each) =>
        each.plan.season === bill.rate.season &&
        each.general.season === baseline.season &&
        each.bills[0]?.discount?.rate === bill.discount?.rate,
    );
    if (same) same.bills.push(bill);
    else found.push({ plan: bill.rate, general: baseline, bills: [bill] });
  });
  return found;
}
