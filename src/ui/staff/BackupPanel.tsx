import type { ReactElement } from 'react';
import { IN_LINE_APP } from '../../i18n/controls.ts';
import { BACKUP, fileNamed } from '../../i18n/staff/backup.ts';
import { visitsCsv } from '../../i18n/staff/csv.ts';
import { writeBackup } from '../../storage/backup.ts';
import { madeOf } from '../../storage/planned.ts';
import { listVisits } from '../../storage/visit-store.ts';
import { Button } from '../controls/Button.tsx';
import { download, insideLine } from '../controls/download.ts';
import { Notice } from '../controls/Notice.tsx';
import { useLanguage, useSetting, useStore, useT, useToday } from '../state/hooks.ts';
import { ImportFiles } from './ImportFiles.tsx';
import { useVisitChange } from './queries.ts';
import { Failure } from './Stored.tsx';

export function BackupPanel(): ReactElement {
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
