import { priceBill, type Bill } from './bill.ts';
import { numberOf, type Decimal } from './decimal.ts';
import { LIMITS } from './quantity.ts';
import { once } from './once.ts';
import type { Rate } from './rate.ts';

// A bill depends only on its rate, its usage and its discount, so a year's rates keep the bills that they have priced.

/** Room for every whole m³ that homes use, or for every tenth up to 200 m³. Further bills are priced each time. */
const MOST_KEPT = 2000;

/** One month's bills under one discount. */
class BillBook {
  readonly #rate: Rate;
  readonly #discountId: string | undefined;
  readonly #bills = new Map<number, Bill>();
  readonly #discounted = new Map<string, BillBook>();

  constructor(rate: Rate, discountId?: string) {
    this.#rate = rate;
    this.#discountId = discountId;
  }

  withDiscount(id: string | undefined): BillBook {
    if (id === undefined) return this;
    let book = this.#discounted.get(id);
    if (!book) this.#discounted.set(id, (book = new BillBook(this.#rate, id)));
    return book;
  }

  billFor(usage: Decimal): Bill {
    // A float tells apart all usages that can be typed, but not every one that can be worked out.
    const typed = usage.isInteger() || usage.decimalPlaces() <= LIMITS.usage.decimals;
    const key = typed ? numberOf(usage) : Number.NaN;
    const kept = this.#bills.get(key);
    if (kept) return kept;
    const bill = priceBill(this.#rate, usage, this.#discountId);
    if (typed && this.#bills.size < MOST_KEPT) this.#bills.set(key, bill);
    return bill;
  }
}

const plainBookOf = once((rate: Rate) => new BillBook(rate));

export const bookOf = (rate: Rate, discountId?: string): BillBook =>
  plainBookOf(rate).withDiscount(discountId);
