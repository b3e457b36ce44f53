import type { Decimal } from '../../engine/decimal.ts';
import type { FuelCellQuestion } from './question.ts';

export type FuelCellDoubt = {
  /** Changes with the figure, so that a confirmation ends when the figure does. */
  readonly key: string;
  readonly value: Decimal;
} & (
  | { readonly kind: 'kwh-as-yen'; readonly calendarMonth: number }
  /** It was probably meant in 万円, and `fix` is that in yen. */
  | { readonly kind: 'price-in-man'; readonly fix: Decimal }
);

/** The largest reference month is 844 kWh, and hardly any bill is under 1,500 yen. */
const MOST_KWH = 1500;
const LEAST_PRICE = 1000;

export function fuelCellDoubts({ kwh, price }: Pick<FuelCellQuestion, 'kwh' | 'price'>): FuelCellDoubt[] {
  const doubts = kwh.flatMap((value, index): FuelCellDoubt[] =>
    value?.gte(MOST_KWH)
      ? [{ kind: 'kwh-as-yen', key: `kwh:${index + 1}:${value}`, value, calendarMonth: index + 1 }]
      : [],
  );
  if (price?.gt(0) && price.lt(LEAST_PRICE))
    doubts.push({ kind: 'price-in-man', key: `price:${price}`, value: price, fix: price.times(10_000) });
  return doubts;
}
