import { memo, type ReactElement } from 'react';
import type { PlanResult } from '../../engine/comparison.ts';
import { GENERAL } from '../../engine/tariff.ts';
import type { Advice } from '../../advice/advice.ts';
import { Guard } from '../controls/Guard.tsx';
import { CostCard } from './CostCard.tsx';
import { NextSteps } from './NextSteps.tsx';
import { PlanCard } from './PlanCard.tsx';

/** The cards' order. The next steps stand before the general tariff, under the plans that they are about. */
const STANDINGS = ['eligible', 'unknown', GENERAL, 'ineligible'];
const place = ({ id, assessment }: PlanResult): number =>
  STANDINGS.indexOf(id === GENERAL ? id : assessment.eligibility);

export default memo(function Details({ advice }: { readonly advice: Advice }): ReactElement {
  const plans = advice.comparison.plans.toSorted((a, b) => place(a) - place(b));
  const cards = (open: boolean): ReactElement[] =>
    plans
      .filter((plan) => place(plan) < STANDINGS.indexOf(GENERAL) === open)
      .map((plan) => (
        <Guard key={`${advice.supplier.id}/${plan.id}`} resetKey={advice}>
          <PlanCard advice={advice} plan={plan} />
        </Guard>
      ));
  // One list, so that a card keeps what was opened in it when an answer moves it.
  return (
    <>
      <CostCard key={advice.supplier.id} advice={advice} />
      {[...cards(true), <NextSteps key="next" advice={advice} />, ...cards(false)]}
    </>
  );
});
