import type { Month } from '../engine/calendar.ts';
import type { FuelLevel } from '../engine/fuel-adjustment.ts';
import { findPlan, fuelRecordOf, latestFuelRecord, printedAdjustmentOf } from '../engine/lookup.ts';
import { Refusal } from '../engine/problem.ts';
import { GENERAL, type Catalog, type Supplier } from '../engine/tariff.ts';
import type { FuelOrigin } from './advice.ts';

/**
 * What a year is priced at when no fuel prices are given: the adjustment that came with the supplier's tables, or else
 * the latest recorded prices. A chosen month's prices come first, if the supplier has a formula to put them in.
 */
export function usualFuel(
  catalog: Catalog,
  supplier: Supplier,
  chosen?: Month,
): { level: FuelLevel; origin: FuelOrigin } {
  const printed = printedAdjustmentOf(supplier);
  if (printed && !(chosen && findPlan(supplier, GENERAL).latest.adjustment))
    return {
      level: { kind: 'adjustment', yen: printed.yen },
      origin: { kind: 'entered', month: printed.month },
    };
  const record = chosen ? fuelRecordOf(catalog, chosen) : latestFuelRecord(catalog);
  if (!record) throw new Refusal({ code: 'no-fuel-prices', month: chosen ?? '' });
  return { level: { kind: 'prices', ...record }, origin: { kind: 'recorded', month: record.month } };
}
