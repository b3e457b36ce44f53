import { heatsRooms, type Household } from '../engine/household.ts';
import type { Loads, Temperatures } from '../engine/loads.ts';
import type { Dwelling } from './occupancy.ts';

// The gas of each load in a year, as twelve unrounded m³, January first. The estimate of missing months and the what-if
// both build on these, and docs/usage-model.md gives the method.

export const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Where a home is and who lives in it. Unlike an `Occupancy`, it may hold more than four people. */
export interface Site {
  readonly loads: Loads;
  readonly temperatures: Temperatures;
  readonly people: number;
  readonly dwelling: Dwelling;
}

type Shape = (temperatures: Temperatures) => number[];

export const total = (months: readonly number[]): number => months.reduce((all, month) => all + month, 0);

export const scaled = (months: readonly number[], by: number): number[] => months.map((month) => month * by);

export const together = (years: readonly (readonly number[])[]): number[] =>
  DAYS.map((_, index) => total(years.map((months) => months[index] ?? 0)));

/** Scales a load so that it comes to `year` m³ in the `climate` where it was measured, and gives its months `here`. */
const sized = (shape: Shape, year: number, climate: Temperatures, here: Temperatures): number[] =>
  scaled(shape(here), year / total(shape(climate)));

/** A reading covers part of the month before it. */
const lagged = (months: readonly number[], lag: number): number[] =>
  months.map((own, index) => (1 - lag) * own + lag * (months.at(index - 1) ?? own));

const waterShape =
  ({ hotWater: { below, warmest, lag } }: Loads): Shape =>
  (means) =>
    lagged(
      means.map((mean) => below - Math.min(mean, warmest)),
      lag,
    );

const degreeDays = (means: Temperatures, below: number): number[] =>
  means.map((mean, index) => Math.max(below - mean, 0) * (DAYS[index] ?? 0));

/** The year's degree-days, spread over the months in which homes are heated. */
const coldShape =
  ({ floorHeating: { below, seasonBelow, lag } }: Loads): Shape =>
  (means) => {
    const season = lagged(degreeDays(means, seasonBelow), lag);
    return scaled(season, total(degreeDays(means, below)) / (total(season) || 1));
  };

/** The survey's m³ in a mean month. Each person beyond its largest household adds what its last one did. */
function surveyed({ loads, people, dwelling }: Site): number {
  const means = loads.hotWater[dwelling];
  const [before = 0, last = 0] = means.slice(-2);
  return means[people - 1] ?? last + (people - means.length) * (last - before);
}

/** The gas for hot water and cooking. */
export const hotWaterOf = (site: Site): number[] =>
  sized(waterShape(site.loads), 12 * surveyed(site), site.loads.hotWater.climate, site.temperatures);

/** The simulated houses stop growing at this many people, so their heating does too. */
const LARGEST_HOUSE = 4;

/** Hot-water heating of the rooms, with a condensing boiler. A flat is taken to need less, as it does of hot water. */
export function floorHeatingOf(site: Site): number[] {
  const { loads, temperatures, people } = site;
  const { perDegreeDay, peopleExponent } = loads.floorHeating;
  const building = surveyed(site) / surveyed({ ...site, dwelling: 'detached' });
  return scaled(
    coldShape(loads)(temperatures),
    perDegreeDay * Math.min(people, LARGEST_HOUSE) ** peopleExponent * building,
  );
}

/** A heater that burns gas in one room, for so many hours a day of the heating season. */
export const gasHeaterOf = (
  { loads, temperatures }: Site,
  hours: number = loads.gasHeater.usualHours,
): number[] => sized(coldShape(loads), hours * loads.gasHeater.m3, loads.gasHeater.climate, temperatures);

/** A bathroom dryer that dries so many loads a week. */
export const bathDryerOf = (
  { loads: { bathDryer } }: Site,
  loadsAWeek: number = bathDryer.usualLoads,
): number[] => scaled(DAYS, (bathDryer.m3PerLoad * loadsAWeek) / 7);

function generatorOf(site: Site, { generator = 'none' }: Household): number[] {
  const { loads, temperatures } = site;
  const { fuelCellYear, climate, withHotWater, withCooling, coolingAbove, engineShare } = loads.generator;
  if (generator === 'none') return [];
  if (generator !== 'fuel-cell') return scaled(hotWaterOf(site), engineShare);
  const year = (fuelCellYear * surveyed(site)) / surveyed({ ...site, people: 4, dwelling: 'detached' });
  const cooling: Shape = (means) => means.map((mean) => Math.max(mean - coolingAbove, 0));
  return together([
    sized(() => DAYS, year * (1 - withHotWater - withCooling), climate, temperatures),
    sized(waterShape(loads), year * withHotWater, climate, temperatures),
    sized(cooling, year * withCooling, climate, temperatures),
  ]);
}

/** What a typical home with this equipment burns, by what it goes through. */
interface HomeLoads {
  /** Hot water and cooking, which follow the number of people. */
  readonly hotWater: readonly number[];
  /** Rooms and laundry that the boiler heats. */
  readonly heating: readonly number[];
  /** A room heater and a generator burn their own. */
  readonly heater: readonly number[];
  readonly generator: readonly number[];
}

export function loadsOf(site: Site, home: Household): HomeLoads {
  const { gasHeater = 'none', bathDryer } = home;
  return {
    hotWater: hotWaterOf(site),
    heating: together([heatsRooms(home) ? floorHeatingOf(site) : [], bathDryer ? bathDryerOf(site) : []]),
    heater: gasHeater === 'none' ? [] : gasHeaterOf(site),
    generator: generatorOf(site, home),
  };
}

export function typicalGas(site: Site, home: Household): number[] {
  const { hotWater, heating, heater, generator } = loadsOf(site, home);
  return together([hotWater, heating, heater, generator]);
}
