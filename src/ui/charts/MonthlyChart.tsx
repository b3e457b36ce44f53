import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, Rectangle, ReferenceLine, XAxis, YAxis } from 'recharts';
import { AXIS, GRID, PICTURE, YEN_AXIS } from './axes.ts';

interface Props {
  readonly months: readonly {
    readonly calendarMonth: number;
    readonly known: boolean;
    readonly yen: number;
  }[];
}

/** A bar for each month: dashed where its usage is estimated, and red below zero. */
export default function MonthlyChart({ months }: Props): ReactElement {
  return (
    <BarChart
      {...PICTURE}
      data={months}
      margin={{ top: 10, right: 0, bottom: 0, left: 0 }}
      barCategoryGap="18%"
    >
      <CartesianGrid {...GRID} />
      <XAxis {...AXIS} dataKey="calendarMonth" interval={0} axisLine={false} height={24} />
      <YAxis {...YEN_AXIS} tickCount={4} />
      <ReferenceLine y={0} stroke="var(--control-line)" />
      <Bar
        dataKey="yen"
        isAnimationActive={false}
        shape={({ x, y, width, height, index }) => {
          const { known = true, yen = 0 } = months[index] ?? {};
          const colour = yen < 0 ? 'var(--bad)' : 'var(--accent)';
          return (
            <Rectangle
              {...{ x, y, width, height }}
              radius={2}
              fill={colour}
              fillOpacity={known ? 1 : 0.22}
              stroke={colour}
              strokeDasharray={known ? undefined : '3 2'}
            />
          );
        }}
      />
    </BarChart>
  );
}
