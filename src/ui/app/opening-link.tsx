import { useEffect, useState, type ReactElement } from 'react';
import { describeOpenFault } from '../../i18n/answer/sending.ts';
import { CONTROLS } from '../../i18n/controls.ts';
import { ORIGIN } from '../../i18n/page.ts';
import { currentEra } from '../../storage/draft-store.ts';
import { hasHousehold } from '../../storage/draft.ts';
import type { OpenFault } from '../../storage/link/content.ts';
import { isLink } from '../../storage/link/fragment.ts';
import { useActions, useAppState, useTariffs } from '../state/hooks.ts';
import { go, ROUTES, useHash } from '../state/route.ts';
import { NoticeLine } from '../controls/NoticeLine.tsx';

type LinkFault = OpenFault | 'not-loaded';

interface Opening {
  /** The address is a link that is not on the screen, because it is still being read or cannot be. */
  readonly opening: boolean;
  readonly fault?: LinkFault;
}

/** A link's entry in the history notes the era in which it was opened. Erasing ends the era, and Back then skips the link. */
function wasErased(): boolean {
  const { openedIn } = Object(history.state) as { openedIn?: string };
  return openedIn !== undefined && openedIn !== currentEra();
}

/** Opens the link in the address. Coming back to one that is open already keeps what was changed in it. */
export function useOpeningLink(): Opening {
  const { files } = useTariffs().bundled;
  const { receive } = useActions();
  const hash = useHash();
  const shown = useAppState(({ draft }) => draft.origin?.link);
  const [failed, setFailed] = useState<{ hash: string; fault: LinkFault }>();
  const opening = isLink(hash) && hash !== shown;

  useEffect(() => {
    if (!isLink(hash)) return;
    if (wasErased()) return go(ROUTES.start, { replace: true });
    if (!opening) return history.replaceState({ openedIn: currentEra() }, '');
    const open = async (): Promise<void> => {
      const { openLink } = await import('../../storage/link/link.ts');
      if (location.hash !== hash) return;
      const { snapshot, fault } = openLink(hash, files);
      if (snapshot) receive(snapshot, hash);
      else setFailed({ hash, fault });
    };
    open().catch(() => setFailed({ hash, fault: 'not-loaded' }));
  }, [opening, hash, files, receive]);

  return { opening, fault: opening && failed?.hash === hash ? failed.fault : undefined };
}

export function LinkFaultNotice({ fault }: { readonly fault: LinkFault }): ReactElement {
  const { inputs, origin } = useAppState(({ draft }) => draft);
  const begun = hasHousehold(inputs);
  const leave = (): void => go(begun ? ROUTES.result : ROUTES.start, { replace: true });
  return (
    <NoticeLine
      tone="error"
      text={fault === 'not-loaded' ? CONTROLS.notLoaded : describeOpenFault(fault, 'link')}
      actions={[[begun && !origin ? ORIGIN.back : CONTROLS.close, leave]]}
    />
  );
}
