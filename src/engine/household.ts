import type { Decimal } from './decimal.ts';

export const HOUSINGS = ['dedicated', 'mixed', 'none'] as const;
export type Housing = (typeof HOUSINGS)[number];

export const GENERATORS = ['fuel-cell', 'gas-engine', 'gas-turbine', 'none'] as const;
export type Generator = (typeof GENERATORS)[number];

/** What is known of a home. A fact that is left out is unknown. */
export interface Household {
  readonly housing?: Housing;
  readonly generator?: Generator;
  readonly outputW?: Decimal;
  /** Meter capacity in m³/h, summed over the site's meters. */
  readonly meter?: Decimal;
  /** Hot-water heating in a room other than the bathroom. */
  readonly roomHeating?: boolean;
  readonly bathDryer?: boolean;
  readonly condensingHeater?: boolean;
  /** The condensing heater's 号数. */
  readonly heaterSize?: Decimal;
}

export type Fact = keyof Household;
