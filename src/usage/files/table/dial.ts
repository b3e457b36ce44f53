import { Decimal, ZERO } from '../../../engine/decimal.ts';
import { faultOf } from '../../../engine/quantity.ts';
import type { ReadNote } from '../outcome.ts';
import { refuse } from '../refusal.ts';
import type { PlacedEntry } from './timeline.ts';

const FEWEST_DIGITS = 3;
/** A roll-over gives a month like the others. A new meter, or a slip of the pen, gives far more. */
const ROLLOVER_FACTOR = 2;
const ROLLOVER_ALWAYS_UP_TO = 200;

/** Turns dial readings into usage. The first reading only opens the series. */
export function fromDials(entries: readonly PlacedEntry[], notes: ReadNote[]): PlacedEntry[] {
  const last = entries.findLastIndex(({ dial }) => dial?.gt(0));
  const steps = entries.map((entry, at) => {
    const before = entries[at - 1]?.place === entry.place - 1 ? entries[at - 1] : undefined;
    return { entry, before, from: entry.previousDial ?? before?.dial };
  });
  const largest = steps.reduce(
    (most, { entry, from }) => (from && entry.dial ? Decimal.max(most, entry.dial.minus(from)) : most),
    ZERO,
  );
  const plausible = Decimal.max(largest.times(ROLLOVER_FACTOR), ROLLOVER_ALWAYS_UP_TO);
  const digits = entries.reduce(
    (most, { cell }) => Math.max(most, /^\d+/.exec(cell.plain.replaceAll(',', ''))?.[0].length ?? 0),
    FEWEST_DIGITS,
  );

  notes.push({ code: 'from-dial' });
  const opening = entries.findIndex(({ dial }) => dial);
  return steps.flatMap(({ entry, before, from }, at): PlacedEntry[] => {
    const { dial, line } = entry;
    if (at <= opening && !from) return [];
    if (dial && at > last) return [{ ...entry, usage: ZERO }];
    if (!dial || !from) return [entry];

    let usage = dial.minus(from);
    if (usage.isNegative()) {
      usage = usage.plus(Decimal.pow(10, Math.max(digits, from.trunc().toFixed().length)));
      if (usage.gt(plausible))
        refuse({
          code: 'dial-backwards',
          lines: [...new Set([entry.previousDial ? line : (before?.line ?? line), line])],
        });
      notes.push({ code: 'dial-rollover', line });
    }
    const fault = faultOf(usage, 'usage');
    if (fault) refuse({ code: 'bad-number', line, text: usage.toString(), meaning: 'usage', fault });
    return [{ ...entry, usage, ...(!entry.start && before && { start: before, startsNextDay: true }) }];
  });
}
