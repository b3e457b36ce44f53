import type { Doubt } from './doubts.ts';
import { withMonth, type Inputs, type MonthInput } from './inputs.ts';

/** What the user can do about a doubt with one tap. */
export type Remedy = 'as-yen' | 'as-dials' | 'tenth' | 'retype' | 'drop-amount' | 'drop-usage' | 'confirm';

/** The likeliest first. */
export function remediesOf(doubt: Doubt): Remedy[] {
  switch (doubt.kind) {
    case 'dial-series':
      return ['as-dials', 'confirm'];
    case 'too-large':
    case 'spike': {
      const asYen = doubt.kind === 'too-large' && doubt.asYen;
      return [
        ...(doubt.tenth ? (['tenth'] as const) : []),
        'retype',
        ...(asYen ? (['as-yen'] as const) : []),
        'confirm',
      ];
    }
    case 'amount':
      return ['drop-amount', 'drop-usage', 'confirm'];
  }
}

function changeOf(remedy: Remedy, doubt: Doubt, at: number, month: MonthInput): Partial<MonthInput> {
  const { figure, value } = doubt.figures[at] ?? doubt.figures[0];
  const before = doubt.figures[at - 1];
  switch (remedy) {
    case 'as-yen':
      return { usage: '', amount: month.usage };
    case 'as-dials':
      return { usage: before ? value.minus(before.value).toString() : '' };
    case 'tenth':
      return { [figure]: String(doubt.tenth) };
    case 'retype':
      return { [figure]: '' };
    case 'drop-amount':
      return { amount: '' };
    case 'drop-usage':
      return { usage: '' };
    case 'confirm':
      return { confirmed: [...(month.confirmed ?? []), figure] };
  }
}

export function withRemedy(inputs: Inputs, doubt: Doubt, remedy: Remedy): Inputs {
  return doubt.figures.reduce(
    (now, { calendarMonth }, at) =>
      withMonth(
        now,
        calendarMonth,
        changeOf(remedy, doubt, at, now.months[calendarMonth - 1] ?? { usage: '' }),
      ),
    inputs,
  );
}
