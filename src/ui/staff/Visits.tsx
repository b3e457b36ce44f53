import { useState, type ReactElement } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import { BACKUP, unreadableCount } from '../../i18n/staff/backup.ts';
import { PLANNED } from '../../i18n/staff/list.ts';
import { storageFailure } from '../../i18n/staff/storage.ts';
import { STAFF } from '../../i18n/staff/staff.ts';
import { unreadableDrafts } from '../../storage/draft-store.ts';
import { whatIfOf } from '../../storage/quote.ts';
import { Screen } from '../controls/Screen.tsx';
import { useT } from '../state/hooks.ts';
import { go, ROUTES } from '../state/route.ts';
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
import { useClearFilters, VisitList } from './VisitList.tsx';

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

function List(): ReactElement {
  const t = useT();
  const { data, error, isPending } = useVisitList();
  // An old search would hide the visits that a file brings.
  const clearFilters = useClearFilters();
  return (
    <>
      {isPending && <p className={layout.muted}>{t(CONTROLS.loading)}</p>}
      {error && <Notice tone="error">{t(storageFailure(error))}</Notice>}
      <ImportFiles label={PLANNED.load} onPicked={clearFilters} />
      <Unreadable visits={data?.unreadable ?? []} />
      {data && (
        <VisitList
          visits={data.visits}
          setAside={data.setAside}
          onOpened={({ quote }) => go(whatIfOf(quote) ? ROUTES.whatIf : ROUTES.result, { replace: true })}
        />
      )}
      <ClearPlanned count={data?.visits.filter(({ planned }) => planned).length ?? 0} />
      <Disclosure summary={BACKUP.title}>
        <BackupPanel />
      </Disclosure>
    </>
  );
}

export function Visits(): ReactElement {
  return (
    <Screen title={STAFF.list} back={ROUTES.staff}>
      <Covered warning={STAFF.covered} label={STAFF.uncover}>
        <List />
      </Covered>
    </Screen>
  );
}
