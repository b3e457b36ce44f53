import type { ReactElement } from 'react';
import type { Advice } from '../../../advice/advice.ts';
import type { Board } from '../../../advice/board.ts';
import { applicationToday, firstDayOf } from '../../../advice/application.ts';
import { contactFor } from '../../../advice/next.ts';
import { expiryWarning } from '../../../i18n/advice/basis.ts';
import { nextStep } from '../../../i18n/advice/next.ts';
import { wordFinding } from '../../../i18n/advice/verdict.ts';
import { ANSWER } from '../../../i18n/answer/answer.ts';
import { startsOn } from '../../../i18n/answer/proposal.ts';
import { nextWithStaff } from '../../../i18n/staff/next.ts';
import { join, labelled, sentences } from '../../../i18n/text.ts';
import { amountColour } from '../../charts/colours.ts';
import { useInputs, useStaffName, useT } from '../../state/hooks.ts';
import styles from './proposal.module.css';

interface Props {
  readonly advice: Advice;
}

/** The amount, and after it whatever it assumes. */
export function Verdict({ advice, board }: Props & { readonly board: Board }): ReactElement {
  const t = useT();
  const { intro, amount, assumption, remark, detail, ifNot } = wordFinding(advice);
  const after = t(sentences([assumption, remark, detail, ifNot]));
  const expired = expiryWarning(advice);
  return (
    <section className={styles.verdict}>
      {expired && (
        <p>
          <strong>{t(expired)}</strong>
        </p>
      )}
      <p className={styles.sentence}>
        {t(intro)}{' '}
        {amount && (
          <span>
            {t(amount.before)}{' '}
            <strong style={{ color: amountColour(advice, board) }}>{t(amount.size)}</strong> {t(amount.after)}
          </span>
        )}
      </p>
      {after && <p>{after}</p>}
    </section>
  );
}

export function Next({ advice }: Props): ReactElement {
  const t = useT();
  const typed = useInputs().application;
  const application = typed && applicationToday(typed, advice.today);
  const { action, script } = nextStep(advice);
  const { phone, url, billsHome } = contactFor(advice);
  const contact = sentences([action, script && billsHome && !phone && ANSWER.phoneOnSlip]);
  const staff = useStaffName();
  const firstDay = firstDayOf(advice, application);
  return (
    <section className={styles.next}>
      <strong>{t(ANSWER.next)}</strong>
      <div>
        <p>{t(staff ? nextWithStaff(advice, staff) : contact)}</p>
        {!staff && (phone ?? url) && <p>{t(join([phone, url], ' '))}</p>}
        {!staff && script && <p>{t(labelled(ANSWER.script, script))}</p>}
        {application && firstDay && <p>{t(startsOn(application.appliedOn, firstDay))}</p>}
      </div>
    </section>
  );
}
