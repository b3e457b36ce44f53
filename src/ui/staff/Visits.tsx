import { useState, type ReactElement } from 'react';
import { BACKUP, unreadableCount } from '../../i18n/staff/backup.ts';
import { PLANNED } from '../../i18n/staff/list.ts';
import { unreadableDrafts } from '../../storage/draft-store.ts';
import { useT } from '../state/hooks.ts';
import { setAsideTexts } from '../../storage/records.ts';
import { unreadableTariffs } from '../../storage/tariff-store.ts';
import { Button } from '../controls/Button.tsx';
import { Disclosure } from '../controls/Disclosure.tsx';
import { download } from '../controls/download.ts';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { BackupPanel } from './BackupPanel.tsx';
import { ClearPlanned } from './ClearPlanned.tsx';
import { Covered } from './Covered.tsx';
import { ImportFiles } from './ImportFiles.tsx';
import { useVisitList } from './queries.ts';
import { Stored } from './Stored.tsx';
import { useClearFilters, VisitList } from './VisitList.tsx';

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
