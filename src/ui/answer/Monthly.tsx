import { useId, type ReactElement } from 'react';
import { contrastOf, type Advice } from '../../advice/advice.ts';
import { tableOf } from '../../advice/table.ts';
import { ANSWER } from '../../i18n/answer/answer.ts';
import { calendarMonthName, figure, yen } from '../../i18n/format.ts';
import { join, list } from '../../i18n/text.ts';
import { BarPlot } from '../charts/BarPlot.tsx';
import { useT } from '../state/language.tsx';
import styles from './answer.module.css';

/** The saving itself, which two lines of bills would hide when it is 2%. With no saving, the bills. */
export function Monthly({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const titleId = useId();
  const { offer, against } = contrastOf(advice);
  const { rows, columns } = tableOf(advice, [offer]);
  const months = rows.map(({ calendarMonth, known }, at) => {
    const pair = columns.at(-1)?.months[at];
    return {
      label: calendarMonth,
      dashed: !known,
      yen: (against ? pair?.saving : pair?.after)?.toNumber() ?? 0,
    };
  });
  const spoken = list(months.map((month) => join([calendarMonthName(month.label), yen(month.yen)], ' ')));
  return (
    <section className={styles.next} aria-labelledby={titleId}>
      <h2 id={titleId}>{t(against ? ANSWER.monthlySaving : ANSWER.monthlyBill)}</h2>
      <div className={styles.chart} role="img" aria-label={t(spoken)}>
        <BarPlot bars={months} mostSteps={4} leastSpan={100} tickName={figure} />
      </div>
      {advice.usage.spread > 0 && <p className={styles.note}>{t(ANSWER.estimatedBars)}</p>}
    </section>
  );
}
