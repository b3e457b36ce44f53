import { useState, type ReactElement } from 'react';
import { CONTROLS, IN_LINE_APP } from '../../i18n/controls.ts';
import { BACKUP, fileNamed, unreadableCount } from '../../i18n/staff/backup.ts';
import { visitsCsv } from '../../i18n/staff/csv.ts';
import { clearPlannedLine, PLANNED } from '../../i18n/staff/list.ts';
import { writeBackup } from '../../storage/backup.ts';
import { unreadableDrafts } from '../../storage/draft-store.ts';
import { madeOf } from '../../storage/planned.ts';
import { setAsideTexts } from '../../storage/records.ts';
import { unreadableTariffs } from '../../storage/tariff-store.ts';
import { deletePlanned, importVisits, listVisits } from '../../storage/visit-store.ts';
import type { Visit } from '../../storage/visit.ts';
import { Button } from '../controls/Button.tsx';
import { Disclosure } from '../controls/Disclosure.tsx';
import { download, insideLine } from '../controls/download.ts';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { useLanguage, useSetting, useStore, useT, useToday } from '../state/hooks.ts';
import { Covered } from './Covered.tsx';
import { ImportFiles } from './ImportFiles.tsx';
import { useVisitChange, useVisitList } from './queries.ts';
import { Failure, Stored } from './Stored.tsx';
import { useClearFilters, VisitList } from './VisitList.tsx';

function BackupPanel(): ReactElement {
  const t = useT();
  const language = useLanguage();
  const today = useToday();
  const staff = useSetting('staff-name');
  const { get } = useStore();
  const { run, error } = useVisitChange();

  const saveBackup = async (): Promise<void> => {
    const { visits } = await listVisits();
    const text = writeBackup({ visits, tariffs: get().tariffs });
    download(fileNamed('backup', today, staff), 'application/json', text);
  };
  const saveCsv = async (): Promise<void> => {
    const { visits } = await listVisits();
    download(`gas-kurabe-visits-${today}.csv`, 'text/csv', visitsCsv(madeOf(visits), language));
  };

  return (
    <>
      <p>{t(BACKUP.hint)}</p>
      <ImportFiles label={BACKUP.load}>
        <Button onClick={() => run(saveBackup)}>{t(BACKUP.save)}</Button>
        <Button onClick={() => run(saveCsv)}>{t(BACKUP.csv)}</Button>
      </ImportFiles>
      {insideLine() && <Notice tone="caution">{t(IN_LINE_APP)}</Notice>}
      <Failure error={error} />
    </>
  );
}

/** Staff clear the list at the end of a round, or after a file that was meant for another tablet. The office's file can bring them back later. */
function ClearPlanned({ count }: { readonly count: number }): ReactElement | null {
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

function Unreadable(): ReactElement | null {
  const t = useT();
  const [texts] = useState(
    () => new Set([...unreadableDrafts(), ...unreadableTariffs(), ...setAsideTexts()]),
  );
  const visits = useVisitList().data?.unreadable ?? [];
  const records = [...visits, ...texts];
  if (records.length === 0) return null;
  return (
    <Notice tone="caution">
      <p>{t(unreadableCount(records.length))}</p>
      <div className={layout.row}>
        <Button
          onClick={() => download('gas-kurabe-unreadable.json', 'application/json', JSON.stringify(records))}
        >
          {t(BACKUP.saveUnreadable)}
        </Button>
      </div>
    </Notice>
  );
}

export function Visits(): ReactElement {
  // An old search would hide the visits that a file brings.
  const clearFilters = useClearFilters();
  return (
    <Covered screen="list">
      <ImportFiles label={PLANNED.load} onPicked={clearFilters} />
      <Unreadable />
      <Stored>
        {({ visits, setAside }) => (
          <>
            <VisitList visits={visits} setAside={setAside} />
            <ClearPlanned count={visits.filter(({ planned }) => planned).length} />
          </>
        )}
      </Stored>
      <Disclosure summary={BACKUP.title}>
        <BackupPanel />
      </Disclosure>
    </Covered>
  );
}
