import type { Month } from './calendar.ts';
import type { Decimal } from './decimal.ts';
import { weakest, type Cited, type Grade } from './source.ts';
import type { Discount, Fuel, TaxBasis } from './tariff.ts';
import type { Text } from './text.ts';

/** One step of a bill: its inputs, its result and the clause behind it. `exact` is the value before rounding. */
export type Line = {
  readonly result: Decimal;
  readonly cited?: Cited;
  /** The grade of a national figure that goes into the step, such as a fuel price or the subsidy. */
  readonly grade?: Grade;
} & (
  | {
      kind: 'fuel-average';
      month?: Month;
      parts: {
        fuel: Fuel;
        standIn?: Fuel;
        price: Decimal;
        weight: Decimal;
        grade?: Grade;
        filled?: boolean;
      }[];
      exact: Decimal;
    }
  | { kind: 'fuel-cap'; average: Decimal }
  | { kind: 'price-change'; average: Decimal; base: Decimal }
  | { kind: 'adjustment'; change: Decimal; per100Yen: Decimal; taxPercent?: Decimal }
  | { kind: 'given-adjustment' }
  | { kind: 'monthly-usage'; usage: Decimal; days: number; monthDays: number }
  | { kind: 'base-unit-price'; band: string; season?: Text; above?: Decimal; upTo?: Decimal; tax: TaxBasis }
  | { kind: 'adjusted-unit-price'; base: Decimal; adjustment: Decimal; decimals?: number }
  | { kind: 'subsidy'; before: Decimal; subsidy: Decimal; withTax: Decimal }
  | { kind: 'basic-charge'; band: string }
  | { kind: 'prorated-basic-charge'; basic: Decimal; days: number; monthDays: number }
  | { kind: 'unprorated-basic-charge' }
  | { kind: 'volume-charge'; unitPrice: Decimal; usage: Decimal }
  | { kind: 'charge'; basic: Decimal; volume: Decimal; exact: Decimal }
  | {
      kind: 'discount';
      discount: Discount;
      base: Decimal;
      percent: Decimal;
      cap?: Decimal;
      noUsage: boolean;
    }
  | { kind: 'added-tax' | 'contained-tax'; amount: Decimal; percent: Decimal }
  | { kind: 'total' }
);

/** The weaker of its rule's grade and its figure's. */
export function gradeOfLine({ cited, grade }: Pick<Line, 'cited' | 'grade'>): Grade | undefined {
  return cited && grade ? weakest([cited.source.grade, grade]) : (grade ?? cited?.source.grade);
}
