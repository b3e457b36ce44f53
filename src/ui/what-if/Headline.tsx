import { memo, type ReactElement } from 'react';
import type { Weighing } from '../../advice/what-if/weigh.ts';
import { LEVELS } from '../../i18n/advice/basis.ts';
import { whatIfAssumptions } from '../../i18n/what-if/assumptions.ts';
import { whatIfBasisLine } from '../../i18n/what-if/basis.ts';
import { openToday, planSentence } from '../../i18n/what-if/plans.ts';
import { whatIfNext } from '../../i18n/what-if/proposal.ts';
import { RESULT } from '../../i18n/what-if/screen.ts';
import { whatIfVerdict } from '../../i18n/what-if/verdict.ts';
import { CostChart } from '../charts/CostChart.tsx';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { Tag } from '../controls/Tag.tsx';
import { useT } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import { QUIET_MS, useAfterTyping, useSettled } from '../state/settled.ts';
import { fieldId, HEADLINE_ID } from './form.ts';
import styles from './what-if.module.css';

const INKS = { gain: styles.gain, loss: layout.bad };
const WASHES = { gain: styles.pays, loss: styles.loses, caution: styles.caution };

export interface HeadlineProps {
  readonly weighing: Weighing;
  readonly toField: (id: string) => void;
}

/** Asks for the quote while it is blank, and then says what to do about it. */
function Next({ weighing, toField }: HeadlineProps): ReactElement | null {
  const t = useT();
  const { owned, payback, upkeep, change } = weighing;
  if (payback)
    return (
      <p>
        <strong>{t(RESULT.next)}</strong>
        {t(whatIfNext(weighing))}
      </p>
    );
  if (owned ? upkeep : change.add.length === 0) return null;
  return (
    <div className={layout.row}>
      <Button onClick={() => toField(fieldId({ field: owned ? 'upkeep' : 'price' }))}>
        {t(owned ? RESULT.toUpkeep : RESULT.toPrice)}
      </Button>
    </div>
  );
}

const Costs = memo(function Costs({ weighing }: { readonly weighing: Weighing }): ReactElement {
  return <CostChart weighing={weighing} />;
});

export function Headline(props: HeadlineProps): ReactElement {
  const t = useT();
  const { weighing } = props;
  const { sentence, intro, amounts, lacking, details, findings } = whatIfVerdict(weighing);
  const open = openToday(weighing);
  return (
    <section className={styles.headline} aria-label={t(RESULT.title)}>
      <h2 id={HEADLINE_ID} tabIndex={-1}>
        <span className={weighing.payback && weighing.cell && styles.verdict}>{t(intro)}</span>{' '}
        {amounts.map(({ when, before, size, after, tone }, index) => (
          <span key={index} className={styles.amount}>
            {when && <span className={styles.when}>{t(when)}</span>} {t(before)}{' '}
            <strong className={tone && INKS[tone]}>{t(size)}</strong> <span>{t(after)}</span>{' '}
          </span>
        ))}
      </h2>
      {open && <p className={styles.caution}>{t(open)}</p>}
      {lacking.map((line, index) => (
        <div key={index} className={styles.caution}>
          <p>{t(line)}</p>
          <Link to={ROUTES.addPlan}>{t(RESULT.pastePlan)}</Link>
        </div>
      ))}
      {details.map((line, index) => (
        <p key={index}>{t(line)}</p>
      ))}
      {findings.map(({ text, tone }, index) => (
        <p key={index} className={WASHES[tone]}>
          {t(text)}
        </p>
      ))}
      <Next {...props} />
      {whatIfAssumptions(weighing).map((line, index) => (
        <p key={index}>
          <Tag text={RESULT.assumed} tone="caution" /> {t(line)}
        </p>
      ))}
      {weighing.onUnitPlan && <p className={styles.note}>{t(planSentence(weighing))}</p>}
      <Costs weighing={useAfterTyping(weighing)} />
      <p className={styles.note}>
        <Tag text={LEVELS.guide} tone="caution" /> {t(whatIfBasisLine(weighing))}
      </p>
      <p role="status" className={layout.hidden}>
        {useSettled(t(sentence), QUIET_MS)}
      </p>
    </section>
  );
}
