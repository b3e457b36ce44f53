import type { ReactElement } from 'react';
import { moreFindings } from '../../../i18n/proposal.ts';
import { amount } from '../../../i18n/savings.ts';
import { sentences } from '../../../i18n/text.ts';
import { wordFinding } from '../../../i18n/verdict.ts';
import { savingOf, type Appraisal } from '../../../usage/appraisal.ts';
import { useT } from '../../state/language.tsx';
import styles from './proposal.module.css';

const MOST_FINDINGS = 2;

export function Verdict({ appraisal }: { readonly appraisal: Appraisal }): ReactElement {
  const t = useT();
  const { lead, also } = appraisal.verdict;
  const { sentence, highlight, detail } = wordFinding(appraisal, lead);
  const whole = t(sentence);
  const large = t(highlight ?? '');
  const at = whole.lastIndexOf(large);
  const { current, baseline } = appraisal.comparison;
  const now = current?.cost.value ?? baseline;
  const next = lead.kind === 'switch' ? lead.plan.cost : undefined;
  const estimated = Boolean(next && savingOf(appraisal, next, now).estimated);

  return (
    <section className={styles.verdict}>
      <p className={styles.sentence}>
        {whole.slice(0, at)}
        <strong>{large}</strong>
        {whole.slice(at + large.length)}
      </p>
      {next && (
        <p className={styles.change}>
          {t(now.bills[0]?.rate.edition.name ?? '')} {t(amount(now.annual, estimated))} →{' '}
          <strong>{t(amount(next.annual, estimated))}</strong>
        </p>
      )}
      {detail?.ja && <p>{t(detail)}</p>}
      {also.slice(0, MOST_FINDINGS).map((finding, index) => {
        const worded = wordFinding(appraisal, finding);
        return (
          <p key={index}>{t(sentences([worded.sentence, worded.detail?.ja ? worded.detail : undefined]))}</p>
        );
      })}
      {also.length > MOST_FINDINGS && <p>{t(moreFindings(also.length - MOST_FINDINGS))}</p>}
    </section>
  );
}
