import type { ReactElement } from 'react';
import { sum } from '../../engine/decimal.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { calendarMonthName, figure, volume } from '../../i18n/format.ts';
import { RESULT } from '../../i18n/result.ts';
import { amount, savingOrLoss } from '../../i18n/savings.ts';
import { savingOf, type Appraisal } from '../../usage/appraisal.ts';
import { seriesOf } from '../charts/series.ts';
import layout from '../controls/layout.module.css';
import { Table } from '../controls/Table.tsx';
import { useT } from '../state/language.tsx';

interface Props {
  readonly appraisal: Appraisal;
}

export function AnnualTable({ appraisal }: Props): ReactElement {
  const t = useT();
  const rows = seriesOf(appraisal).map(({ plan, label, estimated }) => [
    t(label),
    t(amount(plan.cost.annual, estimated)),
    plan.id === GENERAL ? '—' : t(savingOrLoss(savingOf(appraisal, plan.cost))),
  ]);
  return <Table caption={RESULT.annual} head={[RESULT.plan, RESULT.annual, RESULT.difference]} rows={rows} />;
}

export function MonthlyTable({ appraisal }: Props): ReactElement {
  const t = useT();
  const { comparison, usage } = appraisal;
  const series = seriesOf(appraisal);
  const rows = comparison.baseline.bills.map(({ rate: { calendarMonth }, usage: used }, index) => [
    t(calendarMonthName(calendarMonth)) + (usage.months[calendarMonth - 1]?.basis === 'known' ? '' : '*'),
    volume(used),
    ...series.map(({ plan }) => figure(plan.cost.bills[index]?.total ?? 0)),
  ]);
  return (
    <>
      <Table
        caption={RESULT.monthly}
        head={[RESULT.month, RESULT.usage, ...series.map(({ label }) => label)]}
        rows={rows}
        foot={[
          t(RESULT.total),
          volume(sum(comparison.usage)),
          ...series.map(({ plan }) => figure(plan.cost.annual)),
        ]}
      />
      {usage.spread > 0 && <p className={layout.muted}>{t(RESULT.estimatedRows)}</p>}
    </>
  );
}
