import { createContext, use, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { TariffDocument } from '../../catalog/files.ts';
import { BLANK_INPUTS, type Inputs } from '../../visits/inputs.ts';
import type { Snapshot } from '../../visits/snapshot.ts';
import { provided } from './provided.ts';

/** What is on the screen: one household's inputs, and the tariffs entered on top of the bundled ones. */
export interface Workspace extends Snapshot {
  /** It came in a link or a file. The user's own draft and tariffs wait untouched behind it. */
  readonly fromSender: boolean;
  /** Changes whenever another household takes the screen, so that panels drop what was typed into them. */
  readonly generation: number;
}

/** These never change, so a component that only acts is not rendered again on every keystroke. */
export interface WorkspaceActions {
  readonly update: (change: Partial<Inputs> | ((inputs: Inputs) => Inputs)) => void;
  /** Puts another household on the screen. */
  readonly replace: (inputs: Inputs) => void;
  readonly setTariffs: (tariffs: readonly TariffDocument[]) => void;
  /** Shows what somebody sent, or with nothing, goes back to the user's own. */
  readonly showReceived: (snapshot?: Snapshot) => void;
}

interface State {
  readonly own: Snapshot;
  readonly received?: Snapshot;
  readonly generation: number;
}

function changed(state: State, change: (shown: Snapshot) => Partial<Snapshot>): State {
  const shown = state.received ?? state.own;
  return { ...state, [state.received ? 'received' : 'own']: { ...shown, ...change(shown) } };
}

const WorkspaceContext = createContext<Workspace | undefined>(undefined);
const ActionsContext = createContext<WorkspaceActions | undefined>(undefined);

export function WorkspaceProvider({ children }: { readonly children: ReactNode }): ReactElement {
  const [state, set] = useState<State>({ own: { inputs: BLANK_INPUTS, tariffs: [] }, generation: 0 });
  const actions = useMemo(
    (): WorkspaceActions => ({
      update: (change) =>
        set((now) =>
          changed(now, ({ inputs }) => ({
            inputs: typeof change === 'function' ? change(inputs) : { ...inputs, ...change },
          })),
        ),
      replace: (inputs) =>
        set((now) => ({ ...changed(now, () => ({ inputs })), generation: now.generation + 1 })),
      setTariffs: (tariffs) => set((now) => changed(now, () => ({ tariffs }))),
      showReceived: (received) => set((now) => ({ ...now, received, generation: now.generation + 1 })),
    }),
    [],
  );
  const { own, received, generation } = state;
  const workspace = useMemo(
    (): Workspace => ({ ...(received ?? own), fromSender: Boolean(received), generation }),
    [own, received, generation],
  );
  return (
    <ActionsContext value={actions}>
      <WorkspaceContext value={workspace}>{children}</WorkspaceContext>
    </ActionsContext>
  );
}

export const useWorkspace = (): Workspace => provided(use(WorkspaceContext));
export const useActions = (): WorkspaceActions => provided(use(ActionsContext));
