import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { Advice } from '../../advice/advice.ts';
import { fuelCellOf, withFuelCell } from '../../advice/fuel-cell/answers.ts';
import { evaluateFuelCell } from '../../advice/fuel-cell/evaluate.ts';
import { interestOf, withInterest } from '../../advice/fuel-cell/interest.ts';
import { QUESTIONS, TITLES } from '../../i18n/fuel-cell/screen.ts';
import { Disclosure, Disclosures } from '../controls/Disclosure.tsx';
import layout from '../controls/layout.module.css';
import { Screen } from '../controls/Screen.tsx';
import { useActions, useSnapshot } from '../state/desk.tsx';
import { useWide } from '../state/wide.ts';
import type { Form } from './form.ts';
import styles from './fuel-cell.module.css';
import { Questions } from './Questions.tsx';
import { Result } from './Result.tsx';
import { Waiting } from './Waiting.tsx';

interface Props {
  readonly advice: Advice;
  /** The ways to take the result away. */
  readonly keep: ReactNode;
}

export default function FuelCell({ advice, keep }: Props): ReactElement {
  const { inputs } = useSnapshot();
  const { update } = useActions();
  const input = useMemo(() => fuelCellOf(inputs), [inputs]);
  const { weighing, hindrances } = useMemo(() => evaluateFuelCell(advice, input), [advice, input]);
  // Whoever comes back to an answer, or was sent one, sees it before its questions.
  const [answered] = useState(Boolean(weighing));
  const wide = useWide();

  const interest = interestOf(inputs) ?? 'considering';
  const form: Form = {
    advice,
    interest,
    input,
    hindrances,
    answer: (change) => update((now) => withFuelCell(withInterest(now, interest), change)),
  };
  const questions = <Questions form={form} />;
  return (
    <div className={wide ? styles.columns : layout.stack}>
      <Screen title={TITLES[interest]}>
        {answered && !wide ? (
          <Disclosures>
            <Disclosure summary={QUESTIONS.change}>{questions}</Disclosure>
          </Disclosures>
        ) : (
          questions
        )}
      </Screen>
      {weighing ? (
        <Result form={form} weighing={weighing} keep={keep} />
      ) : (
        <Waiting hindrances={hindrances} />
      )}
    </div>
  );
}
