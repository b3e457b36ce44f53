import { addMonths, type Month } from '../engine/calendar.ts';
import { Decimal } from '../engine/decimal.ts';
import { gradeOfFuel } from '../engine/fuel-adjustment.ts';
import { fuelRecordOf, subsidyOf } from '../engine/lookup.ts';
import { isInexact, type Grade } from '../engine/source.ts';
import { FUELS, type Catalog, type Fuel, type Subsidy } from '../engine/tariff.ts';
import type { Warning } from './fault.ts';
import { NATIONAL } from './files.ts';
import { isUsual } from './usual.ts';

/**
 * How far an added fuel price may lie from the bundled one, as a ratio. Every supplier prints the same averages, and a
 * derived one is near them.
 */
const WIDEST_CORRECTION = { printed: '1.01', derived: '1.05' } as const;
/**
 * How far neighbouring months' prices may lie apart, as a ratio. LNG's steepest month that we know, February 2022, is
 * 1.16.
 */
const STEEPEST_MONTH = '1.35';

const apart = (a: Decimal, b: Decimal, ratio: string): boolean =>
  Decimal.max(a, b).gt(Decimal.min(a, b).times(ratio));

/** A price that a line states. One that is out of all range has a warning of its own. */
function stated(catalog: Catalog, month: Month, fuel: Fuel): { price: Decimal; grade?: Grade } | undefined {
  const record = fuelRecordOf(catalog, month);
  const price = record?.prices[fuel];
  if (!record || !price || !isUsual('fuelPrice', price)) return undefined;
  return fuel === 'lpg' && record.lpgFilled ? undefined : { price, grade: gradeOfFuel(record, fuel) };
}

function fuelTypos(catalog: Catalog, bundled: Catalog, month: Month, fuel: Fuel): Warning[] {
  const value = stated(catalog, month, fuel)?.price;
  const before = stated(bundled, month, fuel);
  if (!value || before?.price.eq(value)) return [];
  const place = { value, path: NATIONAL.fuelPrices, field: [month, fuel] };

  if (before && before.grade !== 'estimated') {
    const ratio = WIDEST_CORRECTION[before.grade === 'derived' ? 'derived' : 'printed'];
    return apart(value, before.price, ratio)
      ? [{ code: 'replaces-month', bundled: before.price, ...place }]
      : [];
  }
  return [addMonths(month, -1), addMonths(month, 1)]
    .flatMap((beside): Warning[] => {
      const other = stated(catalog, beside, fuel);
      return other && other.grade !== 'estimated' && apart(value, other.price, STEEPEST_MONTH)
        ? [{ code: 'fuel-jump', neighbour: other.price, month: beside, ...place }]
        : [];
    })
    .slice(0, 1);
}

function subsidyTypos({ month, yen }: Subsidy, bundled: Catalog): Warning[] {
  const before = subsidyOf(bundled, month);
  return before && !isInexact(before.grade) && !before.yen.eq(yen)
    ? [{ code: 'replaces-month', value: yen, bundled: before.yen, path: NATIONAL.subsidies, field: [month] }]
    : [];
}

/** Whoever has a new month's fuel prices knows its subsidy too, so our estimate of it was probably left in by mistake. */
function forgottenSubsidy({ month, yen, grade }: Subsidy, catalog: Catalog, bundled: Catalog): Warning[] {
  const added = fuelRecordOf(catalog, month) && !fuelRecordOf(bundled, month);
  return added && grade === 'estimated' && subsidyOf(bundled, month)?.yen.eq(yen)
    ? [{ code: 'assumed-subsidy', value: yen, path: NATIONAL.fuelPrices, field: [month] }]
    : [];
}

/**
 * Warns of added lines that look meant for another month, or that lack their subsidy. Replacing a bundled estimate is
 * expected, and earns no warning.
 */
export const monthTypos = (catalog: Catalog, bundled: Catalog): Warning[] => [
  ...catalog.fuelPrices.flatMap(({ month }) =>
    FUELS.flatMap((fuel) => fuelTypos(catalog, bundled, month, fuel)),
  ),
  ...catalog.subsidies.flatMap((subsidy) => [
    ...subsidyTypos(subsidy, bundled),
    ...forgottenSubsidy(subsidy, catalog, bundled),
  ]),
];
