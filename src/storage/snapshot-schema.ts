import * as z from 'zod/mini';
import { fromFacts } from '../advice/facts.ts';
import {
  BOILERS,
  CHOICES,
  HEATERS,
  KWH_WAYS,
  MOST_CONFIRMED,
  REPLACED,
  type ChangeInput,
  type FuelCellInput,
} from '../advice/what-if/input.ts';
import { editionSchema } from '../catalog/edition-schema.ts';
import type { TariffDocument } from '../catalog/files.ts';
import { supplierSchema } from '../catalog/supplier-schema.ts';
import { isMonth } from '../engine/calendar.ts';
import { UNIT_KINDS } from '../engine/power.ts';
import { FUELS } from '../engine/tariff.ts';
import { DWELLINGS } from '../usage/occupancy.ts';
import { READING_FIGURES } from '../usage/reading.ts';
import { BLANK_INPUTS, LONGEST_TYPED, UNSURE, type Inputs } from '../advice/inputs.ts';
import { isTariffDocument, type Snapshot } from './snapshot.ts';

const typed = z.string().check(z.maxLength(LONGEST_TYPED));
const month = z.string().check(z.refine(isMonth));
const orBlank = <const Values extends readonly string[]>(
  values: Values,
): z.ZodMiniType<Values[number] | ''> => z.enum([...values, '']);

const facts = fromFacts<z.ZodMiniType<string>>((row) => [
  row.field,
  row.kind === 'number' ? typed : orBlank(row.kind === 'choice' ? row.choices : ['yes', 'no']),
]);

const monthInput = z.object({
  usage: typed,
  amount: z.optional(typed),
  yearAgo: z.optional(typed),
  year: z.optional(z.int().check(z.gte(1900), z.lte(2999))),
  periodStart: z.optional(typed),
  periodEnd: z.optional(typed),
  unitPrice: z.optional(typed),
  basicCharge: z.optional(typed),
  confirmed: z.optional(z.array(z.enum(READING_FIGURES))),
});

const fuelInput = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('recorded'), month: z.optional(month) }),
  z.object({
    kind: z.literal('prices'),
    month: z.optional(month),
    prices: z.partialRecord(z.enum(FUELS), typed),
  }),
  z.object({
    kind: z.literal('adjustment'),
    month: z.optional(month),
    yen: typed,
    fitted: z.optional(z.boolean()),
  }),
]);

/** Every field is optional, so that a link need carry only what was answered. */
const storedFuelCell: z.ZodMiniType<Partial<FuelCellInput>> = z.partial(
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

const size = z.string().check(z.regex(/^([1-8]|unknown|)$/));

const storedChange: z.ZodMiniType<Partial<ChangeInput>> = z.partial(
  z.object({
    choices: z.array(z.enum(CHOICES)).check(z.maxLength(CHOICES.length)),
    people: size,
    peopleAfter: size,
    replaces: orBlank([...REPLACED, 'unknown']),
    heater: z.enum(HEATERS),
    hours: typed,
    loads: typed,
    kerosenePrice: typed,
    prices: z.record(z.string().check(z.maxLength(100)), typed),
  }),
);

export const storedInputs = z.partial(
  z.object({
    supplier: typed,
    ...facts,
    meterUnknown: z.boolean(),
    unsure: z.readonly(z.array(z.enum(UNSURE))),
    plan: typed,
    discount: typed,
    months: z.array(monthInput).check(z.length(12)),
    people: orBlank(['1', '2', '3', '4']),
    dwelling: z.enum(DWELLINGS),
    from: z.union([z.literal(''), month]),
    fuel: fuelInput,
    subsidy: z.boolean(),
    application: z.object({
      appliedOn: typed,
      nextReading: typed,
      acceptedOn: typed,
      moveIn: typed,
      movingIn: z.boolean(),
      acceptedLater: z.boolean(),
    }),
    considering: z.boolean(),
    fuelCell: storedFuelCell,
    change: storedChange,
    parked: z.record(typed, fuelInput),
  }),
);

/** Stored inputs may leave out any field that is blank, so a field added later needs no migration. */
export const inputsSchema: z.ZodMiniType<Inputs> = z.pipe(
  storedInputs,
  z.transform((stored): Inputs => ({ ...BLANK_INPUTS, ...stored })),
);

export const tariffDocumentSchema: z.ZodMiniType<TariffDocument> = z.custom<TariffDocument>(isTariffDocument);

export const snapshotSchema: z.ZodMiniType<Snapshot> = z.object({
  inputs: inputsSchema,
  tariffs: z._default(z.array(tariffDocumentSchema), []),
});

/** A document whose content is sound too. It stays as it was entered. */
export const soundTariffSchema: z.ZodMiniType<TariffDocument> = z.pipe(
  tariffDocumentSchema,
  z.custom<TariffDocument>(
    (document) => ('plan' in Object(document) ? editionSchema : supplierSchema).safeParse(document).success,
  ),
);
