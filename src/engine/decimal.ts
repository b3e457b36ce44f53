import { Decimal as Shared } from 'decimal.js';

/** A private constructor, so that a host program's own decimal.js settings cannot change a bill. */
export const Decimal: Shared.Constructor = Shared.clone({
  defaults: true,
  precision: 40,
  toExpNeg: -40,
  toExpPos: 40,
});
export type Decimal = Shared;

export const ZERO: Decimal = new Decimal(0);

export function sum(values: readonly Decimal[]): Decimal {
  return values.reduce((total, value) => total.plus(value), ZERO);
}

export function percentOf(amount: Decimal, percent: Decimal): Decimal {
  return amount.times(percent).times('0.01');
}

/** 切り捨て: drops everything after the given decimal place. */
export function cut(value: Decimal, places: number): Decimal {
  return value.toDecimalPlaces(places, Decimal.ROUND_DOWN);
}

const DIGITS_A_WORD = 1e7;

/**
 * Gives what `toNumber` does, but faster. That goes by way of a string, while this reads the digits of a value with up
 * to seven on either side of the point.
 */
export function numberOf(value: Decimal): number {
  const { d: words, e: exponent, s: sign } = value;
  if (!(exponent >= 0 && exponent < 7) || words.length > 2) return value.toNumber();
  const whole = words[0] ?? 0;
  return sign * (words.length === 1 ? whole : (whole * DIGITS_A_WORD + (words[1] ?? 0)) / DIGITS_A_WORD);
}

const WHOLE: Decimal[] = Array.from({ length: 1001 }, (_, whole) => new Decimal(whole));

/** The same as `new Decimal`. A decimal never changes, so those for 0 to 1,000 m³ are made once. */
export const decimalOf = (value: number): Decimal => WHOLE[value] ?? new Decimal(value);
