import { isDay, isMonth, type Day, type Month } from '../engine/calendar.ts';
import { Decimal } from '../engine/decimal.ts';
import { attempt, type Problem } from '../engine/problem.ts';
import type { Quantity } from '../engine/quantity.ts';
import { FUELS, type Fuel, type FuelPrices } from '../engine/tariff.ts';
import { numberFault } from '../i18n/numbers.ts';
import { describeProblem } from '../i18n/engine/problems.ts';
import { quoted } from '../i18n/text.ts';
import { readNumber } from '../usage/number.ts';

/** A decimal string, or a number. */
export type Figure = string | number;
export type FuelFigures = Readonly<Partial<Record<Fuel, Figure>>>;

/** A request that cannot be answered. The message names the cause, in English. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

export const problemMessage = (problem: Problem): string =>
  describeProblem(problem, { nameOf: String, date: String }).en;

/** Runs engine code, turning its refusal into an `InputError`. */
export function orInputError<Value>(work: () => Value): Value {
  const { value, problem } = attempt(work);
  if (problem) throw new InputError(problemMessage(problem));
  return value;
}

/** Reads one field. `name` is what the caller knows it by. */
export type Reader<Value> = (given: unknown, name: string) => Value;

const shown = (given: unknown): string =>
  quoted(typeof given === 'string' ? given : String(JSON.stringify(given))).en;

function accepting<Value>(test: (given: unknown) => boolean, expected: string): Reader<Value> {
  return (given, name) => {
    if (!test(given)) throw new InputError(`${name}: ${shown(given)} is not ${expected}.`);
    return given as Value;
  };
}

export const text: Reader<string> = accepting((given) => typeof given === 'string', 'a string');
export const flag: Reader<boolean> = accepting((given) => typeof given === 'boolean', 'true or false');
export const day: Reader<Day> = accepting(
  (given) => typeof given === 'string' && isDay(given),
  'a real date (YYYY-MM-DD)',
);
export const month: Reader<Month> = accepting(
  (given) => typeof given === 'string' && isMonth(given),
  'a month (YYYY-MM)',
);

export function oneOf<Choice extends string>(choices: readonly Choice[]): Reader<Choice> {
  return accepting((given) => choices.includes(given as Choice), `one of ${choices.join(', ')}`);
}

/** Reads a count from 1 to `most`, given as a number or as its digits. */
export function countUpTo(most: number): Reader<number> {
  const read = oneOf(Array.from({ length: most }, (_, at) => String(at + 1)));
  return (given, name) => Number(read(typeof given === 'number' ? String(given) : given, name));
}

export function figure(quantity: Quantity): Reader<Decimal> {
  return (given, name) => {
    if (typeof given !== 'string' && typeof given !== 'number')
      throw new InputError(`${name}: ${shown(given)} is not a number.`);
    const written = typeof given === 'number' ? new Decimal(given).toString() : given;
    // Here a bare output is always in watts, whatever its size.
    const { value, fault } = readNumber(
      quantity === 'output' && /\d$/.test(written) ? `${written}W` : written,
      quantity,
    );
    if (!value)
      throw new InputError(`${name}: ${numberFault(fault ?? 'not-a-number', quantity, written).en}`);
    return value;
  };
}

/** Reads twelve figures, January first. A null is a month that is not known. */
export function twelveFigures(quantity: Quantity): Reader<(Decimal | undefined)[]> {
  return (given, name) => {
    if (!Array.isArray(given) || given.length !== 12)
      throw new InputError(`${name} must list twelve months, January first.`);
    return Array.from(given, (each: unknown, index) =>
      each === undefined || each === null ? undefined : figure(quantity)(each, `${name}[${index}]`),
    );
  };
}

export type Fields<Readers extends Record<string, Reader<unknown>>> = {
  [Key in keyof Readers]?: ReturnType<Readers[Key]>;
};

/** Reads an object of optional fields, where null counts as left out. A misspelt field is refused, never ignored. */
export function fields<Readers extends Record<string, Reader<unknown>>>(
  readers: Readers,
): Reader<Fields<Readers>> {
  return (given, name) => {
    if (typeof given !== 'object' || given === null || Array.isArray(given)) {
      throw new InputError(`${name || 'The request'} must be an object.`);
    }
    const entries = Object.entries(given).flatMap(([key, value]) => {
      const path = name ? `${name}.${key}` : key;
      const read = Object.hasOwn(readers, key) ? readers[key] : undefined;
      if (!read)
        throw new InputError(`Unknown field ${shown(path)}. Known: ${Object.keys(readers).join(', ')}.`);
      return value === undefined || value === null ? [] : [[key, read(value, path)]];
    });
    return Object.fromEntries(entries) as Fields<Readers>;
  };
}

export function required<Value>(value: Value | undefined, name: string): Value {
  if (value === undefined) throw new InputError(`${name} is required.`);
  return value;
}

export const fuelPrices: Reader<FuelPrices> = fields(
  Object.fromEntries(FUELS.map((fuel) => [fuel, figure('fuelPrice')])),
);
