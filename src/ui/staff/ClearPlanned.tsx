import { useState, type ReactElement } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import { clearPlannedLine, PLANNED } from '../../i18n/staff/list.ts';
import { deletePlanned, importVisits } from '../../storage/visit-store.ts';
import type { Visit } from '../../storage/visit.ts';
import { Button } from '../controls/Button.tsx';
import { useT } from '../state/hooks.ts';
import { useVisitChange } from './queries.ts';
import { Failure } from './Stored.tsx';

/** Staff clear the list at the end of a round, or after a file that was meant for another tablet. The office's file can bring them back later. */
export function ClearPlanned({ count }: { readonly count: number }): ReactElement | null {
  const t = useT();
  const { run, reread, error } = useVisitChange();
  const [deleted, setDeleted] = useState<readonly Visit[]>([]);
  const undoable = count === 0 && deleted.length > 0;
  const toggle = async (): Promise<void> => {
    if (undoable) await importVisits(deleted);
    else setDeleted(await deletePlanned());
    await reread();
  };
  if (count === 0 && !undoable) return null;
  return (
    <div>
      <p role="status">{undoable && t(PLANNED.cleared)}</p>
      {/* One button does both, so that it keeps the focus. */}
      <Button look="link" onClick={() => run(toggle)}>
        {t(undoable ? CONTROLS.undo : clearPlannedLine(count))}
      </Button>
      <Failure error={error} />
    </div>
  );
}
