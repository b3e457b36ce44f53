import { memo, type ReactElement, type ReactNode } from 'react';
import { contrastOf, type Advice } from '../../advice/advice.ts';
import { caveatOf } from '../../advice/trust.ts';
import { basisLine, LEVELS } from '../../i18n/advice/basis.ts';
import type { WordedFinding } from '../../i18n/advice/verdict.ts';
import { sentences } from '../../i18n/text.ts';
import { Tag } from '../controls/Tag.tsx';
import { useT } from '../state/hooks.ts';
import { isBoard, useArrival, useRoute } from '../state/route.ts';
import styles from './board.module.css';

/** The amount, and after it whatever it assumes. */
export function Headline({
  finding,
  colour,
  children,
}: {
  readonly finding: WordedFinding;
  readonly colour?: string;
  /** The answers, where the headline is a question. */
  readonly children?: ReactNode;
}): ReactElement {
  const t = useT();
  const { intro, amount, assumption, remark, detail, ifNot } = finding;
  const after = t(sentences([assumption, remark, detail]));
  return (
    <div className={styles.headline}>
      <h2 id="verdict" ref={useArrival(isBoard(useRoute()))} tabIndex={-1}>
        <span>{t(intro)}</span>{' '}
        {amount && (
          <span className={styles.amount}>
            {t(amount.before)} <strong style={{ color: colour }}>{t(amount.size)}</strong>{' '}
            <span>{t(amount.after)}</span>
          </span>
        )}
      </h2>
      {after && <p>{after}</p>}
      {children}
      {ifNot && <p className={styles.basis}>{t(ifNot)}</p>}
    </div>
  );
}

/** Whether the amount holds to the yen, and what it rests on. */
export const Basis = memo(function Basis({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const { offer, against } = contrastOf(advice);
  const guide = caveatOf(advice, offer.cost, against?.cost);
  return (
    <p className={styles.basis}>
      <Tag text={LEVELS[guide ? 'guide' : 'exact']} tone={guide ? 'caution' : 'good'} />{' '}
      {t(basisLine(advice))}
    </p>
  );
});
