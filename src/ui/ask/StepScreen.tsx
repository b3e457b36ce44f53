import type { ReactElement, ReactNode } from 'react';
import type { Text } from '../../i18n/text.ts';
import { Screen } from '../controls/Screen.tsx';
import styles from './ask.module.css';

export type Step = 'supplier' | 'slip' | 'home';

export interface StepProps {
  readonly place: { readonly number: number; readonly of: number };
}

interface Props extends StepProps {
  readonly title: Text;
  readonly back: string | false;
  readonly children: ReactNode;
}

export function StepScreen({ place: { number, of }, ...screen }: Props): ReactElement {
  const progress = (
    <p className={styles.progress}>
      {Array.from({ length: of }, (_, at) => (
        <span key={at} data-done={at < number || undefined} />
      ))}
      {number} / {of}
    </p>
  );
  return <Screen {...screen} aside={progress} />;
}
