import type { ReactElement } from 'react';
import { monthsDropped, monthsKept, ORIGIN } from '../../i18n/page.ts';
import { hasOriginsUsage, monthsOfOrigin } from '../../storage/draft.ts';
import { useActions, useAppState } from '../state/hooks.ts';
import { useAfterTyping } from '../state/settled.ts';
import { NoticeLine } from './NoticeLine.tsx';

/** Once the user has typed usage over a sample or a received comparison, this says what became of its other months. */
export function OriginMonths(): ReactElement | null {
  const { dropOriginMonths, restoreOriginMonths } = useActions();
  const draft = useAfterTyping(useAppState((state) => state.draft.origin && state.draft));
  if (!draft?.origin || hasOriginsUsage(draft)) return null;
  const { kind } = draft.origin;
  const { kept, dropped } = monthsOfOrigin(draft);
  const mixed = kept.length > 0;
  if (!mixed && dropped.length === 0) return null;
  return mixed ? (
    <NoticeLine
      tone="caution"
      text={monthsKept(kind, kept.length)}
      actions={[[ORIGIN.drop, () => dropOriginMonths()]]}
    />
  ) : (
    <NoticeLine text={monthsDropped(kind)} actions={[[ORIGIN.restore, () => restoreOriginMonths()]]} />
  );
}
