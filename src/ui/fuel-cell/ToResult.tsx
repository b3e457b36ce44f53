import type { ReactElement } from 'react';
import type { Weighing } from '../../advice/fuel-cell/weigh.ts';
import { QUESTIONS } from '../../i18n/fuel-cell/screen.ts';
import { verdictBrief } from '../../i18n/fuel-cell/verdict.ts';
import { Button } from '../controls/Button.tsx';
import { useT } from '../state/language.tsx';
import { HEADLINE_ID } from './form.ts';
import styles from './fuel-cell.module.css';

function toHeadline(): void {
  const headline = document.getElementById(HEADLINE_ID);
  headline?.focus({ preventScroll: true });
  headline?.scrollIntoView();
}

/** Ends the questions. Where the result lies below them, it stays in view. */
export function ToResult({ weighing }: { readonly weighing: Weighing }): ReactElement {
  const t = useT();
  return (
    <div className={styles.toResult}>
      <p>{t(verdictBrief(weighing))}</p>
      <Button look="primary" onClick={toHeadline}>
        {t(QUESTIONS.toResult)}
      </Button>
    </div>
  );
}
