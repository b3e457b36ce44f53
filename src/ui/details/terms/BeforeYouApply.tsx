import type { ReactElement } from 'react';
import { lossesOf } from '../../../engine/clawback.ts';
import { isRuledOut, type PlanResult } from '../../../engine/comparison.ts';
import { contractDates } from '../../../engine/contract-dates.ts';
import { attempt } from '../../../engine/problem.ts';
import { DETAILS } from '../../../i18n/details/details.ts';
import { CLAWBACK } from '../../../i18n/details/terms/clawback.ts';
import {
  bindingStatements,
  cautionStatements,
  requirementStatements,
  startStatements,
  TERMS,
} from '../../../i18n/details/terms/terms.ts';
import type { Advice } from '../../../advice/advice.ts';
import { Disclosure, Disclosures } from '../../controls/Disclosure.tsx';
import layout from '../../controls/layout.module.css';
import { Notice } from '../../controls/Notice.tsx';
import { applicationOf, blankApplication } from '../../../advice/application.ts';
import { useActions, useInputs, useStaffMode, useT } from '../../state/hooks.ts';
import { ApplicationFields } from './ApplicationFields.tsx';
import { ClawbackPanel } from './ClawbackPanel.tsx';
import { NoticeDates } from './NoticeDates.tsx';
import { Statements } from './Statements.tsx';
import { PayingLate } from './PayingLate.tsx';
import { Schedule } from './Schedule.tsx';

interface Props {
  readonly advice: Advice;
  readonly plan: PlanResult;
}

export function BeforeYouApply({ advice, plan }: Props): ReactElement {
  const t = useT();
  const staff = useStaffMode();
  const { update } = useActions();
  const typed = useInputs().application;
  const input = typed ?? blankApplication(advice.today);
  const terms = plan.edition.terms ?? {};
  const application = applicationOf(input);
  const { value: dates, problem } = attempt(() => application && contractDates(terms, application));
  const held = advice.contract.plan === plan.id;
  const losses = held || !isRuledOut(plan) ? lossesOf(terms) : [];
  const rules = [
    [TERMS.start, startStatements(terms)],
    [TERMS.binding, bindingStatements(terms)],
    [TERMS.requirements, requirementStatements(terms)],
    [TERMS.cautions, cautionStatements(terms)],
  ] as const;

  return (
    <div className={layout.tight}>
      <h3>{t(held ? DETAILS.yourTerms : DETAILS.beforeYouApply)}</h3>
      {!plan.edition.terms && <Notice>{t(TERMS.none)}</Notice>}
      {plan.edition.terms && !terms.start && <p>{t(TERMS.noStart)}</p>}
      <Disclosures>
        {rules.map(
          ([title, items], at) =>
            items.length > 0 && (
              <Disclosure key={at} summary={title}>
                <Statements items={items} />
              </Disclosure>
            ),
        )}
        <Disclosure summary={TERMS.payment}>
          <PayingLate advice={advice} plan={plan} reading={dates?.start?.firstBill?.day} />
        </Disclosure>
        {plan.edition.terms && (
          <Disclosure summary={DETAILS.calculators} initiallyOpen={staff || typed !== undefined}>
            <ApplicationFields
              terms={terms}
              input={input}
              problem={problem}
              onChange={(change) => update({ application: { ...input, ...change } })}
            />
            <div className={layout.tight} aria-live="polite">
              {dates && (
                <Schedule
                  advice={advice}
                  terms={terms}
                  dates={dates}
                  movingIn={Boolean(application?.moveIn)}
                />
              )}
            </div>
            <Disclosures>
              <NoticeDates terms={terms} dates={dates} acceptedLater={Boolean(application?.acceptedOn)} />
              {losses.length > 0 && (
                <Disclosure summary={CLAWBACK.title}>
                  <ClawbackPanel advice={advice} plan={plan} losses={losses} />
                </Disclosure>
              )}
            </Disclosures>
          </Disclosure>
        )}
      </Disclosures>
    </div>
  );
}
