import { Decimal, sum, ZERO } from '../engine/decimal.ts';
import type { Household } from '../engine/household.ts';
import type { Dwelling, HouseholdSize, Occupancy } from './occupancy.ts';

// A home's typical year. docs/usage-model.md gives the method, and the source of each figure.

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

/** Hot water and cooking grow with the degrees below this, but hardly fall further in the heat of summer. */
const HOT_WATER_BELOW = 38.5;
const WARMEST_COUNTED = 22;
/** A home heats below this monthly mean, and cools above it. */
const COMFORT = 20;
/** A fuel cell's gas is mostly steady. The rest follows the hot water and the air conditioner. */
const FUEL_CELL_SHARES = { steady: 0.7, hotWater: 0.15, cooling: 0.15 };
/** An engine runs when heat is wanted, and adds this share to the hot water's gas. */
const ENGINE_SHARE = 0.25;

/** A reading covers about half of its own month and half of the one before. */
function hotWaterDegrees(temperatures: Temperatures): Decimal[] {
  const own = temperatures.map((mean) => Decimal.min(mean, WARMEST_COUNTED).neg().plus(HOT_WATER_BELOW));
  return own.map((degrees, index) => degrees.plus(own.at(index - 1) ?? degrees).div(2));
}

const heatingDegrees = (temperatures: Temperatures): Decimal[] =>
  temperatures.map((mean) => Decimal.max(mean.neg().plus(COMFORT), 0));
const coolingDegrees = (temperatures: Temperatures): Decimal[] =>
  temperatures.map((mean) => Decimal.max(mean.minus(COMFORT), 0));

const surveyed = ({ dwelling, people }: Occupancy): number => SURVEY[dwelling][people];

const HOT_WATER_PER_DEGREE = new Decimal(surveyed(REFERENCE_HOME) * 12).div(sum(hotWaterDegrees(TOKYO)));
const OSAKA_HOT_WATER = HOT_WATER_PER_DEGREE.times(sum(hotWaterDegrees(OSAKA)));
const HEATING_PER_DEGREE = new Decimal(YEAR_WITH_HEATING)
  .minus(OSAKA_HOT_WATER)
  .div(sum(heatingDegrees(OSAKA)));
const FUEL_CELL_YEAR = new Decimal(YEAR_WITH_FUEL_CELL - YEAR_WITH_HEATING);
const FUEL_CELL = {
  steady: FUEL_CELL_YEAR.times(FUEL_CELL_SHARES.steady).div(12),
  perHotWater: FUEL_CELL_YEAR.times(FUEL_CELL_SHARES.hotWater).div(OSAKA_HOT_WATER),
  perCoolingDegree: FUEL_CELL_YEAR.times(FUEL_CELL_SHARES.cooling).div(sum(coolingDegrees(OSAKA))),
};

function generatorGas({ generator = 'none' }: Household, hotWater: Decimal, cooling: Decimal): Decimal {
  if (generator === 'none') return ZERO;
  if (generator !== 'fuel-cell') return hotWater.times(ENGINE_SHARE);
  return sum([
    FUEL_CELL.steady,
    FUEL_CELL.perHotWater.times(hotWater),
    FUEL_CELL.perCoolingDegree.times(cooling),
  ]);
}

/** Twelve unrounded figures in m³, January first. */
export function typicalYear(temperatures: Temperatures, home: Household, occupancy: Occupancy): Decimal[] {
  const size = new Decimal(surveyed(occupancy)).div(surveyed(REFERENCE_HOME));
  const cold = home.roomHeating ? heatingDegrees(temperatures) : [];
  const hot = coolingDegrees(temperatures);
  return hotWaterDegrees(temperatures).map((degrees, index) => {
    const hotWater = degrees.times(HOT_WATER_PER_DEGREE);
    const heating = HEATING_PER_DEGREE.times(cold[index] ?? 0);
    return sum([hotWater, heating, generatorGas(home, hotWater, hot[index] ?? ZERO)]).times(size);
  });
}
