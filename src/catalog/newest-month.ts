import { addMonths, lastDayOf, monthOf, type Month } from '../engine/calendar.ts';
import { averageFuelPrice } from '../engine/fuel-adjustment.ts';
import { findPlan, firstBillDay, latestFuelRecord, subsidyOf } from '../engine/lookup.ts';
import { attempt, type Attempt } from '../engine/problem.ts';
import { rateFor, type Rate } from '../engine/rate.ts';
import { isInexact } from '../engine/source.ts';
import {
  GENERAL,
  type Catalog,
  type Edition,
  type Fuel,
  type Subsidy,
  type Supplier,
} from '../engine/tariff.ts';

const RECENT_MONTHS = 12;

export interface InexactFuel {
  readonly fuel: Fuel;
  readonly grade: 'derived' | 'estimated';
  readonly months: readonly Month[];
}

export interface GeneralPrices {
  readonly edition: Edition;
  /** Its first edition prices only later months. */
  readonly notYetInForce: boolean;
  readonly rate: Attempt<Rate>;
  /** The recent prices that its formula weighs and that no supplier printed. */
  readonly inexact: readonly InexactFuel[];
}

/** What the catalog makes of its newest month, to hold against a supplier's own notice. */
export interface NewestMonth {
  readonly month: Month;
  readonly subsidy?: Subsidy;
  /** In the recent months and those to come. */
  readonly inexactSubsidies: readonly Subsidy[];
  readonly generals: readonly GeneralPrices[];
}

function inexactFuels(catalog: Catalog, { adjustment }: Edition, since: Month): InexactFuel[] {
  if (!adjustment) return [];
  const found = new Map<string, InexactFuel>();
  for (const record of catalog.fuelPrices.filter(({ month }) => month >= since)) {
    for (const { fuel, grade } of attempt(() => averageFuelPrice(adjustment, record)).value?.parts ?? []) {
      const key = `${fuel} ${grade}`;
      if (isInexact(grade))
        found.set(key, { fuel, grade, months: [...(found.get(key)?.months ?? []), record.month] });
    }
  }
  return [...found.values()];
}

function generalPrices(catalog: Catalog, supplier: Supplier, month: Month, since: Month): GeneralPrices {
  const { editions, latest } = findPlan(supplier, GENERAL);
  const inForce = editions.findLast((each) => monthOf(firstBillDay(each)) <= month);
  const edition = inForce ?? editions[0] ?? latest;
  const request = { supplier, plan: GENERAL, edition: edition.effective, period: { end: lastDayOf(month) } };
  return {
    edition,
    notYetInForce: !inForce,
    rate: attempt(() => rateFor(catalog, request)),
    inexact: inexactFuels(catalog, edition, since),
  };
}

export function newestMonth(catalog: Catalog): NewestMonth {
  const { month } = latestFuelRecord(catalog);
  const since = addMonths(month, 1 - RECENT_MONTHS);
  return {
    month,
    subsidy: subsidyOf(catalog, month),
    inexactSubsidies: catalog.subsidies.filter((each) => each.month >= since && isInexact(each.grade)),
    generals: catalog.suppliers.map((supplier) => generalPrices(catalog, supplier, month, since)),
  };
}
