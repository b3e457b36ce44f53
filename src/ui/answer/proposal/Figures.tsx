import type { ReactElement } from 'react';
import type { Advice } from '../../../advice/advice.ts';
import type { Board } from '../../../advice/board.ts';
import { monthPairsOf, type MonthPair } from '../../../advice/months.ts';
import { calendarMonthOf } from '../../../engine/calendar.ts';
import { sum, type Decimal } from '../../../engine/decimal.ts';
import { GENERAL } from '../../../engine/tariff.ts';
import { BOARD } from '../../../i18n/answer/board.ts';
import { PROPOSAL } from '../../../i18n/answer/proposal.ts';
import { calendarMonthName, figure } from '../../../i18n/format.ts';
import { shortNameOf } from '../../../i18n/names.ts';
import { sentences, type Text } from '../../../i18n/text.ts';
import { Key } from '../../charts/Key.tsx';
import { monthKey } from '../../charts/month-series.ts';
import { MonthChart } from '../../charts/MonthChart.tsx';
import { PlanRows } from '../../charts/PlanRows.tsx';
import { Plot } from '../../charts/Plot.tsx';
import { YearBars } from '../../charts/YearBars.tsx';
import { useT } from '../../state/hooks.ts';
import styles from './proposal.module.css';

interface Props {
  readonly advice: Advice;
  readonly board: Board;
}

/** The year's chart. A plan that the home cannot take never reaches the proposal. */
export function Year({ advice, board: { open, general } }: Props): ReactElement {
  const t = useT();
  return (
    <section className={styles.year}>
      <h2>{t(BOARD.year)}</h2>
      <PlanRows advice={advice} bars={open} outOf={open.length}>
        {(size) => <YearBars {...size} bars={open} general={general} scaledTo={open} />}
      </PlanRows>
    </section>
  );
}

/** The table's first and last columns, as shares of its width. The chart leaves the same room at its sides. */
const [NAMES, TOTALS] = [0.13, 0.085];

/** The monthly chart, with each month's figures in a column under its bar. */
export function Months({ advice, board: { featured, general } }: Props): ReactElement {
  const t = useT();
  const { usage, comparison } = advice;
  const months = monthPairsOf(advice, comparison.baseline, featured.plan.cost);
  const compared = featured.key !== GENERAL;
  const row = (name: Text, cell: (month: MonthPair) => string, total: Decimal): ReactElement => (
    <tr>
      <th>{t(name)}</th>
      {months.map((month) => (
        <td key={month.month}>{cell(month)}</td>
      ))}
      <td>{figure(total)}</td>
    </tr>
  );
  return (
    <section>
      <h2>
        {t(PROPOSAL.monthly)} <Key series={monthKey(featured, months)} />
      </h2>
      <Plot className={styles.monthPlot}>
        {(size) => (
          <MonthChart
            {...size}
            title={t(BOARD.monthlyChart)}
            bar={featured}
            months={months}
            sides={[NAMES * size.width, TOTALS * size.width]}
          />
        )}
      </Plot>
      <table className={styles.months} data-compared={compared || undefined}>
        <thead>
          <tr>
            <th style={{ width: `${100 * NAMES}%` }}>{t(BOARD.month)}</th>
            {months.map(({ month }) => (
              <th key={month}>{t(calendarMonthName(calendarMonthOf(month)))}</th>
            ))}
            <th style={{ width: `${100 * TOTALS}%` }}>{t(BOARD.total)}</th>
          </tr>
        </thead>
        <tbody>
          {row(
            PROPOSAL.usage,
            (month) => figure(month.usage) + (month.known ? '' : '*'),
            sum(comparison.usage),
          )}
          {row(BOARD.general, ({ before }) => figure(before), general.yen)}
          {compared && row(shortNameOf(featured.plan.edition), ({ after }) => figure(after), featured.yen)}
          {compared && row(BOARD.saving, ({ saving }) => figure(saving), featured.saving)}
        </tbody>
      </table>
      <p className={styles.note}>
        {t(sentences([featured.guide && BOARD.rounded, usage.spread > 0 && BOARD.estimatedRows]))}
      </p>
    </section>
  );
}
