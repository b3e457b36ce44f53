import type { ReactElement } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import { useActions, useAppState } from '../state/hooks.ts';
import { NoticeLine } from './NoticeLine.tsx';

/** Says what has just replaced some answers or tariffs, and takes it back. It goes when they change again. */
export function UndoNotice({
  kind = 'answers',
}: {
  readonly kind?: 'answers' | 'tariffs';
}): ReactElement | null {
  const { undo, forgetUndo } = useActions();
  const message = useAppState(({ undos }) => undos[kind]?.message);
  if (!message) return null;
  const actions = [
    [CONTROLS.undo, () => undo(kind)],
    [CONTROLS.close, () => forgetUndo(kind)],
  ] as const;
  return <NoticeLine text={message} actions={actions} />;
}
