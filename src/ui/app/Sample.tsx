import type { ReactElement } from 'react';
import { briefName } from '../../i18n/names.ts';
import { PAGE, SAMPLE_NOTICES, sampleAt } from '../../i18n/page.ts';
import { BLANK_INPUTS } from '../../advice/inputs.ts';
import type { Text } from '../../i18n/text.ts';
import { takeBeforeSample } from '../../storage/sample.ts';
import { sameData } from '../../storage/records.ts';
import { Button } from '../controls/Button.tsx';
import { useCatalogs } from '../state/catalog.ts';
import { go, ROUTES } from '../state/route.ts';
import { useT } from '../state/language.tsx';
import { useSample } from '../state/sample.ts';
import { useActions, useDeskStore, useStanding } from '../state/desk.tsx';
import styles from './Page.module.css';

/** Says that the result is a sample's, leads to the other suppliers' samples, and offers back what the sample displaced. */
export function SampleNotice(): ReactElement | null {
  const t = useT();
  const { replace, update } = useActions();
  const { supplier } = useStanding();
  const { suppliers } = useCatalogs().catalog;
  const store = useDeskStore();
  const { shown, homes } = useSample();
  if (!shown) return null;

  const clear = (): void => {
    // The very same inputs reattach an open visit. The stored copy is for after a reload.
    const stored = takeBeforeSample();
    const displaced = store.get().desk.displaced?.inputs;
    replace((!stored || sameData(stored, displaced) ? displaced : stored) ?? BLANK_INPUTS);
    go(ROUTES.start);
  };
  const nameOf = (id: string): Text | string => {
    const found = suppliers.find((each) => each.id === id);
    return found ? briefName(found) : id;
  };
  const next = homes[(homes.findIndex((home) => home.supplier === supplier) + 1) % homes.length];
  // Once the user has typed usage of their own, another sample would wipe it.
  const movable = shown === 'whole' && homes.length > 1;
  return (
    <div className={styles.sample}>
      <p className={styles.roomy}>{t(SAMPLE_NOTICES[shown])}</p>
      <p className={styles.narrow}>
        {t(shown === 'whole' ? sampleAt(nameOf(supplier)) : SAMPLE_NOTICES[shown])}
      </p>
      {movable && (
        <div className={styles.homes} role="group" aria-label={t(PAGE.samples)}>
          {homes.map((home) => (
            <button
              key={home.supplier}
              type="button"
              aria-pressed={home.supplier === supplier}
              onClick={() => update(() => home)}
            >
              {t(nameOf(home.supplier))}
            </button>
          ))}
        </div>
      )}
      {movable && next && (
        <span className={styles.narrow}>
          <Button look="link" onClick={() => update(() => next)}>
            {t(PAGE.nextSample)}
          </Button>
        </span>
      )}
      <Button look="link" onClick={clear}>
        {t(PAGE.clearSample)}
      </Button>
    </div>
  );
}
