import { useEffect, useId, type ReactElement } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import { describeOpenFault, HANDOVER } from '../../i18n/handover/sending.ts';
import { sentences } from '../../i18n/text.ts';
import type { OpenFault } from '../../storage/link/content.ts';
import { Button } from '../controls/Button.tsx';
import { Notice } from '../controls/Notice.tsx';
import { PLACES, reveal } from '../controls/reveal.ts';
import { useT } from '../state/language.tsx';
import { useWorkspace } from '../state/workspace.tsx';
import styles from './handover.module.css';

export type LinkFault = OpenFault | 'not-loaded';

interface Props {
  readonly fault?: LinkFault;
  readonly onLeave: () => void;
}

export default function Received({ fault, onLeave }: Props): ReactElement {
  const t = useT();
  const id = useId();
  const { tariffs, generation } = useWorkspace();
  // A link or a file can arrive while the page is scrolled far down.
  useEffect(() => reveal(id), [id, generation]);

  const leave = (): void => {
    onLeave();
    requestAnimationFrame(() => reveal(PLACES.supplier));
  };

  return (
    <div id={id} tabIndex={-1} className={styles.received}>
      <Notice tone={fault ? 'error' : 'info'}>
        <div className={styles.message}>
          {fault ? (
            <p>{t(fault === 'not-loaded' ? CONTROLS.notLoaded : describeOpenFault(fault, 'link'))}</p>
          ) : (
            <p>
              <strong>{t(HANDOVER.received)}</strong>{' '}
              {t(sentences([tariffs.length > 0 && HANDOVER.sendersTariffs, HANDOVER.ownKept]))}
            </p>
          )}
          <Button onClick={leave}>{t(fault ? CONTROLS.close : HANDOVER.back)}</Button>
        </div>
      </Notice>
    </div>
  );
}
