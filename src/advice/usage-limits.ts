import type { Household } from '../engine/household.ts';
import { BEYOND_ANY_HOME } from '../usage/dial-series.ts';
import type { Customer } from '../usage/estimate.ts';
import { REFERENCE_HOME, typicalYear } from '../usage/model.ts';
import { sizesOf } from '../engine/year.ts';
import { numberOf, type Decimal } from '../engine/decimal.ts';
import { once } from '../engine/once.ts';

// How much gas is too much for one month, in this climate and with this equipment. docs/inputs.md gives the reasons.

/** Each limit is so many times what a family of four would use in that month, and never under `least` m³. */
const LIMITS = {
  /** No other month bears the figure out, so it would set the level of the whole year. */
  alone: { times: 2.2, least: 150 },
  amongOthers: { times: 5, least: 400 },
};

/** Heating that we have not been told about may be there. */
const atMost = once((home: Household): Household => ({
  ...home,
  roomHeating: home.roomHeating ?? true,
  gasHeater: home.gasHeater ?? 'ff',
}));

export type ExceedsLimit = (
  month: { readonly calendarMonth: number; readonly usage: Decimal },
  limit: keyof typeof LIMITS,
) => boolean;

/** Most homes come nowhere near a limit, so the family's year is worked out only when a figure does. */
export function usageLimitsOf({ catalog, supplier, home }: Customer): ExceedsLimit {
  const { temperatures } = supplier.climate ?? catalog.generalTerms.climate;
  let family: readonly number[] | undefined;
  return ({ calendarMonth, usage }, limit) => {
    const { times, least } = LIMITS[limit];
    const size = numberOf(usage);
    if (size <= least) return false;
    family ??= sizesOf(typicalYear(catalog.loads, temperatures, atMost(home), REFERENCE_HOME));
    return size >= BEYOND_ANY_HOME || size > (family[calendarMonth - 1] ?? 0) * times;
  };
}
