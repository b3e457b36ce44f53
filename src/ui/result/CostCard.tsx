import { lazy, Suspense, useId, type ReactElement } from 'react';
import { RESULT } from '../../i18n/result.ts';
import { amount } from '../../i18n/advice/savings.ts';
import type { Advice } from '../../advice/advice.ts';
import styles from '../charts/charts.module.css';
import { Legend } from '../charts/Legend.tsx';
import { seriesOf } from '../charts/series.ts';
import { Disclosure, Disclosures } from '../controls/Disclosure.tsx';
import { Guard } from '../controls/Guard.tsx';
import layout from '../controls/layout.module.css';
import { useT } from '../state/language.tsx';
import { useSettledForCharts } from '../state/settled.ts';
import { AnnualTable, MonthlyTable } from './CostTables.tsx';

const AnnualBar = lazy(() => import('../charts/AnnualBar.tsx'));
const MonthlyChart = lazy(() => import('../charts/MonthlyChart.tsx'));

export function CostCard({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const titleId = useId();
  const id = useId();
  const drawn = useSettledForCharts(advice, id);
  const series = seriesOf(drawn);
  const texts = series.map(({ plan, estimated }) => t(amount(plan.cost.annual, estimated)));
  const most = Math.max(...series.map(({ plan }) => plan.cost.annual.toNumber()));

  return (
    <section id={id} className={layout.card} aria-labelledby={titleId}>
      <h2 id={titleId}>{t(RESULT.annual)}</h2>
      <Guard resetKey={drawn}>
        <div className={styles.bars}>
          {series.map(({ plan, label, colour, muted }, index) => {
            const text = texts[index] ?? '';
            return (
              <div key={plan.id}>
                <p>{t(label)}</p>
                <div className={styles.bar} role="img" aria-label={text}>
                  <Suspense fallback={text}>
                    <AnnualBar
                      yen={plan.cost.annual.toNumber()}
                      most={most}
                      longest={Math.max(...texts.map(({ length }) => length))}
                      text={text}
                      colour={colour}
                      muted={muted}
                    />
                  </Suspense>
                </div>
              </div>
            );
          })}
        </div>
        <h3>{t(RESULT.monthly)}</h3>
        <Legend series={series} />
        <div className={styles.plot} role="img" aria-label={t(RESULT.monthly)}>
          <Suspense>
            <MonthlyChart advice={drawn} />
          </Suspense>
        </div>
        {drawn.usage.spread > 0 && <p className={layout.muted}>{t(RESULT.estimatedMonths)}</p>}
      </Guard>
      <Disclosures>
        <Disclosure summary={RESULT.annualTable}>
          <AnnualTable advice={advice} />
        </Disclosure>
        <Disclosure summary={RESULT.monthlyTable}>
          <MonthlyTable advice={advice} />
        </Disclosure>
      </Disclosures>
    </section>
  );
}
