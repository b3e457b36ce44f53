import type { ReactElement } from 'react';
import type { Advice } from '../../../advice/advice.ts';
import { firstDayOf } from '../../../advice/application.ts';
import { nextStep } from '../../../i18n/advice/next.ts';
import { wordFinding } from '../../../i18n/advice/verdict.ts';
import { ANSWER } from '../../../i18n/answer/answer.ts';
import { startsOn } from '../../../i18n/answer/proposal.ts';
import { nextWithStaff } from '../../../i18n/staff/next.ts';
import { join, sentences } from '../../../i18n/text.ts';
import { useSnapshot } from '../../state/desk.tsx';
import { useT } from '../../state/language.tsx';
import { useAttendant } from '../attendant.ts';
import styles from './proposal.module.css';

/** The amount, and under it the next step. */
export function Verdict({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const { application } = useSnapshot().inputs;
  const { intro, amount, remark, detail } = wordFinding(advice);
  const { action, script } = nextStep(advice);
  const { phone, url } = advice.supplier;
  const contact = join([sentences([action, !phone && ANSWER.phoneOnSlip]), phone, url], ' ');
  const staff = useAttendant();
  const firstDay = firstDayOf(advice, application);
  return (
    <section className={styles.verdict}>
      <p className={styles.sentence}>
        {t(intro)}{' '}
        {amount && (
          <span>
            {t(amount.before)} <strong>{t(amount.size)}</strong> {t(amount.after)}
          </span>
        )}
      </p>
      {(remark ?? detail) && <p>{t(sentences([remark, detail]))}</p>}
      <p className={styles.next}>
        <strong>{t(ANSWER.next)}</strong> {t(staff ? nextWithStaff(advice, staff) : contact)}
      </p>
      {!staff && (
        <p>
          <strong>{t(ANSWER.script)}</strong> {t(script)}
        </p>
      )}
      {application && firstDay && <p>{t(startsOn(application.appliedOn, firstDay))}</p>}
    </section>
  );
}
