import type { ReactElement } from 'react';
import { FUEL_STALE_AFTER_MONTHS } from '../../catalog/warnings.ts';
import { monthsBetween } from '../../engine/calendar.ts';
import type { PricedPlan } from '../../engine/comparison.ts';
import type { Finding } from '../../engine/verdict.ts';
import { basisOf, estimateBasis } from '../../i18n/basis.ts';
import { RESULT } from '../../i18n/result.ts';
import { amount } from '../../i18n/savings.ts';
import { wordFinding, type WordedFinding } from '../../i18n/verdict.ts';
import { savingOf, type Appraisal } from '../../usage/appraisal.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { PLACES, reveal } from '../controls/reveal.ts';
import { questionId } from '../form/Question.tsx';
import { useT } from '../state/language.tsx';
import styles from './Verdict.module.css';

/** The heading that holds the verdict, or says why there is none. */
export const VERDICT_ID = 'verdict';

function Sentence({ sentence, highlight }: WordedFinding): ReactElement {
  const t = useT();
  const whole = t(sentence);
  if (!highlight) return <>{whole}</>;
  const at = whole.lastIndexOf(t(highlight));
  return (
    <>
      {whole.slice(0, at)}
      <strong className={styles.amount}>{t(highlight)}</strong>
      {whole.slice(at + t(highlight).length)}
    </>
  );
}

function Action({ finding }: { readonly finding: Finding }): ReactElement | null {
  const t = useT();
  if (finding.kind !== 'answer' && finding.kind !== 'reference') return null;
  const [place, label] =
    finding.kind === 'answer'
      ? [questionId(finding.fact), RESULT.toAnswer]
      : [PLACES.tariffs, RESULT.enterPrices];
  return (
    <div className={layout.row}>
      <Button onClick={() => reveal(place)}>{t(label)}</Button>
    </div>
  );
}

function BeforeAndAfter({
  appraisal,
  plan,
}: {
  readonly appraisal: Appraisal;
  readonly plan: PricedPlan;
}): ReactElement {
  const t = useT();
  const { current, baseline } = appraisal.comparison;
  const now = current?.cost.value ?? baseline;
  const { yen, estimated } = savingOf(appraisal, plan.cost, now);
  return (
    <p className={styles.change}>
      {t(now.bills[0]?.rate.edition.name ?? '')} <span>{t(amount(now.annual, estimated))}</span> →{' '}
      <strong>{t(amount(plan.cost.annual, estimated))}</strong>{' '}
      <span className={layout.muted}>
        (−
        {yen
          .times(100)
          .div(now.annual)
          .toFixed(estimated ? 0 : 1)}
        %)
      </span>
    </p>
  );
}

export function VerdictCard({ appraisal }: { readonly appraisal: Appraisal }): ReactElement {
  const t = useT();
  const { lead, also } = appraisal.verdict;
  const worded = wordFinding(appraisal, lead);
  const { month } = appraisal.fuel;
  const adjusted = appraisal.comparison.year.general.some((rate) => rate.table.adjustment);
  const staleFuel = adjusted && month && monthsBetween(month, appraisal.today) > FUEL_STALE_AFTER_MONTHS;

  return (
    <section className={styles.verdict} aria-label={t(RESULT.title)}>
      <div className={layout.tight}>
        <h2 id={VERDICT_ID} className={styles.sentence}>
          <Sentence {...worded} />
        </h2>
        {lead.kind === 'switch' && <BeforeAndAfter appraisal={appraisal} plan={lead.plan} />}
        {worded.detail?.ja && <p>{t(worded.detail)}</p>}
        <Action finding={lead} />
      </div>
      {also.map((finding) => {
        const { sentence, detail } = wordFinding(appraisal, finding);
        return (
          <Notice key={`${finding.kind} ${finding.plan.id}`}>
            <p>
              <strong>{t(sentence)}</strong> {detail && t(detail)}
            </p>
            <Action finding={finding} />
          </Notice>
        );
      })}
      <div className={styles.basis}>
        <ul>
          {basisOf(appraisal, lead.kind === 'stay' ? (lead.rival ?? lead.plan) : lead.plan).map((text) => (
            <li key={text.en}>{t(text)}</li>
          ))}
        </ul>
        {estimateBasis(appraisal, lead.plan) ? (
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
