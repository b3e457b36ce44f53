import type { ReactElement } from 'react';
import type { Payback } from '../../advice/fuel-cell/payback.ts';
import { roughly } from '../../advice/rounding.ts';
import { afterYears, lifeMark, RESULT, shortYen } from '../../i18n/fuel-cell/screen.ts';
import { list } from '../../i18n/text.ts';
import { useT } from '../state/language.tsx';
import styles from './fuel-cell.module.css';

const MOST_STEPS = 6;
const LEAST_SPAN = 10_000;

/** Round figures that take in both ends and nought. */
function ticksOf(values: readonly number[]): number[] {
  const [low, high] = [Math.min(0, ...values), Math.max(1, ...values)];
  const least = Math.max(high - low, LEAST_SPAN) / MOST_STEPS;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((times) => times * power >= least) ?? 10);
  const [first, last] = [Math.floor(low / step), Math.ceil(high / step)];
  return Array.from({ length: last - first + 1 }, (_, at) => (first + at) * step);
}

/** The running total by year, to the end of the unit's life. It is drawn in one pass, since printing cannot wait for a chart library. */
export function PaybackChart({ payback: { running } }: { readonly payback: Payback }): ReactElement {
  const t = useT();
  const ticks = ticksOf(running.flatMap(({ low, high }) => [low.toNumber(), high.toNumber()]));
  const [bottom, top] = [Math.min(...ticks), Math.max(...ticks)];
  const down = (yen: number): number => (100 * (top - yen)) / (top - bottom);
  const y = (yen: number): string => `${down(yen)}%`;
  const x = (slots: number): string => `${(100 * slots) / running.length}%`;
  const spoken = list(running.map(({ year, total }) => afterYears(year, roughly(total))));
  return (
    <figure className={styles.payback}>
      <figcaption>
        <strong>{t(RESULT.running)}</strong> {t(RESULT.whiskers)}
      </figcaption>
      <div className={styles.plot} role="img" aria-label={t(spoken)}>
        <svg>
          {ticks.map((tick) => (
            <g key={tick}>
              <line
                x2="100%"
                y1={y(tick)}
                y2={y(tick)}
                className={tick === 0 ? styles.whisker : styles.grid}
              />
              <text x={-6} y={y(tick)} dy="0.35em" textAnchor="end">
                {t(shortYen(tick))}
              </text>
            </g>
          ))}
          {running.map(({ year, total, low, high }) => (
            <g key={year}>
              <rect
                x={x(year + 0.15)}
                width={x(0.7)}
                y={y(Math.max(0, total.toNumber()))}
                height={`${Math.abs(down(total.toNumber()) - down(0))}%`}
                className={total.lt(0) ? styles.short : styles.gas}
              />
              <line
                x1={x(year + 0.5)}
                x2={x(year + 0.5)}
                y1={y(low.toNumber())}
                y2={y(high.toNumber())}
                className={styles.whisker}
              />
              {year % 2 === 0 && (
                <text x={x(year + 0.5)} y="100%" dy="1.3em" textAnchor="middle">
                  {year}
                </text>
              )}
            </g>
          ))}
          <text x="50%" y="100%" dy="2.7em" textAnchor="middle">
            {t(RESULT.years)}
          </text>
          <line x1="100%" x2="100%" y2="100%" className={styles.life} />
          <text x="100%" dy="-0.5em" textAnchor="end">
            {t(lifeMark(running.length - 1))}
          </text>
        </svg>
      </div>
    </figure>
  );
}
