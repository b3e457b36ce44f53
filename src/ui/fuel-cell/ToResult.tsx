import type { ReactElement } from 'react';
import type { Weighing } from '../../advice/fuel-cell/weigh.ts';
import { CHECK_QUOTE, QUESTIONS } from '../../i18n/fuel-cell/screen.ts';
import { verdictBrief } from '../../i18n/fuel-cell/verdict.ts';
import { Button } from '../controls/Button.tsx';
import { reveal } from '../controls/reveal.ts';
import { useT } from '../state/hooks.ts';
import { fieldId, HEADLINE_ID, inQuote, type Form } from './form.ts';
import styles from './fuel-cell.module.css';

function toHeadline(): void {
  const headline = document.getElementById(HEADLINE_ID);
  headline?.focus({ preventScroll: true });
  headline?.scrollIntoView();
}

interface Props {
  readonly form: Form;
  readonly weighing?: Weighing;
}

/** Ends the questions, and leads to the result or to a quote that keeps it back. On a phone it stays in view. */
export function ToResult({ form, weighing }: Props): ReactElement | null {
  const t = useT();
  const field = form.hindrances.map((each) => each.field).find(inQuote);
  const line = field ? CHECK_QUOTE[field] : weighing && verdictBrief(weighing);
  if (!line) return null;
  return (
    <div className={styles.toResult}>
      <p>{t(line)}</p>
      <Button look="primary" onClick={field ? () => reveal(fieldId({ field })) : toHeadline}>
        {t(field ? QUESTIONS.toField : QUESTIONS.toResult)}
      </Button>
    </div>
  );
}
