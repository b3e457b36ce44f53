import type { ReactElement } from 'react';
import type { PlanResult } from '../../../engine/comparison.ts';
import {
  describeDiscount,
  describeRequirement,
  ELIGIBILITY_NAMES,
  MARKS,
} from '../../../i18n/engine/conditions.ts';
import { about, PROPOSAL } from '../../../i18n/handover/proposal.ts';
import { RESULT } from '../../../i18n/result.ts';
import { useT } from '../../state/language.tsx';
import styles from './proposal.module.css';

/** Of the featured plan, every condition and those of its discount. Of any other, only what stands in the way. */
function PlanConditions({
  plan,
  whole,
}: {
  readonly plan: PlanResult;
  readonly whole: boolean;
}): ReactElement {
  const t = useT();
  const { edition, assessment, discounts, cost } = plan;
  const applied = whole ? discounts.find(({ discount }) => discount.id === cost?.discount?.id) : undefined;
  const own = assessment.conditions.filter(({ eligibility }) => whole || eligibility === 'ineligible');
  const items = (conditions: typeof assessment.conditions): ReactElement => (
    <ul className={styles.conditions}>
      {conditions.map(({ condition, eligibility }, index) => (
        <li key={index}>
          <span>{MARKS[eligibility]}</span>
          {condition.either} {t(describeRequirement(condition))}
        </li>
      ))}
    </ul>
  );
  return (
    <>
      <div>
        <h3>{t(about(edition.name, ELIGIBILITY_NAMES[assessment.eligibility]))}</h3>
        {items(own)}
        {whole && own.length === 0 && <p>{t(PROPOSAL.noConditions)}</p>}
        {own.some(({ condition }) => condition.either) && (
          <p className={styles.note}>{t(RESULT.eitherSide)}</p>
        )}
      </div>
      {applied && (
        <div>
          <h3>{t(describeDiscount(applied.discount))}</h3>
          {items(applied.assessment.conditions)}
        </div>
      )}
    </>
  );
}

interface Props {
  readonly featured?: PlanResult;
  readonly others: readonly PlanResult[];
}

export function Conditions({ featured, others }: Props): ReactElement | null {
  const t = useT();
  const barred = others.filter(({ assessment }) => assessment.eligibility === 'ineligible');
  if (!featured && barred.length === 0) return null;
  return (
    <section>
      <h2>
        {t(RESULT.conditions)} <small>{t(PROPOSAL.marks)}</small>
      </h2>
      <div className={styles.groups}>
        {featured && <PlanConditions plan={featured} whole />}
        {barred.map((plan) => (
          <PlanConditions key={plan.id} plan={plan} whole={false} />
        ))}
      </div>
    </section>
  );
}
