import * as z from 'zod/mini';
import { FIELD_LIMITS, type FieldLimits } from './fields.ts';

// A form walks a schema beside the document that it edits, and takes each field's limits and choices from there.

export type Schema = z.core.$ZodType;

/** The schema that checks this value, from inside whatever makes it optional, converts it or offers alternatives. */
function innerSchema(schema: Schema, value?: unknown): Schema {
  if (FIELD_LIMITS.get(schema)) return schema;
  if (schema instanceof z.ZodMiniOptional || schema instanceof z.ZodMiniDefault)
    return innerSchema(schema.def.innerType, value);
  if (schema instanceof z.ZodMiniPipe) return innerSchema(schema.def.in, value);
  if (!(schema instanceof z.ZodMiniUnion || schema instanceof z.ZodMiniDiscriminatedUnion)) return schema;
  const { kind } = Object(value) as { kind?: string };
  const fits = (option: Schema): boolean =>
    option instanceof z.ZodMiniObject
      ? z.safeParse(option.shape.kind ?? z.never(), kind).success
      : option instanceof z.ZodMiniArray === Array.isArray(value);
  return schema.def.options.find(fits) ?? schema;
}

/** The schema of one field or item of a value. A field that the format does not know may hold anything. */
export function schemaAt(schema: Schema, value: unknown, key: PropertyKey): Schema {
  const inner = innerSchema(schema, value);
  if (inner instanceof z.ZodMiniArray) return inner.def.element;
  if (inner instanceof z.ZodMiniRecord) return z.optional(inner.def.valueType);
  return (
    (inner instanceof z.ZodMiniObject && (inner.shape[key as string] as Schema | undefined)) || z.unknown()
  );
}

export const limitsOf = (schema: Schema, value?: unknown): FieldLimits =>
  FIELD_LIMITS.get(innerSchema(schema, value)) ?? {};

export const isOptional = (schema: Schema): boolean => schema instanceof z.ZodMiniOptional;

/** The values of a choice, or of a list of choices. Any other field has none. */
export function choicesOf(schema: Schema): string[] {
  const inner = innerSchema(schema);
  if (inner instanceof z.ZodMiniArray) return choicesOf(inner.def.element);
  return inner instanceof z.ZodMiniEnum ? Object.values(inner.def.entries).map(String) : [];
}
