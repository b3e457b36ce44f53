import type { ReactElement } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import { STORAGE } from '../../i18n/staff/storage.ts';
import { sentences } from '../../i18n/text.ts';
import { isLink } from '../../storage/link/fragment.ts';
import { setAsideUnreadableTariffs } from '../../storage/tariff-store.ts';
import { Focused } from '../controls/Focused.tsx';
import { useActions, useAppState, useStaffMode } from '../state/hooks.ts';
import { go, ROUTES, useHash, useRoute } from '../state/route.ts';
import { NoticeLine } from '../controls/NoticeLine.tsx';

/** Offers back the answers that were pushed off the screen. Staff find this in their menu, out of the next household's sight. */
function Displaced(): ReactElement | null {
  const { undo, forgetUndo } = useActions();
  const displaced = useAppState(({ undos }) => undos.household?.households?.draft);
  const hasTariffs = useAppState(({ tariffs }) => tariffs.length > 0);
  const [staff, route] = [useStaffMode(), useRoute()];
  // Cleared answers are offered where new ones begin. A changed sample or link is offered wherever it was left.
  if (staff || !displaced || !(displaced.origin || route === ROUTES.start || route === ROUTES.slip))
    return null;
  const bringBack = (): void => {
    undo('household');
    go(ROUTES.result);
  };
  return (
    <NoticeLine
      text={
        displaced.origin
          ? STORAGE.closed[displaced.origin.kind]
          : sentences([STORAGE.cleared, hasTariffs && STORAGE.tariffsStay])
      }
      actions={[
        [CONTROLS.undo, bringBack],
        [STORAGE.forget, () => forgetUndo('household')],
      ]}
    />
  );
}

export function StorageNotices(): ReactElement {
  const notices = useAppState((state) => state.notices);
  const { dismiss, nextCustomer } = useActions();
  const startAfresh = (): void => {
    nextCustomer();
    go(ROUTES.start);
  };
  const [route, hash] = [useRoute(), useHash()];
  const carryOn = (): void => {
    dismiss('inherited');
    go(ROUTES.result);
  };
  const stopTelling = (): void => {
    setAsideUnreadableTariffs();
    dismiss('tariffsUnreadable');
  };
  return (
    <>
      <Displaced />
      {notices.inherited && !isLink(hash) && (
        <NoticeLine
          text={STORAGE.inherited}
          actions={[
            ...(route === ROUTES.start ? [[STORAGE.carryOn, carryOn] as const] : []),
            [STORAGE.startAfresh, startAfresh],
          ]}
        />
      )}
      {notices.erased && (
        <Focused>
          <NoticeLine text={STORAGE.erased} />
        </Focused>
      )}
      {notices.visitsLeft && (
        <Focused>
          <NoticeLine tone="error" text={STORAGE.visitsLeft} />
        </Focused>
      )}
      {notices.draftUnstored && <NoticeLine tone="caution" text={STORAGE.draftUnstored} />}
      {notices.tariffsUnstored && <NoticeLine tone="caution" text={STORAGE.tariffsUnstored} />}
      {notices.draftUnreadable && (
        <NoticeLine
          tone="caution"
          text={STORAGE.draftUnreadable}
          actions={[[CONTROLS.close, () => dismiss('draftUnreadable')]]}
        />
      )}
      {notices.tariffsUnreadable && (
        <NoticeLine
          tone="caution"
          text={STORAGE.tariffsUnreadable}
          actions={[[STORAGE.stopTelling, stopTelling]]}
        />
      )}
    </>
  );
}
