import type { ReactElement } from 'react';
import type { PlanResult } from '../../../engine/comparison.ts';
import { PROPOSAL } from '../../../i18n/answer/proposal.ts';
import { DETAILS } from '../../../i18n/details/details.ts';
import { describeRequirement, MARKS } from '../../../i18n/engine/conditions.ts';
import { planName } from '../../../i18n/names.ts';
import { useEvaluation, useT } from '../../state/hooks.ts';
import styles from './proposal.module.css';

/** The plan's own, and those of its discount, less any that is about another kind of house. */
export function Conditions({
  plan: { edition, assessment, discounts, cost },
}: {
  readonly plan: PlanResult;
}): ReactElement | null {
  const t = useT();
  const housing = useEvaluation().advice?.home.housing;
  const applied = discounts.find(({ discount }) => discount.id === cost?.discount?.id);
  const conditions = [...assessment.conditions, ...(applied?.assessment.conditions ?? [])].filter(
    ({ condition }) =>
      !(condition.kind === 'meter' && condition.onlyFor && housing && housing !== condition.onlyFor),
  );
  if (conditions.length === 0) return null;
  return (
    <section>
      <h2>
        {t(DETAILS.conditions)} <small>{t(PROPOSAL.marks)}</small>
      </h2>
      <p className={styles.planName}>{t(planName(edition, cost?.discount))}</p>
      <ul className={styles.conditions}>
        {conditions.map(({ condition, eligibility }, index) => (
          <li key={index}>
            <span>{MARKS[eligibility]}</span>
            {condition.either} {t(describeRequirement(condition))}
          </li>
        ))}
      </ul>
      {conditions.some(({ condition }) => condition.either) && (
        <p className={styles.note}>{t(DETAILS.eitherSide)}</p>
      )}
    </section>
  );
}
