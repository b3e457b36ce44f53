import type { ReactElement } from 'react';
import { GENERAL } from '../../engine/tariff.ts';
import { currentEdition } from '../../entered/correction.ts';
import { CORRECTION } from '../../i18n/entered/correction.ts';
import type { Customer } from '../../usage/estimate.ts';
import layout from '../controls/layout.module.css';
import { Screen } from '../controls/Screen.tsx';
import { useForm, useT } from '../state/hooks.ts';
import { go, ROUTES } from '../state/route.ts';
import { EnteredList } from './EnteredList.tsx';
import { ReportNotice } from './ReportNotice.tsx';
import { SheetCorrection } from './SheetCorrection.tsx';
import { useChanges, useShelf, type Changes } from './shelf.ts';

/** A plan from its one table, for a supplier whose general tariff we hold. */
export function AddPlan({ customer: { supplier } }: { readonly customer: Customer }): ReactElement {
  const t = useT();
  const changes = useChanges();
  const [name, onChange] = useForm(`tariffs:name:${supplier.id}`, '', 'device');
  const store: Changes['store'] = (...change) => {
    const stored = changes.store(...change);
    if (stored) {
      onChange();
      go(ROUTES.result);
    }
    return stored;
  };
  return (
    <Screen title={CORRECTION.addPlan}>
      <p>{t(CORRECTION.addPlanIntro)}</p>
      <p className={layout.muted}>{t(CORRECTION.addPlanLimits)}</p>
      <SheetCorrection
        edition={currentEdition(useShelf(), supplier.id, GENERAL)}
        store={store}
        added={{ name, onChange }}
      />
      {changes.report && <ReportNotice report={changes.report} />}
      <EnteredList store={changes.store} />
    </Screen>
  );
}
