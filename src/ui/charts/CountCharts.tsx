import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, getNiceTickValues, LabelList, XAxis, YAxis } from 'recharts';
import { figure } from '../../i18n/format.ts';
import { join, labelled, list, type Text } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import styles from './counts.module.css';
import { Key, type Series } from './Key.tsx';
import { AXIS, GRID, Readout, STILL, type Figures } from './parts.tsx';
import { Plot } from './Plot.tsx';

// The office's charts, which count homes or visits. Each bar is a stack with a part for each series.

/** For the part of a stack that matters least. */
export const FAINT = 'color-mix(in srgb, var(--control-line) 42%, var(--surface))';

export interface Counted {
  readonly name: Text | string;
  /** A shorter name, for an axis. */
  readonly tick?: Text | string;
  /** One for each series. */
  readonly counts: readonly number[];
}

interface Props {
  readonly title: Text;
  readonly series: readonly Series[];
  readonly bars: readonly Counted[];
}

const totalOf = ({ counts }: Counted): number => counts.reduce((total, count) => total + count, 0);

const figuresOf = ({ series, bars }: Props): Figures[] =>
  bars.map(({ name, counts }) => ({
    title: name,
    rows: series.map((each, at) => ({ ...each, value: figure(counts[at] ?? 0) })),
  }));

const descriptionOf = (figures: readonly Figures[]): Text =>
  join(
    figures.map(({ title, rows }) =>
      labelled(title, list(rows.map((row) => join([row.name, row.value], ' ')))),
    ),
    '; ',
  );

function stacksOf(series: readonly Series[], totalAt?: 'top' | 'right'): ReactElement[] {
  return series.map(({ colour, mark }, at) => (
    <Bar
      {...STILL}
      key={at}
      stackId="all"
      dataKey={({ counts }: Counted) => counts[at]}
      fill={colour}
      fillOpacity={mark === 'pale' ? 0.55 : 1}
      maxBarSize={totalAt === 'right' ? 24 : 56}
      // Recharts draws no label for a part of no size, and the last part carries the total.
      minPointSize={at === series.length - 1 ? 0.01 : 0}
    >
      {totalAt && at === series.length - 1 && (
        <LabelList position={totalAt} fill="var(--text)" dataKey={(bar) => figure(totalOf(bar as Counted))} />
      )}
    </Bar>
  ));
}

/** Upright bars along a scale, such as months or amounts. */
export function CountColumns(props: Props & { readonly note?: Text }): ReactElement {
  const t = useT();
  const { title, series, bars, note } = props;
  const figures = figuresOf(props);
  const most = Math.max(...bars.map(totalOf), 1);
  const digits = figure(most).length;
  const ticks = getNiceTickValues([0, most], 6, false, 'snap125').filter((tick) => tick <= most);
  return (
    <figure className={styles.figure}>
      <figcaption>{t(title)}</figcaption>
      <Plot className={styles.columns} description={t(descriptionOf(figures))}>
        {({ width, height, em }) => (
          <BarChart
            width={width}
            height={height}
            data={bars}
            aria-label={t(title)}
            margin={{ top: 1.5 * em, right: 0, bottom: 0, left: 0 }}
          >
            <CartesianGrid {...GRID} />
            <XAxis
              {...AXIS}
              dataKey={({ name, tick = name }: Counted) => t(tick)}
              interval="equidistantPreserveStart"
              height={1.9 * em}
            />
            <YAxis
              {...AXIS}
              axisLine={false}
              domain={[0, most]}
              ticks={ticks}
              width={(0.6 * digits + 1.2) * em}
              tickFormatter={(count: number) => figure(count)}
            />
            {stacksOf(series, width / bars.length > (0.6 * digits + 1.5) * em ? 'top' : undefined)}
            <Readout at={(index) => figures[index]} />
          </BarChart>
        )}
      </Plot>
      {note && <p className={styles.note}>{t(note)}</p>}
      {series.length > 1 && <Key series={series} />}
    </figure>
  );
}

/** Level bars beside names of any length. The names are text, so that they wrap. */
export function CountRows(props: Props): ReactElement {
  const t = useT();
  const { title, series, bars } = props;
  const figures = figuresOf(props);
  const most = Math.max(...bars.map(totalOf), 1);
  return (
    <figure className={styles.figure}>
      <figcaption>{t(title)}</figcaption>
      <div className={styles.rows}>
        <div aria-hidden className={styles.names}>
          {bars.map(({ name }, at) => (
            <span key={at}>{t(name)}</span>
          ))}
        </div>
        <Plot description={t(descriptionOf(figures))}>
          {({ width, height, em }) => (
            <BarChart
              layout="vertical"
              width={width}
              height={height}
              data={bars}
              aria-label={t(title)}
              margin={{ top: 0, right: (0.6 * figure(most).length + 0.8) * em, bottom: 0, left: 0 }}
            >
              <XAxis hide type="number" domain={[0, most]} />
              <YAxis hide type="category" />
              {stacksOf(series, 'right')}
              <Readout at={(index) => figures[index]} />
            </BarChart>
          )}
        </Plot>
      </div>
      {series.length > 1 && <Key series={series} />}
    </figure>
  );
}
