import { memo, type ReactElement } from 'react';
import { CartesianGrid, Line, LineChart, XAxis, YAxis } from 'recharts';
import type { Advice } from '../../advice/advice.ts';
import { AXIS, GRID, PICTURE, YEN_AXIS } from './axes.ts';
import { seriesOf } from './series.ts';

export default memo(function MonthlyChart({ advice }: { readonly advice: Advice }): ReactElement {
  const series = seriesOf(advice);
  const data = advice.comparison.year.general.map(({ calendarMonth }, index) => {
    const estimated = advice.usage.months[calendarMonth - 1]?.basis !== 'known';
    const yen = series.map(({ plan }) => plan.cost.bills[index]?.total.toNumber());
    return { month: calendarMonth, estimated, yen };
  });
  return (
    <LineChart {...PICTURE} data={data} margin={{ top: 10, right: 4, bottom: 0, left: 0 }}>
      <CartesianGrid {...GRID} />
      <XAxis {...AXIS} dataKey="month" interval={0} padding={{ left: 8, right: 8 }} />
      <YAxis {...YEN_AXIS} />
      {series.map(({ plan, colour, dashes, muted }, place) => (
        <Line
          key={plan.id}
          dataKey={`yen[${place}]`}
          stroke={colour}
          strokeWidth={muted ? 1.5 : 2.5}
          strokeDasharray={dashes}
          isAnimationActive={false}
          activeDot={false}
          dot={({ cx, cy, index }) => (
            <circle
              key={index}
              cx={cx}
              cy={cy}
              r={3.5}
              stroke={colour}
              strokeWidth={1.5}
              fill={data[index]?.estimated ? 'var(--surface)' : colour}
            />
          )}
        />
      ))}
    </LineChart>
  );
});
