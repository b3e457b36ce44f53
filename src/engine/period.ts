import { addDays, daysBetween, type Day } from './calendar.ts';
import { Refusal, requireOrder } from './problem.ts';
import type { Changeover, Edition } from './tariff.ts';
import type { PeriodKind, ProrationRule } from './terms.ts';

/** From the day after one reading, or the opening day, through the next reading day. */
export interface Period {
  readonly end: Day;
  readonly start?: Day;
  readonly kind?: PeriodKind;
}

/** A longer period is taken for a mistyped date. */
const LONGEST_PERIOD_DAYS = 366;

/** The period's days if the usual rules prorate it. */
export function proratedDays(
  { start, end, kind = 'regular' }: Period,
  rule: ProrationRule,
): number | undefined {
  if (!start) {
    if (kind === 'regular') return undefined;
    throw new Refusal({ code: 'needs-period-start' });
  }
  requireOrder('periodStart', start, 'periodEnd', end);
  const days = daysBetween(start, end) + 1;
  if (days > LONGEST_PERIOD_DAYS)
    throw new Refusal({ code: 'period-too-long', days, limit: LONGEST_PERIOD_DAYS });
  const shortUpTo = kind === 'regular' ? rule.regularUpTo : rule.openingOrClosingUpTo;
  return days <= shortUpTo || days >= rule.longFrom ? days : undefined;
}

/** Whether the home had gas on that day. A regular period without its first day is taken to reach back so far. */
export function suppliedOn(day: Day, { start, kind }: Period): boolean {
  return !start || (kind === 'opening' ? start : addDays(start, -1)) <= day;
}

function concerns({ suppliedBy, openedFrom, prices }: Changeover, period: Period): boolean {
  const { start, kind } = period;
  // Without a first day, presume a continuing customer only where that avoids pricing by the wrong edition.
  if (!start) return !openedFrom && !prices;
  return suppliedOn(suppliedBy, period) && (!openedFrom || (kind === 'opening' && start >= openedFrom));
}

export function changeoverFor(edition: Edition, period: Period): Changeover | undefined {
  return edition.changeovers.find(
    (changeover) =>
      period.end >= edition.effective && period.end <= changeover.billsUntil && concerns(changeover, period),
  );
}
