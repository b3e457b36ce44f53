import type { ReactElement } from 'react';
import type { Weighing } from '../../advice/what-if/weigh.ts';
import { pointTo, QUESTIONS } from '../../i18n/what-if/screen.ts';
import { verdictBrief } from '../../i18n/what-if/verdict.ts';
import { Button } from '../controls/Button.tsx';
import { reveal } from '../controls/reveal.ts';
import { useT } from '../state/hooks.ts';
import { fieldId, HEADLINE_ID, type Form } from './form.ts';
import styles from './what-if.module.css';

function toHeadline(): void {
  const headline = document.getElementById(HEADLINE_ID);
  headline?.focus({ preventScroll: true });
  headline?.scrollIntoView();
}

interface Props {
  readonly form: Form;
  readonly weighing?: Weighing;
}

/** Ends the questions, and leads to the result or to a figure that keeps it back. On a phone it stays in view. */
export function ToResult({ form, weighing }: Props): ReactElement | null {
  const t = useT();
  const faulty = form.hindrances.find(({ kind }) => kind !== 'missing');
  const line = faulty ? pointTo(faulty) : weighing && verdictBrief(weighing);
  if (!line) return null;
  return (
    <div className={styles.toResult}>
      <p>{t(line)}</p>
      <Button look="primary" onClick={faulty ? () => reveal(fieldId(faulty)) : toHeadline}>
        {t(faulty ? QUESTIONS.toField : QUESTIONS.toResult)}
      </Button>
    </div>
  );
}
