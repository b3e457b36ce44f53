import { monthOf, type Month } from './calendar.ts';
import { findPlan, firstBillDay, nearestFuelRecord } from './lookup.ts';
import { rateFor, type Rate, type RateRequest } from './rate.ts';
import type { Catalog } from './tariff.ts';

export interface NearestRate {
  readonly rate: Rate;
  /** The month whose fuel prices stood in, when the bill's own are not known. */
  readonly borrowedFuel?: Month;
  /** The bill is older than every edition that we have, so the oldest stood in. */
  readonly borrowedEdition: boolean;
}

/** For estimates only: prices a bill that `rateFor` would refuse for want of fuel prices or an edition. */
export function nearestRate(catalog: Catalog, request: Omit<RateRequest, 'fuel' | 'edition'>): NearestRate {
  const own = monthOf(request.period.end);
  const record = nearestFuelRecord(catalog, own);
  const { month } = record;
  const [oldest] = findPlan(request.supplier, request.plan).editions;
  const edition = oldest && request.period.end < firstBillDay(oldest) ? oldest.effective : undefined;
  const rate = rateFor(catalog, { ...request, edition, fuel: { kind: 'prices', ...record } });
  return {
    rate,
    borrowedFuel: month !== own && rate.table.adjustment ? month : undefined,
    borrowedEdition: edition !== undefined,
  };
}
