import { addMonths, monthOf, type Day } from '../engine/calendar.ts';
import type { FuelLevel } from '../engine/fuel-adjustment.ts';
import type { Household } from '../engine/household.ts';
import { findSupplier } from '../engine/lookup.ts';
import { attempt, type Attempt, type Problem } from '../engine/problem.ts';
import { FUELS, type Catalog, type Supplier } from '../engine/tariff.ts';
import { prepareYear, type Year } from '../engine/year.ts';
import { advise, type Advice, type FuelOrigin } from './advice.ts';
import { slipEvidenceOf } from './billed-as.ts';
import { doubtsOf, type Doubt } from './doubts.ts';
import { completeYear, usageOfReading, type Customer, type UsageYear } from '../usage/estimate.ts';
import type { HouseholdSize } from '../usage/occupancy.ts';
import { readNumber } from '../usage/number.ts';
import type { Reading } from '../usage/reading.ts';
import { fromFacts, typedFact } from './facts.ts';
import type { FuelInput, Inputs } from './inputs.ts';
import { usualFuel } from './usual-fuel.ts';

/** Why there is no result yet. */
export type Obstacle =
  | { readonly kind: 'no-supplier' | 'no-usage' | 'bad-fuel' }
  | { readonly kind: 'bad-month'; readonly calendarMonth: number }
  | { readonly kind: 'doubt'; readonly doubt: Doubt }
  | { readonly kind: 'refused'; readonly problem: Problem };

/** Exactly one of `advice` and `obstacle` is present. */
export interface Evaluation {
  /** Present once a supplier is chosen. */
  readonly customer?: Customer;
  readonly usage?: UsageYear;
  /** By calendar month, January first: why a billed amount gives no usage. */
  readonly amountProblems: readonly (Problem | undefined)[];
  /** While there is one, nothing is estimated or priced. */
  readonly doubts?: readonly Doubt[];
  readonly advice?: Advice;
  readonly obstacle?: Obstacle;
}

/** A number that cannot be read counts as unknown. Its field says why. */
const householdOf = (inputs: Inputs): Household =>
  fromFacts<unknown>((row, fact) => {
    const typed = typedFact(inputs, fact);
    if (row.kind === 'number') return [fact, readNumber(typed, row.quantity).value];
    return [fact, typed === '' ? undefined : row.kind === 'choice' ? typed : typed === 'yes'];
  });

/** Twelve, January first, each with whatever of it can be read. */
function readingsOf({ months }: Inputs): Reading[] {
  return months.map(
    ({ usage, amount = '', yearAgo = '', unitPrice = '', basicCharge = '', ...rest }, index) => ({
      ...rest,
      calendarMonth: index + 1,
      usage: readNumber(usage, 'usage').value,
      amount: readNumber(amount, 'amount').value,
      yearAgo: readNumber(yearAgo, 'usage').value,
      unitPrice: readNumber(unitPrice, 'unitPrice').value,
      basicCharge: readNumber(basicCharge, 'basicCharge').value,
    }),
  );
}

/** Prices that are still blank leave the latest recorded ones in force. Unreadable ones give nothing. */
function fuelOf(
  catalog: Catalog,
  supplier: Supplier,
  input: FuelInput,
): { level: FuelLevel; origin: FuelOrigin } | undefined {
  const { month } = input;
  if (input.kind === 'adjustment') {
    const { value: yen, fault } = readNumber(input.yen, 'adjustment');
    if (fault) return undefined;
    if (yen)
      return {
        level: { kind: 'adjustment', yen },
        origin: { kind: input.fitted ? 'fitted' : 'entered', month },
      };
  } else if (input.kind === 'prices') {
    const read = FUELS.map((fuel) => ({ fuel, ...readNumber(input.prices[fuel] ?? '', 'fuelPrice') }));
    if (read.some(({ fault }) => fault)) return undefined;
    const prices = Object.fromEntries(
      read.flatMap(({ fuel, value }) => (value ? [[fuel, value] as const] : [])),
    );
    if (Object.keys(prices).length > 0)
      return { level: { kind: 'prices', prices, month }, origin: { kind: 'entered', month } };
  }
  const chosen = input.kind === 'recorded' ? month : undefined;
  return usualFuel(catalog, supplier, chosen);
}

export type YearInputs = Pick<Inputs, 'supplier' | 'from' | 'fuel' | 'subsidy'>;
export type PreparedYear = Attempt<{ year: Year; fuel: FuelOrigin } | undefined>;

/** The part of an evaluation that does not depend on the home or its usage, for a page to keep between keystrokes. */
export function yearOfInputs(
  catalog: Catalog,
  { supplier, from, fuel, subsidy }: YearInputs,
  today: Day,
): PreparedYear {
  return attempt(() => {
    const company = findSupplier(catalog, supplier);
    const found = fuelOf(catalog, company, fuel);
    if (!found) return undefined;
    const assumptions = { from: from || addMonths(monthOf(today), 1), fuel: found.level, subsidy };
    return { year: prepareYear(catalog, company, assumptions), fuel: found.origin };
  });
}

function customerOf(catalog: Catalog, inputs: Inputs, today: Day): Customer {
  const { plan, discount, people, dwelling } = inputs;
  return {
    catalog,
    today,
    supplier: findSupplier(catalog, inputs.supplier),
    contract: { plan, discount: discount || undefined },
    home: householdOf(inputs),
    occupancy: people ? { people: Number(people) as HouseholdSize, dwelling } : undefined,
  };
}

export function evaluate(
  catalog: Catalog,
  inputs: Inputs,
  today: Day,
  prepared: PreparedYear = yearOfInputs(catalog, inputs, today),
): Evaluation {
  if (!inputs.supplier) return { amountProblems: [], obstacle: { kind: 'no-supplier' } };
  const { value: customer, problem: unknownSupplier } = attempt(() => customerOf(catalog, inputs, today));
  if (unknownSupplier) return { amountProblems: [], obstacle: { kind: 'refused', problem: unknownSupplier } };

  const readings = readingsOf(inputs);
  const given = readings.map((reading) => usageOfReading(reading, customer));
  const amountProblems = given.map((month) => month?.problem);
  // A month that was typed but cannot be used must not pass for a missing one.
  const bad = inputs.months.findIndex(({ usage, amount = '' }, index) =>
    usage.trim() ? !readings[index]?.usage : amount.trim() !== '' && !given[index]?.value,
  );
  const doubts = doubtsOf(readings, customer);
  const [doubt] = doubts;
  if (bad >= 0)
    return { customer, amountProblems, doubts, obstacle: { kind: 'bad-month', calendarMonth: bad + 1 } };
  if (doubt) return { customer, amountProblems, doubts, obstacle: { kind: 'doubt', doubt } };

  const usage = completeYear(
    given.map((month) => month?.value),
    customer,
    readings.map(({ yearAgo }) => yearAgo),
  );
  const known = { customer, amountProblems, usage };
  if (prepared.problem) return { ...known, obstacle: { kind: 'refused', problem: prepared.problem } };
  if (!prepared.value) return { ...known, obstacle: { kind: 'bad-fuel' } };
  if (!usage) return { ...known, obstacle: { kind: 'no-usage' } };

  const { year, fuel } = prepared.value;
  const { value: advice, problem } = attempt(() => advise(customer, year, usage, fuel));
  if (problem) return { ...known, obstacle: { kind: 'refused', problem } };
  return { ...known, advice: { ...advice, ...slipEvidenceOf(readings, customer) } };
}
