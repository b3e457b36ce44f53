import type { ReactElement } from 'react';
import type { Cited, Grade } from '../../engine/source.ts';
import { GRADE_NAMES } from '../../i18n/names.ts';
import { join, type Text } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import styles from './Tag.module.css';

export type Tone = 'neutral' | 'good' | 'caution';

export function Tag({
  text,
  tone = 'neutral',
}: {
  readonly text: Text | string;
  readonly tone?: Tone;
}): ReactElement {
  return <span className={styles[tone]}>{useT()(text)}</span>;
}

export function GradeTag({ grade, of }: { readonly grade: Grade; readonly of?: Text }): ReactElement {
  return (
    <Tag text={join([of, GRADE_NAMES[grade]], '')} tone={grade === 'estimated' ? 'caution' : 'neutral'} />
  );
}

/** The clause behind a rule, and its grade unless the contract itself states it. */
export function Citation({ cited: { clause, source } }: { readonly cited: Cited }): ReactElement {
  return (
    <>
      {clause && (
        <span lang="ja" className={styles.clause}>
          {clause}
        </span>
      )}{' '}
      {source.grade !== 'contract' && <GradeTag grade={source.grade} />}
    </>
  );
}
