import type { ReactElement } from 'react';
import { describeObstacle, RESULT } from '../../i18n/result.ts';
import type { Obstacle } from '../../advice/evaluate.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { PLACES, reveal } from '../controls/reveal.ts';
import { doubtId } from '../form/DoubtNotice.tsx';
import { monthFieldId } from '../form/MonthGrid.tsx';
import { useT } from '../state/language.tsx';
import styles from './Verdict.module.css';
import { VERDICT_ID } from './VerdictCard.tsx';

function placeOf(obstacle: Obstacle): string {
  switch (obstacle.kind) {
    case 'no-supplier':
      return PLACES.supplier;
    case 'no-usage':
      return PLACES.usage;
    case 'bad-month':
      return monthFieldId(obstacle.calendarMonth);
    case 'doubt':
      return doubtId(obstacle.doubt);
    case 'bad-fuel':
      return PLACES.assumptions;
    case 'refused': {
      const { code } = obstacle.problem;
      if (code === 'unknown-supplier') return PLACES.supplier;
      return code === 'unknown-plan' || code === 'unknown-discount' ? PLACES.contract : PLACES.assumptions;
    }
  }
}

export function ObstacleCard({ obstacle }: { readonly obstacle: Obstacle }): ReactElement {
  const t = useT();
  const unstarted = obstacle.kind === 'no-supplier' || obstacle.kind === 'no-usage';
  return (
    <section className={styles.waiting} aria-label={t(RESULT.title)}>
      <h2 id={VERDICT_ID}>{t(describeObstacle(obstacle))}</h2>
      {unstarted && <p className={layout.muted}>{t(RESULT.intro)}</p>}
      <div className={layout.row}>
        <Button onClick={() => reveal(placeOf(obstacle))}>{t(RESULT.toField)}</Button>
      </div>
    </section>
  );
}
