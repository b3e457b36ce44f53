import type { Day } from '../engine/calendar.ts';
import type { Contract } from '../engine/comparison.ts';
import type { Decimal } from '../engine/decimal.ts';
import { assess, type Condition } from '../engine/eligibility.ts';
import type { Fact, Household } from '../engine/household.ts';
import { once } from '../engine/once.ts';
import { attempt, type Problem } from '../engine/problem.ts';
import type { Catalog } from '../engine/tariff.ts';
import type { Year } from '../engine/year.ts';
import { completeYear, type Customer, type UsageMonth } from '../usage/estimate.ts';
import type { Reading } from '../usage/reading.ts';
import { advise, type Advice, type FuelOrigin } from './advice.ts';
import { doubtsOf, type Doubt } from './doubts.ts';
import { FACT_ROWS } from './facts.ts';
import { isSlight, unsettledSaving } from './next.ts';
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

/** Why `compare` would not urge a plan that saves: the saving is slight, or the estimated months could undo it. */
export type Caution = 'slight' | 'unsettled';

export type Outlook =
  | {
      readonly status: 'switch' | 'ask';
      readonly advice: Advice;
      readonly offer: Offer;
      readonly saving: Decimal;
      readonly guide: boolean;
      readonly missing: readonly Fact[];
      readonly caution?: Caution;
    }
  /** `offer` is the contract that the home keeps, or falls back to. */
  | { readonly status: 'stay' | 'unqualified'; readonly advice: Advice; readonly offer: Offer }
  | { readonly status: 'doubt'; readonly doubt: Doubt }
  | { readonly status: 'error'; readonly problem: Problem };

const FACTS_IN_ORDER = FACT_ROWS.map(([fact]) => fact);
const NO_FACTS: readonly Fact[] = [];
const aloneIn = once((condition: Condition) => [condition]);

function missingFor(provisos: readonly Condition[], home: Household): readonly Fact[] {
  if (provisos.length === 0) return NO_FACTS;
  const open = provisos.map((condition) => assess(aloneIn(condition), home).missing);
  return FACTS_IN_ORDER.filter((fact) => open.some((facts) => facts.includes(fact)));
}

const cautionOf = (advice: Advice): Caution | undefined =>
  unsettledSaving(advice) ? 'unsettled' : isSlight(advice) ? 'slight' : undefined;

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
      return {
        status: provisos.length > 0 ? 'ask' : 'switch',
        advice,
        offer: lead.plan,
        saving: now.cost.annual.minus(cost.annual),
        guide: isGuide(advice, cost, now.cost),
        missing: missingFor(provisos, advice.home),
        caution: cautionOf(advice),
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
