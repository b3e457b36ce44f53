import type { ReactElement } from 'react';
import { FUEL_STALE_AFTER_MONTHS } from '../../catalog/warnings.ts';
import { monthsBetween } from '../../engine/calendar.ts';
import { basisOf, estimateBasis } from '../../i18n/advice/basis.ts';
import { RESULT } from '../../i18n/result.ts';
import { wordFinding } from '../../i18n/advice/verdict.ts';
import type { Advice } from '../../advice/advice.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { PLACES, reveal } from '../controls/reveal.ts';
import { useT } from '../state/language.tsx';
import { BeforeAndAfter, Sentence } from './verdict-parts.tsx';
import styles from './Verdict.module.css';

/** The heading that holds the verdict, or says why there is none. */
export const VERDICT_ID = 'verdict';

export function VerdictCard({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const { lead, also } = advice.verdict;
  const worded = wordFinding(advice, lead);
  const { month } = advice.fuel;
  const adjusted = advice.comparison.year.general.some((rate) => rate.table.adjustment);
  const staleFuel = adjusted && month && monthsBetween(month, advice.today) > FUEL_STALE_AFTER_MONTHS;

  return (
    <section className={styles.verdict} aria-label={t(RESULT.title)}>
      <div className={layout.tight}>
        <h2 id={VERDICT_ID} className={styles.sentence}>
          <Sentence {...worded} />
        </h2>
        <BeforeAndAfter advice={advice} className={styles.change} />
        {worded.detail?.ja && <p>{t(worded.detail)}</p>}
      </div>
      {also.map((finding) => {
        const { sentence, detail } = wordFinding(advice, finding);
        return (
          <Notice key={`${finding.kind} ${finding.plan.id}`}>
            <p>
              <strong>{t(sentence)}</strong> {detail && t(detail)}
            </p>
          </Notice>
        );
      })}
      <div className={styles.basis}>
        <ul>
          {basisOf(advice).map((text) => (
            <li key={text.en}>{t(text)}</li>
          ))}
        </ul>
        {estimateBasis(advice, lead.plan) ? (
          <Button look="link" onClick={() => reveal(PLACES.tariffs)}>
            {t(RESULT.makeExact)}
          </Button>
        ) : (
          staleFuel && (
            <Button look="link" onClick={() => reveal(PLACES.assumptions)}>
              {t(RESULT.enterFuel)}
            </Button>
          )
        )}
      </div>
    </section>
  );
}
