import { isDay, type Day } from '../../../engine/calendar.ts';
import type { Decimal } from '../../../engine/decimal.ts';
import type { DateField, Problem } from '../../../engine/problem.ts';
import type { Quantity } from '../../../engine/quantity.ts';
import { checkField, fillField } from '../../../i18n/details/bill/form.ts';
import { DATE_FIELD_NAMES } from '../../../i18n/names.ts';
import { describeProblem } from '../../../i18n/engine/problems.ts';
import type { Text } from '../../../i18n/text.ts';
import { readNumber } from '../../../usage/number.ts';

/** The pause in typing after which a result follows. A half-typed figure should not be judged. */
export const SETTLE_MS = 350;

/** Why there is no result: a field that is wrong or still blank. */
export interface Hitch {
  /** The field's name in the input. */
  readonly field: string;
  readonly message: Text;
  readonly blank?: boolean;
  /** The message that the field itself must show, where it cannot tell by itself. */
  readonly error?: Text;
}

export interface Reader {
  readonly number: (field: string, label: Text, text: string, quantity: Quantity) => Decimal | undefined;
  readonly day: (field: string, label: Text, text: string) => Day | undefined;
  /** The first field so far that could not be read. A figure that was typed must never pass for a blank. */
  readonly unreadable: () => Hitch | undefined;
}

export function newReader(): Reader {
  let first: Hitch | undefined;
  const note = (field: string, label: Text): undefined => {
    first ??= { field, message: checkField(label) };
  };
  return {
    number: (field, label, text, quantity) => {
      const { value, fault } = readNumber(text, quantity);
      return fault ? note(field, label) : value;
    },
    day: (field, label, text) => (text && !isDay(text) ? note(field, label) : text || undefined),
    unreadable: () => first,
  };
}

export const blankField = (field: string, label: Text): Hitch => ({
  field,
  message: fillField(label),
  blank: true,
});

function dateBehind(problem: Problem): DateField | undefined {
  if (problem.code === 'too-early') return problem.field;
  return problem.code === 'needs-period-start' || problem.code === 'period-too-long'
    ? 'periodStart'
    : undefined;
}

/** Puts a refusal that a typed date caused beside that date. */
export function dateHitch(problem: Problem): Hitch | undefined {
  const field = dateBehind(problem);
  return field && { field, message: checkField(DATE_FIELD_NAMES[field]), error: describeProblem(problem) };
}

/** A field's `id` and `error`, for a form whose ids start with `prefix`. */
export type Marks = (field: string) => { readonly id: string; readonly error?: Text };

export function marksOf(prefix: string, hitch?: Hitch): Marks {
  return (field) => ({ id: `${prefix}-${field}`, error: hitch?.field === field ? hitch.error : undefined });
}
