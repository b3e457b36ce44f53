import type { Entry } from './entries.ts';
import { uncrowded } from './crowded-months.ts';
import type { ReadNote } from '../outcome.ts';
import { refuse } from '../refusal.ts';

export interface PlacedEntry extends Entry {
  /** A count of months, which orders entries whether or not they have a year. */
  readonly place: number;
}

const ahead = (from: number, to: number): number => (to - from + 12) % 12;

/** 1 where the rows run forward in time, -1 where backward, 0 where their order says nothing. */
function directionOf(entries: readonly Entry[]): number {
  const steps = entries.slice(1).map((entry, at) => ahead(entries[at]?.month ?? 0, entry.month));
  const length = (way: number): number => steps.reduce((total, step) => total + ahead(0, way * step), 0);
  const way = length(1) <= length(-1) ? 1 : -1;
  const steady = steps.every((step) => ahead(0, way * step) <= 2);
  return length(way) < 12 || steady ? way : 0;
}

/** Rows without a year take their place from their neighbours, and a year too if any row has one. */
function placed(entries: readonly Entry[]): PlacedEntry[] {
  const placeOf = ({ year = 0, month }: Entry): number => year * 12 + month - 1;
  if (entries.every(({ year }) => year)) return entries.map((entry) => ({ ...entry, place: placeOf(entry) }));

  const way = directionOf(entries);
  let place = 0;
  const counted = entries.map((entry, at) => {
    const before = entries[at - 1];
    place = before && way ? place + way * ahead(0, way * (entry.month - before.month)) : entry.month - 1;
    return { ...entry, place };
  });
  const anchor = counted.find(({ year }) => year);
  let offset = anchor ? placeOf(anchor) - anchor.place : 0;
  return counted.map((entry) => {
    if (entry.year) offset = placeOf(entry) - entry.place;
    const own = entry.place + offset;
    return { ...entry, place: own, year: entry.year ?? (anchor && way ? Math.floor(own / 12) : undefined) };
  });
}

const figuresOf = ({ usage, amount, dial }: Entry): string => [usage, amount, dial].join();
const isEmpty = ({ usage, amount, dial }: Entry): boolean => !usage && !amount && !dial;

/** Ten years of bills need fewer moves than this. The limit is there because each move goes over the whole file again. */
const MOST_MOVES = 120;

function settled(entries: readonly PlacedEntry[], notes: ReadNote[], moves: number): PlacedEntry[] {
  const months = new Map<number, PlacedEntry>();
  for (const entry of entries) {
    const known = months.get(entry.place);
    if (!known || isEmpty(known)) months.set(entry.place, entry);
    // On the day of a change, the old meter and the new each have a row. The month keeps its last reading.
    else if (known.meterChanged || entry.meterChanged) {
      const last = (entry.dayWritten ?? 0) >= (known.dayWritten ?? 0) ? entry : known;
      months.set(entry.place, { ...last, meterChanged: true });
    } else if (
      !isEmpty(entry) &&
      (figuresOf(known) !== figuresOf(entry) || known.dayWritten !== entry.dayWritten)
    ) {
      const lines = [...new Set([known.line, entry.line])];
      const spread = moves < MOST_MOVES && uncrowded(entries, known, entry);
      if (!spread) refuse({ code: 'two-values', lines, calendarMonth: entry.month });
      const [, late = entry] = [known, entry].toSorted((a, b) => (a.dayWritten ?? 0) - (b.dayWritten ?? 0));
      notes.push({
        code: 'two-readings',
        lines,
        calendarMonth: entry.month,
        moved: spread.includes(late) ? 'earlier' : 'later',
      });
      return settled(spread, notes, moves + 1);
    }
  }
  return [...months.values()].sort((a, b) => a.place - b.place);
}

/** One entry a month, oldest first. A row that is merely repeated counts once. */
export function timeline(entries: readonly Entry[], notes: ReadNote[]): PlacedEntry[] {
  return settled(placed(entries), notes, 0);
}
