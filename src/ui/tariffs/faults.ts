import type { Fault } from '../../catalog/fault.ts';
import { describeFlaw } from '../../i18n/catalog/faults.ts';
import { PRICES } from '../../i18n/entered/prices.ts';
import type { Text } from '../../i18n/text.ts';

export type Faults = readonly Fault[];

/** The faults inside one part of a draft, with their fields counted from there. */
export function within(faults: Faults, ...part: Fault['field']): Faults {
  return faults
    .filter(({ field }) => part.every((key, index) => field[index] === key))
    .map((fault) => ({ ...fault, field: fault.field.slice(part.length) }));
}

/** What is wrong with this very field. */
export function errorAt(faults: Faults, ...field: Fault['field']): Text | undefined {
  const fault = within(faults, ...field).find((each) => each.field.length === 0);
  if (fault?.code === 'missing') return PRICES.mustType;
  return fault && describeFlaw(fault);
}

/** The same, for a field that is answered by choosing. */
export const choiceErrorAt = (faults: Faults, ...field: Fault['field']): Text | undefined =>
  errorAt(faults, ...field) && PRICES.mustPick;
