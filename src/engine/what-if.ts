import type { Comparison, PricedPlan } from './comparison.ts';
import { Decimal, percentOf } from './decimal.ts';
import type { Catalog, FuelRecord } from './tariff.ts';
import { prepareYear, priceYear, ratesOfPlan } from './year.ts';

export interface WhatIf {
  /** Every month's usage moves by this much, to the nearest 0.1 m³. */
  readonly usagePercent?: number;
  /** Held for the year in place of the comparison's fuel prices. */
  readonly fuel?: FuelRecord;
}

/** The plan's saving against the general tariff, with the same discount, had things been otherwise. */
export function savingIf(
  catalog: Catalog,
  comparison: Comparison,
  plan: PricedPlan,
  { usagePercent, fuel }: WhatIf,
): Decimal {
  const { supplier, assumptions } = comparison.year;
  const year = fuel
    ? prepareYear(catalog, supplier, { ...assumptions, fuel: { kind: 'prices', ...fuel } })
    : comparison.year;
  const usage = comparison.usage.map((own) =>
    usagePercent ? percentOf(own, new Decimal(100 + usagePercent)).toDecimalPlaces(1) : own,
  );
  const cost = priceYear(ratesOfPlan(year, plan.id), usage, plan.cost.discount?.id);
  return priceYear(year.general, usage).annual.minus(cost.annual);
}

/** Cheapest first, by LNG, which is over nine tenths of every formula that we know. */
export function fuelRecordsByPrice(catalog: Catalog): FuelRecord[] {
  return catalog.fuelPrices.toSorted((a, b) => a.prices.lng?.cmp(b.prices.lng ?? 0) ?? 0);
}
