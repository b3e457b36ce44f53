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

/** The same as `toNumber`, which goes by way of a string. A whole number of up to seven digits needs none. */
export function numberOf(value: Decimal): number {
  const { d: digits, e: exponent, s: sign } = value;
  return digits?.length === 1 && exponent >= 0 && exponent < 7 ? sign * (digits[0] ?? 0) : value.toNumber();
}
