import * as z from 'zod/mini';
import { decimal, format, id, listOf, name, source, whole } from './fields.ts';

const kwh = decimal('kwh');
const factor = decimal('factor');
const surcharge = z.strictObject({ price: decimal('powerAdjustment'), source });
const tiers = listOf(z.strictObject({ above: kwh, price: decimal('powerPrice') }), 1, 10);

export const electricitySchema = z.strictObject({
  format,
  areas: listOf(z.strictObject({ id, name, tiers, source, adjustment: z.optional(surcharge) }), 1, 50),
  usualArea: z.optional(id),
  levy: surcharge,
  households: z.strictObject({ detached: listOf(kwh, 4, 4), flat: listOf(kwh, 4, 4), source }),
  shape: z.strictObject({ months: listOf(kwh, 12, 12), source }),
});

const curve = z.strictObject({ from: kwh, slope: factor, ceiling: kwh });
const unit = z.strictObject({
  name,
  outputW: decimal('output'),
  byUse: curve,
  byHeat: z.optional(curve),
  gasPerKwh: factor,
  source,
  life: z.strictObject({ years: whole(1, 50), source }),
});

export const fuelCellsSchema = z.strictObject({
  format,
  units: z.strictObject({ pefc: unit, sofc: unit }),
  condensing: z.strictObject({ share: factor, source }),
  generation: z.strictObject({ low: factor, high: factor, source }),
});
