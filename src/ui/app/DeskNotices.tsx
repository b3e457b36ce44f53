import { useEffect, useState, type ReactElement } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import type { Text } from '../../i18n/text.ts';
import { STORAGE } from '../../i18n/staff/storage.ts';
import { withNextCustomer } from '../../storage/desk.ts';
import { setAsideUnreadableTariffs } from '../../storage/tariff-store.ts';
import { Button } from '../controls/Button.tsx';
import { Notice } from '../controls/Notice.tsx';
import { useT } from '../state/language.tsx';
import { useActions, useDesk, useDeskStore } from '../state/desk.tsx';
import { Focused } from '../controls/Focused.tsx';
import { go, ROUTES } from '../state/route.ts';
import { useStaffMode } from '../state/settings.ts';
import styles from './Page.module.css';

interface LineProps {
  readonly tone?: 'caution';
  readonly text: Text;
  /** A button's label and its work, which takes the notice away. */
  readonly action?: readonly [Text, () => void];
}

function Line({ tone, text, action }: LineProps): ReactElement {
  const t = useT();
  return (
    <Notice tone={tone} announce>
      <div className={styles.line}>
        <p>{t(text)}</p>
        {action && (
          <Button look="link" onClick={action[1]}>
            {t(action[0])}
          </Button>
        )}
      </div>
    </Notice>
  );
}

/** Long enough to mend a slip of the finger, and over before somebody else holds the device. */
const UNDO_MS = 30_000;

function Cleared({ onUndo }: { readonly onUndo: () => void }): ReactElement {
  const [undoable, setUndoable] = useState(true);
  useEffect(() => {
    const expire = (): void => setUndoable(false);
    const timer = setTimeout(expire, UNDO_MS);
    // A tablet that is put to sleep stops its timers.
    document.addEventListener('visibilitychange', expire);
    return () => {
      clearTimeout(timer);
      document.removeEventListener('visibilitychange', expire);
    };
  }, []);
  return <Line text={STORAGE.cleared} action={undoable ? [CONTROLS.undo, onUndo] : undefined} />;
}

export default function DeskNotices(): ReactElement {
  const t = useT();
  const { desk, notices } = useDesk();
  const { dismiss, change } = useDeskStore();
  const { replace } = useActions();
  const staff = useStaffMode();
  const { cleared, displaced, received } = desk;
  const startAfresh = (): void => {
    change(withNextCustomer);
    go(ROUTES.start);
  };
  const stopTelling = (): void => {
    setAsideUnreadableTariffs();
    dismiss('tariffsUnreadable');
  };
  return (
    <>
      {/* The next household is looking at a staff member's screen, so their undo is in their menu. */}
      {cleared && displaced && !received && !staff && (
        <Focused>
          <Cleared onUndo={() => replace(displaced.inputs)} />
        </Focused>
      )}
      {notices.inherited && <Line text={STORAGE.inherited} action={[STORAGE.startAfresh, startAfresh]} />}
      {notices.erased && (
        <Focused>
          <Line text={STORAGE.erased} />
        </Focused>
      )}
      {notices.visitsLeft && (
        <Focused>
          <Notice tone="error">{t(STORAGE.visitsLeft)}</Notice>
        </Focused>
      )}
      {notices.draftUnstored && <Line tone="caution" text={STORAGE.draftUnstored} />}
      {notices.tariffsUnstored && <Line tone="caution" text={STORAGE.tariffsUnstored} />}
      {notices.draftUnreadable && (
        <Line
          tone="caution"
          text={STORAGE.draftUnreadable}
          action={[CONTROLS.close, () => dismiss('draftUnreadable')]}
        />
      )}
      {notices.tariffsUnreadable && (
        <Line tone="caution" text={STORAGE.tariffsUnreadable} action={[STORAGE.stopTelling, stopTelling]} />
      )}
    </>
  );
}
