import { Decimal, ZERO } from '../../../engine/decimal.ts';
import { faultOf } from '../../../engine/quantity.ts';
import { turnedBetween } from '../../dial-series.ts';
import type { ReadNote } from '../outcome.ts';
import { refuse } from '../refusal.ts';
import type { PlacedEntry } from './timeline.ts';

/** With no month to compare it to, a roll-over must give no more than this. */
const ORDINARY_MONTH = 120;
/** A new meter starts near 0, and has run for a month at most. */
const NEW_METER_UP_TO = 250;

/** The most that a month between these two can have used. A roll-over gives a month like its neighbours. */
function mostBetween(neighbours: readonly (Decimal | undefined)[]): Decimal {
  const known = neighbours.filter((usage): usage is Decimal => usage?.gt(0) ?? false);
  if (known.length === 0) return new Decimal(ORDINARY_MONTH);
  return Decimal.max(...known)
    .times(known.length > 1 ? '1.5' : 2)
    .plus(5);
}

/** Blanks a 0 that stands for a reading that was not taken. Such a 0 shows in that the dial goes on from where it was. */
function withoutPlaceholders(entries: readonly PlacedEntry[]): PlacedEntry[] {
  return entries.map((entry, at) => {
    if (!entry.dial?.isZero()) return entry;
    const before = entries.slice(0, at).findLast(({ dial }) => dial?.gt(0))?.dial;
    const resumes =
      before &&
      entries
        .slice(at)
        .find(({ dial }) => dial?.gt(0))
        ?.dial?.gte(before);
    return resumes ? { ...entry, dial: undefined } : entry;
  });
}

/** Turns dial readings into usage. The first reading only opens the series. */
export function fromDials(written: readonly PlacedEntry[], notes: ReadNote[]): PlacedEntry[] {
  const entries = withoutPlaceholders(written);
  const last = entries.findLastIndex(({ dial }) => dial?.gt(0));
  const steps = entries.map((entry, at) => {
    const before = entries[at - 1]?.place === entry.place - 1 ? entries[at - 1] : undefined;
    const from = entry.previousDial ?? before?.dial;
    return { entry, before, from, rise: from && entry.dial?.minus(from) };
  });

  notes.push({ code: 'from-dial' });
  const opening = entries.findIndex(({ dial }) => dial);
  return steps.flatMap(({ entry, before, from }, at): PlacedEntry[] => {
    const { dial, line } = entry;
    if (at <= opening && !from) return [];
    if (dial && at > last) return [{ ...entry, usage: ZERO }];
    if (!dial || !from) return [entry];

    const usage = turnedBetween(from, dial);
    if (dial.lt(from)) {
      const rolled =
        !entry.meterChanged && usage.lte(mostBetween([steps[at - 1]?.rise, steps[at + 1]?.rise]));
      if (!rolled && (entry.meterChanged || dial.lte(NEW_METER_UP_TO)))
        return [{ ...entry, meterChanged: true }];
      if (!rolled)
        refuse({
          code: 'dial-backwards',
          lines: [...new Set([entry.previousDial ? line : (before?.line ?? line), line])],
        });
      notes.push({ code: 'dial-rollover', line });
    } else if (entry.meterChanged && !entry.previousDial) return [entry];
    const fault = faultOf(usage, 'usage');
    if (fault) refuse({ code: 'bad-number', line, text: usage.toString(), meaning: 'usage', fault });
    return [{ ...entry, usage, ...(!entry.start && before && { start: before, startsNextDay: true }) }];
  });
}
