import { Fragment, type ReactElement } from 'react';
import { sum, type Decimal } from '../../engine/decimal.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { calendarMonthName, figure, volume } from '../../i18n/format.ts';
import { RESULT } from '../../i18n/result.ts';
import { amount, savingOrLoss } from '../../i18n/advice/savings.ts';
import { savingOf, type Advice } from '../../advice/advice.ts';
import { seriesOf } from '../charts/series.ts';
import layout from '../controls/layout.module.css';
import { Table } from '../controls/Table.tsx';
import { useT } from '../state/language.tsx';
import styles from './CostTables.module.css';

interface Props {
  readonly advice: Advice;
}

export function AnnualTable({ advice }: Props): ReactElement {
  const t = useT();
  const rows = seriesOf(advice).map(({ plan, label, estimated }) => [
    t(label),
    <Fragment key={plan.id}>
      {t(amount(plan.cost.annual, estimated))}
      {plan.id !== GENERAL && <small>{t(savingOrLoss(savingOf(advice, plan.cost)))}</small>}
    </Fragment>,
  ]);
  return <Table caption={RESULT.annual} head={[RESULT.plan, RESULT.costAndDifference]} rows={rows} />;
}

const heading = (month: string, usage: Decimal): ReactElement => (
  <span className={styles.month}>
    <span>{month}</span> <span className={layout.muted}>{volume(usage)}</span>
  </span>
);

export function MonthlyTable({ advice }: Props): ReactElement {
  const t = useT();
  const { comparison, usage } = advice;
  const series = seriesOf(advice);
  const rows = comparison.baseline.bills.map(({ rate: { calendarMonth }, usage: used }, index) => [
    heading(
      t(calendarMonthName(calendarMonth)) + (usage.months[calendarMonth - 1]?.basis === 'known' ? '' : '*'),
      used,
    ),
    ...series.map(({ plan }) => figure(plan.cost.bills[index]?.total ?? 0)),
  ]);
  return (
    <>
      <Table
        caption={RESULT.monthly}
        head={[RESULT.monthAndUsage, ...series.map(({ label }) => label)]}
        rows={rows}
        foot={[
          heading(t(RESULT.total), sum(comparison.usage)),
          ...series.map(({ plan }) => figure(plan.cost.annual)),
        ]}
      />
      {usage.spread > 0 && <p className={layout.muted}>{t(RESULT.estimatedRows)}</p>}
    </>
  );
}
