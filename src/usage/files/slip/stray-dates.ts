import { daysBetween } from '../../../engine/calendar.ts';
import { dayOf, firstDayOf, LEAP_YEAR } from '../dates.ts';
import { hasFigures, whenOf } from './bills.ts';
import type { Statement } from './statements.ts';
import { isDate } from './tokens.ts';

// A slip is full of dates that are not its own: holidays, fairs, inspections and next month's prices.

/** A range that is shorter is not a month's bill. */
const FEWEST_DAYS = 20;

function lastsAMonth(period: Statement): boolean {
  const when = whenOf(period);
  const end = when && { ...when, year: when.year ?? LEAP_YEAR };
  const [first, last] = end ? [firstDayOf(end.start, end), dayOf(end)] : [];
  return Boolean(first && last && daysBetween(first, last) >= FEWEST_DAYS);
}

/** A month that only announces a price, as in 3月分の単位料金, goes with that price if the slip names another. */
function withoutOtherPrices(statements: readonly Statement[]): Statement[] {
  const months = statements.filter(({ noun }) => noun === 'month');
  const announces = ({ line }: Statement): boolean => {
    const beside = statements.filter((each) => each.line === line);
    return beside.some(({ noun }) => noun === 'unitPrice') && !hasFigures(beside);
  };
  const own = months.filter((month) => !announces(month)).map((month) => whenOf(month)?.month);
  const lines = months
    .filter((month) => own.length > 0 && !own.includes(whenOf(month)?.month))
    .map(({ line }) => line);
  return statements.filter(({ line }) => !lines.includes(line));
}

/**
 * Drops the days and ranges that have no label. One stays only if nothing surer dates the slip, or if a surer date
 * agrees with it.
 */
export function withoutStrayDates(all: readonly Statement[]): Statement[] {
  const statements = withoutOtherPrices(all);
  const dates = statements.filter(isDate);
  const sure = dates.filter(({ noun, label }) => noun === 'month' || label !== undefined);
  const isBorneOut = (period: Statement): boolean =>
    sure.some((date) => {
      const [one, other] = [whenOf(date), whenOf(period)];
      if (date.noun === 'month')
        return (
          date.line === period.line ||
          (one?.month === other?.month && sure.every(({ noun }) => noun === 'month'))
        );
      return date.noun === 'readOn' && one?.month === other?.month && one?.day === other?.day;
    });
  const ranges = dates.filter((date) => !sure.includes(date) && date.noun === 'period');
  const monthLong = ranges.filter(lastsAMonth);
  const periods = sure.length > 0 ? monthLong.filter(isBorneOut) : monthLong.length > 0 ? ranges : [];
  const kept = new Set([...sure, ...periods]);
  return kept.size === 0 ? statements : statements.filter((each) => !isDate(each) || kept.has(each));
}
