import { memo, useId, type ReactElement } from 'react';
import type { Advice } from '../../advice/advice.ts';
import type { Bar, Board } from '../../advice/board.ts';
import { withChange } from '../../advice/what-if/answers.ts';
import { choicesToOpen } from '../../advice/what-if/opening.ts';
import { withThinking } from '../../advice/what-if/thinking.ts';
import { whyClosed } from '../../i18n/advice/provisos.ts';
import { BOARD, closedTitle } from '../../i18n/answer/board.ts';
import { shortNameOf } from '../../i18n/names.ts';
import { whatIfWith } from '../../i18n/what-if/links.ts';
import { YearBars } from '../charts/lazy.ts';
import { PlanRows } from '../charts/PlanRows.tsx';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { useActions, useT } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import styles from './board.module.css';

interface Props {
  readonly advice: Advice;
  readonly board: Board;
  readonly chosen: Bar;
  readonly onChoose: (key: string) => void;
}

/** Leads from the plans that equipment would open to the what-if screen, with that equipment chosen. */
function WaysToOpen({ advice, closed }: Pick<Props, 'advice'> & Pick<Board, 'closed'>): ReactElement {
  const t = useT();
  const { update } = useActions();
  const found = closed.flatMap(({ plan }) => choicesToOpen(advice, plan) ?? []);
  const ways = new Map(found.map((way) => [way.choices.join(), way]));
  return (
    <div className={styles.whatIf}>
      {[...ways].map(([key, { choices, heater }]) => (
        <Link
          key={key}
          to={ROUTES.whatIf}
          onGo={() => update((inputs) => withChange(withThinking(inputs, choices), { heater }))}
        >
          {t(whatIfWith(choices))}
        </Link>
      ))}
    </div>
  );
}

/** A bar for every plan. Those that the home cannot take stand apart, below. */
export const YearChart = memo(function YearChart({ advice, board, chosen, onChoose }: Props): ReactElement {
  const t = useT();
  const id = useId();
  const { open, closed, unpriced, general } = board;
  const all = [...open, ...closed];
  const choosing = { name: id, chosen, onChoose: (bar: Bar): void => onChoose(bar.key) };
  const group = (bars: readonly Bar[]): ReactElement => (
    <PlanRows advice={advice} bars={bars} outOf={all.length} choosing={choosing}>
      {(size) => (
        <YearBars {...size} bars={bars} general={general} scaledTo={all} onChoose={choosing.onChoose} />
      )}
    </PlanRows>
  );
  return (
    <>
      <div role="group" aria-labelledby={`${id}-open`}>
        <h3 id={`${id}-open`} className={styles.chartTitle}>
          {t(BOARD.year)} {all.length > 1 && <small aria-hidden>{t(BOARD.generalLine)}</small>}
        </h3>
        {group(open)}
      </div>
      {closed.length + unpriced.length > 0 && (
        <div role="group" aria-labelledby={`${id}-closed`} className={styles.closed}>
          <div className={styles.closedHead}>
            <h3 id={`${id}-closed`}>{t(closedTitle(board))}</h3>
            {closed.length > 0 && <p className={layout.muted}>{t(BOARD.sameUsage)}</p>}
          </div>
          {closed.length > 0 && group(closed)}
          {unpriced.map((plan) => (
            <p key={plan.id}>
              <strong>{t(shortNameOf(plan.edition))}</strong> {t(whyClosed(advice, plan))}
            </p>
          ))}
          <WaysToOpen advice={advice} closed={closed} />
        </div>
      )}
    </>
  );
});
