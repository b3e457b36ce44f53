import { Decimal, numberOf } from '../engine/decimal.ts';
import type { Household } from '../engine/household.ts';
import type { Loads } from '../engine/loads.ts';
import { once } from '../engine/once.ts';
import { typicalGas } from './loads.ts';
import type { Occupancy } from './occupancy.ts';

/** The home whose year is scaled to the known months, when the household's size is not known. */
export const REFERENCE_HOME: Occupancy = { people: 4, dwelling: 'detached' };

const typicalYears = once((loads: Loads) =>
  once((temperatures: readonly Decimal[]) =>
    once((home: Household) =>
      once((occupancy: Occupancy): readonly Decimal[] =>
        typicalGas({ loads, temperatures: temperatures.map(numberOf), ...occupancy }, home).map(
          (month) => new Decimal(month),
        ),
      ),
    ),
  ),
);

/** Gives a typical home's twelve unrounded m³, January first. Customers who share their answers share the result. */
export const typicalYear = (
  loads: Loads,
  temperatures: readonly Decimal[],
  home: Household,
  occupancy: Occupancy,
): readonly Decimal[] => typicalYears(loads)(temperatures)(home)(occupancy);
