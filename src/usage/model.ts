import { Decimal, numberOf } from '../engine/decimal.ts';
import { heatsRooms, type Household } from '../engine/household.ts';
import { once } from '../engine/once.ts';
import type { Dwelling, HouseholdSize, Occupancy } from './occupancy.ts';

// A home's typical year. docs/usage-model.md gives the method, and the source of each figure.
// These are floats, which become whole m³ before anything is priced.

/** Monthly mean temperatures in °C, January first. */
type Temperatures = readonly number[];

/** m³ in a mean month, in a survey of Tokyo homes. */
const SURVEY: Record<Dwelling, Record<HouseholdSize, number>> = {
  detached: { 1: 20, 2: 37, 3: 47, 4: 57 },
  flat: { 1: 15, 2: 30, 3: 40, 4: 46 },
};

/** The home for which a year's figures are published: in Osaka, with floor heating, then also a fuel cell. */
export const REFERENCE_HOME: Occupancy = { people: 4, dwelling: 'detached' };
const YEAR_WITH_HEATING = 918;
const YEAR_WITH_FUEL_CELL = 1381;
/** The same house with a gas fan heater in place of its floor heating. */
const YEAR_WITH_GAS_HEATER = 760;

const TOKYO = [5.4, 6.1, 9.4, 14.3, 18.8, 21.9, 25.7, 26.9, 23.3, 18, 12.5, 7.7];
const OSAKA = [6.2, 6.6, 9.9, 15.2, 20.1, 23.6, 27.7, 29, 25.2, 19.5, 13.8, 8.7];
export const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** What was fitted to the reference homes. */
export const FITTED = {
  /** Hot water and cooking grow with the degrees below this, but hardly fall further in the heat of summer. */
  hotWaterBelow: 38,
  warmestCounted: 21.7,
  /** The weight of the month before: a reading covers part of it, and mains water lags the air. */
  lag: 0.47,
  heatingBelow: 20.4,
  coolingAbove: 18,
  /** The shares of a fuel cell's gas that follow the hot water and the air conditioner. The rest is steady. */
  withHotWater: 0.15,
  withCooling: 0.15,
};
/** An engine runs when heat is wanted, and adds this share to the hot water's gas. */
const ENGINE_SHARE = 0.25;

/** A load's twelve months in a climate. */
type Load = (temperatures: Temperatures) => number[];

const total = (months: readonly number[]): number => months.reduce((all, month) => all + month, 0);

/** The load of this shape that comes to so many m³ a year in one climate. */
function sized(shape: Load, year: number, climate: Temperatures): Load {
  const scale = year / total(shape(climate));
  return (temperatures) => shape(temperatures).map((month) => month * scale);
}

/** The reference home's m³, for any climate and equipment. */
export function modelOf(fitted: typeof FITTED): (temperatures: Temperatures, home: Household) => number[] {
  const { hotWaterBelow, warmestCounted, lag, heatingBelow, coolingAbove, withHotWater, withCooling } =
    fitted;
  const water: Load = (means) =>
    means
      .map((mean) => hotWaterBelow - Math.min(mean, warmestCounted))
      .map((own, index, all) => (1 - lag) * own + lag * (all.at(index - 1) ?? own));
  const cold: Load = (means) =>
    means.map((mean, index) => Math.max(heatingBelow - mean, 0) * (DAYS[index] ?? 0));
  const heat: Load = (means) => means.map((mean) => Math.max(mean - coolingAbove, 0));

  const hotWater = sized(water, SURVEY[REFERENCE_HOME.dwelling][REFERENCE_HOME.people] * 12, TOKYO);
  const heating = sized(cold, YEAR_WITH_HEATING - total(hotWater(OSAKA)), OSAKA);
  const heater = sized(cold, YEAR_WITH_GAS_HEATER - total(hotWater(OSAKA)), OSAKA);
  const engine = sized(water, ENGINE_SHARE * total(hotWater(TOKYO)), TOKYO);
  const extra = YEAR_WITH_FUEL_CELL - YEAR_WITH_HEATING;
  const fuelCell = [
    sized(() => DAYS, extra * (1 - withHotWater - withCooling), OSAKA),
    sized(water, extra * withHotWater, OSAKA),
    sized(heat, extra * withCooling, OSAKA),
  ];
  return (temperatures, home) => {
    const { generator = 'none', gasHeater = 'none' } = home;
    const generating = generator === 'none' ? [] : generator === 'fuel-cell' ? fuelCell : [engine];
    const loads = [
      hotWater,
      ...(heatsRooms(home) ? [heating] : []),
      ...(gasHeater === 'none' ? [] : [heater]),
      ...generating,
    ].map((load) => load(temperatures));
    return DAYS.map((_, index) => total(loads.map((months) => months[index] ?? 0)));
  };
}

const model = modelOf(FITTED);

const typicalYears = once((temperatures: readonly Decimal[]) =>
  once((home: Household) =>
    once(({ dwelling, people }: Occupancy): readonly Decimal[] => {
      const size = SURVEY[dwelling][people] / SURVEY[REFERENCE_HOME.dwelling][REFERENCE_HOME.people];
      return model(temperatures.map(numberOf), home).map((month) => new Decimal(month * size));
    }),
  ),
);

/** Twelve unrounded figures in m³, January first. They are worked out once for customers who share their answers. */
export const typicalYear = (
  temperatures: readonly Decimal[],
  home: Household,
  occupancy: Occupancy,
): readonly Decimal[] => typicalYears(temperatures)(home)(occupancy);
