import rateEngine, { type RateElementInterface } from '@bellawatt/electric-rate-engine';
import Publicodes from 'publicodes';
import { CALENDAR_MONTHS, dayOfMonth, lastDayOf, toMonth } from '../src/engine/calendar.ts';
import type { Decimal } from '../src/engine/decimal.ts';
import { yenPerStep } from '../src/engine/fuel-adjustment.ts';
import type { Rate } from '../src/engine/rate.ts';
import type { Fuel, FuelPrices } from '../src/engine/tariff.ts';

/** Prices the year of usage with this number, and gives its total. */
export type Pricer = (index: number) => number;

const YEAR = 2027;

/** It has no "one band prices the whole month", so the nearest rate is marginal tiers and the first basic charge. */
export function electricRateEngine({ bands }: Rate, years: readonly number[][]): Pricer {
  const { LoadProfile, RateCalculator } = rateEngine;
  RateCalculator.shouldValidate = false;
  const monthly = <Value>(value: Value): Value[] => CALENDAR_MONTHS.map(() => value);
  const tiers = bands.map(({ band, above, unitPrice }) => ({
    name: band.name,
    charge: unitPrice.toNumber(),
    min: monthly(above?.toNumber() ?? 0),
    max: monthly(band.upTo?.toNumber() ?? 'Infinity'),
  }));
  const rateElements = [
    {
      rateElementType: 'FixedPerMonth',
      name: 'basic',
      rateComponents: [{ name: 'basic', charge: bands[0]?.basicCharge.toNumber() }],
    },
    { rateElementType: 'BlockedTiersInMonths', name: 'volume', rateComponents: tiers },
  ] as RateElementInterface[];

  // It needs a load for each hour. Building those is left out of its time.
  const profiles = years.map((usage) => {
    const hourly = usage.flatMap((used, index) => {
      const hours = 24 * dayOfMonth(lastDayOf(toMonth(YEAR, index + 1)));
      return Array.from({ length: hours }, () => used / hours);
    });
    return new LoadProfile(hourly, { year: YEAR });
  });
  return (index) => {
    const loadProfile = profiles[index];
    return loadProfile
      ? new RateCalculator({ name: 'gas', rateElements, loadProfile }).annualCost()
      : Number.NaN;
  };
}

/** The whole tariff, from fuel prices to the yen, in whole multiples of 0.0001 yen so that its floats stay exact. */
export function publicodes(
  { bands, table, taxPercent }: Rate,
  fuel: FuelPrices,
  years: readonly number[][],
): Pricer {
  const { adjustment } = table;
  if (!adjustment) throw new Error('The tariff has no fuel adjustment.');
  const scaled = (value: Decimal): string => value.times(10_000).toString();
  const rounded = (valeur: string): object => ({ valeur, arrondi: 'oui' });
  // It rounds but cannot floor.
  const floored = (whole: string, by: number): object => rounded(`(${whole} - ${(by - 1) / 2}) / ${by}`);
  const byBand = (figure: 'basic' | 'unit'): object => ({
    variations: bands.map(({ band }) =>
      band.upTo
        ? { si: `usage <= ${band.upTo.toString()}`, alors: scaled(band[figure]) }
        : { sinon: scaled(band[figure]) },
    ),
  });
  const weighted = Object.entries(adjustment.average.weights).map(
    ([name, weight]) => `${String(fuel[name as Fuel])} * ${scaled(weight)}`,
  );
  const engine = new Publicodes({
    usage: 0,
    tens: rounded(`(${weighted.join(' + ')}) / 100000`),
    steps: floored(`tens * 10 - ${adjustment.base.price.toString()}`, 100),
    base: byBand('unit'),
    basic: byBand('basic'),
    sen: floored(`base + steps * ${scaled(yenPerStep(adjustment, taxPercent))}`, 100),
    bill: floored('basic + sen * 100 * usage', 10_000),
  } as ConstructorParameters<typeof Publicodes>[0]);
  return (index) =>
    (years[index] ?? []).reduce(
      (total, usage) => total + Number(engine.setSituation({ usage }).evaluate('bill').nodeValue),
      0,
    );
}
