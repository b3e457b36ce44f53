import type { ReactNode } from 'react';
import { SAVE } from '../../i18n/staff/save.ts';
import { areNotesTheirs } from '../../storage/draft.ts';
import { useActions, useAppState, useT } from '../state/hooks.ts';
import { Button } from './Button.tsx';
import layout from './layout.module.css';
import { Notice } from './Notice.tsx';
import { UndoNotice } from './UndoNotice.tsx';

/**
 * Shows what holds a customer's name, notes or figures. If the answers have changed too much since those were typed, they may
 * be the last household's, so it asks first and shows nothing of them.
 */
export function WhoseNotes({ children }: { readonly children: ReactNode }): ReactNode {
  const t = useT();
  const { typeNotes, takeAsTypedOver } = useActions();
  if (useAppState(({ draft }) => areNotesTheirs(draft)))
    return (
      <>
        <UndoNotice />
        {children}
      </>
    );
  return (
    <Notice tone="caution">
      <div role="group" aria-label={t(SAVE.whose)} className={layout.tight}>
        <h3>{t(SAVE.whose)}</h3>
        <p>{t(SAVE.whoseHint)}</p>
        <div className={layout.row}>
          <Button onClick={() => takeAsTypedOver(SAVE.leftOut)}>{t(SAVE.another)}</Button>
          <Button onClick={() => typeNotes({})}>{t(SAVE.same)}</Button>
        </div>
      </div>
    </Notice>
  );
}
