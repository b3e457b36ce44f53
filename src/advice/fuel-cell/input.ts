import type { UnitKind } from '../../engine/power.ts';
import type { Dwelling, HouseholdSize } from '../../usage/occupancy.ts';

// This file is loaded with the draft, before the screen is, so it holds only what the stored form needs.

export const BOILERS = ['conventional', 'condensing'] as const;
export type Boiler = (typeof BOILERS)[number];

export const KWH_WAYS = ['bill', 'months', 'people'] as const;

/** Numbers are the text that was typed, and '' is "not answered". */
export interface FuelCellInput {
  /** Which of the next answers counts. The others are kept. */
  readonly by: (typeof KWH_WAYS)[number];
  /** One bill's calendar month, '1' to '12', and its kWh. */
  readonly billMonth: string;
  readonly billKwh: string;
  /** Twelve, January first, of which any may be blank. */
  readonly months: readonly string[];
  /** Left blank, each is what the home said for its gas. */
  readonly people: `${HouseholdSize}` | '';
  readonly dwelling: Dwelling | '';
  /** 燃料費調整 in yen/kWh. Left blank, it is the last seen. */
  readonly adjustment: string;
  /** Yen/kWh with everything in it. It replaces the tiers, the adjustment and the levy. */
  readonly perKwh: string;
  /** For 'unknown', here and in `boiler`, the one that saves this home least is taken. */
  readonly unit: UnitKind | 'unknown' | '';
  /** The boiler of the home without a unit. */
  readonly boiler: Boiler | 'unknown' | '';
  /** Yen after any subsidy, and yen a year. */
  readonly price: string;
  readonly upkeep: string;
  /** The `key` of each doubt whose figure the user says is right. */
  readonly confirmed: readonly string[];
}

export const MOST_CONFIRMED = 30;
