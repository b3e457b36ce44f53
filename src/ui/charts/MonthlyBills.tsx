import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, XAxis } from 'recharts';
import { roughTotal } from '../../advice/rounding.ts';
import { totalAfter, totalBefore } from '../../advice/what-if/costs.ts';
import type { Weighing } from '../../advice/what-if/weigh.ts';
import { calendarMonthOf } from '../../engine/calendar.ts';
import { calendarMonthName, monthTick } from '../../i18n/format.ts';
import { join, labelled, list } from '../../i18n/text.ts';
import { about } from '../../i18n/what-if/names.ts';
import { RESULT, sidesOf } from '../../i18n/what-if/screen.ts';
import { useT } from '../state/hooks.ts';
import { billsOf, opacityOf, SIDE_COLOURS, SIDES } from './bills.ts';
import { Key } from './Key.tsx';
import { AXIS, GRID, Readout, STILL, YenAxis } from './parts.tsx';
import { Plot } from './Plot.tsx';
import styles from './what-if.module.css';

/** Each month's bills, before beside after. */
export function MonthlyBills({ weighing }: { readonly weighing: Weighing }): ReactElement {
  const t = useT();
  const { months } = weighing;
  const [bills, sides] = [billsOf(weighing), sidesOf(weighing)];
  const data = months.map((month) => ({
    month: calendarMonthOf(month.month),
    before: bills.map((bill) => bill.before(month).toNumber()),
    after: bills.map((bill) => bill.after(month).toNumber()),
  }));
  const figures = months.map((month) => ({
    title: calendarMonthName(calendarMonthOf(month.month)),
    rows: [
      { name: sides.before, value: about(roughTotal(totalBefore(month))) },
      { name: sides.after, value: about(roughTotal(totalAfter(month))) },
    ],
  }));
  const key = SIDES.flatMap((side) =>
    bills
      .filter((bill) => bill[side](weighing).gt(0))
      .map(({ name, mark }) => ({ name: labelled(sides[side], name), mark, colour: SIDE_COLOURS[side] })),
  );
  const description = list(
    figures.map(({ title, rows }) => join([title, ...rows.flatMap(({ name, value }) => [name, value])], ' ')),
  );
  return (
    <figure className={styles.payback}>
      <Plot className={styles.plot} description={t(description)}>
        {({ width, height, em }) => (
          <BarChart
            width={width}
            height={height}
            data={data}
            aria-label={t(RESULT.byMonth)}
            barGap={1}
            barCategoryGap="14%"
            margin={{ top: em, right: 2, bottom: 0, left: 0 }}
          >
            <CartesianGrid {...GRID} />
            <XAxis
              {...AXIS}
              dataKey="month"
              interval={0}
              height={1.7 * em}
              tickSize={0}
              tickMargin={6}
              tickFormatter={(month: number) => t(monthTick(month, width > 36 * em))}
            />
            <YenAxis
              width={3 * em}
              amounts={months.flatMap((month) => [totalBefore(month), totalAfter(month)].map(Number))}
            />
            {SIDES.flatMap((side) =>
              bills.map((bill, at) => (
                <Bar
                  key={side + at}
                  {...STILL}
                  fill={SIDE_COLOURS[side]}
                  fillOpacity={opacityOf(bill)}
                  dataKey={`${side}.${at}`}
                  stackId={side}
                />
              )),
            )}
            <Readout at={(index) => figures[index]} />
          </BarChart>
        )}
      </Plot>
      <Key series={key} />
    </figure>
  );
}
