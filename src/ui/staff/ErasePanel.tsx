import { useRef, useState, type ReactElement } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import { ERASE } from '../../i18n/staff/backup.ts';
import { clearVisits } from '../../storage/visit-store.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { Focused } from '../controls/Focused.tsx';
import { useStore, useT } from '../state/hooks.ts';

export function ErasePanel(): ReactElement {
  const t = useT();
  const { erase } = useStore();
  const opener = useRef<HTMLButtonElement>(null);
  const [asking, setAsking] = useState(false);
  const confirm = (): void =>
    void clearVisits().then(
      () => erase('erased'),
      () => erase('visitsLeft'),
    );
  const cancel = (): void => {
    setAsking(false);
    opener.current?.focus();
  };
  return (
    <>
      <p>{t(ERASE.hint)}</p>
      <p>{t(ERASE.history)}</p>
      <div className={layout.row}>
        <Button ref={opener} look="danger" onClick={() => setAsking(true)}>
          {t(ERASE.erase)}
        </Button>
      </div>
      {asking && (
        <Focused>
          <Notice tone="error">
            <p>{t(ERASE.sure)}</p>
            <div className={layout.row}>
              <Button onClick={cancel}>{t(CONTROLS.cancel)}</Button>
              <Button look="danger" onClick={confirm}>
                {t(ERASE.confirm)}
              </Button>
            </div>
          </Notice>
        </Focused>
      )}
    </>
  );
}
