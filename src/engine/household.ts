import type { Decimal } from './decimal.ts';

export const HOUSINGS = ['dedicated', 'mixed', 'none'] as const;
export type Housing = (typeof HOUSINGS)[number];

export const GENERATORS = ['fuel-cell', 'gas-engine', 'gas-turbine', 'none'] as const;
export type Generator = (typeof GENERATORS)[number];

export const GAS_HEATERS = ['fan', 'ff', 'none'] as const;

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
  /** A room heater that burns gas itself: a fan heater, or an FF heater with a flue. */
  readonly gasHeater?: (typeof GAS_HEATERS)[number];
  /** Gas heats the whole home through hot-water pipes. */
  readonly centralHeating?: boolean;
}

export type Fact = keyof Household;

/**
 * The conditions that ask only whether a home has an appliance, by their `kind` in a tariff file. Where an appliance has
 * `types`, a condition may name those that count.
 */
export const APPLIANCES = {
  'gas-heater': { fact: 'gasHeater', types: ['fan', 'ff'] },
  'central-heating': { fact: 'centralHeating', types: [] },
} as const satisfies Record<string, { fact: Fact; types: readonly string[] }>;
export type Appliance = keyof typeof APPLIANCES;
export const APPLIANCE_KINDS = Object.keys(APPLIANCES) as Appliance[];

/** Central heating is hot-water room heating too, whatever was answered about that. */
export const heatsRooms = ({ centralHeating, roomHeating }: Household): boolean | undefined =>
  centralHeating || roomHeating;
