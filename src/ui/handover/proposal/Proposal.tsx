import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { GENERAL } from '../../../engine/tariff.ts';
import { basisOf, DISCLAIMER } from '../../../i18n/advice/basis.ts';
import { SUPPLIER_FORM } from '../../../i18n/form.ts';
import { dayName } from '../../../i18n/format.ts';
import { APP_NAME } from '../../../i18n/names.ts';
import { SAMPLE_NOTICES } from '../../../i18n/page.ts';
import { proposalCautions } from '../../../i18n/handover/cautions.ts';
import { about, homeRows, PROPOSAL } from '../../../i18n/handover/proposal.ts';
import type { Text } from '../../../i18n/text.ts';
import type { Advice } from '../../../advice/advice.ts';
import { factsToAsk } from '../../form/facts.ts';
import { useT } from '../../state/language.tsx';
import { useSample } from '../../state/sample.ts';
import { useWorkspace } from '../../state/workspace.tsx';
import { useSettings } from '../settings.ts';
import { Code } from './Code.tsx';
import { Conditions } from './Conditions.tsx';
import { AnnualBars, Months } from './Figures.tsx';
import { fit } from './fit.ts';
import styles from './proposal.module.css';
import { selectionOf } from './selection.ts';
import { Verdict } from './Verdict.tsx';

/** With more bars and answers than this, the conditions no longer fit beside the monthly table. */
const ROWS_BESIDE_TABLE = 7;

interface Props {
  readonly advice: Advice;
}

function Points({ title, points }: { readonly title: Text; readonly points: readonly Text[] }): ReactElement {
  const t = useT();
  return (
    <section>
      <h2>{t(title)}</h2>
      <ul className={styles.points}>
        {points.map((text, index) => (
          <li key={index}>{t(text)}</li>
        ))}
      </ul>
    </section>
  );
}

function Home({ advice }: Props): ReactElement {
  const t = useT();
  const { inputs } = useWorkspace();
  return (
    <section>
      <h2>{t(PROPOSAL.home)}</h2>
      <dl className={styles.home}>
        {homeRows(advice, inputs, factsToAsk(advice)).map(([question, answer]) => (
          <div key={question.en}>
            <dt>{t(question)}</dt>
            <dd>{t(answer)}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

function Foot({ advice }: Props): ReactElement {
  const t = useT();
  const { read } = useSettings();
  const [name, contact] = [read('staff-name').trim(), read('staff-contact').trim()];
  return (
    <footer className={styles.foot}>
      <div className={styles.column}>
        <Points title={PROPOSAL.basis} points={[...basisOf(advice), DISCLAIMER]} />
        <p className={styles.reminder}>
          <strong>{t(PROPOSAL.beforeSigning)}</strong> {t(PROPOSAL.coolingOff)}
        </p>
        {(name || contact) && (
          <p className={styles.staff}>
            <span>{t(PROPOSAL.staff)}</span> <strong>{name}</strong> <span>{contact}</span>
          </p>
        )}
      </div>
      <Code advice={advice} />
    </footer>
  );
}

/** One A4 page. Its sizes owe nothing to the window. */
export default function Proposal({ advice }: Props): ReactElement {
  const t = useT();
  const sample = useSample();
  const content = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (content.current) fit(content.current);
  });

  const selection = selectionOf(advice);
  const { featured, bars } = selection;
  const others = bars.map(({ plan }) => plan).filter(({ id }) => id !== GENERAL && id !== featured?.id);
  const conditions = <Conditions featured={featured} others={others} />;
  const beside = bars.length + factsToAsk(advice).length <= ROWS_BESIDE_TABLE;

  return (
    <article className={styles.sheet}>
      <div ref={content} className={styles.content}>
        <header className={styles.head}>
          <div>
            <h1>{t(PROPOSAL.title)}</h1>
            <p>
              {t(about(SUPPLIER_FORM.title, advice.supplier.name))}{' '}
              {sample.shown && <strong>— {t(SAMPLE_NOTICES[sample.shown])}</strong>}
            </p>
          </div>
          <div className={styles.stamp}>
            <strong>{t(PROPOSAL.notABill)}</strong>
            <p>
              {t(about(PROPOSAL.date, dayName(advice.today)))} · {t(APP_NAME)}
            </p>
          </div>
        </header>
        <Verdict advice={advice} />
        <div className={styles.columns}>
          <div className={styles.column}>
            <AnnualBars selection={selection} />
            <Home advice={advice} />
            {beside && conditions}
          </div>
          <Months advice={advice} selection={selection} />
        </div>
        {!beside && conditions}
        <Points title={PROPOSAL.cautions} points={proposalCautions(advice, featured, others)} />
        <Foot advice={advice} />
      </div>
    </article>
  );
}
