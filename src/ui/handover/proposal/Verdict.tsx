import type { ReactElement } from 'react';
import { moreFindings } from '../../../i18n/handover/proposal.ts';
import { sentences } from '../../../i18n/text.ts';
import { wordFinding } from '../../../i18n/advice/verdict.ts';
import type { Advice } from '../../../advice/advice.ts';
import { BeforeAndAfter, Sentence } from '../../result/verdict-parts.tsx';
import { useT } from '../../state/language.tsx';
import styles from './proposal.module.css';

const MOST_FINDINGS = 2;

export function Verdict({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const { lead, also } = advice.verdict;
  const first = wordFinding(advice, lead);

  return (
    <section className={styles.verdict}>
      <p className={styles.sentence}>
        <Sentence {...first} />
      </p>
      <BeforeAndAfter advice={advice} className={styles.change} />
      {first.detail?.ja && <p>{t(first.detail)}</p>}
      {also.slice(0, MOST_FINDINGS).map((finding, index) => {
        const worded = wordFinding(advice, finding);
        return (
          <p key={index}>{t(sentences([worded.sentence, worded.detail?.ja ? worded.detail : undefined]))}</p>
        );
      })}
      {also.length > MOST_FINDINGS && <p>{t(moreFindings(also.length - MOST_FINDINGS))}</p>}
    </section>
  );
}
