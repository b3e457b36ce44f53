import { memo, useState, type ReactElement } from 'react';
import { sharedSeasons } from '../../engine/break-even.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { estimateBasis, formulaWarning } from '../../i18n/advice/basis.ts';
import { SAFETY } from '../../i18n/details/safety.ts';
import { sentences } from '../../i18n/text.ts';
import type { Appraisal } from '../../advice/advice.ts';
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

const Panel = memo(function Panel({ appraisal }: { readonly appraisal: Appraisal }): ReactElement {
  const t = useT();
  const [chosen, setChosen] = useState(appraisal.verdict.lead.plan.id);
  const all = seriesOf(appraisal);
  const others = all.filter(({ plan }) => plan.id !== GENERAL);
  const [general] = all;
  const series = others.find(({ plan }) => plan.id === chosen) ?? others[0];
  if (!series || !general) return <p>{t(SAFETY.nothing)}</p>;

  const { plan } = series;
  const warning = sentences([
    plan.edition.reference && plan.edition.warning,
    formulaWarning(appraisal, plan),
    estimateBasis(appraisal, plan),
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
      <Swings appraisal={appraisal} plan={plan} />
      <h3>{t(SAFETY.chart)}</h3>
      <Legend series={[general, series]} />
      {sharedSeasons(plan.cost.bills, appraisal.comparison.year.general).map((season) => (
        <BreakEven key={season.plan.calendarMonth} season={season} series={series} general={general} />
      ))}
      <p className={layout.muted}>{t(SAFETY.key)}</p>
    </>
  );
});

export default function Safety(): ReactElement | null {
  const appraisal = useSettledForCharts(useEvaluation().appraisal, PLACES.safety);
  return appraisal ? <Panel appraisal={appraisal} /> : null;
}
