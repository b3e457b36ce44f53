import { addDays, daysBetween } from '../../../engine/calendar.ts';
import type { Reading } from '../../reading.ts';
import { dayOf, firstDayOf } from '../dates.ts';
import { MAX_PERIOD_DAYS } from '../limits.ts';
import type { ReadNote } from '../outcome.ts';
import { refuse } from '../refusal.ts';
import type { PlacedEntry } from './timeline.ts';

function toReading(entry: PlacedEntry): Reading {
  const { month, year, usage, amount, start } = entry;
  const periodEnd = dayOf(entry);
  const first = firstDayOf(start, entry);
  const periodStart =
    first && periodEnd && first < periodEnd ? addDays(first, entry.startsNextDay ? 1 : 0) : undefined;
  // A dial read early in one month and late in the next still names one month.
  if (periodStart && periodEnd && !entry.dial && daysBetween(periodStart, periodEnd) > MAX_PERIOD_DAYS) {
    refuse({ code: 'long-period', line: entry.line, text: `${periodStart}~${periodEnd}` });
  }
  return {
    calendarMonth: month,
    ...(year && { year }),
    ...(usage && { usage }),
    ...(amount?.gt(0) && { amount }),
    ...(periodStart && { periodStart }),
    ...(periodEnd && { periodEnd }),
  };
}

/** The twelve months up to the last one that was billed. With `keepZeros`, a final 0 is meant as 0. */
export function latestYear(
  entries: readonly PlacedEntry[],
  keepZeros: boolean,
  notes: ReadNote[],
): Reading[] {
  const isBilled = ({ usage, amount, basis, unbilled }: PlacedEntry): boolean =>
    basis !== 'estimated' &&
    !unbilled &&
    Boolean(amount?.gt(0) || (usage && (usage.gt(0) || keepZeros || basis)));
  const [first, last] = [entries.find(isBilled), entries.findLast(isBilled)];
  if (!first || !last) {
    const changed = entries.find(({ meterChanged }) => meterChanged);
    if (changed) refuse({ code: 'dial-backwards', lines: [changed.line] });
    refuse({ code: entries.some(({ basis }) => basis === 'estimated') ? 'only-estimates' : 'no-values' });
  }

  // A download may also pad the months before the contract began: zeros without the dates that bills have.
  const unbilled = (entry: PlacedEntry): boolean =>
    entry.unbilled ||
    entry.place > last.place ||
    (entry.place < first.place && first.day !== undefined && !entry.day);
  const recent = entries.filter(({ place }) => place > last.place - 12);
  const kept = recent.filter(
    (entry) => !unbilled(entry) && entry.basis !== 'estimated' && (entry.usage ?? entry.amount?.gt(0)),
  );
  if (first.place <= last.place - 12) notes.push({ code: 'latest-twelve' });

  const told = new Set(kept.map(({ month }) => month));
  const tell = (
    code: 'estimates-skipped' | 'not-billed' | 'meter-changed' | 'dial-gap' | 'no-value',
    applies: (entry: PlacedEntry) => boolean,
  ): void => {
    const calendarMonths = [...new Set(recent.filter(applies).map(({ month }) => month))].filter(
      (month) => !told.has(month),
    );
    for (const month of calendarMonths) told.add(month);
    if (calendarMonths.length > 0) notes.push({ code, calendarMonths });
  };
  tell('estimates-skipped', ({ basis }) => basis === 'estimated');
  tell('meter-changed', ({ meterChanged }) => meterChanged ?? false);
  tell('not-billed', unbilled);
  tell('dial-gap', ({ dial }) => dial !== undefined);
  tell('no-value', () => true);

  return kept.map(toReading).sort((a, b) => a.calendarMonth - b.calendarMonth);
}
