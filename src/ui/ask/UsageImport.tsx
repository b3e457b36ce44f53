import { lazy, useCallback, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { IMPORT } from '../../i18n/ask/steps.ts';
import type { Inputs } from '../../advice/inputs.ts';
import { Dialog } from '../controls/Dialog.tsx';
import { useFileDrop } from '../controls/file-drop.ts';
import { useActions } from '../state/hooks.ts';
import { ImportContext, type UsageSource } from '../state/paste.ts';
import { go, ROUTES, useAddress, useRoute } from '../state/route.ts';
import { useSlip } from '../state/slip.ts';

const UsagePreview = lazy(() => import('./UsagePreview.tsx'));

const DIALOG = '?read';

function PreviewDialog({ source }: { readonly source: UsageSource }): ReactElement {
  const { importUsage } = useActions();
  const route = useRoute();
  const { open: forgetSlip } = useSlip();
  // Going back takes a moment, in which a second tap would go back once more.
  const closing = useRef(false);
  const once = (leave: () => void): void => {
    if (!closing.current) leave();
    closing.current = true;
  };
  const close = (): void => once(() => history.back());
  const apply = (read: Partial<Inputs>, year: boolean): void =>
    once(() => {
      importUsage(read, IMPORT.done);
      forgetSlip();
      // What was read is shown where it went, unless it was pasted into a field that shows it.
      const stays = !(source instanceof File) && route !== ROUTES.paste && !(year && route === ROUTES.slip);
      if (stays) history.back();
      else go(year ? ROUTES.months : ROUTES.slip, { replace: true });
    });
  return (
    <Dialog title={IMPORT.title} onClose={close}>
      <UsagePreview source={source} onApply={apply} onCancel={close} />
    </Dialog>
  );
}

/** Lets any field below it hand over a file or pasted text, which is shown before it changes anything. */
export function UsageImport({ children }: { readonly children: ReactNode }): ReactElement {
  const [source, setSource] = useState<UsageSource>();
  const address = useAddress();
  const route = useRoute();
  const open = useCallback(
    (given: UsageSource): void => {
      setSource(given);
      go(route + DIALOG);
    },
    [route],
  );
  useFileDrop(([file]) => open(file), 'page');
  return (
    <ImportContext value={open}>
      {children}
      {source && address.endsWith(DIALOG) && <PreviewDialog source={source} />}
    </ImportContext>
  );
}
