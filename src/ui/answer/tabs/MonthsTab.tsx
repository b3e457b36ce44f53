import type { ReactElement } from 'react';
import type { Bar } from '../../../advice/board.ts';
import { monthPairsOf, type MonthPair } from '../../../advice/months.ts';
import { GENERAL } from '../../../engine/tariff.ts';
import { BOARD, monthsInWords } from '../../../i18n/answer/board.ts';
import type { Text } from '../../../i18n/text.ts';
import { Key } from '../../charts/Key.tsx';
import { MonthChart } from '../../charts/lazy.ts';
import { monthKey } from '../../charts/month-series.ts';
import { Plot } from '../../charts/Plot.tsx';
import { Checkbox } from '../../controls/Checkbox.tsx';
import { useForm, useT } from '../../state/hooks.ts';
import styles from './tabs.module.css';
import type { TabProps } from './Tabs.tsx';

interface Props {
  readonly title: Text;
  readonly bar: Bar;
  readonly months: readonly MonthPair[];
  readonly savingsOnly?: boolean;
}

/** The monthly chart with its text equivalent. */
export function MonthPlot({ title, ...chart }: Props): ReactElement {
  const t = useT();
  return (
    <Plot className={styles.plot} description={t(monthsInWords(chart.bar, chart.months))}>
      {(size) => <MonthChart {...size} {...chart} title={t(title)} />}
    </Plot>
  );
}

/** 月ごと: each month's bill under the plan and the general tariff. */
export function MonthsTab({ advice, bar }: TabProps): ReactElement {
  const [ticked, setTicked] = useForm('savings-only', false);
  const months = monthPairsOf(advice, advice.comparison.baseline, bar.plan.cost);
  const compared = bar.key !== GENERAL;
  const savingsOnly = ticked && compared;
  return (
    <div>
      <MonthPlot title={BOARD.monthlyChart} bar={bar} months={months} savingsOnly={savingsOnly} />
      <div className={styles.under}>
        <Key series={monthKey(bar, months, savingsOnly)} />
        {compared && <Checkbox label={BOARD.savingsOnly} checked={ticked} onChange={setTicked} />}
      </div>
    </div>
  );
}
