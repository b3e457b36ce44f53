import { memo, useId, type ReactElement, type ReactNode } from 'react';
import { rounded } from '../../advice/what-if/rounded.ts';
import type { Weighing } from '../../advice/what-if/weigh.ts';
import { expiryWarning } from '../../i18n/advice/basis.ts';
import type { Text } from '../../i18n/text.ts';
import { keepsPlan, planSentence, whatIfNotes } from '../../i18n/what-if/plans.ts';
import { RESULT } from '../../i18n/what-if/screen.ts';
import { MonthlyBills } from '../charts/MonthlyBills.tsx';
import { PaybackChart } from '../charts/PaybackChart.tsx';
import { SplitList } from '../charts/SplitList.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { useT } from '../state/hooks.ts';
import { useAfterTyping } from '../state/settled.ts';
import styles from './what-if.module.css';
import { Headline, type HeadlineProps } from './Headline.tsx';
import { Workings } from './Workings.tsx';

interface Props {
  readonly weighing: Weighing;
}

function Card({ title, children }: { readonly title: Text; readonly children: ReactNode }): ReactElement {
  const titleId = useId();
  return (
    <section className={styles.card} aria-labelledby={titleId}>
      <h2 id={titleId}>{useT()(title)}</h2>
      {children}
    </section>
  );
}

const Details = memo(function Details({ weighing }: Props): ReactElement {
  const t = useT();
  const { payback, cell } = weighing;
  const notes = whatIfNotes(weighing);
  return (
    <>
      {payback && cell && (
        <Card title={RESULT.payback}>
          <PaybackChart payback={payback} />
        </Card>
      )}
      <Card title={RESULT.split}>
        <SplitList weighing={weighing} />
        <p
          className={
            !weighing.changes && !keepsPlan(weighing) && rounded(weighing).savingWithoutPlan.lt(0)
              ? styles.caution
              : undefined
          }
        >
          {t(planSentence(weighing))}
        </p>
        {notes.length > 0 && (
          <ul className={layout.tight}>
            {notes.map((note, at) => (
              <li key={at}>{t(note)}</li>
            ))}
          </ul>
        )}
      </Card>
      <Card title={RESULT.byMonth}>
        <MonthlyBills weighing={weighing} />
      </Card>
    </>
  );
});

export function Result({ keep, ...props }: HeadlineProps & { readonly keep: ReactNode }): ReactElement {
  const t = useT();
  const settled = useAfterTyping(props.weighing);
  const expired = expiryWarning(settled.today);
  return (
    <div className={layout.stack}>
      {expired && <Notice tone="caution">{t(expired)}</Notice>}
      <Headline {...props} />
      <Details weighing={settled} />
      {keep}
      <Workings weighing={settled} />
    </div>
  );
}
