import { figure } from '../../../i18n/format.ts';

export const AXIS = {
  tick: { fill: 'var(--muted)', fontSize: 14 },
  tickLine: false,
  stroke: 'var(--control-line)',
} as const;
export const YEN_AXIS = {
  ...AXIS,
  axisLine: false,
  width: 'auto',
  niceTicks: 'snap125',
  tickFormatter: (value: number): string => figure(value),
} as const;
export const GRID = { vertical: false, stroke: 'var(--line)' } as const;
/** A chart is a picture: the same figures stand in a table or a sentence beside it. */
export const PICTURE = {
  responsive: true,
  width: '100%',
  height: '100%',
  accessibilityLayer: false,
} as const;
