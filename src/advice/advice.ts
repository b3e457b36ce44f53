import type { Month } from '../engine/calendar.ts';
import { compare, type Comparison, type PlanCost } from '../engine/comparison.ts';
import { Decimal } from '../engine/decimal.ts';
import { assess } from '../engine/eligibility.ts';
import type { Omission } from '../engine/tariff.ts';
import type { BilledAs, RealPrices } from './billed-as.ts';
import type { Offer } from './offers.ts';
import { isGuide } from './trust.ts';
import { notCoveredBy, verdictOf, type Verdict } from './verdict.ts';
import { priceYear, type Year, type YearCost } from '../engine/year.ts';
import { shiftEstimates, type Customer, type UsageYear } from '../usage/estimate.ts';

/** Where the year's fuel prices came from. `fitted` ones were worked back from a bill, and `replayed` ones are each month's own. */
export interface FuelOrigin {
  readonly kind: 'recorded' | 'entered' | 'fitted' | 'replayed';
  readonly month?: Month;
}

/** A comparison with everything that it rests on. All that the page shows of a result comes from one. */
export interface Advice extends Customer {
  readonly usage: UsageYear;
  readonly fuel: FuelOrigin;
  readonly comparison: Comparison;
  readonly verdict: Verdict;
  /** While there is one, the present contract, and so every saving, is in question. */
  readonly billedAs?: BilledAs;
  /** It outweighs our own guess of which way an estimated table errs. */
  readonly realPrices?: RealPrices;
  /** Tariffs or fuel prices came in a link, whatever grade they claim. */
  readonly sendersPrices?: boolean;
}

export interface Saving {
  /** Negative for a loss. */
  readonly yen: Decimal;
  /** It is a guide, and must not be shown to the yen. */
  readonly estimated: boolean;
  /** Over the usage that the estimated months allow. */
  readonly range?: { readonly low: Decimal; readonly high: Decimal };
}

export function advise(customer: Customer, year: Year, usage: UsageYear, fuel: FuelOrigin): Advice {
  const comparison = compare(year, customer.home, shiftEstimates(usage, 0), customer.contract);
  // A spread that adds fields is many times slower, and a billing file comes here for every customer.
  return Object.assign({}, customer, { usage, fuel, comparison, verdict: verdictOf(comparison, customer) });
}

type Cost = YearCost & Pick<PlanCost, 'discount'>;

/** What a plan saves against the general tariff, or against another cost. */
export function savingOf(advice: Advice, plan: Cost, against: Cost = advice.comparison.baseline): Saving {
  const { usage } = advice;
  const yen = against.annual.minus(plan.annual);
  if (usage.spread === 0) return { yen, estimated: isGuide(advice, plan, against) };

  const ends = [-usage.spread, usage.spread].map((percent) => {
    const shifted = shiftEstimates(usage, percent);
    const annual = ({ bills, discount }: Cost): Decimal =>
      priceYear(
        bills.map((bill) => bill.rate),
        shifted,
        discount?.id,
      ).annual;
    return annual(against).minus(annual(plan));
  });
  return { yen, estimated: true, range: { low: Decimal.min(yen, ...ends), high: Decimal.max(yen, ...ends) } };
}

/** The offer that the verdict's amount is about, and the one that it is measured against, if any. */
export function contrastOf({ verdict: { lead, now } }: Advice): { offer: Offer; against?: Offer } {
  if (lead.kind === 'switch') return { offer: lead.plan, against: now };
  return { offer: now };
}

/** What the supplier offers and we do not price, less what this home is known not to qualify for. */
export const omissionsOf = ({ supplier, home }: Customer): Omission[] =>
  notCoveredBy(supplier).filter(({ conditions }) => assess(conditions, home).eligibility !== 'ineligible');
