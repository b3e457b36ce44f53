import { memo, useId, type ReactElement, type ReactNode } from 'react';
import { rounded } from '../../advice/fuel-cell/rounded.ts';
import type { Weighing } from '../../advice/fuel-cell/weigh.ts';
import { fuelCellNotes, planSentence } from '../../i18n/advice/fuel-cell.ts';
import { RESULT } from '../../i18n/fuel-cell/screen.ts';
import { PaybackChart } from '../charts/PaybackChart.tsx';
import { SplitList } from '../charts/SplitList.tsx';
import layout from '../controls/layout.module.css';
import { useT } from '../state/hooks.ts';
import { useAfterTyping } from '../state/settled.ts';
import styles from './fuel-cell.module.css';
import { Headline, type HeadlineProps } from './Headline.tsx';
import { Workings } from './Workings.tsx';

interface Props {
  readonly weighing: Weighing;
}

const Running = memo(function Running({ weighing: { payback } }: Props): ReactElement | null {
  const t = useT();
  const titleId = useId();
  if (!payback) return null;
  return (
    <section className={styles.card} aria-labelledby={titleId}>
      <h2 id={titleId}>{t(RESULT.payback)}</h2>
      <PaybackChart payback={payback} />
    </section>
  );
});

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
          {notes.map((note, at) => (
            <li key={at}>{t(note)}</li>
          ))}
        </ul>
      )}
    </section>
  );
});

export function Result({ keep, ...props }: HeadlineProps & { readonly keep: ReactNode }): ReactElement {
  const settled = useAfterTyping(props.weighing);
  return (
    <div className={layout.stack}>
      <Headline {...props} />
      <Running weighing={settled} />
      <Split weighing={settled} />
      {keep}
      <Workings weighing={settled} />
    </div>
  );
}
