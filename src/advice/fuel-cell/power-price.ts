import { Decimal, sum, ZERO } from '../../engine/decimal.ts';
import type { Electricity, PowerArea } from '../../engine/power.ts';
import type { Source } from '../../engine/source.ts';
import type { Customer } from '../../usage/estimate.ts';
import type { FuelCellQuestion } from './question.ts';

export type PowerPrice =
  | { readonly kind: 'flat'; readonly perKwh: Decimal }
  | {
      readonly kind: 'tiers';
      readonly area: PowerArea;
      readonly levy: Decimal;
      readonly adjustment: Decimal;
      /** Present when the adjustment is the last that we saw, and not the user's. */
      readonly lastSeen?: Source;
    };

export const powerAreaOf = ({
  catalog,
  supplier,
}: Pick<Customer, 'catalog' | 'supplier'>): PowerArea | undefined =>
  catalog.electricity?.areas.find(({ id }) => id === supplier.electricity);

/** Nothing where that would take a guess: an unknown adjustment is not zero. */
export function powerPriceOf(
  { levy }: Electricity,
  area: PowerArea | undefined,
  { perKwh, adjustment: given }: Pick<FuelCellQuestion, 'perKwh' | 'adjustment'>,
): PowerPrice | undefined {
  if (perKwh) return { kind: 'flat', perKwh };
  const adjustment = given ?? area?.adjustment?.price;
  if (!area || !adjustment) return undefined;
  return {
    kind: 'tiers',
    area,
    levy: levy.price,
    adjustment,
    lastSeen: given ? undefined : area.adjustment?.source,
  };
}

/** A month's electricity in whole yen, without the basic or minimum charge, which a unit does not change. */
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
