import type { ReactElement } from 'react';
import { forCustomersOf } from '../../i18n/ask/steps.ts';
import { ahead } from '../controls/ahead.ts';
import { Guard } from '../controls/Guard.tsx';
import layout from '../controls/layout.module.css';
import { useStanding } from '../state/desk.tsx';
import { useListing } from '../state/files.ts';
import { useT } from '../state/language.tsx';
import { ROUTES, useRoute } from '../state/route.ts';
import styles from './ask.module.css';
import type { Step } from './StepScreen.tsx';
import { OtherSuppliers, SupplierStep } from './SupplierStep.tsx';

const UsageStep = ahead(() => import('./UsageStep.tsx'));
const HomeStep = ahead(() => import('./HomeStep.tsx'));
const Summaries = ahead(() => import('./Summaries.tsx'));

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
  const t = useT();
  const route = useRoute();
  const suppliers = useListing();
  const { supplier } = useStanding();
  const all: Step[] = suppliers.length > 1 ? ['supplier', 'slip', 'home'] : ['slip', 'home'];
  const only = suppliers.length === 1 ? suppliers[0] : undefined;
  const chosen = suppliers.some(({ id }) => id === supplier);
  const open = wanted && (chosen && all.includes(wanted) ? wanted : all[0]);
  const at = open ? all.indexOf(open) : all.length;
  const place = { number: at + 1, of: all.length };
  const summaries = (steps: readonly Step[]): ReactElement | false =>
    others &&
    chosen &&
    steps.length > 0 && (
      <Guard loading={null}>
        <Summaries steps={steps} all={all} />
      </Guard>
    );
  return (
    <div className={layout.stack}>
      {only && open === 'slip' && <p className={styles.tagline}>{t(forCustomersOf(only.name))}</p>}
      {summaries(all.slice(0, at))}
      <Guard resetKey={route}>
        {open === 'supplier' &&
          (route === ROUTES.suppliers ? <OtherSuppliers place={place} /> : <SupplierStep place={place} />)}
        {open === 'slip' && <UsageStep place={place} />}
        {open === 'home' && <HomeStep place={place} />}
      </Guard>
      {summaries(all.slice(at + 1))}
    </div>
  );
}
