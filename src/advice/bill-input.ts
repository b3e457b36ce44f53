import { calendarMonthOf, isDay, lastDayOf, monthOf, type Month } from '../engine/calendar.ts';
import type { Contract } from '../engine/comparison.ts';
import { editionOn } from '../engine/lookup.ts';
import { attempt } from '../engine/problem.ts';
import { seasonOf } from '../engine/rate.ts';
import { FUELS, GENERAL, type Edition, type Fuel, type TaxBasis } from '../engine/tariff.ts';
import type { PeriodKind } from '../engine/terms.ts';
import type { Inputs } from './inputs.ts';
import { givenMonths } from './slip.ts';
import type { Customer, UsageYear } from '../usage/estimate.ts';

/** One bill, as typed. */
export interface BillInput extends Readonly<Partial<Record<Fuel, string>>> {
  readonly contract: Contract;
  readonly usage: string;
  readonly periodStart: string;
  readonly periodEnd: string;
  readonly kind: PeriodKind;
  /**
   * `year` prices the bill as the comparison does. `nearest` is the user's consent to another month's prices, where the
   * bill's own are not on record.
   */
  readonly fuel: 'year' | 'recorded' | 'nearest' | 'adjustment' | 'average' | 'prices';
  readonly adjustment: string;
  readonly average: string;
  readonly subsidy: string;
  readonly paidOn: string;
  readonly dueOn: string;
  readonly delayed: boolean;
}

/** What the rest of the page already knows, so that the bill screen need not ask for it again. */
interface Known {
  /** The month of the slip at hand. */
  readonly slipMonth?: Month;
  /** The comparison's usage, for a month that has no slip. */
  readonly usage?: UsageYear;
}

export function billInputOf(
  customer: Customer,
  months: Inputs['months'],
  typed: Partial<BillInput>,
  known: Known = {},
): BillInput {
  const { today } = customer;
  const given = givenMonths({ months }, today).filter(({ usage }) => usage);
  const slip = given.find(({ month }) => month === known.slipMonth) ?? given[0];
  const dated =
    slip?.periodEnd && isDay(slip.periodEnd) && monthOf(slip.periodEnd) === slip.month ? slip : undefined;
  const end = dated?.periodEnd ?? (slip && slip.month < monthOf(today) ? lastDayOf(slip.month) : today);
  const { periodEnd = end, contract = customer.contract } = typed;
  const periodStart = (periodEnd === end && dated?.periodStart) || '';
  const usage =
    given.find(({ month }) => month === monthOf(periodEnd))?.usage ??
    known.usage?.months[calendarMonthOf(periodEnd) - 1]?.usage.toString() ??
    '';
  const blanks = { adjustment: '', average: '', subsidy: '', paidOn: '', dueOn: '' };
  return {
    ...blanks,
    kind: 'regular',
    fuel: 'recorded',
    delayed: false,
    contract,
    periodStart,
    periodEnd,
    usage,
    ...typed,
  };
}

/** What the form needs to know before the bill can be priced. */
export interface Context {
  readonly month: Month;
  readonly edition?: Edition;
  /** The fuels in the plan's formula. None if it has no fuel adjustment. */
  readonly fuels: readonly Fuel[];
  readonly tax: TaxBasis;
}

export function contextOf({ supplier, today }: Customer, { contract, periodEnd }: BillInput): Context {
  const day = isDay(periodEnd) ? periodEnd : today;
  const editionOf = (id: string): Edition | undefined => {
    const plan = supplier.plans.find((each) => each.id === id);
    return plan && (attempt(() => editionOn(plan, day)).value ?? plan.latest);
  };
  const edition = editionOf(contract.plan);
  const season = edition && seasonOf(edition.prices, calendarMonthOf(day));
  const table = season?.bands === GENERAL ? editionOf(GENERAL) : edition;
  const fuels = FUELS.filter((fuel) => table?.adjustment?.average.weights[fuel]);
  return { month: monthOf(day), edition, fuels, tax: table?.prices.tax ?? 'included' };
}
