import { nationalHolidays } from '../../../catalog/holidays.ts';
import { priceAt } from '../../../engine/bill-check/trial.ts';
import type { Bill } from '../../../engine/bill.ts';
import type { Month } from '../../../engine/calendar.ts';
import { ZERO, type Decimal } from '../../../engine/decimal.ts';
import { fuelRecordOf, nearestFuelRecord } from '../../../engine/lookup.ts';
import { settle, type Payment } from '../../../engine/payment.ts';
import { attempt, type Attempt, type Problem } from '../../../engine/problem.ts';
import type { RateRequest } from '../../../engine/rate.ts';
import type { Fuel } from '../../../engine/tariff.ts';
import { levelForTable, type Year } from '../../../engine/year.ts';
import type { Customer } from '../../../usage/estimate.ts';
import { ASSUMPTIONS } from '../../../i18n/details/assumptions.ts';
import { CALCULATOR } from '../../../i18n/details/bill/calculator.ts';
import { BILL_FORM } from '../../../i18n/details/bill/form.ts';
import { DATE_FIELD_NAMES, FUEL_NAMES } from '../../../i18n/names.ts';
import type { Text } from '../../../i18n/text.ts';
import { contextOf, type BillInput, type Context } from '../../../advice/bill-input.ts';
import { blankField, dateHitch, newReader, type Hitch, type Reader } from './hitch.ts';

interface FuelChoice {
  readonly level?: RateRequest['fuel'];
  /** This subsidy stands in for the month's own. */
  readonly subsidy?: Decimal;
  readonly missing?: Hitch;
  /** The month whose prices stand in. */
  readonly borrowed?: Month;
}

/** The fuel prices and subsidy that the comparison gives a month. */
function asInYear({ catalog }: Customer, { assumptions, general, months }: Year, month: Month): FuelChoice {
  const { fuel, subsidy } = assumptions;
  const baseline = general[months.indexOf(month)] ?? general[0];
  return {
    level: fuel && baseline && ((table) => levelForTable(catalog, fuel, baseline, table)),
    subsidy: subsidy ? undefined : ZERO,
  };
}

interface FuelField {
  readonly name: 'adjustment' | 'average' | Fuel;
  readonly label: Text;
  readonly quantity: 'adjustment' | 'fuelPrice';
}

/** The figures that must be typed for the chosen way of giving the fuel level. */
export function fuelFieldsOf({ fuel: way }: BillInput, { fuels }: Context): FuelField[] {
  if (way === 'adjustment') return [{ name: way, label: ASSUMPTIONS.adjustmentField, quantity: way }];
  if (way === 'average') return [{ name: way, label: CALCULATOR.averageField, quantity: 'fuelPrice' }];
  return way === 'prices'
    ? fuels.map((name) => ({ name, label: FUEL_NAMES[name], quantity: 'fuelPrice' }))
    : [];
}

function readFuel({ catalog }: Customer, input: BillInput, context: Context, read: Reader): FuelChoice {
  const { month, fuels } = context;
  if (fuels.length === 0) return {};
  const fields = fuelFieldsOf(input, context);
  const figures = Object.fromEntries(
    fields.map(({ name, label, quantity }) => [name, read.number(name, label, input[name] ?? '', quantity)]),
  );
  const blank = fields.find(({ name }) => !figures[name]);
  if (blank) return { missing: blankField(blank.name, blank.label) };
  if (figures.adjustment) return { level: { kind: 'adjustment', yen: figures.adjustment } };
  if (figures.average) return { level: { kind: 'average', price: figures.average } };
  if (input.fuel === 'prices') return { level: { kind: 'prices', prices: figures, month } };

  if (fuelRecordOf(catalog, month)) return {};
  if (input.fuel !== 'nearest')
    return { missing: { field: 'fuel', message: CALCULATOR.chooseFuel, blank: true } };
  const record = nearestFuelRecord(catalog, month);
  return { level: { kind: 'prices', ...record }, borrowed: record.month };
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

/** `year` is the comparison's, if there is one. */
export function calculate(customer: Customer, input: BillInput, year?: Year): Calculation {
  const { catalog, supplier } = customer;
  const read = newReader();
  const day = (name: 'periodStart' | 'periodEnd' | 'paidOn' | 'dueOn'): string | undefined =>
    read.day(name, DATE_FIELD_NAMES[name], input[name]);
  const [start, end, paidOn, dueOn] = [day('periodStart'), day('periodEnd'), day('paidOn'), day('dueOn')];
  const usage = read.number('usage', BILL_FORM.usage, input.usage, 'usage');
  const typedSubsidy = read.number('subsidy', CALCULATOR.subsidyField, input.subsidy, 'subsidy');
  const context = contextOf(customer, input);
  const fuel =
    input.fuel === 'year' && year
      ? asInYear(customer, year, context.month)
      : readFuel(customer, input, context, read);
  const { level, missing, borrowed } = fuel;
  const subsidy = typedSubsidy ?? fuel.subsidy;
  if (read.unreadable()) return { hitch: read.unreadable() };
  if (!end) return { hitch: blankField('periodEnd', DATE_FIELD_NAMES.periodEnd) };

  // The bill is priced even while a figure is missing, so that a fault in the dates shows before more is typed in vain.
  const period = { start, end, kind: input.kind };
  const one = { catalog, supplier, contract: input.contract, period, usage: usage ?? ZERO, subsidy };
  const { value: bill, problem } = attempt(() =>
    priceAt(one, missing ? { kind: 'adjustment', yen: ZERO } : level),
  );
  if (problem) return dateHitch(problem) ? { hitch: dateHitch(problem) } : { problem };
  const payment = attempt(() =>
    settle(catalog, nationalHolidays, bill, { paidOn: paidOn ?? end, dueOn, supplierDelayed: input.delayed }),
  );
  const hitch =
    (payment.problem && dateHitch(payment.problem)) ??
    (usage ? missing : blankField('usage', BILL_FORM.usage));
  return hitch ? { hitch } : { priced: { bill, borrowed, payment } };
}
