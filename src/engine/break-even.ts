import { discountRateIn, priceBill, type Bill } from './bill.ts';
import { decimalOf, numberOf, type Decimal } from './decimal.ts';
import { attempt } from './problem.ts';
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

/** Prices every whole usage, for the page to show where the plan is dearer and by how much. */
export function stretches(plan: Rate, general: Rate, discountId?: string): Stretch[] {
  const found: Stretch[] = [];
  for (let whole = 0; whole <= BREAK_EVEN_LIMIT; whole += 1) {
    const usage = decimalOf(whole);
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

/** Flooring the charge, the discount and the tax keeps the gap between two bills within this of a straight line. */
const ROUNDING_YEN = 10;

interface Point {
  readonly usage: number;
  readonly saving: number;
  readonly bills: readonly Bill[];
}

/** Whether a discount is none, a percentage, its cap or the whole charge. */
function discountKind({ discount, charge }: Bill): string {
  if (!discount || discount.yen.isZero()) return 'none';
  return discount.yen.eq(charge) ? 'whole' : discount.rate.cap?.eq(discount.yen) ? 'capped' : 'percent';
}

/** Between two such points, both bills rise in a straight line but for their rounding. */
const areInLine = (low: Point, high: Point): boolean =>
  low.bills.every((bill, at) => {
    const other = high.bills[at] ?? bill;
    return bill.row === other.row && discountKind(bill) === discountKind(other);
  });

/**
 * The same as `breakEvenOf(stretches(…))`, from a few bills. It prices both sides of every band's edge. Where the plan is
 * clearly cheaper at both ends of a straight stretch it is cheaper all along, and any other stretch is halved.
 */
function breakEven(plan: Rate, general: Rate, discountId?: string): number | undefined {
  const pointAt = (usage: number): Point => {
    const volume = decimalOf(usage);
    const [theirs, ours] = [priceBill(general, volume), priceBill(plan, volume, discountId)];
    return { usage, saving: numberOf(theirs.total) - numberOf(ours.total), bills: [theirs, ours] };
  };
  /** The highest usage from `low` to `high` at which the plan is not cheaper. */
  const lastLoss = (low: Point, high: Point): number | undefined => {
    if (high.saving <= 0) return high.usage;
    if (high.usage - low.usage <= 1) return low.saving <= 0 ? low.usage : undefined;
    if (Math.min(low.saving, high.saving) > ROUNDING_YEN && areInLine(low, high)) return undefined;
    const middle = pointAt(Math.floor((low.usage + high.usage) / 2));
    return lastLoss(middle, high) ?? lastLoss(low, middle);
  };

  const edges = [...plan.bands, ...general.bands].flatMap(({ band }) => band.upTo?.floor().toNumber() ?? []);
  const usages = [0, BREAK_EVEN_LIMIT, ...edges.flatMap((edge) => [edge, edge + 1])];
  const points = [...new Set(usages)]
    .filter((usage) => usage <= BREAK_EVEN_LIMIT)
    .sort((a, b) => b - a)
    .map(pointAt);
  for (const [at, high] of points.entries()) {
    const loss = lastLoss(points[at + 1] ?? high, high);
    if (loss !== undefined) return loss < BREAK_EVEN_LIMIT ? loss + 1 : undefined;
  }
  return 0;
}

/** Whether two months give the same bill for any usage and discount. */
function pricesAlike(one: Rate, other: Rate): boolean {
  return (
    one.edition === other.edition &&
    one.season === other.season &&
    one.taxPercent.eq(other.taxPercent) &&
    one.proration === other.proration &&
    one.bands.every(({ unitPrice }, at) => other.bands[at]?.unitPrice.eq(unitPrice)) &&
    one.edition.discounts.every(
      (discount) => discountRateIn(discount, one) === discountRateIn(discount, other),
    )
  );
}

/** For each month's bill, its break-even. Months that price alike share one search. A negative price leaves none. */
export function breakEvens(
  bills: readonly Bill[],
  general: readonly Rate[],
  discountId?: string,
): (number | undefined)[] {
  const found: { plan: Rate; general: Rate; from?: number }[] = [];
  for (const [at, { rate: plan }] of bills.entries()) {
    const baseline = general[at] ?? plan;
    const alike = found.find((each) => pricesAlike(each.plan, plan) && pricesAlike(each.general, baseline));
    const from = alike ? alike.from : attempt(() => breakEven(plan, baseline, discountId)).value;
    found.push({ plan, general: baseline, from });
  }
  return found.map(({ from }) => from);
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
