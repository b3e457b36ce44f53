import * as z from 'zod/mini';
import { REGIONS } from '../engine/tariff.ts';
import { conditions } from './condition-schema.ts';
import { decimal, format, id, listOf, name, phone, sentence, source, url } from './fields.ts';

export const climate = z.strictObject({ temperatures: listOf(decimal('temperature'), 12, 12), source });

/** `<supplier>/supplier.yaml` */
export const supplierSchema = z.strictObject({
  format,
  id,
  name,
  area: z.optional(name),
  region: z.optional(z.enum(REGIONS)),
  contact: z.optional(name),
  url: z.optional(url),
  phone: z.optional(phone),
  climate: z.optional(climate),
  electricity: z.optional(id),
  prefecture: z.optional(id),
  notCovered: z._default(listOf(z.strictObject({ text: sentence, conditions, source }), 0, 12), []),
});

export type SupplierDocument = z.input<typeof supplierSchema>;
