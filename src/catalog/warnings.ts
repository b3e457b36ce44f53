import { monthOf, monthsBetween, type Day } from '../engine/calendar.ts';
import { latestFuelRecord } from '../engine/lookup.ts';
import { GENERAL, type Catalog, type Edition, type Plan } from '../engine/tariff.ts';
import type { Warning } from './fault.ts';
import { NATIONAL, pathOf } from './files.ts';

/** Suppliers make neighbouring bands nearly meet. The widest real gap that we know is 85 yen. */
const WIDEST_JUMP_YEN = 100;
/** A month's fuel prices are announced before the month begins, so these are two updates behind. */
export const FUEL_STALE_AFTER_MONTHS = 1;
const PRICES_STALE_AFTER_YEARS = 3;

const plansIn = (catalog: Catalog): Plan[] => catalog.suppliers.flatMap((supplier) => supplier.plans);

/** Band edges at which the two rows give bills so far apart that a figure is probably mistyped. */
export function bandJumps(edition: Edition): Warning[] {
  const tables = [
    { prices: edition.prices, at: [] },
    ...edition.changeovers.map(({ prices }, index) => ({ prices, at: ['changeovers', index] })),
  ];
  return tables.flatMap(({ prices, at }) =>
    (prices?.seasons ?? []).flatMap(({ bands }, season) =>
      (bands === GENERAL ? [] : bands).flatMap(({ upTo: edge, basic, unit }, index, rows): Warning[] => {
        const next = rows[index + 1];
        if (!edge || !next) return [];
        const yen = next.unit.minus(unit).times(edge).plus(next.basic).minus(basic).round();
        const field = [...at, 'prices', 'seasons', season, 'bands', index];
        return yen.abs().gt(WIDEST_JUMP_YEN)
          ? [{ code: 'band-jump', edge, yen, path: pathOf(edition), field }]
          : [];
      }),
    ),
  );
}

export function typingSlips(catalog: Catalog): Warning[] {
  return plansIn(catalog).flatMap((plan) => plan.editions.flatMap(bandJumps));
}

export function staleData(catalog: Catalog, today: Day): Warning[] {
  const { month: newest } = latestFuelRecord(catalog);
  const age = monthsBetween(newest, today);
  const fuel: Warning = { code: 'stale-fuel', month: newest, age, path: NATIONAL.fuelPrices, field: [] };
  const prices = plansIn(catalog).flatMap(({ latest }): Warning[] => {
    const month = monthOf(latest.prices.source.asOf);
    const years = Math.floor(monthsBetween(month, today) / 12);
    const place = { path: pathOf(latest), field: ['prices', 'source', 'asOf'] };
    return years >= PRICES_STALE_AFTER_YEARS ? [{ code: 'stale-prices', month, years, ...place }] : [];
  });
  return age > FUEL_STALE_AFTER_MONTHS ? [fuel, ...prices] : prices;
}
