import type { UnitKind } from '../../engine/power.ts';
import type { Dwelling, HouseholdSize } from '../../usage/occupancy.ts';

// This file is loaded with the draft, before the screen is, so it holds only what the stored form needs.

export const ADDITIONS = [
  'floor-heating',
  'gas-heater',
  'bath-dryer',
  'condensing-heater',
  'fuel-cell',
] as const;
export type Addition = (typeof ADDITIONS)[number];

/** What a home can be thinking of: new equipment, or more or fewer people. */
export const CHOICES = [...ADDITIONS, 'people'] as const;
export type Choice = (typeof CHOICES)[number];

/** What new heating takes the place of. */
export const REPLACED = ['air-conditioner', 'kerosene', 'gas-heater', 'nothing'] as const;
export type Replaced = (typeof REPLACED)[number];

export const HEATERS = ['fan', 'ff'] as const;
export const MOST_PEOPLE = 8;

/** The answers about everything but a fuel cell. Numbers are the text that was typed, and '' is "not answered". */
export interface ChangeInput {
  /** A fuel cell is never among these, since the inputs' `considering` stands for it. */
  readonly choices: readonly Choice[];
  /** Here and in `replaces`, 'unknown' is わからない. */
  readonly people: string;
  readonly peopleAfter: string;
  readonly replaces: Replaced | 'unknown' | '';
  readonly heater: (typeof HEATERS)[number];
  /** The heater's hours a day, the dryer's loads a week, and kerosene in yen/L. */
  readonly hours: string;
  readonly loads: string;
  readonly kerosenePrice: string;
  /** A quote belongs to the equipment that it was typed for, so each set of additions has its own. */
  readonly prices: Readonly<Record<string, string>>;
}

export const BOILERS = ['conventional', 'condensing'] as const;
export type Boiler = (typeof BOILERS)[number];

export const KWH_WAYS = ['bill', 'months', 'people'] as const;

/** The answers about a fuel cell, and about the price of electricity. */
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
