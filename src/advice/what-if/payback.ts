import { Decimal } from '../../engine/decimal.ts';

export interface Range {
  readonly low: Decimal;
  readonly high: Decimal;
}

export interface Payback {
  readonly price: Decimal;
  /** Rounded up to a tenth. Absent if upkeep takes all the saving. It may lie beyond the unit's life. */
  readonly years?: Decimal;
  /** Only a fuel cell has a life that we know. Without one, this is absent and there is no running total. */
  readonly withinLife?: boolean;
  /** Savings less upkeep and price, from year 0 through the unit's life. */
  readonly running: readonly (Range & { readonly year: number; readonly total: Decimal })[];
}

export function paybackOf(
  price: Decimal,
  upkeep: Decimal,
  saving: Decimal,
  range: Range,
  life?: number,
): Payback {
  const net = saving.minus(upkeep);
  const years = net.gt(0) ? price.div(net).toDecimalPlaces(1, Decimal.ROUND_UP) : undefined;
  if (!life) return { price, years, running: [] };
  const running = Array.from({ length: life + 1 }, (_, year) => {
    const after = (yearly: Decimal): Decimal => yearly.minus(upkeep).times(year).minus(price);
    return { year, total: after(saving), low: after(range.low), high: after(range.high) };
  });
  return { price, years, withinLife: years?.lte(life) ?? false, running };
}
