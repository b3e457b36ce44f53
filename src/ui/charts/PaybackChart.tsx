import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, ErrorBar, ReferenceLine, XAxis } from 'recharts';
import type { Payback } from '../../advice/what-if/payback.ts';
import { roughBalance } from '../../advice/what-if/rounded.ts';
import { span, yen } from '../../i18n/format.ts';
import { afterYears, lifeMark, RESULT } from '../../i18n/what-if/screen.ts';
import { list } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import styles from './what-if.module.css';
import { AXIS, GRID, Readout, STILL, YenAxis } from './parts.tsx';
import { Plot } from './Plot.tsx';

/** The running total by year, to the end of the unit's life. */
export function PaybackChart({ payback: { running } }: { readonly payback: Payback }): ReactElement {
  const t = useT();
  const data = running.map(({ year, total, low, high }) => ({
    year,
    total: total.toNumber(),
    range: [total.minus(low).toNumber(), high.minus(total).toNumber()],
    fill: total.lt(0) ? 'color-mix(in srgb, var(--bad) 55%, var(--surface))' : 'var(--accent)',
  }));
  const figures = running.map(({ year, total, low, high }) => ({
    title: afterYears(year, roughBalance(total)),
    rows: low.eq(high)
      ? []
      : [{ name: RESULT.range, value: span(yen(roughBalance(low)), yen(roughBalance(high))) }],
  }));
  return (
    <figure className={styles.payback}>
      <figcaption>
        <strong>{t(RESULT.running)}</strong> {t(RESULT.whiskers)}
      </figcaption>
      <Plot className={styles.plot} description={t(list(figures.map(({ title }) => title)))}>
        {({ width, height, em }) => (
          <BarChart
            width={width}
            height={height}
            data={data}
            aria-label={t(RESULT.running)}
            margin={{ top: em, right: 2, bottom: 0, left: 0 }}
          >
            <CartesianGrid {...GRID} />
            <XAxis {...AXIS} axisLine={false} dataKey="year" interval={1} height={1.9 * em} />
            <YenAxis
              width={4.4 * em}
              amounts={running.flatMap(({ low, high }) => [low.toNumber(), high.toNumber()])}
            />
            <ReferenceLine y={0} stroke="var(--control-line)" />
            <Bar {...STILL} dataKey="total" radius={2}>
              <ErrorBar {...STILL} dataKey="range" width={0} stroke="var(--text)" strokeWidth={1.5} />
            </Bar>
            <Readout at={(index) => figures[index]} />
          </BarChart>
        )}
      </Plot>
      <p className={styles.years}>
        <span>{t(RESULT.years)}</span> <span>{t(lifeMark(running.length - 1))}</span>
      </p>
    </figure>
  );
}
