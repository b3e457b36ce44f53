import type { ReactElement } from 'react';
import type { Advice } from '../../advice/advice.ts';
import { withMonth } from '../../advice/inputs.ts';
import { calendarMonthOf } from '../../engine/calendar.ts';
import { expiryWarning } from '../../i18n/advice/basis.ts';
import { lackingPlans, sellerCaution } from '../../i18n/advice/next.ts';
import { ANSWER, stillOn } from '../../i18n/answer/answer.ts';
import { shortOfferName } from '../../i18n/names.ts';
import { sentences } from '../../i18n/text.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { Notice } from '../controls/Notice.tsx';
import { useActions, useT } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import styles from './board.module.css';

interface Props {
  readonly advice: Advice;
}

/** Stands above the board once our newest prices are a year old. */
export function Expired({ advice }: Props): ReactElement | null {
  const t = useT();
  const warning = expiryWarning(advice);
  if (!warning) return null;
  return (
    <div className={styles.expired}>
      <Notice tone="caution">{t(sentences([warning, ANSWER.update]))}</Notice>
    </div>
  );
}

/** The two answers to the headline's question, when the slip's amount is another contract's. */
export function WhichContract({ advice: { billedAs, verdict } }: Props): ReactElement | null {
  const t = useT();
  const { update } = useActions();
  if (!billedAs) return null;
  const { plan, discount = '' } = billedAs.contract;
  const calendarMonth = calendarMonthOf(billedAs.month);
  const keep = (): void =>
    update((now) =>
      withMonth(now, calendarMonth, {
        confirmed: [...(now.months[calendarMonth - 1]?.confirmed ?? []), 'amount'],
      }),
    );
  // The buttons go once they are pressed, so the focus moves to the verdict that takes their place.
  const answer = (act: () => void) => (): void => {
    act();
    document.getElementById('verdict')?.focus();
  };
  return (
    <div className={`${layout.row} ${styles.answers}`}>
      <Button look="primary" onClick={answer(() => update({ plan, discount }))}>
        {t(ANSWER.onThatPlan)}
      </Button>
      <Button onClick={answer(keep)}>{t(stillOn(shortOfferName(verdict.now)))}</Button>
    </div>
  );
}

export function ChangingSeller({ advice }: Props): ReactElement | null {
  const t = useT();
  const caution = sellerCaution(advice);
  return caution ? <p className={styles.basis}>{t(caution)}</p> : null;
}

/** Stands under the chart, which lacks the supplier's plans for this home's equipment. */
export function LackingPlans({ advice }: Props): ReactElement | null {
  const t = useT();
  const lacking = lackingPlans(advice);
  if (!lacking) return null;
  return (
    <div className={styles.lacking}>
      <p>{t(lacking)}</p>
      <Link to={ROUTES.addPlan}>{t(ANSWER.addPlan)}</Link>
    </div>
  );
}
