import { memo, useId, type ReactElement, type ReactNode } from 'react';
import { rounded } from '../../advice/fuel-cell/rounded.ts';
import { isLoss, type Weighing } from '../../advice/fuel-cell/weigh.ts';
import { LEVELS } from '../../i18n/advice/basis.ts';
import {
  fuelCellBasisLine,
  fuelCellHeadline,
  fuelCellNotes,
  paybackBrief,
  planSentence,
} from '../../i18n/advice/fuel-cell.ts';
import { RESULT } from '../../i18n/fuel-cell/screen.ts';
import { CostBars } from '../charts/CostBars.tsx';
import { SplitList } from '../charts/SplitList.tsx';
import layout from '../controls/layout.module.css';
import { Tag } from '../controls/Tag.tsx';
import { useT } from '../state/language.tsx';
import { useSettled } from '../state/settled.ts';
import type { Form } from './form.ts';
import styles from './fuel-cell.module.css';
import { Quote } from './Quote.tsx';
import { Workings } from './Workings.tsx';

/** The headline follows each keystroke. The rest waits for a pause. */
const PAUSE_MS = 300;
const QUIET_MS = 1000;

interface Props {
  readonly weighing: Weighing;
}

function Headline({ weighing }: Props): ReactElement {
  const t = useT();
  const { sentence, intro, amount, range } = fuelCellHeadline(weighing);
  const tone = weighing.owned ? undefined : weighing.saving.lt(0) ? layout.bad : styles.gain;
  return (
    <section className={styles.headline} aria-label={t(RESULT.title)}>
      <h2 id="weighing">
        {t(intro)}{' '}
        {amount && (
          <span className={styles.amount}>
            {t(amount.before)} <strong className={tone}>{t(amount.size)}</strong>{' '}
            <span>{t(amount.after)}</span>
          </span>
        )}
      </h2>
      {range && <p className={styles.range}>{t(range)}</p>}
      {!weighing.owned && (
        <p className={isLoss(weighing) ? styles.loses : styles.pays}>{t(paybackBrief(weighing))}</p>
      )}
      <CostBars shown={rounded(weighing)} />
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

const Split = memo(function Split({ weighing }: Props): ReactElement {
  const t = useT();
  const titleId = useId();
  const shown = rounded(weighing);
  const notes = fuelCellNotes(weighing);
  return (
    <section className={styles.card} aria-labelledby={titleId}>
      <h2 id={titleId}>{t(RESULT.split)}</h2>
      <SplitList shown={shown} planLeftOut={weighing.planLeftOut} />
      {!weighing.planLeftOut && (
        <p className={shown.savingWithoutPlan.lt(0) ? styles.caution : undefined}>
          {t(planSentence(weighing))}
        </p>
      )}
      {notes.length > 0 && (
        <ul className={layout.tight}>
          {notes.map((note) => (
            <li key={note.en}>{t(note)}</li>
          ))}
        </ul>
      )}
    </section>
  );
});

export function Result({
  form,
  weighing,
  keep,
}: Props & { readonly form: Form; readonly keep: ReactNode }): ReactElement {
  const settled = useSettled(weighing, PAUSE_MS);
  return (
    <div className={layout.stack}>
      <Headline weighing={weighing} />
      <Split weighing={settled} />
      <Quote form={form} weighing={weighing} charted={settled.payback} />
      {keep}
      <Workings weighing={settled} />
    </div>
  );
}
