import type { ReactElement } from 'react';
import type { Obstacle } from '../../advice/evaluate.ts';
import { ANSWER, describeObstacle } from '../../i18n/answer/answer.ts';
import { Link } from '../controls/Link.tsx';
import { useT } from '../state/hooks.ts';
import { ROUTES, useArrival, useRoute, monthFieldId } from '../state/route.ts';
import styles from './board.module.css';

function placeOf(obstacle: Obstacle): { to: string; focus?: string } {
  switch (obstacle.kind) {
    case 'no-supplier':
      return { to: ROUTES.start };
    case 'no-usage':
      return { to: ROUTES.slip };
    case 'bad-month':
      return { to: ROUTES.months, focus: monthFieldId(obstacle.calendarMonth) };
    case 'doubt':
      return { to: ROUTES.months, focus: monthFieldId(obstacle.doubt.figures[0].calendarMonth) };
    case 'bad-fuel':
      return { to: ROUTES.assumptions };
    case 'refused': {
      const { code } = obstacle.problem;
      if (code === 'unknown-supplier') return { to: ROUTES.start };
      return {
        to: code === 'unknown-plan' || code === 'unknown-discount' ? ROUTES.home : ROUTES.assumptions,
      };
    }
  }
}

/** Why there is no answer yet, and the way to its cause unless that is on the screen. */
export function ObstacleCard({ obstacle }: { readonly obstacle: Obstacle }): ReactElement {
  const t = useT();
  const route = useRoute();
  const place = placeOf(obstacle);
  const beside = place.to.startsWith(ROUTES.slip) ? route.startsWith(ROUTES.slip) : route === place.to;
  const onStep =
    [ROUTES.slip, ROUTES.home, ROUTES.suppliers].some((step) => route.startsWith(step)) ||
    route === ROUTES.start;
  return (
    <section className={styles.waiting} aria-label={t(ANSWER.title)}>
      <h2 id="verdict" ref={useArrival(!onStep)} tabIndex={-1}>
        {t(describeObstacle(obstacle))}
      </h2>
      {!beside && (
        <Link look="primary" {...place}>
          {t(ANSWER.toField)}
        </Link>
      )}
    </section>
  );
}
