import { lazy, useState, type ReactElement } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import { BACKUP, ERASE, unreadableCount } from '../../i18n/staff/backup.ts';
import { storageFailure } from '../../i18n/staff/storage.ts';
import { VISITS } from '../../i18n/staff/entry.ts';
import { unreadableDrafts } from '../../storage/draft.ts';
import { setAsideTexts } from '../../storage/records.ts';
import { unreadableTariffs } from '../../storage/tariff-store.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { Disclosure, Disclosures } from '../controls/Disclosure.tsx';
import { download } from '../controls/download.ts';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { useT } from '../state/language.tsx';
import { ErasePanel } from './ErasePanel.tsx';
import { useVisitList } from './queries.ts';
import { VisitList } from './VisitList.tsx';

const BackupPanel = lazy(() => import('./BackupPanel.tsx'));

function Unreadable({ visits }: { readonly visits: readonly unknown[] }): ReactElement | null {
  const t = useT();
  const [texts] = useState(
    () => new Set([...unreadableDrafts(), ...unreadableTariffs(), ...setAsideTexts()]),
  );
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

export default function VisitsDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const t = useT();
  const { data, error, isPending } = useVisitList();
  return (
    <Dialog wide title={VISITS.list} onClose={onClose}>
      {isPending && <p className={layout.muted}>{t(CONTROLS.loading)}</p>}
      {error && <Notice tone="error">{t(storageFailure(error))}</Notice>}
      <Unreadable visits={data?.unreadable ?? []} />
      {data && <VisitList visits={data.visits} onOpened={onClose} />}
      <Disclosures>
        <Disclosure summary={BACKUP.title}>
          <BackupPanel />
        </Disclosure>
        <Disclosure summary={ERASE.title}>
          <ErasePanel />
        </Disclosure>
      </Disclosures>
    </Dialog>
  );
}
