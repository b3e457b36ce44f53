import { Decimal, sum, ZERO } from '../engine/decimal.ts';
import type { Household } from '../engine/household.ts';

// A home's typical year. docs/usage-model.md gives the method, and the source of each figure.

export const DWELLINGS = ['detached', 'flat'] as const;
export type Dwelling = (typeof DWELLINGS)[number];
export const HOUSEHOLD_SIZES = [1, 2, 3, 4] as const;
export type HouseholdSize = (typeof HOUSEHOLD_SIZES)[number];

export interface Occupancy {
  readonly people: HouseholdSize;
  readonly dwelling: Dwelling;
}

/** Monthly mean temperatures in °C, January first. */
type Temperatures = readonly Decimal[];

/** m³ in a mean month, in a survey of Tokyo homes. */
const SURVEY: Record<Dwelling, Record<HouseholdSize, number>> = {
  detached: { 1: 20, 2: 37, 3: 47, 4: 57 },
  flat: { 1: 15, 2: 30, 3: 40, 4: 46 },
};

/** The home for which a year's figures are published: in Osaka, with floor heating, then also a fuel cell. */
export const REFERENCE_HOME: Occupancy = { people: 4, dwelling: 'detached' };
const YEAR_WITH_HEATING = 918;
const YEAR_WITH_FUEL_CELL = 1381;

const normals = (text: string): Temperatures => text.split(' ').map((degrees) => new Decimal(degrees));
const TOKYO = normals('5.4 6.1 9.4 14.3 18.8 21.9 25.7 26.9 23.3 18.0 12.5 7.7');
const OSAKA = normals('6.2 6.6 9.9 15.2 20.1 23.6 27.7 29.0 25.2 19.5 13.8 8.7');

const HOT_WATER_BELOW = 38;
const HEATING_BELOW = 15;

/** A reading covers about half of its own month and half of the one before. */
function degreesBelow(limit: number, temperatures: Temperatures): Decimal[] {
  return temperatures.map((own, index) => {
    const mean = own.plus(temperatures.at(index - 1) ?? own).div(2);
    return Decimal.max(mean.neg().plus(limit), 0);
  });
}

const surveyed = ({ dwelling, people }: Occupancy): number => SURVEY[dwelling][people];

const HOT_WATER_PER_DEGREE = new Decimal(surveyed(REFERENCE_HOME) * 12).div(
  sum(degreesBelow(HOT_WATER_BELOW, TOKYO)),
);
const HEATING_PER_DEGREE = new Decimal(YEAR_WITH_HEATING)
  .minus(HOT_WATER_PER_DEGREE.times(sum(degreesBelow(HOT_WATER_BELOW, OSAKA))))
  .div(sum(degreesBelow(HEATING_BELOW, OSAKA)));
const GENERATOR_PER_MONTH = new Decimal(YEAR_WITH_FUEL_CELL - YEAR_WITH_HEATING).div(12);

/** Twelve unrounded figures in m³, January first. */
export function typicalYear(temperatures: Temperatures, home: Household, occupancy: Occupancy): Decimal[] {
  const size = new Decimal(surveyed(occupancy)).div(surveyed(REFERENCE_HOME));
  const cold = home.roomHeating ? degreesBelow(HEATING_BELOW, temperatures) : [];
  const generator = home.generator && home.generator !== 'none' ? GENERATOR_PER_MONTH : ZERO;
  return degreesBelow(HOT_WATER_BELOW, temperatures).map((degrees, index) =>
    degrees
      .times(HOT_WATER_PER_DEGREE)
      .plus(HEATING_PER_DEGREE.times(cold[index] ?? 0))
      .times(size)
      .plus(generator),
  );
}
