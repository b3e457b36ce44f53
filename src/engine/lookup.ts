import { monthsBetween, type Day, type Month } from './calendar.ts';
import { Refusal } from './problem.ts';
import type { Catalog, Discount, Edition, FuelRecord, Plan, Subsidy, Supplier, TaxRate } from './tariff.ts';

function find<Item extends { readonly id: string }>(
  items: readonly Item[],
  given: string,
  code: 'unknown-supplier' | 'unknown-plan' | 'unknown-discount',
): Item {
  const found = items.find((item) => item.id === given);
  if (!found) throw new Refusal({ code, given, known: items.map((item) => item.id) });
  return found;
}

export function findSupplier(catalog: Catalog, id: string): Supplier {
  return find(catalog.suppliers, id, 'unknown-supplier');
}

export function findPlan(supplier: Supplier, id: string): Plan {
  return find(supplier.plans, id, 'unknown-plan');
}

export function findDiscount(edition: Edition, id: string): Discount {
  return find(edition.discounts, id, 'unknown-discount');
}

export function findEdition(plan: Plan, effective: Day): Edition {
  const found = plan.editions.find((edition) => edition.effective === effective);
  if (found) return found;
  const known = plan.editions.map((edition) => edition.effective);
  throw new Refusal({ code: 'unknown-edition', given: effective, known });
}

export function firstBillDay(edition: Edition): Day {
  return edition.billsFrom ?? edition.effective;
}

export function editionOn(plan: Plan, periodEnd: Day): Edition {
  const found = plan.editions.findLast((edition) => firstBillDay(edition) <= periodEnd);
  if (found) return found;
  const earliest = firstBillDay(plan.editions[0] ?? plan.latest);
  throw new Refusal({ code: 'no-edition', day: periodEnd, earliest });
}

export function taxRateOn(catalog: Catalog, day: Day): TaxRate {
  const found = catalog.taxRates.findLast((rate) => rate.from <= day);
  if (!found) throw new Refusal({ code: 'no-tax-rate', day });
  return found;
}

/** The newest adjustment that was entered with any of the supplier's tables. */
export function printedAdjustmentOf({ plans }: Supplier): Edition['printedAdjustment'] {
  const all = plans.flatMap(({ editions }) => editions.flatMap((each) => each.printedAdjustment ?? []));
  return all.toSorted((a, b) => monthsBetween(a.month, b.month))[0];
}

export function subsidyOf(catalog: Catalog, month: Month): Subsidy | undefined {
  return catalog.subsidies.find((subsidy) => subsidy.month === month);
}

export function fuelRecordOf(catalog: Catalog, month: Month): FuelRecord | undefined {
  return catalog.fuelPrices.find((record) => record.month === month);
}

/** The month's own record or the closest one, the earlier of two that are equally close. */
export function nearestFuelRecord(catalog: Catalog, month: Month): FuelRecord {
  const distance = (record: FuelRecord): number => Math.abs(monthsBetween(record.month, month));
  const [nearest] = catalog.fuelPrices.toSorted((a, b) => distance(a) - distance(b));
  if (!nearest) throw new Refusal({ code: 'no-fuel-prices', month });
  return nearest;
}

export function latestFuelRecord(catalog: Catalog): FuelRecord {
  return nearestFuelRecord(catalog, '2999-12');
}
