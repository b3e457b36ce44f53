import { useState, type ReactElement } from 'react';
import type { Advice } from '../../../advice/advice.ts';
import { sharedSeasons } from '../../../engine/break-even.ts';
import { GENERAL } from '../../../engine/tariff.ts';
import { estimateBasis, formulaWarning } from '../../../i18n/advice/basis.ts';
import { DETAILS } from '../../../i18n/details/details.ts';
import { SAFETY } from '../../../i18n/details/safety.ts';
import { offerName } from '../../../i18n/names.ts';
import { sentences } from '../../../i18n/text.ts';
import layout from '../../controls/layout.module.css';
import { Notice } from '../../controls/Notice.tsx';
import { Screen } from '../../controls/Screen.tsx';
import { Select } from '../../controls/Select.tsx';
import { useT } from '../../state/language.tsx';
import { BreakEven } from './BreakEven.tsx';
import { Swings } from './Swings.tsx';

export default function Safety({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const [chosen, setChosen] = useState('');
  const offers = advice.verdict.offers.filter(({ id }) => id !== GENERAL);
  const plan = offers.find(({ id }) => id === chosen) ?? offers[0];
  if (!plan) return <Screen title={DETAILS.safety}>{t(SAFETY.nothing)}</Screen>;

  const warning = sentences([
    plan.edition.reference && plan.edition.warning,
    formulaWarning(advice, plan),
    estimateBasis(advice, plan),
  ]);
  return (
    <Screen title={DETAILS.safety}>
      <Select
        label={SAFETY.plan}
        options={offers.map((each) => ({ value: each.id, label: offerName(each) }))}
        value={plan.id}
        onChange={setChosen}
      />
      <Swings advice={advice} plan={plan} />
      {warning.ja && <Notice tone="caution">{t(warning)}</Notice>}
      <h3>{t(SAFETY.chart)}</h3>
      <p className={layout.muted}>{t(SAFETY.key)}</p>
      {sharedSeasons(plan.cost.bills, advice.comparison.year.general).map((season) => (
        <BreakEven key={season.plan.calendarMonth} season={season} cost={plan.cost} />
      ))}
    </Screen>
  );
}
