import type { ReactElement } from 'react';
import { Bar, BarChart, XAxis, YAxis } from 'recharts';
import { usageOfMonth } from '../../i18n/ask/summary.ts';
import type { UsageYear } from '../../usage/estimate.ts';
import { AXIS, Readout, STILL } from './parts.tsx';
import type { Size } from './Plot.tsx';

interface Props extends Size {
  readonly title: string;
  readonly usage: UsageYear;
}

/** The home's twelve months, January first. An estimated month is paler. */
export function UsageChart({ title, usage, width, height, em }: Props): ReactElement {
  const data = usage.months.map((month, at) => ({
    calendarMonth: at + 1,
    usage: month.usage.toNumber(),
    fillOpacity: month.basis === 'known' ? 0.8 : 0.3,
  }));
  return (
    <BarChart
      width={width}
      height={height}
      data={data}
      aria-label={title}
      margin={{ top: 0, right: 0, bottom: 0, left: 0 }}
    >
      <XAxis {...AXIS} dataKey="calendarMonth" interval={0} height={1.4 * em} tickSize={0} tickMargin={4} />
      <YAxis hide domain={[0, 'dataMax']} />
      <Bar {...STILL} dataKey="usage" fill="var(--accent)" radius={[2, 2, 0, 0]} />
      <Readout at={(index) => ({ title: usageOfMonth(usage, index + 1), rows: [] })} />
    </BarChart>
  );
}
