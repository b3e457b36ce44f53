import * as z from 'zod/mini';
import { BOILERS, KWH_WAYS, MOST_CONFIRMED, type FuelCellInput } from '../advice/fuel-cell/input.ts';
import { LONGEST_TYPED } from '../advice/inputs.ts';
import { UNIT_KINDS } from '../engine/power.ts';
import { DWELLINGS } from '../usage/occupancy.ts';

const typed = z.string().check(z.maxLength(LONGEST_TYPED));

/** Every field is optional, so that a link need carry only what was answered. */
export const storedFuelCell: z.ZodMiniType<Partial<FuelCellInput>> = z.partial(
  z.object({
    by: z.enum(KWH_WAYS),
    billMonth: typed,
    billKwh: typed,
    months: z.array(typed).check(z.length(12)),
    people: z.enum(['1', '2', '3', '4', '']),
    dwelling: z.enum([...DWELLINGS, '']),
    adjustment: typed,
    perKwh: typed,
    unit: z.enum([...UNIT_KINDS, 'unknown', '']),
    boiler: z.enum([...BOILERS, 'unknown', '']),
    price: typed,
    upkeep: typed,
    confirmed: z.array(typed).check(z.maxLength(MOST_CONFIRMED)),
  }),
);
