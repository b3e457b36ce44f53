import type { Reading } from '../../reading.ts';
import type { Context } from './figures.ts';

type Findings = Pick<Context, 'blanks' | 'notes'>;

const FIGURES = ['usage', 'amount'] as const;

/**
 * Merges two readings of one month. The first wins where they differ, since a slip's own figure outweighs a later
 * slip's mention of it. If they are `equals` in weight, a figure that differs is left blank.
 */
function merged(one: Reading, other: Reading, equals: boolean, { blanks }: Findings): Reading {
  const both: Reading = { ...other, ...Object.fromEntries(Object.entries(one).filter(([, value]) => value)) };
  const clashes = FIGURES.filter((name) => equals && one[name] && other[name] && !one[name].eq(other[name]));
  for (const name of clashes) blanks.add(name);
  return { ...both, ...Object.fromEntries(clashes.map((name) => [name, undefined])) };
}

/** Keeps the latest reading of each calendar month. The same month a year before becomes its `yearAgo`. */
export function latestOf(own: readonly Reading[], implied: readonly Reading[], context: Findings): Reading[] {
  const months = new Map<number, Reading>();
  for (const reading of [...own, ...implied].filter(({ usage, amount }) => usage ?? amount)) {
    const { calendarMonth } = reading;
    const known = months.get(calendarMonth);
    const years = known?.year && reading.year ? known.year - reading.year : 0;
    if (!known) months.set(calendarMonth, reading);
    else if (years === 0) {
      const equals = own.includes(reading) || !own.some((each) => each.calendarMonth === calendarMonth);
      months.set(calendarMonth, merged(known, reading, equals, context));
    } else {
      const [newer, older] = years > 0 ? [known, reading] : [reading, known];
      months.set(calendarMonth, {
        ...newer,
        yearAgo: newer.yearAgo ?? (Math.abs(years) === 1 ? older.usage : undefined),
      });
    }
  }
  const placeOf = ({ year, calendarMonth }: Reading): number => (year ? year * 12 + calendarMonth : NaN);
  const last = Math.max(0, ...own.map(placeOf).filter(Boolean));
  const recent = [...months.values()].filter((reading) => !(placeOf(reading) <= last - 12));
  if (recent.length < months.size) context.notes.push({ code: 'latest-twelve' });
  return recent
    .filter(({ usage, amount }) => usage ?? amount)
    .toSorted((a, b) => a.calendarMonth - b.calendarMonth);
}
