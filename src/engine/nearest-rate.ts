import { monthOf, type Month } from './calendar.ts';
import { nearestFuelRecord } from './lookup.ts';
import { rateFor, type Rate, type RateRequest } from './rate.ts';
import type { Catalog } from './tariff.ts';

export interface NearestRate {
  readonly rate: Rate;
  /** The month whose fuel prices stood in, when the bill's own are not known. */
  readonly borrowedFuel?: Month;
}

/** For estimates only: prices a bill that `rateFor` would refuse for want of fuel prices or an edition. */
export function nearestRate(catalog: Catalog, request: Omit<RateRequest, 'fuel' | 'edition'>): NearestRate {
  const own = monthOf(request.period.end);
  const record = nearestFuelRecord(catalog, own);
  const { month } = record;
  const rate = rateFor(catalog, { ...request, orFirstEdition: true, fuel: { kind: 'prices', ...record } });
  return {
    rate,
    borrowedFuel: month !== own && rate.table.adjustment ? month : undefined,
  };
}
