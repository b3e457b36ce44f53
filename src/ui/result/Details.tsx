import { memo, type ReactElement } from 'react';
import { GENERAL } from '../../engine/tariff.ts';
import type { Appraisal } from '../../usage/appraisal.ts';
import { Guard } from '../controls/Guard.tsx';
import { CostCard } from './CostCard.tsx';
import { NextSteps } from './NextSteps.tsx';
import { PlanCard } from './PlanCard.tsx';

const STANDING = ['eligible', 'unknown', 'ineligible'];

export default memo(function Details({ appraisal }: { readonly appraisal: Appraisal }): ReactElement {
  const plans = appraisal.comparison.plans.toSorted(
    (a, b) =>
      Number(a.id === GENERAL) - Number(b.id === GENERAL) ||
      STANDING.indexOf(a.assessment.eligibility) - STANDING.indexOf(b.assessment.eligibility),
  );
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
