import type { ReactElement } from 'react';
import type { Advice } from '../../../advice/advice.ts';
import { sharedSeasons } from '../../../engine/break-even.ts';
import { GENERAL } from '../../../engine/tariff.ts';
import { estimateBasis, formulaWarning } from '../../../i18n/advice/basis.ts';
import { DETAILS } from '../../../i18n/details/details.ts';
import { SAFETY } from '../../../i18n/details/safety.ts';
import layout from '../../controls/layout.module.css';
import { Notice } from '../../controls/Notice.tsx';
import { Screen } from '../../controls/Screen.tsx';
import { useT } from '../../state/language.tsx';
import { useOfferChoice } from '../offer-choice.tsx';
import { BreakEven } from './BreakEven.tsx';
import { Swings } from './Swings.tsx';

export default function Safety({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const { offer: plan, picker } = useOfferChoice(advice.verdict.offers.filter(({ id }) => id !== GENERAL));
  if (!plan) return <Screen title={DETAILS.safety}>{t(SAFETY.nothing)}</Screen>;

  const warnings = [
    plan.edition.reference && plan.edition.warning,
    formulaWarning(advice, plan),
    estimateBasis(advice, plan),
  ].filter((text) => typeof text === 'object');
  return (
    <Screen title={DETAILS.safety}>
      {picker}
      <Swings advice={advice} plan={plan} />
      {warnings.length > 0 && (
        <Notice tone="caution">
          {warnings.map((text) => (
            <p key={text.en}>{t(text)}</p>
          ))}
        </Notice>
      )}
      <h3>{t(SAFETY.chart)}</h3>
      <p className={layout.muted}>{t(SAFETY.key)}</p>
      {sharedSeasons(plan.cost.bills, advice.comparison.year.general).map((season) => (
        <BreakEven key={season.plan.calendarMonth} season={season} cost={plan.cost} />
      ))}
    </Screen>
  );
}
