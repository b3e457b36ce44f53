import { useRef, useState, type ReactElement } from 'react';
import { SHEET_TITLE } from '../../i18n/entered/correction.ts';
import { GENERAL_NAME, SUPPLIER } from '../../i18n/entered/supplier.ts';
import { enteredSource } from '../../entered/documents.ts';
import { blankSupplier, draftOfSupplier, type SupplierDraft } from '../../entered/supplier.ts';
import { Button } from '../controls/Button.tsx';
import { Disclosure } from '../controls/Disclosure.tsx';
import layout from '../controls/layout.module.css';
import { STEPS } from '../../i18n/ask/steps.ts';
import { Screen } from '../controls/Screen.tsx';
import { useActions, useForm, useT } from '../state/hooks.ts';
import { go, ROUTES } from '../state/route.ts';
import { EnteredList } from './EnteredList.tsx';
import { changeThenFocus, firstField } from './focus.ts';
import { ReportNotice } from './ReportNotice.tsx';
import { useChanges, useShelf } from './shelf.ts';
import { SupplierEditor } from './SupplierEditor.tsx';
import { TariffFiles } from './TariffFiles.tsx';

const FORM = 'tariffs:supplier';

export function OtherSupplier(): ReactElement {
  const t = useT();
  const shelf = useShelf();
  const changes = useChanges();
  const box = useRef<HTMLDivElement>(null);
  const [blank] = useState(() => blankSupplier(GENERAL_NAME, enteredSource(SHEET_TITLE, shelf.today)));
  const [draft, setDraft] = useForm<SupplierDraft | undefined>(FORM, undefined, 'device');
  const { discardDeviceForm } = useActions();
  // With nothing entered there is no list to show, so the form comes at once.
  const shown = draft ?? (shelf.tariffs.length === 0 ? blank : undefined);

  const change = (changed?: SupplierDraft): void => {
    setDraft(changed);
    // An undo must not outlast the next piece of work.
    changes.tell();
  };
  const open = (opened: SupplierDraft): void =>
    changeThenFocus(
      () => {
        setDraft(opened);
        changes.tell();
      },
      () => firstField(box.current),
    );
  const discard = (): void => {
    changes.tell();
    discardDeviceForm(FORM, SUPPLIER.discarded);
  };

  return (
    <Screen title={STEPS.notListed} back={ROUTES.start}>
      <div ref={box} className={layout.stack}>
        {changes.report && <ReportNotice report={changes.report} />}
        {shown ? (
          <>
            <p>{t(SUPPLIER.intro)}</p>
            {shelf.tariffs.length === 0 && (
              <Disclosure summary={SUPPLIER.fromFile}>
                <TariffFiles changes={changes} selects />
              </Disclosure>
            )}
            <SupplierEditor
              draft={shown}
              onChange={change}
              store={changes.store}
              onSaved={() => {
                setDraft();
                go(ROUTES.slip);
              }}
              onDiscard={draft && discard}
            />
          </>
        ) : (
          <>
            <EnteredList store={changes.store} onEdit={(id) => open(draftOfSupplier(shelf, id))} />
            <div className={layout.row}>
              <Button look="primary" onClick={() => open(blank)}>
                {t(SUPPLIER.add)}
              </Button>
            </div>
            <TariffFiles changes={changes} selects />
          </>
        )}
      </div>
    </Screen>
  );
}
