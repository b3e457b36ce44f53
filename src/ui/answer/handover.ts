import { useMemo } from 'react';
import type { Advice } from '../../advice/advice.ts';
import { handoverOf, type Handover } from '../../storage/link/address.ts';
import { snapshotToSend } from '../../storage/link/content.ts';
import { toWhatIf } from '../../storage/link/fragment.ts';
import { fragmentOf } from '../../storage/link/link.ts';
import type { Snapshot } from '../../storage/snapshot.ts';
import { useDerived, useSetting } from '../state/hooks.ts';
import { metaContent } from '../state/site.ts';
import { useKeepsWhatIf } from './subject.ts';

/** The comparison on the screen, at the staff member's address, else the site's, else the build's, else the page's own. */
export function useHandover(advice: Advice): Handover & { readonly snapshot: Snapshot } {
  const shown = useDerived('snapshot');
  const { snapshot, fragment } = useMemo(() => {
    const sent = snapshotToSend(shown, advice);
    return { snapshot: sent, fragment: fragmentOf(sent) };
  }, [shown, advice]);
  const whatIf = useKeepsWhatIf();
  const addresses = [
    useSetting('public-address'),
    metaContent('public-url') ?? '',
    import.meta.env.VITE_PUBLIC_URL ?? '',
    location.origin + location.pathname,
  ];
  return { ...handoverOf(addresses, fragment && whatIf ? toWhatIf(fragment) : fragment), snapshot };
}
