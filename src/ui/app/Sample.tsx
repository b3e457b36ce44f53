import type { ReactElement } from 'react';
import { PAGE, SAMPLE_NOTICES } from '../../i18n/page.ts';
import { BLANK_INPUTS } from '../../advice/inputs.ts';
import { takeBeforeSample } from '../../storage/sample.ts';
import { sameData } from '../../storage/records.ts';
import { Button } from '../controls/Button.tsx';
import { Notice } from '../controls/Notice.tsx';
import { go, ROUTES } from '../state/route.ts';
import { useT } from '../state/language.tsx';
import { useSample } from '../state/sample.ts';
import { useActions, useDeskStore } from '../state/desk.tsx';
import styles from './Page.module.css';

/** Says that the result is the sample's, and offers back what the sample displaced. */
export function SampleNotice(): ReactElement | null {
  const t = useT();
  const { replace } = useActions();
  const store = useDeskStore();
  const { shown } = useSample();
  if (!shown) return null;

  const clear = (): void => {
    // The very same inputs reattach an open visit. The stored copy is for after a reload.
    const stored = takeBeforeSample();
    const displaced = store.get().desk.displaced?.inputs;
    replace((!stored || sameData(stored, displaced) ? displaced : stored) ?? BLANK_INPUTS);
    go(ROUTES.start);
  };
  return (
    <Notice>
      <div className={styles.line}>
        <p>{t(SAMPLE_NOTICES[shown])}</p>
        <Button look="link" onClick={clear}>
          {t(PAGE.clearSample)}
        </Button>
      </div>
    </Notice>
  );
}
