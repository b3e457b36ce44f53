import { Decimal, percentOf, ZERO } from './decimal.ts';
import { Refusal } from './problem.ts';
import type { Rate, RatedBand } from './rate.ts';
import type { Discount, DiscountRate } from './tariff.ts';

/** One month's bill, paid on time, with every intermediate result. `explain` lists them as lines. */
export interface Bill {
  readonly rate: Rate;
  readonly usage: Decimal;
  readonly row: RatedBand;
  readonly volumeCharge: Decimal;
  readonly exactCharge: Decimal;
  /** Basic and volume charge floored to the yen, before any discount, in the table's tax basis. */
  readonly charge: Decimal;
  readonly discount?: {
    readonly rule: Discount;
    readonly rate: DiscountRate;
    /** What the percentage is taken of. */
    readonly base: Decimal;
    readonly yen: Decimal;
  };
  /** The charge less the discount. */
  readonly net: Decimal;
  /** Tax included. */
  readonly total: Decimal;
}

function rowFor({ bands, proration }: Rate, usage: Decimal): RatedBand {
  // Cross-multiplied, so that usage × 30 ÷ days is never rounded.
  const scaled = proration ? usage.times(proration.rule.monthDays) : usage;
  for (const row of bands) {
    const { upTo } = row.band;
    if (!upTo || scaled.lte(proration ? upTo.times(proration.days) : upTo)) return row;
  }
  throw new Error('The top band is closed: the tariff was not checked.');
}

export const discountRateIn = ({ rates }: Discount, { calendarMonth }: Rate): DiscountRate | undefined =>
  rates.find(({ months }) => months?.includes(calendarMonth) ?? true);

function discountOn(
  charge: Decimal,
  rate: Rate,
  row: RatedBand,
  usage: Decimal,
  id: string | undefined,
): Bill['discount'] {
  const { discounts } = rate.edition;
  const rule = discounts.find((each) => each.id === id) ?? discounts.find((each) => each.automatic);
  const applies = rule && discountRateIn(rule, rate);
  if (!rule || !applies) return undefined;
  const base = rule.basis === 'before-adjustment' ? row.band.unit.times(usage).plus(row.basicCharge) : charge;
  if (rule.noneAtZeroUsage && usage.isZero()) return { rule, rate: applies, base, yen: ZERO };
  const exact = percentOf(base, applies.percent);
  const rounded = rule.rounding === 'up' ? exact.ceil() : exact.floor();
  return { rule, rate: applies, base, yen: Decimal.min(rounded, applies.cap ?? charge, charge) };
}

/** What is paid for a charge in the table's tax basis. */
export function withTax({ prices, taxPercent }: Rate, net: Decimal): Decimal {
  return prices.tax === 'included' ? net : net.plus(percentOf(net, taxPercent).floor());
}

/** One band prices the whole month: these are not marginal tiers. */
export function priceBill(rate: Rate, usage: Decimal, discountId?: string): Bill {
  const row = rowFor(rate, usage);
  if (row.unitPrice.isNegative()) throw new Refusal({ code: 'negative-unit-price' });
  const volumeCharge = row.unitPrice.times(usage);
  const exactCharge = volumeCharge.plus(row.basicCharge);
  const charge = exactCharge.floor();
  const discount = discountOn(charge, rate, row, usage, discountId);
  const net = discount ? charge.minus(discount.yen) : charge;
  return { rate, usage, row, volumeCharge, exactCharge, charge, discount, net, total: withTax(rate, net) };
}

/** The consumption tax in the total. */
export function taxIn({ rate, net, total }: Bill): Decimal {
  if (rate.prices.tax === 'excluded') return total.minus(net);
  return total.times(rate.taxPercent).divToInt(rate.taxPercent.plus(100));
}
