import type { Fault } from '../../catalog/fault.ts';
import { schemaAt, type Schema } from '../../catalog/schema-parts.ts';
import { describeFlaw } from '../../i18n/catalog/faults.ts';
import { PRICES } from '../../i18n/entered/prices.ts';
import type { Text } from '../../i18n/text.ts';

/** A place in the document that is being edited, with the part of the tariff format that governs it. */
export interface Slot<Value> {
  readonly value: Value;
  readonly set: (value: Value) => void;
  readonly schema: Schema;
  /** The faults inside it, with their fields counted from here. */
  readonly faults: readonly Fault[];
}

export const within = (faults: readonly Fault[], key: PropertyKey): Fault[] =>
  faults.flatMap(({ field: [first, ...field], ...fault }) => (first === key ? [{ ...fault, field }] : []));

/** The slot of one field of an object, or one item of a list. */
export function at<Value, Key extends keyof NonNullable<Value>>(
  { value, set, schema, faults }: Slot<Value>,
  key: Key,
): Slot<NonNullable<Value>[Key]> {
  return {
    value: value?.[key] as NonNullable<Value>[Key],
    set: (part) =>
      set((Array.isArray(value) ? value.with(key as number, part) : { ...value, [key]: part }) as Value),
    schema: schemaAt(schema, value, key),
    faults: within(faults, key),
  };
}

/** What is wrong with this very field. One that is blank is simply asked for. */
export function errorOf({ faults }: Pick<Slot<unknown>, 'faults'>): Text | undefined {
  const fault = faults.find(({ field }) => field.length === 0);
  return (
    fault && (['missing', 'open-lower-band'].includes(fault.code) ? PRICES.mustType : describeFlaw(fault))
  );
}
