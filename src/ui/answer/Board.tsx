import { lazy, useMemo, type CSSProperties, type ReactElement } from 'react';
import type { Advice } from '../../advice/advice.ts';
import { boardOf, chosenBar } from '../../advice/board.ts';
import { expiryWarning } from '../../i18n/advice/basis.ts';
import { lackingPlans, sellerCaution } from '../../i18n/advice/next.ts';
import { wordFinding } from '../../i18n/advice/verdict.ts';
import { ANSWER } from '../../i18n/answer/answer.ts';
import { present } from '../../i18n/text.ts';
import { amountColour } from '../charts/colours.ts';
import { Guard } from '../controls/Guard.tsx';
import layout from '../controls/layout.module.css';
import { useAppState, useForm, useT } from '../state/hooks.ts';
import { QUIET_MS, useAfterTyping, useSettled } from '../state/settled.ts';
import styles from './board.module.css';
import { ChangingSeller, Expired, LackingPlans, WhichContract } from './BoardNotices.tsx';
import { Basis, Headline } from './Headline.tsx';
import { More } from './More.tsx';
import { NextStep } from './NextStep.tsx';
import { Tabs } from './tabs/Tabs.tsx';
import { YearChart } from './YearChart.tsx';

// It brings the code that corrects a tariff, which only a slip with an amount or entered prices can need.
const PriceNotices = lazy(() => import('./PriceNotices.tsx'));

/** The whole answer. The amount follows every keystroke, and all else waits until typing pauses. */
export function Board({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const finding = wordFinding(advice);
  const settled = useAfterTyping(advice);
  const hasEntered = useAppState(({ tariffs, undos }) => tariffs.length > 0 || undos.tariffs !== undefined);
  const board = useMemo(() => boardOf(settled), [settled]);
  const [key, choose] = useForm('offer', '');
  const hasAmount = useAppState(({ draft }) => draft.inputs.months.some(({ amount }) => amount));
  const chosen = chosenBar(board, key);
  // The heading over the closed plans takes about as much room as a bar, and so does each notice.
  const notices = present([
    expiryWarning(settled),
    settled.billedAs,
    sellerCaution(settled),
    lackingPlans(settled),
  ]);
  const bars = board.open.length + board.closed.length + Math.sign(board.closed.length) + notices.length;
  return (
    <div className={styles.frame}>
      <Expired advice={settled} />
      <div className={styles.board} style={{ '--bars': bars } as CSSProperties}>
        <section className={styles.year} aria-label={t(ANSWER.title)}>
          <Headline finding={finding} colour={amountColour(settled, board)}>
            <WhichContract advice={advice} />
          </Headline>
          <YearChart advice={settled} board={board} chosen={chosen} onChoose={choose} />
          <Basis advice={settled} />
          {(hasAmount || hasEntered) && (
            <Guard loading={null} failed={null}>
              <PriceNotices advice={settled} />
            </Guard>
          )}
          <ChangingSeller advice={settled} />
          <LackingPlans advice={settled} />
        </section>
        <NextStep advice={settled} />
        <Tabs advice={settled} general={board.general} bar={chosen} />
        <More advice={settled} />
      </div>
      <p role="status" className={layout.hidden}>
        {useSettled(t(finding.sentence), QUIET_MS)}
      </p>
    </div>
  );
}
