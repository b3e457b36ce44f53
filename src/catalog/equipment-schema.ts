import * as z from 'zod/mini';
import type { Quantity } from '../engine/quantity.ts';
import { decimal, format, id, listOf, source } from './fields.ts';

const float = (quantity: Quantity): z.ZodMiniType<number, string> =>
  z.pipe(decimal(quantity), z.transform(Number));

const factor = float('factor');
const amount = float('usage');
const temperature = float('temperature');
const climate = listOf(temperature, 12, 12);
const ranged = { low: factor, high: factor, source };
const byPeople = listOf(amount, 4, 4);
const litre = decimal('kerosenePrice');

/** `national/equipment.yaml` */
export const loadsSchema = z.strictObject({
  format,
  hotWater: z.strictObject({
    detached: byPeople,
    flat: byPeople,
    climate,
    below: amount,
    warmest: temperature,
    lag: factor,
    ...ranged,
  }),
  floorHeating: z.strictObject({
    below: temperature,
    perDegreeDay: factor,
    peopleExponent: factor,
    seasonBelow: temperature,
    lag: factor,
    kwhPerM3: factor,
    ...ranged,
  }),
  gasHeater: z.strictObject({
    m3: amount,
    kwh: amount,
    litres: amount,
    climate,
    usualHours: float('hours'),
    ...ranged,
  }),
  bathDryer: z.strictObject({ m3PerLoad: factor, usualLoads: float('loads'), ...ranged }),
  condensingHeater: z.strictObject({ hotWater: factor, heating: factor, ...ranged }),
  generator: z.strictObject({
    fuelCellYear: amount,
    climate,
    withHotWater: factor,
    withCooling: factor,
    coolingAbove: temperature,
    engineShare: factor,
    source,
  }),
  kerosene: z.strictObject({
    national: litre,
    prefectures: listOf(z.strictObject({ id, price: litre }), 0, 47),
    ...ranged,
  }),
});
