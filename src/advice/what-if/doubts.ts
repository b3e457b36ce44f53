import { sum, type Decimal } from '../../engine/decimal.ts';
import type { WhatIfQuestion } from './question.ts';
import type { Weighing } from './weigh.ts';

export type WhatIfDoubt = {
  /** Changes with the figure, so that a confirmation ends when the figure does. */
  readonly key: string;
  readonly value: Decimal;
} & (
  | { readonly kind: 'kwh-as-yen' | 'kwh-too-low'; readonly calendarMonth: number }
  /** It was probably meant in 万円 or lacks some noughts, and `fix` is the likely yen. */
  | { readonly kind: 'in-man'; readonly of: 'price' | 'upkeep'; readonly fix: Decimal }
  /** The year's m³ are too few for what the owner's unit would generate. */
  | { readonly kind: 'misfit' }
);

/** The largest reference month is 844 kWh, and hardly any bill is under 1,500 yen. */
const MOST_KWH = 1500;
/** A refrigerator alone takes about this much. A simulated owner buys as little as 7 kWh in a month. */
const LEAST_KWH = { home: 30, owner: 6 };
/** Fewer yen than this are no fuel cell's price, no price of any other equipment, and no year's upkeep. */
const LEAST_YEN = { fuelCell: 100_000, equipment: 1000, upkeep: 100 };

/** Up to three digits are 万円. A longer price, as from a quote in 千円, is made up to seven digits. */
const likelyYen = (value: Decimal): Decimal =>
  value.times(value.lt(1000) ? 10_000 : value.lt(10_000) ? 1000 : 100);

export function whatIfDoubts(
  { kwh, add, ...quote }: Pick<WhatIfQuestion, 'kwh' | 'add' | 'price' | 'upkeep'>,
  owned: boolean,
): WhatIfDoubt[] {
  const doubts = kwh.flatMap((value, index): WhatIfDoubt[] => {
    if (!value || (value.lt(MOST_KWH) && value.gte(LEAST_KWH[owned ? 'owner' : 'home']))) return [];
    const kind = value.gte(MOST_KWH) ? 'kwh-as-yen' : 'kwh-too-low';
    return [{ kind, key: `kwh:${index + 1}:${value}`, value, calendarMonth: index + 1 }];
  });
  const least = {
    price: LEAST_YEN[add.includes('fuel-cell') ? 'fuelCell' : 'equipment'],
    upkeep: LEAST_YEN.upkeep,
  };
  for (const of of ['price', 'upkeep'] as const) {
    const value = quote[of];
    if (value?.gt(0) && value.lt(least[of]))
      doubts.push({ kind: 'in-man', of, key: `${of}:${value}`, value, fix: likelyYen(value) });
  }
  return doubts;
}

export function misfitOf({ cell, today }: Weighing): WhatIfDoubt[] {
  const value = sum(today.comparison.usage);
  return cell?.misfit ? [{ kind: 'misfit', key: `${cell.kind}:${value}`, value }] : [];
}
