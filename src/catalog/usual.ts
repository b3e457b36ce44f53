import type { Decimal } from '../engine/decimal.ts';
import type { Place, Warning } from './fault.ts';

/** These ranges hold every real figure that we know, and are narrow enough to catch a slipped decimal point. */
const USUAL = {
  fuelPrice: [20_000, 300_000],
  weights: [0.8, 1.2],
  per100Yen: [0.05, 0.25],
  unitPrice: [30, 900],
  basicCharge: [0, 30_000],
  subsidy: [0, 60],
  dailyInterest: [0.005, 0.1],
} as const;

type Kind = keyof typeof USUAL;

export const isUsual = (kind: Kind, value: Decimal): boolean =>
  value.gte(USUAL[kind][0]) && value.lte(USUAL[kind][1]);

export function unusual(
  kind: Kind,
  value: Decimal | undefined,
  path: string,
  ...field: Place['field']
): Warning[] {
  const [least, most] = USUAL[kind];
  return value && !isUsual(kind, value) ? [{ code: 'unusual', value, least, most, path, field }] : [];
}
