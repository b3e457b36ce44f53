import { createContext, lazy, use, useCallback, useState, type ReactElement, type ReactNode } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import { IMPORT } from '../../i18n/ask/steps.ts';
import type { Text } from '../../i18n/text.ts';
import type { Inputs } from '../../advice/inputs.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { ImportContext, type UsageSource } from '../state/importer.ts';
import { useT } from '../state/language.tsx';
import { provided } from '../state/provided.ts';
import { useForm } from '../state/form.ts';
import { go, ROUTES, useAddress, useRoute } from '../state/route.ts';
import { useFileDrop } from './file-drop.ts';
import { useActions, useSnapshot } from '../state/desk.tsx';

const UsagePreview = lazy(() => import('./UsagePreview.tsx'));

/** A change of many inputs at once, which can be taken back until one of them changes again. */
interface Replacement {
  readonly before: Partial<Inputs>;
  readonly after: Partial<Inputs>;
  readonly message: Text;
}

type Replaced = readonly [Replacement | undefined, (replacement?: Replacement) => void];

const ReplacedContext = createContext<Replaced | undefined>(undefined);

export function useReplace(): (after: Partial<Inputs>, message: Text) => void {
  const { inputs } = useSnapshot();
  const { update } = useActions();
  const [, setReplaced] = provided(use(ReplacedContext));
  return (after, message) => {
    const before = Object.fromEntries(Object.keys(after).map((key) => [key, inputs[key as keyof Inputs]]));
    setReplaced({ before, after, message });
    update(after);
  };
}

export function ReplacedNotice(): ReactElement | null {
  const t = useT();
  const { inputs } = useSnapshot();
  const { update } = useActions();
  const [replaced, setReplaced] = provided(use(ReplacedContext));
  if (
    !replaced ||
    Object.entries(replaced.after).some(([key, value]) => inputs[key as keyof Inputs] !== value)
  )
    return null;
  return (
    <Notice announce>
      <div className={layout.row}>
        {t(replaced.message)}
        <Button
          onClick={() => {
            update(replaced.before);
            setReplaced(undefined);
          }}
        >
          {t(CONTROLS.undo)}
        </Button>
      </div>
    </Notice>
  );
}

const DIALOG = '?read';

function PreviewDialog({ source }: { readonly source: UsageSource }): ReactElement {
  const replace = useReplace();
  const route = useRoute();
  const [, forgetSlip] = useForm('slip', undefined);
  const apply = (read: Partial<Inputs>, year: boolean): void => {
    replace(read, IMPORT.done);
    forgetSlip();
    // What was read is shown where it went, unless it was pasted into a field that shows it.
    const stays = !(source instanceof File) && route !== ROUTES.paste && !(year && route === ROUTES.slip);
    if (stays) history.back();
    else go(year ? ROUTES.months : ROUTES.slip, { replace: true });
  };
  return (
    <Dialog title={IMPORT.title} onClose={() => history.back()}>
      <UsagePreview source={source} onApply={apply} onCancel={() => history.back()} />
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
  useFileDrop(open);
  return (
    <ImportContext value={open}>
      <ReplacedContext value={useState<Replacement>()}>
        {children}
        {source && address.endsWith(DIALOG) && <PreviewDialog source={source} />}
      </ReplacedContext>
    </ImportContext>
  );
}
