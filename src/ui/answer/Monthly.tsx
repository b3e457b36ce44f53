import { lazy, useId, type ReactElement } from 'react';
import { contrastOf, type Advice } from '../../advice/advice.ts';
import { tableOf } from '../../advice/table.ts';
import { ANSWER } from '../../i18n/answer/answer.ts';
import { calendarMonthName, yen } from '../../i18n/format.ts';
import { join, list } from '../../i18n/text.ts';
import charts from '../charts/charts.module.css';
import { Guard } from '../controls/Guard.tsx';
import { useT } from '../state/language.tsx';
import styles from './answer.module.css';

const MonthlyChart = lazy(() => import('../charts/MonthlyChart.tsx'));

/** The saving itself, which two lines of bills would hide when it is 2%. With no saving, the bills. */
export function Monthly({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const titleId = useId();
  const { offer, against } = contrastOf(advice);
  const { rows, columns } = tableOf(advice, [offer]);
  const months = rows.map(({ calendarMonth, known }, at) => {
    const pair = columns.at(-1)?.months[at];
    return { calendarMonth, known, yen: (against ? pair?.saving : pair?.after)?.toNumber() ?? 0 };
  });
  const spoken = list(
    months.map((month) => join([calendarMonthName(month.calendarMonth), yen(month.yen)], ' ')),
  );
  return (
    <section className={styles.next} aria-labelledby={titleId}>
      <h2 id={titleId}>{t(against ? ANSWER.monthlySaving : ANSWER.monthlyBill)}</h2>
      <div className={charts.months} role="img" aria-label={t(spoken)}>
        <Guard loading={null}>
          <MonthlyChart months={months} />
        </Guard>
      </div>
      {advice.usage.spread > 0 && <p className={styles.note}>{t(ANSWER.estimatedBars)}</p>}
    </section>
  );
}
