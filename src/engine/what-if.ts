import { costOf, type Comparison, type PlanCost, type PricedPlan } from './comparison.ts';
import { Decimal, percentOf } from './decimal.ts';
import type { Catalog, FuelRecord } from './tariff.ts';
import { prepareYear, priceYear, ratesOfPlan, type YearCost } from './year.ts';

interface WhatIf {
  /** Every month's usage moves by this much, to the nearest 0.1 m³. */
  readonly usagePercent?: number;
  /** These fuel prices hold for the year, in place of the comparison's. */
  readonly fuel?: FuelRecord;
}

/** The year under the general tariff and under the plan, with the same discount, had things been otherwise. */
export function costsIf(
  catalog: Catalog,
  comparison: Comparison,
  plan: PricedPlan,
  { usagePercent, fuel }: WhatIf,
): { general: YearCost; cost: PlanCost } {
  const { supplier, assumptions } = comparison.year;
  const year = fuel
    ? prepareYear(catalog, supplier, { ...assumptions, fuel: { kind: 'prices', ...fuel } })
    : comparison.year;
  const usage = comparison.usage.map((own) =>
    usagePercent ? percentOf(own, new Decimal(100 + usagePercent)).toDecimalPlaces(1) : own,
  );
  const general = priceYear(year.general, usage);
  return { general, cost: costOf(ratesOfPlan(year, plan.id), usage, general, plan.cost.discount) };
}

/** Sorts the fuel months, cheapest first. It goes by LNG, which is over nine tenths of every formula that we know. */
export function fuelRecordsByPrice(catalog: Catalog): FuelRecord[] {
  return catalog.fuelPrices.toSorted((a, b) => a.prices.lng?.cmp(b.prices.lng ?? 0) ?? 0);
}
