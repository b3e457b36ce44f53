import type { Bar } from '../../advice/board.ts';
import type { MonthPair } from '../../advice/months.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { BOARD } from '../../i18n/answer/board.ts';
import { shortNameOf } from '../../i18n/names.ts';
import { present } from '../../i18n/text.ts';
import { colourOf } from './colours.ts';
import type { Series } from './Key.tsx';

type Name = 'plan' | 'general' | 'saving' | 'loss' | 'paid' | 'estimated';

/** How the monthly chart draws each thing. Its key and its figures share this. */
export function monthSeries(bar: Bar): Record<Name, Series> {
  const colour = colourOf(bar);
  return {
    plan: { name: shortNameOf(bar.plan.edition), mark: bar.offer ? 'bar' : 'hatch', colour },
    general: { name: BOARD.general, mark: 'line', colour: 'var(--text)' },
    saving: { name: bar.offer ? BOARD.saving : BOARD.gap, mark: 'gap', colour },
    loss: { name: BOARD.loss, mark: 'hatch', colour: 'var(--bad)' },
    paid: { name: BOARD.paid, mark: 'diamond', colour: 'var(--text)' },
    estimated: { name: BOARD.estimatedMonth, mark: 'pale', colour },
  };
}

/** The key names only what the chart shows. */
export function monthKey(bar: Bar, months: readonly MonthPair[], savingsOnly: boolean = false): Series[] {
  const { plan, general, saving, loss, paid, estimated } = monthSeries(bar);
  return present([
    !savingsOnly && plan,
    !savingsOnly && bar.key !== GENERAL && general,
    months.some((month) => month.saving.gt(0)) && saving,
    months.some((month) => month.saving.lt(0)) && loss,
    months.some((month) => month.paid) && paid,
    !savingsOnly && bar.offer && months.some(({ known }) => !known) && estimated,
  ]);
}
