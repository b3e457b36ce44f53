import type { ReactElement } from 'react';
import type { Text } from '../../i18n/text.ts';
import { Button } from './Button.tsx';
import { Notice } from './Notice.tsx';
import { useT } from '../state/hooks.ts';
import styles from './Notice.module.css';

interface Props {
  readonly tone?: 'caution' | 'error';
  readonly text: Text;
  /** Each is a button's label and its work. */
  readonly actions?: readonly (readonly [Text, () => void])[];
}

/** A notice of one line, with its buttons at the end. */
export function NoticeLine({ tone, text, actions = [] }: Props): ReactElement {
  const t = useT();
  return (
    <Notice tone={tone} announce>
      <div className={styles.line}>
        <p>{t(text)}</p>
        {actions.map(([label, act], at) => (
          <Button key={at} look="link" onClick={act}>
            {t(label)}
          </Button>
        ))}
      </div>
    </Notice>
  );
}
