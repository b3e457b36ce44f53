import { memo, type ReactElement } from 'react';
import type { Supplier } from '../../engine/tariff.ts';
import { HOME_FORM } from '../../i18n/form.ts';
import { describeProblem } from '../../i18n/engine/problems.ts';
import type { Text } from '../../i18n/text.ts';
import type { Obstacle } from '../../advice/evaluate.ts';
import layout from '../controls/layout.module.css';
import { PLACES } from '../controls/reveal.ts';
import { Select } from '../controls/Select.tsx';
import { useEvaluation } from '../state/evaluation.tsx';
import { useT } from '../state/language.tsx';
import { useActions, useWorkspace } from '../state/workspace.tsx';
import { factsToAsk } from './facts.ts';
import styles from './form.module.css';
import { Question } from './Question.tsx';
import { Step } from './Step.tsx';

interface ContractProps {
  readonly supplier: Supplier;
  readonly plan: string;
  readonly discount: string;
  readonly obstacle?: Obstacle;
}

const ContractFields = memo(function ContractFields({
  supplier,
  plan,
  discount,
  obstacle,
}: ContractProps): ReactElement {
  const { update } = useActions();
  const discounts =
    supplier.plans.find(({ id }) => id === plan)?.latest.discounts.filter(({ automatic }) => !automatic) ??
    [];
  const errorIf = (code: string): Text | undefined =>
    obstacle?.kind === 'refused' && obstacle.problem.code === code
      ? describeProblem(obstacle.problem)
      : undefined;

  return (
    <>
      <Select
        id={PLACES.contract}
        label={HOME_FORM.plan}
        hint={HOME_FORM.planHint}
        error={errorIf('unknown-plan')}
        options={supplier.plans.map(({ id, latest }) => ({ value: id, label: latest.name }))}
        value={plan}
        onChange={(chosen) => update({ plan: chosen, discount: '' })}
      />
      {(discounts.length > 0 || discount) && (
        <Select
          label={HOME_FORM.discount}
          error={errorIf('unknown-discount')}
          options={[
            { value: '', label: HOME_FORM.noDiscount },
            ...discounts.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          value={discount}
          onChange={(chosen) => update({ discount: chosen })}
        />
      )}
    </>
  );
});

export function HomeSection(): ReactElement {
  const t = useT();
  const { customer, obstacle } = useEvaluation();
  const { plan, discount } = useWorkspace().inputs;
  return (
    <Step number={2} title={HOME_FORM.title}>
      {customer ? (
        <div className={styles.questions}>
          {factsToAsk(customer).map((fact) => (
            <Question key={fact} fact={fact} />
          ))}
          <ContractFields supplier={customer.supplier} plan={plan} discount={discount} obstacle={obstacle} />
        </div>
      ) : (
        <p className={layout.muted}>{t(HOME_FORM.waiting)}</p>
      )}
    </Step>
  );
}
