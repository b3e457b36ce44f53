import { useMemo, type ComponentType, type ReactElement } from 'react';
import { useEvaluation } from '../state/evaluation.tsx';
import { useSettled } from '../state/settled.ts';
import { useWorkspace } from '../state/workspace.tsx';
import { SETTLE_MS, type Home } from './draft.ts';

/** Shields a memoised panel from keystrokes in the main form, and starts it afresh for another supplier. */
export function WithHome({ panel: Panel }: { readonly panel: ComponentType<Home> }): ReactElement | null {
  const { customer } = useEvaluation();
  const { months, plan, discount } = useWorkspace().inputs;
  const settled = useSettled(months, SETTLE_MS);
  const contract = useMemo(() => ({ plan, discount: discount || undefined }), [plan, discount]);
  if (!customer) return null;
  const { catalog, supplier, today } = customer;
  return <Panel key={supplier.id} {...{ catalog, supplier, today, contract }} months={settled} />;
}
