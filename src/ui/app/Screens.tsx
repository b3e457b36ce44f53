import { createElement, lazy, type ComponentType, type ReactElement } from 'react';
import type { Advice } from '../../advice/advice.ts';
import type { Customer } from '../../usage/estimate.ts';
import { Board } from '../answer/Board.tsx';
import { Keep } from '../answer/Keep.tsx';
import { ObstacleCard } from '../answer/ObstacleCard.tsx';
import { Steps } from '../ask/Steps.tsx';
import { Guard } from '../controls/Guard.tsx';
import { OriginMonths } from '../controls/OriginMonths.tsx';
import { useAppState, useEvaluation, useStaffMode } from '../state/hooks.ts';
import { ROUTES, useAboutWhatIf } from '../state/route.ts';
import { useWide } from '../state/wide.ts';
import { SampleNotice } from './OriginNotice.tsx';
import { OutlivedNotice } from './OutlivedNotice.tsx';

const WhatIf = lazy(() => import('../what-if/WhatIf.tsx'));
const TariffScreens = lazy(() => import('../tariffs/TariffScreens.tsx'));
const BillScreen = lazy(() => import('../details/bill/BillScreen.tsx'));
const sources = (): Promise<typeof import('../details/Sources.tsx')> => import('../details/Sources.tsx');
const staff = (): Promise<typeof import('../staff/StaffScreens.tsx')> => import('../staff/StaffScreens.tsx');
const StaffScreens = lazy(staff);
const OpenVisitNotice = lazy(async () => ({ default: (await staff()).OpenVisitNotice }));

// Every screen but the steps, by what it needs before it can be shown.

const ALWAYS = new Map<string, ComponentType>([
  [ROUTES.addSupplier, TariffScreens],
  [ROUTES.staff, StaffScreens],
  [ROUTES.visits, StaffScreens],
  [ROUTES.save, StaffScreens],
  [ROUTES.prospects, StaffScreens],
  [ROUTES.outcomes, StaffScreens],
]);

const WITH_SUPPLIER = new Map<string, ComponentType<{ readonly customer: Customer }>>([
  [ROUTES.check, BillScreen],
  [ROUTES.calculator, BillScreen],
  [ROUTES.assumptions, lazy(async () => ({ default: (await sources()).Assumptions }))],
  [ROUTES.correct, TariffScreens],
  [ROUTES.addPlan, TariffScreens],
]);

const WITH_ADVICE = new Map<string, ComponentType<{ readonly advice: Advice }>>([
  [ROUTES.plans, lazy(() => import('../details/Plan.tsx'))],
  [ROUTES.sources, lazy(sources)],
  [ROUTES.send, lazy(() => import('../answer/Send.tsx'))],
  [ROUTES.print, lazy(() => import('../answer/Print.tsx'))],
]);

function OpenVisit(): ReactElement {
  const visit = useAppState(({ draft }) => draft.visit);
  return <Guard loading={null}>{useStaffMode() && visit && <OpenVisitNotice open={visit} />}</Guard>;
}

// React passes over an element that stays the same, so a keystroke does not render these again.
const OPEN_VISIT = <OpenVisit />;
const KEEP = <Keep />;
const SAMPLE_NOTICE = <SampleNotice />;
const ORIGIN_MONTHS = <OriginMonths />;

/** The screen at an address. An unknown one is the answer. */
export function Screens({ route }: { readonly route: string }): ReactElement {
  const { customer, advice, obstacle } = useEvaluation();
  const wide = useWide();
  const whatIf = useAboutWhatIf();

  // On a tablet, staff have printing and saving at hand above the long what-if screen.
  const keepAbove = useStaffMode() && wide;
  const always = ALWAYS.get(route);
  if (always) return createElement(always);
  const withSupplier = WITH_SUPPLIER.get(route);
  if (withSupplier && customer) return createElement(withSupplier, { customer });
  const withAdvice = WITH_ADVICE.get(route.startsWith(ROUTES.plans) ? ROUTES.plans : route);
  if (withAdvice && advice) return createElement(withAdvice, { advice });
  return (
    <>
      {SAMPLE_NOTICE}
      {ORIGIN_MONTHS}
      {advice && <OutlivedNotice />}
      {advice && whatIf && keepAbove && KEEP}
      {OPEN_VISIT}
      {advice && whatIf && <WhatIf advice={advice} keep={!keepAbove && KEEP} />}
      {advice && !whatIf && <Board key={advice.supplier.id} advice={advice} />}
      {advice && !whatIf && !wide && <Steps others />}
      {obstacle && <ObstacleCard obstacle={obstacle} />}
    </>
  );
}
