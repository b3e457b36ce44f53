import type { ReactElement } from 'react';
import type { Supplier } from '../../engine/tariff.ts';
import { CORRECTION } from '../../i18n/entered/correction.ts';
import { currentEdition } from '../../entered/correction.ts';
import { Choices } from '../controls/Choices.tsx';
import { Disclosure } from '../controls/Disclosure.tsx';
import { isBundled } from '../../entered/entered.ts';
import { DETAILS } from '../../i18n/details/details.ts';
import type { Customer } from '../../usage/estimate.ts';
import { ContractFields } from '../controls/ContractFields.tsx';
import { Link } from '../controls/Link.tsx';
import { Screen } from '../controls/Screen.tsx';
import { useEvaluation, useForm, useInputs, useT } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import { useSlip } from '../state/slip.ts';
import { EnteredList } from './EnteredList.tsx';
import { Cautions } from './Preview.tsx';
import { ReportNotice } from './ReportNotice.tsx';
import { SheetCorrection } from './SheetCorrection.tsx';
import { useChanges, useShelf, type Changes } from './shelf.ts';
import { SlipCorrection } from './SlipCorrection.tsx';
import { TariffFiles } from './TariffFiles.tsx';

const WAYS = [
  { value: 'slip', label: CORRECTION.slip, note: CORRECTION.slipNote },
  { value: 'sheet', label: CORRECTION.sheet, note: CORRECTION.sheetNote },
] as const;

interface Props {
  readonly supplier: Supplier;
  readonly store: Changes['store'];
}

function Correction({ supplier, store }: Props): ReactElement {
  const t = useT();
  const shelf = useShelf();
  const held = useInputs().plan;
  const lead = useEvaluation().advice?.verdict.lead;
  const [picked, pick] = useForm<string | undefined>(`correct:${supplier.id}`, undefined);
  const [chosen, choose] = useForm<'slip' | 'sheet' | ''>('correct:way', '');

  const editions = supplier.plans.map(({ id }) => currentEdition(shelf, supplier.id, id));
  // People come here for the plan that the verdict calls outdated, or else with their own slip.
  const hasSlip = useSlip().text('amount') !== '';
  const wanted = picked ?? (lead?.plan.edition.reference && !hasSlip ? lead.plan.id : held);
  const edition = editions.find(({ plan }) => plan === wanted) ?? editions[0];
  if (!edition) throw new Error('A supplier has no general tariff.');
  const way = edition.reference ? 'sheet' : chosen;
  const storeAndClose: Changes['store'] = (...change) => {
    const stored = store(...change);
    if (stored) {
      pick(edition.plan);
      choose();
    }
    return stored;
  };

  return (
    <>
      <ContractFields
        label={CORRECTION.plan}
        supplier={supplier}
        contract={edition}
        withDiscount={false}
        onChange={({ plan }) => pick(plan)}
      />
      {edition.reference ? (
        <p>{t(CORRECTION.sheetOnly)}</p>
      ) : (
        <Choices label={CORRECTION.way} options={WAYS} value={way} onChange={choose} />
      )}
      <Cautions texts={way === 'slip' && edition.plan !== held ? [CORRECTION.otherPlan] : []} />
      {way === 'slip' && <SlipCorrection edition={edition} store={storeAndClose} />}
      {way === 'sheet' && <SheetCorrection key={edition.plan} edition={edition} store={storeAndClose} />}
    </>
  );
}

export function TariffCorrection({ customer }: { readonly customer: Customer }): ReactElement {
  const t = useT();
  const changes = useChanges();
  const shelf = useShelf();
  return (
    <Screen title={DETAILS.correct}>
      {changes.report && (
        <ReportNotice report={changes.report}>
          <Link look="primary" to={ROUTES.result}>
            {t(CORRECTION.toResult)}
          </Link>
        </ReportNotice>
      )}
      <p>{t(CORRECTION.intro)}</p>
      <Correction supplier={customer.supplier} store={changes.store} />
      {isBundled(shelf, customer.supplier.id) && <Link to={ROUTES.addPlan}>{t(CORRECTION.addPlan)}</Link>}
      <EnteredList store={changes.store} />
      <Disclosure summary={CORRECTION.files}>
        <TariffFiles changes={changes} />
      </Disclosure>
    </Screen>
  );
}
