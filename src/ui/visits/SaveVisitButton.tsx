import { lazy, useState, type ReactElement } from 'react';
import type { Text } from '../../i18n/text.ts';
import { VISITS } from '../../i18n/staff/entry.ts';
import type { Inputs } from '../../advice/inputs.ts';
import { withNextCustomer } from '../../storage/desk.ts';
import { Button } from '../controls/Button.tsx';
import { Guard } from '../controls/Guard.tsx';
import { useT } from '../state/language.tsx';
import { useDeskStore, useWorkspace } from '../state/workspace.tsx';
import styles from './save.module.css';

const SaveDialog = lazy(() => import('./SaveDialog.tsx'));

export function SaveVisitButton(): ReactElement {
  const t = useT();
  const { inputs, fromSender } = useWorkspace();
  const { change } = useDeskStore();
  const [open, setOpen] = useState(false);
  const [done, setDone] = useState<{ inputs: Inputs; message: Text }>();
  const message = !open && done?.inputs === inputs && done.message;
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {t(VISITS.save)}
      </Button>
      {message && (
        <div className={styles.saved}>
          <p role="status">{t(message)}</p>
          {!fromSender && (
            <Button look="link" onClick={() => change(withNextCustomer)}>
              {t(VISITS.onToNext)}
            </Button>
          )}
        </div>
      )}
      {open && (
        <Guard loading={null}>
          <SaveDialog
            onClose={(said) => {
              setDone(said && { inputs, message: said });
              setOpen(false);
            }}
          />
        </Guard>
      )}
    </>
  );
}
