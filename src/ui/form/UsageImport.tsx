import { createContext, lazy, use, useState, type ReactElement, type ReactNode } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import { USAGE_FORM } from '../../i18n/form.ts';
import type { Text } from '../../i18n/text.ts';
import type { Inputs } from '../../advice/inputs.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { ImportContext, type UsageSource } from '../state/import.ts';
import { useT } from '../state/language.tsx';
import { provided } from '../state/provided.ts';
import { useActions, useWorkspace } from '../state/workspace.tsx';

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
  const { inputs } = useWorkspace();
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
  const { inputs } = useWorkspace();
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

function PreviewDialog({
  source,
  onClose,
}: {
  readonly source: UsageSource;
  readonly onClose: () => void;
}): ReactElement {
  const replace = useReplace();
  return (
    <Dialog title={USAGE_FORM.preview} onClose={onClose}>
      <UsagePreview
        source={source}
        onApply={(read) => {
          replace(read, USAGE_FORM.imported);
          onClose();
        }}
        onCancel={onClose}
      />
    </Dialog>
  );
}

/** Lets any field below it hand over a file or pasted text, which is shown before it changes anything. */
export function UsageImport({ children }: { readonly children: ReactNode }): ReactElement {
  const [source, setSource] = useState<UsageSource>();
  return (
    <ImportContext value={setSource}>
      <ReplacedContext value={useState<Replacement>()}>
        {children}
        {source && <PreviewDialog source={source} onClose={() => setSource(undefined)} />}
      </ReplacedContext>
    </ImportContext>
  );
}
