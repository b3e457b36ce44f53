import type { ReactElement } from 'react';
import type { Advice } from '../../advice/advice.ts';
import { pairOf } from '../../advice/rounding.ts';
import { isGuide } from '../../advice/trust.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { gradeOf } from '../../engine/year.ts';
import { guideReason } from '../../i18n/advice/basis.ts';
import { warningsOf } from '../../i18n/advice/next.ts';
import { whyClosed } from '../../i18n/advice/provisos.ts';
import { about } from '../../i18n/advice/savings.ts';
import { wordOffer } from '../../i18n/advice/verdict.ts';
import { DETAILS } from '../../i18n/details/details.ts';
import { ELIGIBILITY_NAMES } from '../../i18n/engine/conditions.ts';
import { sentences } from '../../i18n/text.ts';
import type { Offer } from '../../advice/offers.ts';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { Screen } from '../controls/Screen.tsx';
import { GradeTag, Tag } from '../controls/Tag.tsx';
import { useT } from '../state/hooks.ts';
import { ROUTES, useRoute } from '../state/route.ts';
import { Conditions } from './Conditions.tsx';
import styles from './Plan.module.css';
import { BeforeYouApply } from './terms/BeforeYouApply.tsx';

const TONES = { eligible: 'good', unknown: 'caution', ineligible: 'neutral' } as const;

function Cost({ advice, offer }: { readonly advice: Advice; readonly offer: Offer }): ReactElement {
  const t = useT();
  const { cost } = offer;
  const now = advice.verdict.now.cost;
  const same = cost === now;
  const { baseline } = advice.comparison;
  const guide = isGuide(advice, cost, baseline);
  const total = pairOf(baseline.annual, cost.annual, guide).after;
  const warning = sentences(warningsOf(advice, offer));
  return (
    <div className={layout.tight}>
      <p>
        <strong className={styles.annual}>{t(about(total, guide))}</strong>
        {t(DETAILS.perYear)} <GradeTag grade={gradeOf(cost.bills)} of={DETAILS.prices} />
      </p>
      <p>
        {t(sentences([!same && wordOffer(advice, offer), guideReason(advice, cost, same ? undefined : now)]))}
      </p>
      {warning.ja && <Notice tone="caution">{t(warning)}</Notice>}
    </div>
  );
}

/** One plan: its cost, its conditions with their clauses, and what to know before applying. */
export default function Plan({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const id = useRoute().slice(ROUTES.plans.length);
  const { offers, closed, lead } = advice.verdict;
  const plan = [...offers, ...closed].find((each) => each.id === id) ?? lead.plan;
  const offer = offers.find((each) => each.id === plan.id);
  const { eligibility } = plan.assessment;
  return (
    <Screen key={plan.id} title={plan.edition.name}>
      <div className={layout.row}>
        <Tag text={ELIGIBILITY_NAMES[eligibility]} tone={TONES[eligibility]} />
        {advice.contract.plan === plan.id && <Tag text={DETAILS.current} />}
      </div>
      {offer ? <Cost advice={advice} offer={offer} /> : <p>{t(whyClosed(advice, plan))}</p>}
      <Conditions plan={plan} />
      {plan.id !== GENERAL && <BeforeYouApply advice={advice} plan={plan} />}
    </Screen>
  );
}
