import type { Day } from '../engine/calendar.ts';
import type { Contract } from '../engine/comparison.ts';
import type { Decimal } from '../engine/decimal.ts';
import { assess } from '../engine/eligibility.ts';
import type { Fact, Household } from '../engine/household.ts';
import { attempt, type Problem } from '../engine/problem.ts';
import type { Catalog } from '../engine/tariff.ts';
import type { Year } from '../engine/year.ts';
import { completeYear, type Customer, type UsageMonth } from '../usage/estimate.ts';
import type { Reading } from '../usage/reading.ts';
import { advise, type Advice, type FuelOrigin } from './advice.ts';
import { doubtsOf, type Doubt } from './doubts.ts';
import { FACT_ROWS } from './facts.ts';
import type { Offer } from './offers.ts';
import { isGuide } from './trust.ts';

// What one home's advice means for a supplier who is choosing whom to visit. The verdict decides, and this only sorts it.

/** In the order in which customers without a saving are listed. docs/command-line.md says what each means. */
export const STATUSES = ['switch', 'ask', 'unqualified', 'doubt', 'error', 'stay'] as const;
export type Status = (typeof STATUSES)[number];

/** What all the customers of one file have in common. */
export interface Setting {
  readonly catalog: Catalog;
  readonly today: Day;
  readonly year: Year;
  readonly fuel: FuelOrigin;
}

export type Outlook =
  | {
      readonly status: 'switch' | 'ask';
      readonly advice: Advice;
      readonly offer: Offer;
      readonly saving: Decimal;
      readonly guide: boolean;
      readonly missing: readonly Fact[];
    }
  /** `offer` is the contract that the home keeps, or falls back to. */
  | { readonly status: 'stay' | 'unqualified'; readonly advice: Advice; readonly offer: Offer }
  | { readonly status: 'doubt'; readonly doubt: Doubt }
  | { readonly status: 'error'; readonly problem: Problem };

function outlookFrom(advice: Advice): Outlook {
  const { lead, now } = advice.verdict;
  switch (lead.kind) {
    case 'unpriced':
      if (!lead.plan.problem) throw new Error('A plan without a cost has a problem.');
      return { status: 'error', problem: lead.plan.problem };
    case 'unqualified':
      return { status: 'unqualified', advice, offer: lead.plan };
    case 'stay':
    case 'no-plans':
      return { status: 'stay', advice, offer: lead.plan };
    case 'switch': {
      const { provisos, cost } = lead.plan;
      const open = provisos.flatMap((condition) => assess([condition], advice.home).missing);
      return {
        status: provisos.length > 0 ? 'ask' : 'switch',
        advice,
        offer: lead.plan,
        saving: now.cost.annual.minus(cost.annual),
        guide: isGuide(advice, cost, now.cost),
        missing: FACT_ROWS.map(([fact]) => fact).filter((fact) => open.includes(fact)),
      };
    }
  }
}

/** There is at least one reading, and each has a usage. */
export function outlookOf(
  { catalog, today, year, fuel }: Setting,
  home: Household,
  contract: Contract,
  readings: readonly Reading[],
): Outlook {
  const customer: Customer = { catalog, supplier: year.supplier, contract, home, today };
  const [doubt] = doubtsOf(readings, customer);
  if (doubt) return { status: 'doubt', doubt };

  const given: (UsageMonth | undefined)[] = [];
  for (const { calendarMonth, usage } of readings)
    given[calendarMonth - 1] = usage && { usage, basis: 'known' };
  const usage = completeYear(given, customer);
  if (!usage) throw new RangeError('The usage of at least one month is needed.');
  const { value: advice, problem } = attempt(() => advise(customer, year, usage, fuel));
  return problem ? { status: 'error', problem } : outlookFrom(advice);
}
