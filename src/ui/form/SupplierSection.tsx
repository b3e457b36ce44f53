import { lazy, memo, useState, type ReactElement } from 'react';
import { SUPPLIER_FORM } from '../../i18n/form.ts';
import { withSupplier } from '../../advice/inputs.ts';
import { Button } from '../controls/Button.tsx';
import { Choices } from '../controls/Choices.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { PLACES } from '../controls/reveal.ts';
import { useCatalogs } from '../state/catalog.tsx';
import { useT } from '../state/language.tsx';
import { useActions, useWorkspace } from '../state/workspace.tsx';
import { Step } from './Step.tsx';

const OtherSupplier = lazy(() => import('../tariffs/OtherSupplier.tsx'));

const Suppliers = memo(function Suppliers({ chosen }: { readonly chosen: string }): ReactElement {
  const t = useT();
  const { catalog } = useCatalogs();
  const { update } = useActions();
  const [editing, setEditing] = useState(false);
  const close = (): void => setEditing(false);

  return (
    <Step number={1} title={SUPPLIER_FORM.title} id={PLACES.supplier}>
      <Choices
        label={SUPPLIER_FORM.title}
        hideLabel
        options={catalog.suppliers.map(({ id, name, area }) => ({
          value: id,
          label: name,
          note: area ?? SUPPLIER_FORM.entered,
        }))}
        value={chosen}
        onChange={(supplier) => update((now) => withSupplier(now, supplier))}
      >
        <Button look="link" onClick={() => setEditing(true)}>
          {t(SUPPLIER_FORM.other)}
        </Button>
      </Choices>
      {editing && (
        <Dialog title={SUPPLIER_FORM.otherTitle} wide onClose={close}>
          <OtherSupplier onDone={close} />
        </Dialog>
      )}
    </Step>
  );
});

export const SupplierSection = (): ReactElement => <Suppliers chosen={useWorkspace().inputs.supplier} />;
