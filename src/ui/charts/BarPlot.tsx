import type { ReactElement, ReactNode } from 'react';
import styles from './plot.module.css';

export interface Bar {
  readonly yen: number;
  readonly label?: string | number;
  readonly dashed?: boolean;
  /** The two ends of a whisker. */
  readonly range?: readonly [number, number];
}

interface Props {
  readonly bars: readonly Bar[];
  readonly mostSteps: number;
  /** So that next to nothing is not drawn as if it were much. */
  readonly leastSpan: number;
  readonly tickName: (yen: number) => string;
  readonly children?: ReactNode;
}

/** Round figures that take in both ends and nought. */
function ticksOf(values: readonly number[], mostSteps: number, leastSpan: number): number[] {
  const [low, high] = [Math.min(0, ...values), Math.max(1, ...values)];
  const least = Math.max(high - low, leastSpan) / mostSteps;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((times) => times * power >= least) ?? 10);
  const [first, last] = [Math.floor(low / step), Math.ceil(high / step)];
  return Array.from({ length: last - first + 1 }, (_, at) => (first + at) * step);
}

/**
 * Fills its box, and writes its labels in the box's padding. It is plain SVG in percentages and measures nothing,
 * since neither a keystroke nor printing can wait for a chart library.
 */
export function BarPlot({ bars, mostSteps, leastSpan, tickName, children }: Props): ReactElement {
  const ticks = ticksOf(
    bars.flatMap(({ yen, range = [] }) => [yen, ...range]),
    mostSteps,
    leastSpan,
  );
  const [bottom, top] = [Math.min(...ticks), Math.max(...ticks)];
  const down = (yen: number): number => (100 * (top - yen)) / (top - bottom);
  const y = (yen: number): string => `${down(yen)}%`;
  const x = (slots: number): string => `${(100 * slots) / bars.length}%`;
  return (
    <svg className={styles.plot}>
      {ticks.map((tick) => (
        <g key={tick}>
          <line x2="100%" y1={y(tick)} y2={y(tick)} className={tick === 0 ? styles.zero : styles.grid} />
          <text x={-6} y={y(tick)} dy="0.35em" textAnchor="end">
            {tickName(tick)}
          </text>
        </g>
      ))}
      {bars.map(({ yen, label, dashed, range }, at) => (
        <g key={at}>
          <rect
            x={x(at + 0.15)}
            width={x(0.7)}
            y={y(Math.max(0, yen))}
            height={`${Math.abs(down(yen) - down(0))}%`}
            rx={2}
            className={yen < 0 ? styles.loss : styles.gain}
            data-dashed={dashed || undefined}
          />
          {range && (
            <line
              x1={x(at + 0.5)}
              x2={x(at + 0.5)}
              y1={y(range[0])}
              y2={y(range[1])}
              className={styles.whisker}
            />
          )}
          <text x={x(at + 0.5)} y="100%" dy="1.3em" textAnchor="middle">
            {label}
          </text>
        </g>
      ))}
      {children}
    </svg>
  );
}
