import { nationalHolidays } from '../../../catalog/holidays.ts';
import { priceAt } from '../../../engine/bill-check/trial.ts';
import type { Bill } from '../../../engine/bill.ts';
import { calendarMonthOf, isDay, lastDayOf, monthOf, type Month } from '../../../engine/calendar.ts';
import type { Contract } from '../../../engine/comparison.ts';
import { ZERO } from '../../../engine/decimal.ts';
import type { FuelLevel } from '../../../engine/fuel-adjustment.ts';
import { editionOn, fuelRecordOf, nearestFuelRecord } from '../../../engine/lookup.ts';
import { settle, type Payment } from '../../../engine/payment.ts';
import { attempt, type Attempt, type Problem } from '../../../engine/problem.ts';
import { seasonOf } from '../../../engine/rate.ts';
import { FUELS, GENERAL, type Edition, type Fuel, type TaxBasis } from '../../../engine/tariff.ts';
import type { PeriodKind } from '../../../engine/terms.ts';
import type { Inputs } from '../../../advice/inputs.ts';
import { givenMonths } from '../../../advice/slip.ts';
import type { Customer } from '../../../usage/estimate.ts';
import { ASSUMPTIONS } from '../../../i18n/details/assumptions.ts';
import { CALCULATOR } from '../../../i18n/details/bill/calculator.ts';
import { BILL_FORM } from '../../../i18n/details/bill/form.ts';
import { DATE_FIELD_NAMES, FUEL_NAMES } from '../../../i18n/names.ts';
import { blankField, dateHitch, newReader, type Hitch, type Reader } from './draft.ts';

/** One bill, as typed. */
export interface BillDraft extends Readonly<Partial<Record<Fuel, string>>> {
  readonly contract: Contract;
  readonly usage: string;
  readonly periodStart: string;
  readonly periodEnd: string;
  readonly kind: PeriodKind;
  /** `nearest` is the user's consent to another month's prices, where the bill's own are not on record. */
  readonly fuel: 'recorded' | 'nearest' | 'adjustment' | 'average' | 'prices';
  readonly adjustment: string;
  readonly average: string;
  readonly subsidy: string;
  readonly paidOn: string;
  readonly dueOn: string;
  readonly delayed: boolean;
}

export function billDraftOf(
  customer: Customer,
  months: Inputs['months'],
  typed: Partial<BillDraft>,
): BillDraft {
  const { today } = customer;
  const given = givenMonths({ months }, today).filter(({ usage }) => usage);
  // It starts from the latest slip, so that nothing on that is asked for again.
  const [slip] = given;
  const dated =
    slip?.periodEnd && isDay(slip.periodEnd) && monthOf(slip.periodEnd) === slip.month ? slip : undefined;
  const end = dated?.periodEnd ?? (slip && slip.month < monthOf(today) ? lastDayOf(slip.month) : today);
  const { periodEnd = end, contract = customer.contract } = typed;
  const periodStart = (periodEnd === end && dated?.periodStart) || '';
  const usage = given.find(({ month }) => month === monthOf(periodEnd))?.usage ?? '';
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

export function contextOf({ supplier, today }: Customer, { contract, periodEnd }: BillDraft): Context {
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

interface FuelChoice {
  readonly level?: FuelLevel;
  readonly missing?: Hitch;
  /** The month whose prices stand in. */
  readonly borrowed?: Month;
}

function readFuel(
  { catalog }: Customer,
  draft: BillDraft,
  { month, fuels }: Context,
  read: Reader,
): FuelChoice {
  if (fuels.length === 0) return {};
  switch (draft.fuel) {
    case 'adjustment': {
      const label = ASSUMPTIONS.adjustmentField;
      const yen = read.number('adjustment', label, draft.adjustment, 'adjustment');
      return yen ? { level: { kind: 'adjustment', yen } } : { missing: blankField('adjustment', label) };
    }
    case 'average': {
      const label = CALCULATOR.averageField;
      const price = read.number('average', label, draft.average, 'fuelPrice');
      return price ? { level: { kind: 'average', price } } : { missing: blankField('average', label) };
    }
    case 'prices': {
      const prices = Object.fromEntries(
        fuels.map((fuel) => [fuel, read.number(fuel, FUEL_NAMES[fuel], draft[fuel] ?? '', 'fuelPrice')]),
      );
      const blank = fuels.find((fuel) => !prices[fuel]);
      return blank
        ? { missing: blankField(blank, FUEL_NAMES[blank]) }
        : { level: { kind: 'prices', prices, month } };
    }
    default: {
      if (fuelRecordOf(catalog, month)) return {};
      if (draft.fuel === 'recorded')
        return { missing: { field: 'fuel', message: CALCULATOR.chooseFuel, blank: true } };
      const record = nearestFuelRecord(catalog, month);
      return { level: { kind: 'prices', ...record }, borrowed: record.month };
    }
  }
}

export interface Priced {
  readonly bill: Bill;
  readonly borrowed?: Month;
  /** Without a day of payment, this holds only the deadline. */
  readonly payment: Attempt<Payment>;
}

/** Exactly one of the three is present. */
interface Calculation {
  readonly hitch?: Hitch;
  readonly problem?: Problem;
  readonly priced?: Priced;
}

export function calculate(customer: Customer, draft: BillDraft): Calculation {
  const { catalog, supplier } = customer;
  const read = newReader();
  const day = (name: 'periodStart' | 'periodEnd' | 'paidOn' | 'dueOn'): string | undefined =>
    read.day(name, DATE_FIELD_NAMES[name], draft[name]);
  const [start, end, paidOn, dueOn] = [day('periodStart'), day('periodEnd'), day('paidOn'), day('dueOn')];
  const usage = read.number('usage', BILL_FORM.usage, draft.usage, 'usage');
  const subsidy = read.number('subsidy', CALCULATOR.subsidyField, draft.subsidy, 'subsidy');
  const { level, missing, borrowed } = readFuel(customer, draft, contextOf(customer, draft), read);
  if (read.unreadable()) return { hitch: read.unreadable() };
  if (!end) return { hitch: blankField('periodEnd', DATE_FIELD_NAMES.periodEnd) };

  // Priced even while a figure is missing, so that a fault in the dates shows before more is typed in vain.
  const period = { start, end, kind: draft.kind };
  const one = { catalog, supplier, contract: draft.contract, period, usage: usage ?? ZERO, subsidy };
  const { value: bill, problem } = attempt(() =>
    priceAt(one, missing ? { kind: 'adjustment', yen: ZERO } : level),
  );
  if (problem) return dateHitch(problem) ? { hitch: dateHitch(problem) } : { problem };
  const payment = attempt(() =>
    settle(catalog, nationalHolidays, bill, { paidOn: paidOn ?? end, dueOn, supplierDelayed: draft.delayed }),
  );
  const hitch =
    (payment.problem && dateHitch(payment.problem)) ??
    (usage ? missing : blankField('usage', BILL_FORM.usage));
  return hitch ? { hitch } : { priced: { bill, borrowed, payment } };
}
