import { priceAt, type Trial } from './trial.ts';
import type { Bill } from '../bill.ts';
import { Decimal, percentOf } from '../decimal.ts';
import { attempt } from '../problem.ts';
import type { Rate } from '../rate.ts';
import type { TaxBasis } from '../tariff.ts';
import { decimalsOf } from '../fuel-adjustment.ts';

/** One way to understand a slip's unit price, and the bill that follows from it. */
export interface Interpretation {
  readonly tax: TaxBasis;
  /** Whether the printed price is before or after the subsidy. It is left out in a month with no subsidy. */
  readonly subsidy?: 'before' | 'after';
  readonly bill: Bill;
}

/**
 * What a printed price may be in the table's tax basis, the table's own basis first.
 * We do not know how a supplier rounds a price that it converts, so both neighbours are tried.
 */
export function inTableBasis(printed: Decimal, rate: Rate): { tax: TaxBasis; price: Decimal }[] {
  const { tax } = rate.prices;
  const gross = rate.taxPercent.plus(100);
  const other = tax === 'included' ? 'excluded' : 'included';
  const exact = tax === 'included' ? percentOf(printed, gross) : printed.times(100).div(gross);
  const places = decimalsOf(rate.table.adjustment);
  const nearest = exact.toDecimalPlaces(places);
  const further = exact.toDecimalPlaces(places, nearest.gt(exact) ? Decimal.ROUND_DOWN : Decimal.ROUND_UP);
  const converted = nearest.eq(exact) ? [nearest] : [nearest, further];
  return [{ tax, price: printed }, ...converted.map((price) => ({ tax: other, price }) as const)];
}

/** Every interpretation of the slip's unit price, the plainest first. `like` is the same bill at any fuel level. */
export function interpretations(trial: Trial, { rate, row }: Bill): Interpretation[] {
  if (!trial.unitPrice) return [];
  const { applied } = rate.subsidy;
  const subsidies = applied.isZero() ? [undefined] : (['after', 'before'] as const);
  return inTableBasis(trial.unitPrice, rate).flatMap(({ tax, price }) =>
    subsidies.flatMap((subsidy) => {
      const yen = price.plus(subsidy === 'after' ? applied : 0).minus(row.band.unit);
      const bill = attempt(() => priceAt(trial, { kind: 'adjustment', yen })).value;
      return bill ? [{ tax, subsidy, bill }] : [];
    }),
  );
}

/** The interpretation that comes closest to the amount. A price is taken to be before tax only where the table is. */
export function closestInterpretation(trial: Trial, like: Bill): Interpretation | undefined {
  const gap = ({ bill }: Interpretation): Decimal => bill.total.minus(trial.amount).abs();
  return interpretations(trial, like)
    .filter(({ tax }) => tax === 'included' || like.rate.prices.tax === 'excluded')
    .toSorted((a, b) => gap(a).comparedTo(gap(b)))[0];
}

/** Whether the slip's basic charge is ours, or was not given. A slip may print it whole, prorated, or cut to the yen. */
export function basicChargeAgrees({ basicCharge }: Trial, { rate, row }: Bill): boolean {
  if (!basicCharge) return true;
  const agrees = (price: Decimal, ours: Decimal): boolean =>
    basicCharge.isInteger() ? price.minus(ours).abs().lt(1) : price.eq(ours);
  return inTableBasis(basicCharge, rate).some(
    ({ price }) => agrees(price, row.basicCharge) || agrees(price, row.band.basic),
  );
}
