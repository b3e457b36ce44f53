import { memo, useState, type ReactElement } from 'react';
import { sharedSeasons } from '../../engine/break-even.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { estimateBasis, formulaWarning } from '../../i18n/advice/basis.ts';
import { SAFETY } from '../../i18n/details/safety.ts';
import { sentences } from '../../i18n/text.ts';
import type { Advice } from '../../advice/advice.ts';
import { Legend } from '../charts/Legend.tsx';
import { seriesOf } from '../charts/series.ts';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { PLACES } from '../controls/reveal.ts';
import { Select } from '../controls/Select.tsx';
import { useEvaluation } from '../state/evaluation.tsx';
import { useT } from '../state/language.tsx';
import { useSettledForCharts } from '../state/settled.ts';
import { BreakEven } from './BreakEven.tsx';
import { Swings } from './Swings.tsx';

const Panel = memo(function Panel({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const [chosen, setChosen] = useState(advice.verdict.lead.plan.id);
  const all = seriesOf(advice);
  const others = all.filter(({ plan }) => plan.id !== GENERAL);
  const [general] = all;
  const series = others.find(({ plan }) => plan.id === chosen) ?? others[0];
  if (!series || !general) return <p>{t(SAFETY.nothing)}</p>;

  const { plan } = series;
  const warning = sentences([
    plan.edition.reference && plan.edition.warning,
    formulaWarning(advice, plan),
    estimateBasis(advice, plan),
  ]);
  return (
    <>
      {others.length > 1 || series.muted ? (
        <Select
          label={SAFETY.plan}
          options={others.map((each) => ({ value: each.plan.id, label: each.label }))}
          value={plan.id}
          onChange={setChosen}
        />
      ) : undefined}
      {warning.ja && <Notice tone="caution">{t(warning)}</Notice>}
      <Swings advice={advice} plan={plan} />
      <h3>{t(SAFETY.chart)}</h3>
      <Legend series={[general, series]} />
      {sharedSeasons(plan.cost.bills, advice.comparison.year.general).map((season) => (
        <BreakEven key={season.plan.calendarMonth} season={season} series={series} general={general} />
      ))}
      <p className={layout.muted}>{t(SAFETY.key)}</p>
    </>
  );
});

export default function Safety(): ReactElement | null {
  const advice = useSettledForCharts(useEvaluation().advice, PLACES.safety);
  return advice ? <Panel advice={advice} /> : null;
}
