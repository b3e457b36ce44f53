import type { Decimal } from './decimal.ts';

interface Limits {
  readonly min: number;
  readonly max: number;
  readonly decimals: number;
}

/** What each kind of number that a user may give can be. Usage is m³ a month and output is W. */
export const LIMITS = {
  usage: { min: 0, max: 10_000, decimals: 3 },
  bandEdge: { min: 0, max: 1_000_000, decimals: 3 },
  temperature: { min: -30, max: 35, decimals: 2 },
  dial: { min: 0, max: 99_999_999, decimals: 3 },
  amount: { min: 0, max: 10_000_000, decimals: 0 },
  basicCharge: { min: 0, max: 1_000_000, decimals: 4 },
  unitPrice: { min: 0, max: 10_000, decimals: 4 },
  adjustment: { min: -1000, max: 1000, decimals: 6 },
  subsidy: { min: 0, max: 1000, decimals: 4 },
  fuelPrice: { min: 1000, max: 1_000_000, decimals: 4 },
  output: { min: 1, max: 1_000_000, decimals: 3 },
  meter: { min: 0.1, max: 10_000, decimals: 3 },
  heaterSize: { min: 1, max: 1000, decimals: 1 },
  kwh: { min: 0, max: 100_000, decimals: 3 },
  powerPrice: { min: 1, max: 200, decimals: 4 },
  powerAdjustment: { min: -20, max: 30, decimals: 4 },
  kerosenePrice: { min: 20, max: 1000, decimals: 2 },
  hours: { min: 0.5, max: 24, decimals: 1 },
  loads: { min: 0.1, max: 28, decimals: 1 },
  quote: { min: 0, max: 100_000_000, decimals: 0 },
  percent: { min: 0, max: 100, decimals: 4 },
  factor: { min: 0, max: 10, decimals: 6 },
} as const satisfies Record<string, Limits>;

export type Quantity = keyof typeof LIMITS;

export type NumberFault = 'not-a-number' | 'negative' | 'too-small' | 'too-large' | 'too-precise';

export function faultOf(value: Decimal, quantity: Quantity): NumberFault | undefined {
  const { min, max, decimals } = LIMITS[quantity];
  if (!value.isFinite()) return 'not-a-number';
  if (value.lt(min)) return min >= 0 && value.isNegative() ? 'negative' : 'too-small';
  if (value.gt(max)) return 'too-large';
  return value.decimalPlaces() > decimals ? 'too-precise' : undefined;
}
