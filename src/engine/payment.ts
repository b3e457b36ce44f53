import { taxIn, withTax, type Bill } from './bill.ts';
import { addDays, daysBetween, weekdayOf, yearOf, type Day } from './calendar.ts';
import { percentOf, ZERO, type Decimal } from './decimal.ts';
import { Refusal, requireOrder } from './problem.ts';
import type { Catalog } from './tariff.ts';
import type { PaymentRule } from './terms.ts';

export interface NationalHolidays {
  readonly lastYear: number;
  readonly has: (day: Day) => boolean;
}

interface PaymentRequest {
  readonly paidOn: Day;
  /** The deadline printed on the bill. It is taken as it stands. */
  readonly dueOn?: Day;
  /** The supplier itself took the direct debit late. */
  readonly supplierDelayed?: boolean;
}

export interface Payment {
  readonly rule: PaymentRule;
  readonly deadline: Day;
  readonly daysLate: number;
  readonly waived: boolean;
  /** The amount that the surcharge or the interest is taken on. */
  readonly principal: Decimal;
  /** Owed on top of the bill's total. */
  readonly lateCharge: Decimal;
}

export function deadlineFor(
  catalog: Catalog,
  holidays: NationalHolidays,
  rule: PaymentRule,
  reading: Day,
): Day {
  const { weekdays, yearEnd } = catalog.generalTerms.holidays;
  for (let day = addDays(reading, rule.deadline.days); ; day = addDays(day, 1)) {
    if (yearOf(day) > holidays.lastYear)
      throw new Refusal({ code: 'beyond-holidays', day, lastYear: holidays.lastYear });
    if (!weekdays.includes(weekdayOf(day)) && !yearEnd.includes(day.slice(5)) && !holidays.has(day))
      return day;
  }
}

/** The fewest days late that cost anything. */
export const firstChargedDay = ({ late }: PaymentRule): number => (late.graceDays ?? 0) + 1;

export function lateChargeOn(
  bill: Bill,
  { late }: PaymentRule,
  daysLate: number,
): Pick<Payment, 'principal' | 'lateCharge'> {
  const charged = daysLate > (late.graceDays ?? 0) ? daysLate : 0;
  if (late.kind === 'interest') {
    const principal = bill.total.minus(taxIn(bill));
    return { principal, lateCharge: percentOf(principal.times(charged), late.percent).floor() };
  }
  const latePrice = percentOf(bill.net, late.percent.plus(100)).floor();
  return {
    principal: bill.net,
    lateCharge: charged > 0 ? withTax(bill.rate, latePrice).minus(bill.total) : ZERO,
  };
}

export function settle(
  catalog: Catalog,
  holidays: NationalHolidays,
  bill: Bill,
  request: PaymentRequest,
): Payment {
  const { period, edition } = bill.rate;
  const rule = edition.payment;
  if (!rule) throw new Refusal({ code: 'no-payment-rule' });
  requireOrder('periodEnd', period.end, 'paidOn', request.paidOn);
  if (request.dueOn) requireOrder('periodEnd', period.end, 'dueOn', request.dueOn);

  const deadline = request.dueOn ?? deadlineFor(catalog, holidays, rule, period.end);
  const daysLate = Math.max(0, daysBetween(deadline, request.paidOn));
  const waived = daysLate > 0 && Boolean(request.supplierDelayed && rule.late.waivedIfSupplierDelayed);
  return { rule, deadline, daysLate, waived, ...lateChargeOn(bill, rule, waived ? 0 : daysLate) };
}
