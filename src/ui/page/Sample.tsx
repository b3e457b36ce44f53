import type { ReactElement } from 'react';
import { PAGE, SAMPLE_NOTICES } from '../../i18n/page.ts';
import { BLANK_INPUTS } from '../../advice/inputs.ts';
import { keepBeforeSample, takeBeforeSample } from '../../storage/sample.ts';
import { sameData } from '../../storage/records.ts';
import { Button } from '../controls/Button.tsx';
import { Notice } from '../controls/Notice.tsx';
import { PLACES, reveal } from '../controls/reveal.ts';
import { useT } from '../state/language.tsx';
import { useSample } from '../state/sample.ts';
import { useActions, useDeskStore, useWorkspace } from '../state/workspace.tsx';
import styles from './Page.module.css';

export function SampleButton(): ReactElement {
  const t = useT();
  const { inputs } = useWorkspace();
  const { replace } = useActions();
  const { sample, shown } = useSample();
  const show = (): void => {
    if (!shown) keepBeforeSample(inputs);
    if (shown !== 'whole') replace(sample);
    requestAnimationFrame(() => reveal(PLACES.result));
  };
  return (
    <Button look="primary" onClick={show}>
      {t(PAGE.sample)}
    </Button>
  );
}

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
    requestAnimationFrame(() => reveal(PLACES.supplier));
  };
  return (
    <Notice>
      <div className={styles.sample}>
        <p>{t(SAMPLE_NOTICES[shown])}</p>
        <Button look="link" onClick={clear}>
          {t(PAGE.clearSample)}
        </Button>
      </div>
    </Notice>
  );
}
