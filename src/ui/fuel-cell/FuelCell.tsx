import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Advice } from '../../advice/advice.ts';
import { fuelCellOf, withFuelCell } from '../../advice/fuel-cell/answers.ts';
import { evaluateFuelCell } from '../../advice/fuel-cell/evaluate.ts';
import { interestOf, withInterest } from '../../advice/fuel-cell/interest.ts';
import { QUESTIONS, TITLES, TO_PLANS } from '../../i18n/fuel-cell/screen.ts';
import { Disclosure, Disclosures } from '../controls/Disclosure.tsx';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { reveal } from '../controls/reveal.ts';
import { Screen } from '../controls/Screen.tsx';
import { useActions, useInputs, useT } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import { useWide } from '../state/wide.ts';
import type { Form } from './form.ts';
import styles from './fuel-cell.module.css';
import { Questions } from './Questions.tsx';
import { Result } from './Result.tsx';
import { ToResult } from './ToResult.tsx';
import { Waiting } from './Waiting.tsx';

interface Props {
  readonly advice: Advice;
  /** The ways to take the result away. */
  readonly keep: ReactNode;
}

export default function FuelCell({ advice, keep }: Props): ReactElement {
  const t = useT();
  const inputs = useInputs();
  const { update } = useActions();
  const input = useMemo(() => fuelCellOf(inputs), [inputs]);
  const { weighing, hindrances } = useMemo(() => evaluateFuelCell(advice, input), [advice, input]);
  // Whoever comes back to an answer, or was sent one, sees it before its questions.
  const [folded, setFolded] = useState(Boolean(weighing));
  const wide = useWide();

  const interest = interestOf(inputs) ?? 'considering';
  const form: Form = {
    advice,
    interest,
    input,
    hindrances,
    answer: (change) => update((now) => withFuelCell(withInterest(now, interest), change)),
  };
  const toField = (id: string): void => {
    flushSync(() => setFolded(false));
    reveal(id);
  };
  const questions = (
    <>
      <Questions form={form} />
      <ToResult form={form} weighing={weighing} />
    </>
  );
  const toPlans = (
    <Link look="back" to={ROUTES.result}>
      {t(TO_PLANS[interest])}
    </Link>
  );
  return (
    <div className={wide ? styles.columns : layout.stack}>
      <Screen title={TITLES[interest]} back={false} aside={toPlans}>
        {folded && !wide ? (
          <Disclosures>
            <Disclosure summary={QUESTIONS.change}>{questions}</Disclosure>
          </Disclosures>
        ) : (
          questions
        )}
      </Screen>
      {weighing ? (
        <Result weighing={weighing} keep={keep} toField={toField} />
      ) : (
        <Waiting hindrances={hindrances} />
      )}
    </div>
  );
}
