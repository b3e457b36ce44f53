import { lazy, useEffect, useState, type ReactElement } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import { HANDOVER_ENTRY } from '../../i18n/handover/entry.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { Notice } from '../controls/Notice.tsx';
import { useT } from '../state/language.tsx';
import { loadProposal, preloadProposal } from './load-proposal.ts';
import styles from './slots.module.css';

const Send = lazy(() => import('./Send.tsx'));
const Staff = lazy(() => import('./Staff.tsx'));

export function HandOverButtons(): ReactElement {
  const t = useT();
  const [open, setOpen] = useState<'send' | 'staff'>();
  const [failed, setFailed] = useState(false);
  useEffect(() => void preloadProposal(), []);

  const printProposal = (): void =>
    void loadProposal().then(
      () => window.print(),
      () => setFailed(true),
    );

  return (
    <div className={styles.buttons}>
      <Button look="primary" onClick={printProposal}>
        {t(HANDOVER_ENTRY.print)}
      </Button>
      <Button onClick={() => setOpen('send')}>{t(HANDOVER_ENTRY.send)}</Button>
      <Button look="link" onClick={() => setOpen('staff')}>
        {t(HANDOVER_ENTRY.staff)}
      </Button>
      {failed && <Notice tone="error">{t(CONTROLS.notLoaded)}</Notice>}
      {open && (
        <Dialog title={HANDOVER_ENTRY[open]} onClose={() => setOpen(undefined)}>
          {open === 'send' ? <Send /> : <Staff onPrint={printProposal} />}
        </Dialog>
      )}
    </div>
  );
}
