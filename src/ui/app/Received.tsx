import type { ReactElement } from 'react';
import { describeOpenFault, HANDOVER } from '../../i18n/answer/sending.ts';
import { CONTROLS } from '../../i18n/controls.ts';
import { hasHousehold } from '../../storage/draft.ts';
import type { OpenFault } from '../../storage/link/content.ts';
import { Button } from '../controls/Button.tsx';
import { Notice } from '../controls/Notice.tsx';
import { useActions, useDesk } from '../state/desk.tsx';
import { useT } from '../state/language.tsx';
import { go, ROUTES } from '../state/route.ts';
import styles from './Page.module.css';

export type LinkFault = OpenFault | 'not-loaded';

export default function Received({ fault }: { readonly fault?: LinkFault }): ReactElement {
  const t = useT();
  const { showReceived } = useActions();
  const own = hasHousehold(useDesk().desk.draft.inputs);
  const leave = (): void => {
    go(own ? ROUTES.result : ROUTES.start, { replace: true });
    showReceived();
  };
  const message =
    fault === 'not-loaded'
      ? CONTROLS.notLoaded
      : fault
        ? describeOpenFault(fault, 'link')
        : HANDOVER.received;
  return (
    <Notice tone={fault ? 'error' : 'info'}>
      <div className={styles.line}>
        <p>{t(message)}</p>
        {(fault || own) && (
          <Button look="link" onClick={leave}>
            {t(own ? HANDOVER.back : CONTROLS.close)}
          </Button>
        )}
      </div>
    </Notice>
  );
}
