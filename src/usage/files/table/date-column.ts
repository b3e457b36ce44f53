import { DATE_ORDERS, readDate, type When } from '../dates.ts';
import type { Row } from '../grid.ts';
import type { DateFault } from '../outcome.ts';
import { withOctobers } from './dotted-months.ts';

type Dates = (When | DateFault)[];

/**
 * Scores one way of reading the dates. Lower is better: first few faults, then many different months, then a short
 * span.
 */
function misfit(dates: Dates): number[] {
  const read = dates.filter((date) => typeof date !== 'string');
  const months = read.map(({ year = 0, month }) => year * 12 + month).sort((a, b) => a - b);
  return [dates.length - read.length, -new Set(months).size, (months.at(-1) ?? 0) - (months[0] ?? 0)];
}

/** Reads a column in the one order of day, month and year that makes it a series of bills. */
export function readDateColumn(cells: Row): Dates {
  const texts = withOctobers(cells);
  const unordered = cells.some((cell) => /(?<![\d/.-])\d\d?[-/.]\d/.test(cell.plain));
  const [best, next] = DATE_ORDERS.slice(0, unordered ? undefined : 1)
    .map((order) => {
      const dates = texts.map((text) => (text === undefined ? 'unclear-month' : readDate(text, order)));
      return { dates, misfit: misfit(dates) };
    })
    .sort((a, b) => a.misfit.map((value, at) => value - (b.misfit[at] ?? 0)).find(Boolean) ?? 0);
  if (!best) return [];

  const rival = next?.misfit.slice(0, 2).join() === best.misfit.slice(0, 2).join() ? next : undefined;
  const dates = best.dates.map((date, at): When | DateFault => {
    const other = rival?.dates[at];
    const differs = typeof date === 'object' && typeof other === 'object' && date.month !== other.month;
    // 1/2 is January in Japan, but 01/02/2026 follows no Japanese habit.
    const foreign = /^\d\d?[-/.]\d\d?[-/.]\d{4}/.test(cells[at]?.plain ?? '');
    return differs && foreign && rival?.misfit[2] === best.misfit[2] ? 'unclear-date' : date;
  });

  // A spreadsheet stores a month as its first day.
  const monthsOnly = dates.every(
    (date) => typeof date === 'string' || (!date.start && (date.day ?? 1) === 1),
  );
  return dates.map((date) => (monthsOnly && typeof date !== 'string' ? { ...date, day: undefined } : date));
}
