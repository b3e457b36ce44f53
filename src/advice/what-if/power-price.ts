import { Decimal, sum, ZERO } from '../../engine/decimal.ts';
import type { Electricity, PowerArea } from '../../engine/power.ts';
import type { Source } from '../../engine/source.ts';
import type { Customer } from '../../usage/estimate.ts';
import type { WhatIfQuestion } from './question.ts';

export type PowerPrice =
  | { readonly kind: 'flat'; readonly perKwh: Decimal }
  | {
      readonly kind: 'tiers';
      readonly area: PowerArea;
      readonly levy: Decimal;
      readonly adjustment: Decimal;
      /** Present when the adjustment is the last that we saw, and not the user's. */
      readonly lastSeen?: Source;
      /** We know no area for the supplier, so the usual one stands in. */
      readonly areaAssumed: boolean;
      /** We never saw this area's adjustment, so the mean of the other areas' stands in. These are their lowest and highest. */
      readonly adjustmentRange?: readonly [Decimal, Decimal];
    };

export const powerAreaOf = ({
  catalog,
  supplier,
}: Pick<Customer, 'catalog' | 'supplier'>): PowerArea | undefined =>
  catalog.electricity?.areas.find(({ id }) => id === supplier.electricity);

/** With `strictPower`, there is no price where one would have to be assumed. */
export function powerPriceOf(
  { levy, areas, usualArea }: Electricity,
  own: PowerArea | undefined,
  { perKwh, adjustment: given, strictPower }: Pick<WhatIfQuestion, 'perKwh' | 'adjustment' | 'strictPower'>,
): PowerPrice | undefined {
  if (perKwh) return { kind: 'flat', perKwh };
  const area = own ?? (strictPower ? undefined : areas.find(({ id }) => id === usualArea));
  if (!area) return undefined;
  const tiers = { kind: 'tiers', area, levy: levy.price, areaAssumed: !own } as const;
  if (given) return { ...tiers, adjustment: given };
  if (area.adjustment)
    return { ...tiers, adjustment: area.adjustment.price, lastSeen: area.adjustment.source };
  const seen = areas.flatMap(({ adjustment }) => adjustment?.price ?? []);
  if (strictPower || seen.length === 0) return undefined;
  const adjustment = sum(seen).div(seen.length).toDecimalPlaces(2);
  return { ...tiers, adjustment, adjustmentRange: [Decimal.min(...seen), Decimal.max(...seen)] };
}

/** The price at each end of what it may be. */
export const powerPriceEnds = (price: PowerPrice): PowerPrice[] =>
  price.kind === 'tiers' && price.adjustmentRange
    ? price.adjustmentRange.map((adjustment) => ({ ...price, adjustment }))
    : [price];

/** A month's electricity in whole yen, without the basic or minimum charge, which no equipment changes. */
export function powerCost(price: PowerPrice, kwh: Decimal): Decimal {
  if (price.kind === 'flat') return kwh.times(price.perKwh).floor();
  const tiers = price.area.tiers.toSorted((a, b) => a.above.cmp(b.above));
  const onTop = price.adjustment.plus(price.levy);
  return sum(
    tiers.map((tier, index) =>
      kwh.lte(tier.above)
        ? ZERO
        : Decimal.min(kwh, tiers[index + 1]?.above ?? kwh)
            .minus(tier.above)
            .times(tier.price.plus(onTop)),
    ),
  ).floor();
}
