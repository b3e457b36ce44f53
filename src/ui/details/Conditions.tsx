import type { ReactElement, ReactNode } from 'react';
import type { PlanResult } from '../../engine/comparison.ts';
import type { Eligibility } from '../../engine/eligibility.ts';
import { describeDiscount, describeRequirement, MARKS } from '../../i18n/engine/conditions.ts';
import { MET_NAMES, DETAILS } from '../../i18n/details/details.ts';
import layout from '../controls/layout.module.css';
import { Citation, Tag } from '../controls/Tag.tsx';
import { useT } from '../state/hooks.ts';
import styles from './Plan.module.css';

interface ItemProps {
  readonly eligibility: Eligibility;
  readonly children: ReactNode;
}

function Item({ eligibility, children }: ItemProps): ReactElement {
  const t = useT();
  return (
    <li>
      <span className={styles[eligibility]} role="img" aria-label={t(MET_NAMES[eligibility])}>
        {MARKS[eligibility]}
      </span>
      <div>{children}</div>
    </li>
  );
}

export function Conditions({ plan }: { readonly plan: PlanResult }): ReactElement {
  const { assessment, discounts, cost } = plan;
  const t = useT();
  return (
    <>
      {assessment.conditions.length > 0 && (
        <div className={layout.tight}>
          <h3>{t(DETAILS.conditions)}</h3>
          <ul className={styles.conditions}>
            {assessment.conditions.map(({ condition, eligibility }, index) => (
              <Item key={index} eligibility={eligibility}>
                {condition.either} {t(describeRequirement(condition))} <Citation cited={condition} />
              </Item>
            ))}
          </ul>
          {assessment.conditions.some(({ condition }) => condition.either) && (
            <p className={layout.muted}>{t(DETAILS.eitherSide)}</p>
          )}
        </div>
      )}
      {discounts.length > 0 && (
        <div className={layout.tight}>
          <h3>{t(DETAILS.discounts)}</h3>
          <ul className={styles.conditions}>
            {discounts.map(({ discount, assessment: { eligibility, conditions } }) => (
              <Item key={discount.id} eligibility={eligibility}>
                {t(describeDiscount(discount))} <Citation cited={discount} />{' '}
                {discount.id === cost?.discount?.id && <Tag text={DETAILS.applied} tone="good" />}
                {eligibility !== 'eligible' && (
                  <ul className={styles.lacking}>
                    {conditions
                      .filter((each) => each.eligibility !== 'eligible')
                      .map(({ condition }, index) => (
                        <li key={index}>{t(describeRequirement(condition))}</li>
                      ))}
                  </ul>
                )}
              </Item>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}
