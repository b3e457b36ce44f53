import type { ReactElement } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import { useActions, useAppState, useT } from '../state/hooks.ts';
import { Button } from './Button.tsx';
import layout from './layout.module.css';
import { Notice } from './Notice.tsx';

/** Says what has just replaced some of the answers, and takes it back. It goes when one of them changes again. */
export function UndoNotice(): ReactElement | null {
  const t = useT();
  const { undo } = useActions();
  const message = useAppState(({ undos }) => undos.answers?.message);
  if (!message) return null;
  return (
    <Notice announce>
      <div className={layout.row}>
        {t(message)}
        <Button onClick={() => undo('answers')}>{t(CONTROLS.undo)}</Button>
      </div>
    </Notice>
  );
}
