import type { ReactElement } from 'react';
import { factsToAsk } from '../../advice/equipment.ts';
import { thinkingOf } from '../../advice/what-if/thinking.ts';
import { HOME_FORM } from '../../i18n/ask/form.ts';
import { describeProblem } from '../../i18n/engine/problems.ts';
import { WHAT_IF_LINKS } from '../../i18n/what-if/links.ts';
import { ContractFields } from '../controls/ContractFields.tsx';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { useActions, useEvaluation, useInputs, useT } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import { EquipmentTiles } from './EquipmentTiles.tsx';
import { Question } from './Question.tsx';
import { StepScreen, type StepProps } from './StepScreen.tsx';

/** The contract that the home is on, where there is more than one, or where the stored one is no longer known. */
export function PresentContract({ inline }: { readonly inline?: boolean }): ReactElement | null {
  const { update } = useActions();
  const { customer, obstacle } = useEvaluation();
  const problem = obstacle?.kind === 'refused' ? obstacle.problem : undefined;
  const misnamed = problem?.code === 'unknown-plan' || problem?.code === 'unknown-discount';
  if (!customer || (customer.supplier.plans.length === 1 && !misnamed)) return null;
  return (
    <div className={layout.tight}>
      <ContractFields
        label={inline ? HOME_FORM.planInBrief : HOME_FORM.plan}
        hint={HOME_FORM.planHint}
        inline={inline}
        error={misnamed ? describeProblem(problem) : undefined}
        supplier={customer.supplier}
        contract={customer.contract}
        onChange={({ plan, discount = '' }) => update({ plan, discount })}
      />
    </div>
  );
}

export function HomeStep({ place }: StepProps): ReactElement {
  const t = useT();
  const { customer } = useEvaluation();
  const considering = thinkingOf(useInputs()).length > 0;
  const facts = customer ? factsToAsk(customer) : [];
  return (
    <StepScreen place={place} title={HOME_FORM.title} back={ROUTES.slip}>
      <p className={layout.muted}>{t(HOME_FORM.boxHint)}</p>
      <EquipmentTiles />
      {facts.length > 0 && <p className={layout.muted}>{t(HOME_FORM.optional)}</p>}
      {facts.map((fact) => (
        <Question key={fact} fact={fact} />
      ))}
      <PresentContract />
      <Link look="primary" to={considering ? ROUTES.whatIf : ROUTES.result}>
        {t(considering ? WHAT_IF_LINKS.next : HOME_FORM.toResult)}
      </Link>
    </StepScreen>
  );
}
