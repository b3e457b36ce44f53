import type { SharedSeason } from '../engine/break-even.ts';
import type { PricedPlan } from '../engine/comparison.ts';
import { Decimal } from '../engine/decimal.ts';
import { attempt } from '../engine/problem.ts';
import type { Rate, RatedBand } from '../engine/rate.ts';
import type { FuelRecord } from '../engine/tariff.ts';
import { costsIf, fuelRecordsByPrice } from '../engine/what-if.ts';
import type { Advice } from './advice.ts';

// What explains a plan's gap to the general tariff, and what would move it.

/** A range of usage over which neither table changes its band. */
export interface SharedBand {
  readonly above?: Decimal;
  readonly upTo?: Decimal;
  readonly general: RatedBand;
  readonly plan: RatedBand;
  /** The calendar months in which this home's usage falls in the range. */
  readonly months: readonly number[];
}

const bandUpTo = ({ bands }: Rate, edge?: Decimal): RatedBand | undefined =>
  bands.find(({ band: { upTo } }) => !upTo || (edge && upTo.gte(edge)));

/** The two price tables of a season, cut at the edges of both so that they can stand side by side. */
export function sharedBands({ plan, general, bills }: SharedSeason): SharedBand[] {
  const edges = [...plan.bands, ...general.bands]
    .flatMap(({ band }) => band.upTo ?? [])
    .toSorted((a, b) => a.cmp(b))
    .filter((edge, at, all) => !all[at + 1]?.eq(edge));
  return [...edges, undefined].flatMap((upTo, at) => {
    const above = edges[at - 1];
    const [theirs, ours] = [bandUpTo(general, upTo), bandUpTo(plan, upTo)];
    const months = bills
      .filter(({ usage }) => !above?.gte(usage) && !upTo?.lt(usage))
      .map(({ rate }) => rate.calendarMonth);
    return theirs && ours ? [{ above, upTo, general: theirs, plan: ours, months }] : [];
  });
}

export interface FuelSwing {
  readonly end: 'low' | 'high';
  readonly record: FuelRecord;
  readonly saving: Decimal;
}

/** A saving has moved once it changes by a hundredth of itself, and by at least this many yen. */
const LEAST_MOVE = 100;

/** The plan's saving at the cheapest and the dearest fuel on record. There are none if neither moves it. */
export function fuelSwingsOf({ catalog, comparison }: Advice, plan: PricedPlan): FuelSwing[] {
  const bills = [...plan.cost.bills, ...comparison.baseline.bills];
  if (!bills.some(({ rate }) => rate.table.adjustment)) return [];
  const records = fuelRecordsByPrice(catalog);
  const swings = (['low', 'high'] as const).flatMap((end) => {
    const record = records.at(end === 'low' ? 0 : -1);
    const costs = record && attempt(() => costsIf(catalog, comparison, plan, { fuel: record })).value;
    return record && costs ? [{ end, record, saving: costs.cost.saving }] : [];
  });
  const least = Decimal.max(LEAST_MOVE, plan.cost.saving.abs().div(100));
  return swings.some(({ saving }) => saving.minus(plan.cost.saving).abs().gte(least)) ? swings : [];
}
