import { useLayoutEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Advice } from '../../../advice/advice.ts';
import { disclaimer } from '../../../i18n/advice/basis.ts';
import { addressedTo, PROPOSAL } from '../../../i18n/answer/proposal.ts';
import { STEPS } from '../../../i18n/ask/steps.ts';
import { dayName } from '../../../i18n/format.ts';
import { APP_NAME } from '../../../i18n/names.ts';
import { ORIGIN } from '../../../i18n/page.ts';
import { labelled, type Text } from '../../../i18n/text.ts';
import { hasOriginsUsage, monthsOfOrigin, nameOf } from '../../../storage/draft.ts';
import { PaperContext } from '../../charts/Plot.tsx';
import { useAppState, useSetting, useStaffMode, useT } from '../../state/hooks.ts';
import { siteOperator } from '../../state/site.ts';
import { Code } from './Code.tsx';
import { fit } from './fit.ts';
import styles from './proposal.module.css';

export function Points({
  title,
  points,
}: {
  readonly title: Text;
  readonly points: readonly Text[];
}): ReactElement | null {
  const t = useT();
  if (points.length === 0) return null;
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

interface Props {
  readonly advice: Advice;
  readonly title: Text;
  readonly basis: readonly Text[];
  readonly children: ReactNode;
}

/** One page with its head and foot. Its sizes owe nothing to the window. */
export function Sheet({ advice, title, basis, children }: Props): ReactElement {
  const t = useT();
  const sample = useAppState(({ draft }) => {
    if (draft.origin?.kind !== 'sample') return undefined;
    return hasOriginsUsage(draft)
      ? ORIGIN.sample
      : monthsOfOrigin(draft).kept.length > 0 && ORIGIN.sampleUsage;
  });
  const staff = useStaffMode();
  const [name, contact] = [useSetting('staff-name').trim(), useSetting('staff-contact').trim()];
  const customer = useAppState(({ draft }) => nameOf(draft));
  const content = useRef<HTMLDivElement>(null);
  // The charts' boxes have their height before anything is drawn in them, but their width follows from the fit.
  const [scale, setScale] = useState<number>();
  const paper = useMemo(() => ({ scale }), [scale]);
  useLayoutEffect(() => {
    if (content.current) setScale(fit(content.current));
  }, [children]);

  return (
    <article className={styles.sheet}>
      <div ref={content} className={styles.content}>
        <header className={styles.head}>
          <div>
            {customer.trim() && <p className={styles.customer}>{t(addressedTo(customer.trim()))}</p>}
            <h1>{t(title)}</h1>
            <p>
              {t(labelled(STEPS.supplier, advice.supplier.name))} {sample && <strong>— {t(sample)}</strong>}
            </p>
          </div>
          <div className={styles.stamp}>
            <strong>{t(PROPOSAL.notABill)}</strong>
            <p>
              {t(labelled(PROPOSAL.date, dayName(advice.today)))} · {t(APP_NAME)}
            </p>
          </div>
        </header>
        <PaperContext value={paper}>{children}</PaperContext>
        <footer className={styles.foot}>
          <div className={styles.column}>
            <Points title={PROPOSAL.basis} points={[...basis, disclaimer(siteOperator())]} />
            <p className={styles.reminder}>
              <strong>{t(PROPOSAL.beforeSigning)}</strong> {t(PROPOSAL.coolingOff)}
            </p>
            {staff && (name || contact) && (
              <p className={styles.staff}>
                <span>{t(PROPOSAL.staff)}</span> <strong>{name}</strong> <span>{contact}</span>
              </p>
            )}
          </div>
          <Code advice={advice} />
        </footer>
      </div>
    </article>
  );
}
