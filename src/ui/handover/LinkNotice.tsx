import { lazy, useEffect, useRef, useState, type ReactElement } from 'react';
import { isLink } from '../../storage/link/fragment.ts';
import { Guard } from '../controls/Guard.tsx';
import { useCatalogs } from '../state/catalog.tsx';
import { useActions, useWorkspace } from '../state/workspace.tsx';
import { dropFragment } from './fragment.ts';
import type { LinkFault } from './Received.tsx';

const Received = lazy(() => import('./Received.tsx'));

/** Opens the link in the address, and says whose comparison is on the screen. */
export function LinkNotice(): ReactElement | null {
  const { files } = useCatalogs().bundled;
  const { fromSender } = useWorkspace();
  const { showReceived } = useActions();
  const [fault, setFault] = useState<LinkFault>();
  if (fault && fromSender) setFault(undefined);

  useEffect(() => {
    const follow = async (event?: HashChangeEvent): Promise<void> => {
      const { hash } = location;
      if (isLink(hash)) {
        const { openLink } = await import('../../storage/link/link.ts');
        if (location.hash !== hash) return;
        const opened = openLink(hash, files);
        showReceived(opened.snapshot);
        setFault(opened.fault);
      } else if (event && isLink(new URL(event.oldURL).hash)) {
        showReceived();
        setFault(undefined);
      }
    };
    const onChange = (event?: HashChangeEvent): void =>
      void follow(event).catch(() => setFault('not-loaded'));
    onChange();
    addEventListener('hashchange', onChange);
    return () => removeEventListener('hashchange', onChange);
  }, [files, showReceived]);

  // Whichever part of the page ends the showing, a reload must not bring it back.
  const showing = fromSender || fault !== undefined;
  const wasShowing = useRef(false);
  useEffect(() => {
    if (wasShowing.current && !showing) dropFragment();
    wasShowing.current = showing;
  }, [showing]);

  if (!showing) return null;
  return (
    <Guard loading={null}>
      <Received fault={fault} onLeave={() => (fault ? setFault(undefined) : showReceived())} />
    </Guard>
  );
}
