import { lazy, useId, type ReactElement } from 'react';
import type { PlanCost, PlanResult } from '../../engine/comparison.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { gradeOf } from '../../engine/year.ts';
import { dearerMonths } from '../../i18n/advice/next.ts';
import { formulaWarning } from '../../i18n/advice/basis.ts';
import { ELIGIBILITY_NAMES } from '../../i18n/engine/conditions.ts';
import { describeProblem } from '../../i18n/engine/problems.ts';
import { RESULT, versusGeneral } from '../../i18n/result.ts';
import { amount, savingRange } from '../../i18n/advice/savings.ts';
import { sentences } from '../../i18n/text.ts';
import { isEstimate, savingOf, type Advice } from '../../advice/advice.ts';
import { lookOf } from '../charts/series.ts';
import { Disclosure, Disclosures } from '../controls/Disclosure.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { GradeTag, Tag } from '../controls/Tag.tsx';
import { useT } from '../state/language.tsx';
import { Conditions } from './Conditions.tsx';
import styles from './PlanCard.module.css';

const MonthBill = lazy(() => import('./MonthBill.tsx'));
const BeforeYouApply = lazy(() => import('../terms/BeforeYouApply.tsx'));

const TONES = { eligible: 'good', unknown: 'caution', ineligible: 'neutral' } as const;

interface Props {
  readonly advice: Advice;
  readonly plan: PlanResult;
}

function Cost({ advice, plan, cost }: Props & { readonly cost: PlanCost }): ReactElement {
  const t = useT();
  const saving = savingOf(advice, cost);
  const dearer = dearerMonths(advice, plan);
  const offered = plan.assessment.eligibility === 'eligible' && !plan.edition.reference;
  const range = savingRange(saving);
  return (
    <div className={layout.tight}>
      <p className={styles.figures}>
        <span>
          <strong className={styles.annual}>{t(amount(cost.annual, isEstimate(advice, cost)))}</strong>
          {t(RESULT.perYear)} <GradeTag grade={gradeOf(cost.bills)} of={RESULT.prices} />
        </span>
        {plan.id !== GENERAL && (
          <strong className={saving.yen.lt(0) ? layout.bad : offered ? layout.good : layout.muted}>
            {t(versusGeneral(saving, offered))}
          </strong>
        )}
      </p>
      {range && offered && <p className={layout.muted}>{t(range)}</p>}
      {dearer && <p className={layout.bad}>{t(dearer)}</p>}
      {plan.assessment.eligibility === 'ineligible' && (
        <p className={layout.muted}>{t(RESULT.hypothetical)}</p>
      )}
    </div>
  );
}

export function PlanCard({ advice, plan }: Props): ReactElement {
  const t = useT();
  const titleId = useId();
  const { edition, cost, problem, assessment } = plan;
  const general = plan.id === GENERAL;
  const warning = sentences([edition.warning, formulaWarning(advice, plan)]);

  return (
    <section
      className={assessment.eligibility === 'ineligible' ? styles.mutedCard : layout.card}
      aria-labelledby={titleId}
    >
      <div className={layout.row}>
        <h2 id={titleId} className={styles.name}>
          <span className={styles.swatch} style={{ background: lookOf(advice, plan).colour }} />
          {t(edition.name)}
        </h2>
        {general ? (
          <Tag text={RESULT.baseline} />
        ) : (
          <Tag text={ELIGIBILITY_NAMES[assessment.eligibility]} tone={TONES[assessment.eligibility]} />
        )}
        {edition.reference && <Tag text={RESULT.reference} tone="caution" />}
        {advice.contract.plan === plan.id && <Tag text={RESULT.current} />}
      </div>
      {cost && <Cost advice={advice} plan={plan} cost={cost} />}
      {problem && <Notice tone="caution">{t(describeProblem(problem))}</Notice>}
      {warning.ja && <Notice tone="caution">{t(warning)}</Notice>}
      <Conditions plan={plan} />
      <Disclosures>
        {!general && (
          <Disclosure summary={RESULT.beforeYouApply}>
            <BeforeYouApply advice={advice} plan={plan} />
          </Disclosure>
        )}
        {cost && (
          <Disclosure summary={RESULT.slip}>
            <MonthBill advice={advice} cost={cost} />
          </Disclosure>
        )}
      </Disclosures>
    </section>
  );
}
