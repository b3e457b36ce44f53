import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Advice } from '../../advice/advice.ts';
import { answersOf, withChange, withFuelCell, withPrice } from '../../advice/what-if/answers.ts';
import { askedOf, evaluateWhatIf } from '../../advice/what-if/evaluate.ts';
import { QUESTIONS, SCREEN } from '../../i18n/what-if/screen.ts';
import { Disclosure, Disclosures } from '../controls/Disclosure.tsx';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { reveal } from '../controls/reveal.ts';
import { Screen } from '../controls/Screen.tsx';
import { useActions, useInputs, useT } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import { useWide } from '../state/wide.ts';
import type { Form } from './form.ts';
import styles from './what-if.module.css';
import { Questions } from './Questions.tsx';
import { Result } from './Result.tsx';
import { ToResult } from './ToResult.tsx';
import { Waiting } from './Waiting.tsx';

interface Props {
  readonly advice: Advice;
  /** The ways to take the result away. */
  readonly keep: ReactNode;
}

export default function WhatIf({ advice, keep }: Props): ReactElement {
  const t = useT();
  const inputs = useInputs();
  const { update } = useActions();
  const answers = useMemo(() => answersOf(inputs), [inputs]);
  const { weighing, hindrances } = useMemo(() => evaluateWhatIf(advice, answers), [advice, answers]);
  // Whoever comes back to a full answer, or was sent one, sees it before its questions.
  const [folded, setFolded] = useState(weighing?.change.assumed.length === 0);
  const wide = useWide();

  const asked = askedOf(advice, answers);
  const form: Form = {
    ...answers,
    advice,
    asked,
    hindrances,
    answerCell: (change) => update((now) => withFuelCell(now, change)),
    answerChange: (change) => update((now) => withChange(now, change)),
    answerQuote: (field, text) =>
      update((now) => (field === 'price' ? withPrice(now, text) : withFuelCell(now, { upkeep: text }))),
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
      {t(SCREEN.toPlans)}
    </Link>
  );
  return (
    <div className={wide ? styles.columns : layout.stack}>
      <Screen title={asked.owned ? SCREEN.ownerTitle : SCREEN.title} back={false} aside={toPlans}>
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
