import { memo, type ReactElement } from 'react';
import type { PlanResult } from '../../engine/comparison.ts';
import { GENERAL } from '../../engine/tariff.ts';
import type { Appraisal } from '../../usage/appraisal.ts';
import { Guard } from '../controls/Guard.tsx';
import { CostCard } from './CostCard.tsx';
import { NextSteps } from './NextSteps.tsx';
import { PlanCard } from './PlanCard.tsx';

/** What the home may take, then what it might, then the baseline, then what it may not. */
const place = ({ id, assessment }: PlanResult): number =>
  ['eligible', 'unknown', GENERAL, 'ineligible'].indexOf(id === GENERAL ? id : assessment.eligibility);

export default memo(function Details({ appraisal }: { readonly appraisal: Appraisal }): ReactElement {
  const plans = appraisal.comparison.plans.toSorted((a, b) => place(a) - place(b));
  return (
    <>
      <CostCard key={appraisal.supplier.id} appraisal={appraisal} />
      {plans.map((plan) => (
        <Guard key={`${appraisal.supplier.id}/${plan.id}`} resetKey={appraisal}>
          <PlanCard appraisal={appraisal} plan={plan} />
        </Guard>
      ))}
      <NextSteps appraisal={appraisal} />
    </>
  );
});
