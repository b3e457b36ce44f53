import type { ReactElement, ReactNode } from 'react';
import { PAGE } from '../../../i18n/page.ts';
import { Button } from '../../controls/Button.tsx';
import layout from '../../controls/layout.module.css';
import { Notice } from '../../controls/Notice.tsx';
import { useStaffMode, useT } from '../../state/hooks.ts';
import styles from '../Page.module.css';
import { useOffline } from './use-offline.ts';

/** Around the whole page, so that a release can still be taken when the page itself is broken. */
export function Offline({ children }: { readonly children: ReactNode }): ReactElement {
  const t = useT();
  // Only staff need to know when they may leave the signal behind.
  const staff = useStaffMode();
  const { ready, update } = useOffline();
  return (
    <>
      {update && (
        <aside className={styles.update}>
          <Notice announce>
            <div className={layout.row}>
              {t(PAGE.updateReady)}
              <Button look="primary" onClick={update}>
                {t(PAGE.update)}
              </Button>
            </div>
          </Notice>
        </aside>
      )}
      {children}
      <aside className={styles.stored} aria-label={t(PAGE.offline)}>
        {staff && ready && t(PAGE.offlineReady)}
      </aside>
    </>
  );
}
