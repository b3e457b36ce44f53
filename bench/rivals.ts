import rateEngine, { type RateElementInterface } from '@bellawatt/electric-rate-engine';
import Publicodes from 'publicodes';
import { CALENDAR_MONTHS, dayOfMonth, lastDayOf, toMonth } from '../src/engine/calendar.ts';
import type { Rate } from '../src/engine/rate.ts';

// Both rivals are handed the month's adjusted unit prices, as our own fast path is.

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

export function publicodes({ bands }: Rate, years: readonly number[][]): Pricer {
  const variations = bands.map(({ band, basicCharge, unitPrice }) => {
    // Whole hundredths of a yen, so that its floats stay exact.
    const charge = `${basicCharge.times(100).toString()} + ${unitPrice.times(100).toString()} * usage`;
    return band.upTo ? { si: `usage <= ${band.upTo.toString()}`, alors: charge } : { sinon: charge };
  });
  // It rounds but cannot floor, hence the 49.5.
  const engine = new Publicodes({
    usage: 0,
    sen: { variations },
    bill: { valeur: '(sen - 49.5) / 100', arrondi: 'oui' },
  });
  return (index) =>
    (years[index] ?? []).reduce(
      (total, usage) => total + Number(engine.setSituation({ usage }).evaluate('bill').nodeValue),
      0,
    );
}
