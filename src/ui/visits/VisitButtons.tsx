import { lazy, useState, type ReactElement } from 'react';
import { VISITS } from '../../i18n/staff/entry.ts';
import { withNextCustomer } from '../../storage/desk.ts';
import { hasHousehold } from '../../storage/draft.ts';
import { Button } from '../controls/Button.tsx';
import { Guard } from '../controls/Guard.tsx';
import { useT } from '../state/language.tsx';
import { useDesk, useDeskStore } from '../state/workspace.tsx';

const VisitsDialog = lazy(() => import('./VisitsDialog.tsx'));

export function VisitButtons(): ReactElement {
  const t = useT();
  const { change } = useDeskStore();
  const { draft, received } = useDesk().desk;
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button look="link" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {t(VISITS.list)}
      </Button>
      {/* Last, so that its appearing moves no other button from under a finger. */}
      {!received && (draft.visit || hasHousehold(draft.inputs)) && (
        <Button look="link" onClick={() => change(withNextCustomer)}>
          {t(VISITS.next)}
        </Button>
      )}
      {open && (
        <Guard loading={null}>
          <VisitsDialog onClose={() => setOpen(false)} />
        </Guard>
      )}
    </>
  );
}
