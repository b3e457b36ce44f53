import { useId, type ReactElement } from 'react';
import {
  Bar as Bars,
  BarChart,
  CartesianGrid,
  Line,
  Rectangle,
  XAxis,
  type BarShapeProps,
  type DotItemDotProps,
} from 'recharts';
import type { Bar } from '../../advice/board.ts';
import type { MonthPair } from '../../advice/months.ts';
import { calendarMonthOf } from '../../engine/calendar.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { about } from '../../i18n/advice/savings.ts';
import { BOARD, monthAndUsage } from '../../i18n/answer/board.ts';
import { figure, monthTick, yen } from '../../i18n/format.ts';
import { present } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import styles from './chart.module.css';
import { colourOf, washOf } from './colours.ts';
import { monthSeries } from './month-series.ts';
import { AXIS, GRID, Hatch, Readout, STILL, YenAxis, type Figures } from './parts.tsx';
import type { Size } from './Plot.tsx';

interface Props extends Size {
  readonly title: string;
  readonly bar: Bar;
  readonly months: readonly MonthPair[];
  /** The savings fill the chart, so that small ones can be compared. */
  readonly savingsOnly?: boolean;
  /** The room to the left and right of the months in pixels, where a table's columns stand under them. */
  readonly sides?: readonly [left: number, right: number];
}

function figuresOf(bar: Bar, month: MonthPair): Figures {
  const { plan, general, saving, loss, paid } = monthSeries(bar);
  const compared = bar.key !== GENERAL;
  return {
    title: monthAndUsage(month),
    rows: present([
      compared && { ...general, value: about(month.before, month.guide) },
      { ...plan, value: about(month.after, month.guide) },
      compared && { ...(month.saving.lt(0) ? loss : saving), value: about(month.saving.abs(), month.guide) },
      month.paid && { ...paid, value: yen(month.paid) },
    ]),
  };
}

function paidMark({ cx, cy, index }: DotItemDotProps): ReactElement {
  return (
    <g key={index}>
      {Number.isFinite(cy) && (
        <path
          d={`M${cx} ${cy}m0-7l7 7-7 7-7-7z`}
          fill="var(--surface)"
          stroke="var(--text)"
          strokeWidth={2}
        />
      )}
    </g>
  );
}

/** Each month's bill under one plan. A rule marks the general tariff's, and the gap between them is drawn and priced. */
export function MonthChart({
  title,
  bar,
  months,
  savingsOnly,
  sides,
  width,
  height,
  em,
}: Props): ReactElement {
  const t = useT();
  const hatch = useId();
  const colour = colourOf(bar);
  const [left, right] = sides ?? [3 * em, 2];
  const data = months.map(({ month, before, after, saving, paid }) => ({
    month,
    bill: savingsOnly ? 0 : Math.min(before.toNumber(), after.toNumber()),
    gap: savingsOnly ? saving.toNumber() : saving.abs().toNumber(),
    paid: paid?.toNumber(),
  }));

  // Each saving is written over its bar if all can stand side by side, since a gap of 2% is too thin to read.
  const labels = months.map(({ saving }) => figure(saving));
  const room = (width - left - right) / months.length;
  const widest = Math.max(
    ...labels.map((label) => label.replace(/,/g, '').length * 0.6 + (label.includes(',') ? 0.3 : 0)),
  );
  const labelSize = Math.min(em, (room - 4) / widest);
  const labelled = !sides && bar.key !== GENERAL && labelSize >= 0.8 * em;

  const bill = ({ index, x, y, width: across, height: up }: BarShapeProps): ReactElement => (
    <Rectangle
      x={x}
      y={y}
      width={across}
      height={up}
      fill={bar.offer ? colour : `url(#${hatch})`}
      fillOpacity={bar.offer && !months[index]?.known ? 0.55 : 1}
      stroke={bar.offer ? undefined : 'var(--control-line)'}
    />
  );

  const gap = ({ index, x, y, width: across, height: up }: BarShapeProps): ReactElement => {
    const loss = months[index]?.saving.lt(0);
    const ink = loss ? 'var(--bad)' : colour;
    const rule = loss ? y + up : y;
    return (
      <g>
        <Rectangle
          x={x + 0.5}
          y={y}
          width={across - 1}
          height={up}
          fill={loss ? `url(#${hatch}-loss)` : washOf(ink)}
          stroke={ink}
          strokeDasharray={loss ? undefined : '3 2'}
        />
        {!savingsOnly && <path d={`M${x - 2} ${rule}h${across + 4}`} stroke="var(--text)" strokeWidth={2} />}
        {labelled && !months[index]?.saving.isZero() && (
          <text
            x={x + across / 2}
            y={Math.min(y, y + up) - 0.45 * em}
            textAnchor="middle"
            fill={ink}
            fontSize={labelSize}
            fontWeight={600}
            className={styles.rimmed}
          >
            {labels[index]}
          </text>
        )}
      </g>
    );
  };

  return (
    <BarChart
      width={width}
      height={height}
      data={data}
      aria-label={title}
      barCategoryGap="16%"
      margin={{ top: (labelled ? 2.5 : 0.7) * em, right, bottom: 0, left: 0 }}
    >
      <Hatch id={hatch} />
      {labelled && (
        <text x={width} y={0.9 * em} textAnchor="end" fill="var(--muted)">
          {t(bar.offer ? BOARD.savingsAbove : BOARD.gapsAbove)}
        </text>
      )}
      <CartesianGrid {...GRID} />
      <XAxis
        {...AXIS}
        hide={Boolean(sides)}
        dataKey="month"
        interval={0}
        height={1.7 * em}
        tickSize={0}
        tickMargin={6}
        tickFormatter={(month: string) => t(monthTick(calendarMonthOf(month), room > 2.6 * em))}
      />
      <YenAxis width={left} amounts={data.flatMap((month) => [month.bill + month.gap, month.paid ?? 0])} />
      {!savingsOnly && <Bars {...STILL} dataKey="bill" stackId="month" shape={bill} />}
      {bar.key !== GENERAL && <Bars {...STILL} dataKey="gap" stackId="month" shape={gap} />}
      {months.some(({ paid }) => paid) && (
        <Line {...STILL} dataKey="paid" stroke="none" dot={paidMark} activeDot={false} />
      )}
      <Readout at={(index) => months[index] && figuresOf(bar, months[index])} />
    </BarChart>
  );
}
