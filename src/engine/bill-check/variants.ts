import type { Trial } from './trial.ts';
import type { Bill } from '../bill.ts';
import { addDays, addMonths, lastDayOf, monthOf } from '../calendar.ts';
import { ZERO } from '../decimal.ts';
import { editionOn } from '../lookup.ts';
import type { Period } from '../period.ts';
import { attempt } from '../problem.ts';

/** The same slip with one thing changed. */
export interface Variant {
  readonly kind: 'contract' | 'month' | 'subsidy' | 'late' | 'period';
  readonly trial: Trial;
}

/** Periods are tried up to this many days, which is a little over two months. */
const LONGEST_TRIED_DAYS = 70;

function otherContracts({ supplier, contract, period }: Trial): Partial<Trial>[] {
  return supplier.plans
    .flatMap((plan) => {
      const discounts = attempt(() => editionOn(plan, period.end)).value?.discounts ?? [];
      const chosen = discounts.filter(({ automatic }) => !automatic).map(({ id }) => id);
      return [undefined, ...chosen].map((discount) => ({ plan: plan.id, discount }));
    })
    .filter(({ plan, discount }) => plan !== contract.plan || discount !== contract.discount)
    .map((other) => ({ contract: other }));
}

function otherSubsidies({ catalog }: Trial, { rate }: Bill): Partial<Trial>[] {
  const known = new Map([ZERO, ...catalog.subsidies.map(({ yen }) => yen)].map((yen) => [String(yen), yen]));
  return [...known.values()].filter((yen) => !yen.eq(rate.subsidy.withTax)).map((subsidy) => ({ subsidy }));
}

function otherPeriods({ period, catalog }: Trial): Period[] {
  const { start, end } = period;
  if (start) return [{ end }, { start, end, kind: 'opening' }];
  const { monthDays, openingOrClosingUpTo, longFrom } = catalog.generalTerms.proration;
  const prorated = Array.from({ length: LONGEST_TRIED_DAYS }, (_, index) => index + 1)
    .filter((days) => days <= openingOrClosingUpTo || days >= longFrom)
    .map((days): Period => ({ start: addDays(end, 1 - days), end, kind: 'opening' }));
  // A whole month with a first day brings in the prices for a continuing customer around a revision.
  return [{ start: addDays(end, -monthDays), end }, ...prorated];
}

/**
 * What else the slip might be. `open` says that the fuel level is unknown and will be fitted too.
 * Then only a few variants are tried, for among dozens one would always fit by chance.
 */
export function variantsOf(trial: Trial, bill: Bill, open: boolean): Variant[] {
  const as = (kind: Variant['kind'], changes: Partial<Trial>[]): Variant[] =>
    changes.map((change) => ({ kind, trial: { ...trial, ...change } }));
  const subsidies = otherSubsidies(trial, bill).filter(({ subsidy }) => !open || subsidy?.isZero());
  const neighbours = [-1, 1].map((by) => ({
    period: { end: lastDayOf(addMonths(monthOf(trial.period.end), by)) },
  }));

  return [
    ...as('contract', otherContracts(trial)),
    ...as('subsidy', subsidies),
    ...as('late', bill.rate.edition.payment?.late.kind === 'surcharge' ? [{ late: true }] : []),
    ...as('month', neighbours),
    ...as('period', open ? [] : otherPeriods(trial).map((period) => ({ period }))),
  ];
}
