import { memo, type ReactElement } from 'react';
import { rounded } from '../../advice/fuel-cell/rounded.ts';
import type { Weighing } from '../../advice/fuel-cell/weigh.ts';
import { LEVELS } from '../../i18n/advice/basis.ts';
import { fuelCellAssumptions, fuelCellBasisLine, planSentence } from '../../i18n/advice/fuel-cell.ts';
import { fuelCellNext } from '../../i18n/fuel-cell/proposal.ts';
import { RESULT } from '../../i18n/fuel-cell/screen.ts';
import { fuelCellVerdict } from '../../i18n/fuel-cell/verdict.ts';
import { CostChart } from '../charts/CostChart.tsx';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Tag } from '../controls/Tag.tsx';
import { useT } from '../state/hooks.ts';
import { QUIET_MS, useAfterTyping, useSettled } from '../state/settled.ts';
import { fieldId, HEADLINE_ID } from './form.ts';
import styles from './fuel-cell.module.css';

const INKS = { gain: styles.gain, loss: layout.bad };
const WASHES = { gain: styles.pays, loss: styles.loses, caution: styles.caution };

export interface HeadlineProps {
  readonly weighing: Weighing;
  readonly toField: (id: string) => void;
}

/** Asks for the quote while it is blank, and then says what to do about it. */
function Next({ weighing, toField }: HeadlineProps): ReactElement | null {
  const t = useT();
  const { owned, payback, upkeep } = weighing;
  if (payback)
    return (
      <p>
        <strong>{t(RESULT.next)}</strong>
        {t(fuelCellNext(weighing))}
      </p>
    );
  if (owned && upkeep) return null;
  return (
    <div className={layout.row}>
      <Button onClick={() => toField(fieldId({ field: owned ? 'upkeep' : 'price' }))}>
        {t(owned ? RESULT.toUpkeep : RESULT.toPrice)}
      </Button>
    </div>
  );
}

const Costs = memo(function Costs({ weighing }: { readonly weighing: Weighing }): ReactElement {
  return <CostChart shown={rounded(weighing)} />;
});

export function Headline(props: HeadlineProps): ReactElement {
  const t = useT();
  const { weighing } = props;
  const { sentence, intro, amounts, details, findings } = fuelCellVerdict(weighing);
  return (
    <section className={styles.headline} aria-label={t(RESULT.title)}>
      <h2 id={HEADLINE_ID} tabIndex={-1}>
        <span className={weighing.payback && styles.verdict}>{t(intro)}</span>{' '}
        {amounts.map(({ when, before, size, after, tone }, index) => (
          <span key={index} className={styles.amount}>
            {when && <span className={styles.when}>{t(when)}</span>} {t(before)}{' '}
            <strong className={tone && INKS[tone]}>{t(size)}</strong> <span>{t(after)}</span>{' '}
          </span>
        ))}
      </h2>
      {details.map((line, index) => (
        <p key={index} className={styles.range}>
          {t(line)}
        </p>
      ))}
      {findings.map(({ text, tone }, index) => (
        <p key={index} className={WASHES[tone]}>
          {t(text)}
        </p>
      ))}
      <Next {...props} />
      {fuelCellAssumptions(weighing).map((line, index) => (
        <p key={index}>
          <Tag text={RESULT.assumed} tone="caution" /> {t(line)}
        </p>
      ))}
      {weighing.onUnitPlan && <p className={styles.note}>{t(planSentence(weighing))}</p>}
      <Costs weighing={useAfterTyping(weighing)} />
      {weighing.planLeftOut && <p className={styles.caution}>{t(planSentence(weighing))}</p>}
      <p className={styles.note}>
        <Tag text={LEVELS.guide} tone="caution" /> {t(fuelCellBasisLine(weighing))}
      </p>
      <p role="status" className={layout.hidden}>
        {useSettled(t(sentence), QUIET_MS)}
      </p>
    </section>
  );
}
