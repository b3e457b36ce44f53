import type { ReactElement } from 'react';
import { PAGE } from '../../i18n/page.ts';
import { describeObstacle } from '../../i18n/result.ts';
import { wordFinding } from '../../i18n/advice/verdict.ts';
import layout from '../controls/layout.module.css';
import { PLACES, reveal } from '../controls/reveal.ts';
import { useEvaluation } from '../state/evaluation.tsx';
import { useInView } from '../state/in-view.ts';
import { useT } from '../state/language.tsx';
import { useSettled } from '../state/settled.ts';
import styles from './Verdict.module.css';
import { VERDICT_ID } from './VerdictCard.tsx';

const QUIET_MS = 1000;

/** Keeps the verdict in view while its card is not, and tells a screen reader once typing has stopped. */
export function VerdictBar(): ReactElement {
  const t = useT();
  const { advice, obstacle } = useEvaluation();
  const worded = advice && wordFinding(advice, advice.verdict.lead);
  const spoken = useSettled(t(worded?.sentence ?? (obstacle ? describeObstacle(obstacle) : '')), QUIET_MS);

  const inView = useInView(worded && VERDICT_ID, 0.6);

  return (
    <>
      <p role="status" className={layout.hidden}>
        {spoken}
      </p>
      {worded && !inView && (
        <button type="button" className={styles.bar} onClick={() => reveal(PLACES.result)}>
          <strong>{t(worded.brief)}</strong> <span>{t(PAGE.toResult)}</span>
        </button>
      )}
    </>
  );
}
