import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { hasFigures } from '../../advice/inputs.ts';
import { fromEarlierForms } from '../../entered/earlier-forms.ts';
import { editionToChange, generalOf, supplierIn, type PlanName } from '../../entered/entered.ts';
import { formName, openEntry, type Entry } from '../../entered/entry.ts';
import { ifClipped } from '../../i18n/details/details.ts';
import { CORRECTION } from '../../i18n/entered/correction.ts';
import { EDITOR, editorWords } from '../../i18n/entered/editor.ts';
import { ENTERED } from '../../i18n/entered/files.ts';
import type { Customer } from '../../usage/estimate.ts';
import { Choices } from '../controls/Choices.tsx';
import { ContractFields } from '../controls/ContractFields.tsx';
import { Disclosure } from '../controls/Disclosure.tsx';
import { Link } from '../controls/Link.tsx';
import { Screen } from '../controls/Screen.tsx';
import { Notice } from '../controls/Notice.tsx';
import { useActions, useEvaluation, useForm, useInputs, useStore, useT } from '../state/hooks.ts';
import { go, ROUTES, useAddress } from '../state/route.ts';
import { editAddress, useShelf } from '../state/shelf.ts';
import { useSlip } from '../state/slip.ts';
import { useChanges, type Changes } from './changes.ts';
import { EnteredList } from './EnteredList.tsx';
import { PlanEditor } from './PlanEditor.tsx';
import { ReportNotice } from './ReportNotice.tsx';
import { SlipFields } from './SlipFields.tsx';
import { TariffFiles } from './TariffFiles.tsx';

const WAYS = [
  { value: 'slip', label: CORRECTION.slip, note: CORRECTION.slipNote },
  { value: 'sheet', label: CORRECTION.sheet, note: CORRECTION.sheetNote },
] as const;

/** Asks which of the supplier's plans is to be corrected, and from what. */
function Correction({
  supplier,
  changes,
}: Pick<Customer, 'supplier'> & { readonly changes: Changes }): ReactElement | null {
  const t = useT();
  const shelf = useShelf();
  const held = useInputs().plan;
  const lead = useEvaluation().advice?.verdict.lead;
  const [picked, pick] = useForm<string | undefined>(`correct:${supplier.id}`, undefined);
  const [chosen, choose] = useForm<'slip' | 'sheet' | ''>('correct:way', '');
  // People come here for the plan that the verdict calls outdated, or else with their own slip.
  const hasSlip = useSlip().text('amount') !== '';
  const plan = picked ?? (lead?.plan.edition.reference && !hasSlip ? lead.plan.id : held);
  const edition = editionToChange(shelf, { supplier: supplier.id, plan }) ?? generalOf(shelf, supplier.id);
  if (!edition) return null;

  const way = edition.reference ? 'sheet' : chosen;
  const onSaved = (): void => {
    pick(edition.plan);
    choose();
  };
  return (
    <>
      <ContractFields
        label={CORRECTION.plan}
        hint={ifClipped(t(edition.name))}
        supplier={supplier}
        contract={edition}
        withDiscount={false}
        onChange={(contract) => pick(contract.plan)}
      />
      {edition.reference ? (
        <p>{t(CORRECTION.sheetOnly)}</p>
      ) : (
        <Choices label={CORRECTION.way} options={WAYS} value={way} onChange={choose} />
      )}
      {way === 'slip' && edition.plan !== held && <Notice tone="caution">{t(CORRECTION.otherPlan)}</Notice>}
      {way === 'slip' && <SlipFields edition={edition} changes={changes} onSaved={onSaved} />}
      {way === 'sheet' && (
        <PlanEditor key={edition.plan} name={edition} changes={changes} onSaved={onSaved} />
      )}
      <Link to={ROUTES.addPlan}>{t(EDITOR.addPlan)}</Link>
    </>
  );
}

/** Turns the forms that an earlier release left in this tab into entries. */
function useEarlierForms(): void {
  const shelf = useShelf();
  const { get, actions } = useStore();
  useEffect(() => {
    for (const [name, entry] of Object.entries(fromEarlierForms(shelf, get().deviceForms)))
      actions.setDeviceForm(name, entry);
  }, [shelf, get, actions]);
}

/**
 * The screen for entered prices. Its address says what the editor holds: a new supplier, a new plan or a correction, or
 * after `?`, a supplier and plan from the list. Only a correction and a new plan need a customer.
 */
export default function TariffScreens({ customer }: { readonly customer?: Customer }): ReactElement {
  const t = useT();
  const shelf = useShelf();
  const changes = useChanges();
  const { setDeviceForm } = useActions();
  const { months, supplier: chosen } = useInputs();
  const onward = months.some(hasFigures) ? ROUTES.result : ROUTES.slip;
  const [route = '', listed] = useAddress().split('?');
  const [supplier = '', plan = ''] = listed?.split('/') ?? [customer?.supplier.id];
  const { document } = useMemo(() => openEntry(shelf, { supplier, plan }), [shelf, supplier, plan]);
  useEarlierForms();
  // What was done before this screen opened can still be undone, but beside the list and not over a fresh form.
  const [earlier] = useState(changes.report);
  const isOld = changes.report === earlier;

  const correcting = route === ROUTES.correct && !listed && customer;
  const owner = supplierIn(shelf.catalog, supplier);
  const adds = document.plan ? !owner && 'supplier' : 'plan';
  const onSaved = (saved: PlanName, next?: Entry): void => {
    if (next) {
      const following = { ...next.document, supplier: saved.supplier };
      setDeviceForm(formName(following), { ...next, document: following });
      go(editAddress(ROUTES.addSupplier, following));
    } else if (adds === 'supplier') go(ROUTES.addPlan);
    else go(supplier === chosen ? onward : route);
  };

  const words = editorWords(correcting ? 'correction' : adds || 'edit', owner?.name ?? '', document.name);
  return (
    <Screen title={words.title} back={customer && onward === ROUTES.result ? onward : ROUTES.start}>
      {changes.report && !isOld && (
        <ReportNotice report={changes.report}>
          {chosen && !changes.aboutTyping && (
            <Link look={correcting || !customer ? 'primary' : 'link'} to={onward}>
              {t(onward === ROUTES.result ? EDITOR.toResult : EDITOR.toUsage)}
            </Link>
          )}
        </ReportNotice>
      )}
      <p>{t(words.intro)}</p>
      {correcting ? (
        <Correction supplier={customer.supplier} changes={changes} />
      ) : (
        <PlanEditor key={formName(document)} name={document} changes={changes} onSaved={onSaved} />
      )}
      {changes.report && isOld && <ReportNotice report={changes.report} quiet />}
      <EnteredList store={changes.store} />
      <Disclosure summary={ENTERED.files}>
        <TariffFiles changes={changes} selects={!customer} />
      </Disclosure>
    </Screen>
  );
}
