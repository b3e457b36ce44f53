import { use, type ReactElement } from 'react';
import { getNiceTickValues, Tooltip, YAxis } from 'recharts';
import { shortYen } from '../../i18n/format.ts';
import type { Text } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import styles from './chart.module.css';
import { KeyEntry, type Series } from './Key.tsx';
import { PaperContext } from './Plot.tsx';

// What every chart shares. Nothing is animated: that respects reduced motion, and paper gets the finished chart.

export const STILL = { isAnimationActive: false } as const;

export const AXIS = {
  tick: { fill: 'var(--muted)' },
  tickLine: false,
  stroke: 'var(--control-line)',
} as const;

export const GRID = { vertical: false, syncWithTicks: true, stroke: 'var(--line)' } as const;

interface YenAxisProps {
  readonly width: number;
  /** Every amount that the chart reaches. */
  readonly amounts: readonly number[];
}

/** Its marks are round figures, but it ends where the amounts do, so that the chart fills its box. */
export function YenAxis({ width, amounts }: YenAxisProps): ReactElement {
  const t = useT();
  const [low, high] = [Math.min(0, ...amounts), Math.max(10, ...amounts)];
  const ticks = getNiceTickValues([low, high], 6, false, 'snap125').filter(
    (tick) => tick >= low && tick <= high,
  );
  return (
    <YAxis
      {...AXIS}
      axisLine={false}
      width={width}
      domain={[low, high]}
      ticks={ticks}
      interval={0}
      tickSize={0}
      tickMargin={5}
      tickFormatter={(yen: number) => t(shortYen(yen))}
    />
  );
}

/** Grey stripes for a plan that the home cannot take are `url(#id)`, and red ones for a loss are `url(#id-loss)`. */
export function Hatch({ id }: { readonly id: string }): ReactElement {
  return (
    <defs>
      <pattern id={id} width={9} height={9} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <rect width={9} height={9} fill="var(--sunken)" />
        <rect width={4} height={9} fill="var(--line)" />
      </pattern>
      <pattern
        id={`${id}-loss`}
        width={5}
        height={5}
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <rect width={5} height={5} fill="var(--surface)" />
        <rect width={2.5} height={5} fill="var(--bad)" />
      </pattern>
    </defs>
  );
}

/** The figures of one point of a chart. */
export interface Figures {
  readonly title: Text | string;
  readonly rows: readonly (Pick<Series, 'name'> & Partial<Series> & { readonly value: Text | string })[];
}

interface ReadoutProps {
  /** The figures of the point at this place in the chart's data. */
  readonly at: (index: number) => Figures | undefined;
  /** They belong to the bar under the pointer, and not to the nearest place on the axis. */
  readonly perBar?: boolean;
  /** The point's place is shaded. Default: yes, unless `perBar`. */
  readonly cursor?: boolean;
}

/** Shows a point's figures on hover, on a tap, and as the arrow keys move along the chart. */
export function Readout({ at, perBar, cursor = !perBar }: ReadoutProps): ReactElement | null {
  const t = useT();
  if (use(PaperContext)) return null;
  return (
    <Tooltip
      {...STILL}
      shared={!perBar}
      filterNull={false}
      cursor={cursor && { fill: 'var(--sunken)', stroke: 'var(--line)' }}
      wrapperStyle={{ zIndex: 2 }}
      content={({ active, activeIndex }) => {
        const figures = active && typeof activeIndex === 'string' ? at(Number(activeIndex)) : undefined;
        return (
          figures && (
            <div className={styles.readout} role="status">
              <strong>{t(figures.title)}</strong>
              {figures.rows.map(({ name, mark, colour, value }, row) => (
                <p key={row}>
                  {mark && colour ? (
                    <KeyEntry name={name} mark={mark} colour={colour} />
                  ) : (
                    <span>{t(name)}</span>
                  )}{' '}
                  <strong>{t(value)}</strong>
                </p>
              ))}
            </div>
          )
        );
      }}
    />
  );
}
