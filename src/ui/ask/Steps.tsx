import type { ReactElement } from 'react';
import { hasHousehold } from '../../storage/draft.ts';
import { Guard } from '../controls/Guard.tsx';
import layout from '../controls/layout.module.css';
import { useAppState } from '../state/hooks.ts';
import { ROUTES, useRoute } from '../state/route.ts';
import { useListing } from '../state/site.ts';
import { HomeStep } from './HomeStep.tsx';
import { SampleButton } from './SampleButton.tsx';
import type { Step } from './StepScreen.tsx';
import { Summaries } from './Summaries.tsx';
import { SupplierStep } from './SupplierStep.tsx';
import { UsageStep } from './UsageStep.tsx';

export function stepAt(route: string): Step | undefined {
  if (route === ROUTES.start || route === ROUTES.suppliers) return 'supplier';
  return route.startsWith(ROUTES.slip) ? 'slip' : route === ROUTES.home ? 'home' : undefined;
}

interface Props {
  /** The step whose questions are shown. */
  readonly open?: Step;
  /** Whether the other steps are shown too, each as a line that leads to it. */
  readonly others: boolean;
}

export function Steps({ open: wanted, others }: Props): ReactElement {
  const route = useRoute();
  const suppliers = useListing();
  const supplier = useAppState(({ draft }) => draft.inputs.supplier);
  const begun = useAppState(({ draft }) => hasHousehold(draft.inputs));
  const all: Step[] = suppliers.length > 1 ? ['supplier', 'slip', 'home'] : ['slip', 'home'];
  const chosen = suppliers.some(({ id }) => id === supplier);
  const open = wanted && (chosen && all.includes(wanted) ? wanted : all[0]);
  const at = open ? all.indexOf(open) : all.length;
  const place = { number: at + 1, of: all.length };
  const summaries = (steps: readonly Step[]): ReactElement | false =>
    others && chosen && steps.length > 0 && <Summaries steps={steps} all={all} />;
  return (
    <div className={layout.stack}>
      {summaries(all.slice(0, at))}
      <Guard resetKey={route}>
        {open === 'supplier' && <SupplierStep place={place} />}
        {open === 'slip' && <UsageStep place={place} />}
        {open === 'home' && <HomeStep place={place} />}
      </Guard>
      {summaries(all.slice(at + 1))}
      {/* The board has taken the place of the welcome, and of its sample button. */}
      {others && begun && at === 0 && <SampleButton />}
    </div>
  );
}
