import type { ReactElement } from 'react';
import { CartesianGrid, Line, LineChart, ReferenceArea, ReferenceDot, ReferenceLine, XAxis } from 'recharts';
import type { Bar } from '../../advice/board.ts';
import { pairOf } from '../../advice/rounding.ts';
import { priceBill, type Bill } from '../../engine/bill.ts';
import { breakEvenOf, type SharedSeason, type Stretch } from '../../engine/break-even.ts';
import { Decimal } from '../../engine/decimal.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { hasRoughPrices } from '../../engine/year.ts';
import { about } from '../../i18n/advice/savings.ts';
import { BOARD } from '../../i18n/answer/board.ts';
import { cheaperFrom, WHY } from '../../i18n/answer/why.ts';
import { volume } from '../../i18n/format.ts';
import { shortNameOf } from '../../i18n/names.ts';
import { present } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import styles from './chart.module.css';
import { colourOf, GENERAL_COLOUR } from './colours.ts';
import { AXIS, GRID, Readout, STILL, YenAxis, type Figures } from './parts.tsx';
import type { Size } from './Plot.tsx';

const MOST_POINTS = 200;
/** The chart reaches at least this many m³. */
const LEAST_REACH = 40;

interface Props extends Size {
  readonly bar: Bar;
  /** Its bills are this home's months, which are marked. */
  readonly season: SharedSeason;
  readonly stretches: readonly Stretch[];
}

/** A month's bill against its usage in one season, under the plan and under the general tariff. */
export function BreakEvenChart({ bar, season, stretches, width, height, em }: Props): ReactElement {
  const t = useT();
  const colour = colourOf(bar);
  const compared = bar.key !== GENERAL;
  const breakEven = breakEvenOf(stretches) ?? 0;
  const furthest = Math.max(
    LEAST_REACH,
    breakEven * 1.2,
    ...season.bills.map(({ usage }) => usage.toNumber() * 1.1),
  );
  const reach = Math.ceil(furthest / 20) * 20;
  const step = Math.ceil(reach / MOST_POINTS);

  const billsAt = (usage: number): [general: Bill, plan: Bill] => [
    priceBill(season.general, new Decimal(usage)),
    priceBill(season.plan, new Decimal(usage), bar.plan.cost.discount?.id),
  ];
  const data = Array.from({ length: Math.floor(reach / step) + 1 }, (_, index) => {
    const [general, plan] = billsAt(index * step);
    return { usage: index * step, general: general.total.toNumber(), plan: plan.total.toNumber() };
  });

  const figuresAt = (index: number): Figures => {
    const [general, plan] = billsAt(index * step);
    const guide = [general, plan].some(hasRoughPrices);
    const { before, after, saving } = pairOf(general.total, plan.total, guide);
    return {
      title: volume(index * step),
      rows: present([
        compared && {
          name: BOARD.general,
          mark: 'dashes',
          colour: GENERAL_COLOUR,
          value: about(before, guide),
        },
        { name: shortNameOf(bar.plan.edition), mark: 'line', colour, value: about(after, guide) },
        compared && { name: saving.lt(0) ? BOARD.loss : BOARD.saving, value: about(saving.abs(), guide) },
      ]),
    };
  };

  return (
    <LineChart
      width={width}
      height={height}
      data={data}
      aria-label={t(WHY.chart)}
      margin={{ top: 1.6 * em, right: 1.8 * em, bottom: 0, left: 0 }}
    >
      <CartesianGrid {...GRID} />
      <XAxis
        {...AXIS}
        dataKey="usage"
        type="number"
        domain={[0, reach]}
        height={1.9 * em}
        tickFormatter={(usage: number) => (usage === reach ? volume(usage) : String(usage))}
      />
      <YenAxis width={3 * em} amounts={data.flatMap(({ general, plan }) => [general, plan])} />
      {stretches
        .filter(({ plan, from }) => plan === 'dearer' && from < reach)
        .map(({ from, to }) => (
          <ReferenceArea
            key={from}
            x1={Math.max(0, from - 0.5)}
            x2={Math.min(reach, to + 0.5)}
            fill="var(--bad)"
            fillOpacity={0.16}
          />
        ))}
      {breakEven > 0 && (
        <ReferenceLine
          x={breakEven}
          stroke="var(--text)"
          label={({ viewBox: { x, y } }: { viewBox: { x: number; y: number } }) => (
            <text
              x={x}
              y={y - 0.5 * em}
              textAnchor={x > width / 2 ? 'end' : 'start'}
              fill="var(--text)"
              fontWeight={600}
              className={styles.rimmed}
            >
              {t(cheaperFrom(breakEven))}
            </text>
          )}
        />
      )}
      {compared && (
        <Line
          {...STILL}
          dataKey="general"
          stroke={GENERAL_COLOUR}
          strokeWidth={2.5}
          strokeDasharray="5 3"
          dot={false}
        />
      )}
      <Line {...STILL} dataKey="plan" stroke={colour} strokeWidth={2.5} dot={false} />
      {season.bills.map(({ rate, usage, total }) => (
        <ReferenceDot
          key={rate.calendarMonth}
          x={usage.toNumber()}
          y={total.toNumber()}
          r={5.5}
          fill={colour}
          stroke="var(--surface)"
          strokeWidth={1.5}
        />
      ))}
      <Readout at={figuresAt} />
    </LineChart>
  );
}
