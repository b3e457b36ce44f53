import type { ReactElement } from 'react';
import { monthsDropped, monthsKept, ORIGIN } from '../../i18n/page.ts';
import { hasOriginsUsage, monthsOfOrigin } from '../../storage/draft.ts';
import { useActions, useAppState, useT } from '../state/hooks.ts';
import { useAfterTyping } from '../state/settled.ts';
import { Button } from './Button.tsx';
import layout from './layout.module.css';
import { Notice } from './Notice.tsx';

/** Once the user has typed usage over a sample or a received comparison, this says what became of its other months. */
export function OriginMonths(): ReactElement | null {
  const t = useT();
  const { dropOriginMonths, restoreOriginMonths } = useActions();
  const draft = useAfterTyping(useAppState((state) => state.draft.origin && state.draft));
  if (!draft?.origin || hasOriginsUsage(draft)) return null;
  const { kind } = draft.origin;
  const { kept, dropped } = monthsOfOrigin(draft);
  const mixed = kept.length > 0;
  if (!mixed && dropped.length === 0) return null;
  return (
    <Notice tone={mixed ? 'caution' : 'info'} announce>
      <div className={layout.spread}>
        <p>{t(mixed ? monthsKept(kind, kept.length) : monthsDropped(kind))}</p>
        <Button look="link" onClick={() => (mixed ? dropOriginMonths() : restoreOriginMonths())}>
          {t(mixed ? ORIGIN.drop : ORIGIN.restore)}
        </Button>
      </div>
    </Notice>
  );
}
