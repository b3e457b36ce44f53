import { useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { supplierOf, type TariffDocument } from '../../catalog/files.ts';
import { CONTROLS, IN_LINE_APP } from '../../i18n/controls.ts';
import type { Text } from '../../i18n/text.ts';
import { BACKUP, conflictLine, describeBackupProblem, importedLine } from '../../i18n/staff/backup.ts';
import { visitsCsv } from '../../i18n/staff/csv.ts';
import { STORAGE, storageFailure } from '../../i18n/staff/storage.ts';
import { readBackup, sortIncoming, withDocuments, writeBackup } from '../../storage/backup.ts';
import { importVisits, listVisits } from '../../storage/visit-store.ts';
import { Button } from '../controls/Button.tsx';
import { download, insideLine } from '../controls/download.ts';
import { FilePicker } from '../controls/FilePicker.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { Focused } from '../controls/Focused.tsx';
import { useAppState, useLanguage, useStore, useT, useTariffs, useToday } from '../state/hooks.ts';
import { useVisitChange } from './queries.ts';

interface Outcome {
  readonly refusal?: Text;
  readonly done?: Text;
  readonly conflicting?: readonly TariffDocument[];
}

export function BackupPanel(): ReactElement {
  const t = useT();
  const language = useLanguage();
  const today = useToday();
  const { catalog } = useTariffs();
  const { get, actions } = useStore();
  const notices = useAppState((state) => state.notices);
  const undoable = useAppState(({ undos }) => undos.tariffs?.message === BACKUP.tookTariffs);
  const { run, error, isPending } = useVisitChange();
  const [{ refusal, done, conflicting = [] }, setOutcome] = useState<Outcome>({});

  const saveBackup = async (): Promise<void> => {
    const { visits } = await listVisits();
    const text = writeBackup({ visits, tariffs: get().tariffs });
    download(`gas-kurabe-backup-${today}.json`, 'application/json', text);
  };
  const saveCsv = async (): Promise<void> => {
    const { visits } = await listVisits();
    download(`gas-kurabe-visits-${today}.csv`, 'text/csv', visitsCsv(visits, language));
  };
  const take = (documents: readonly TariffDocument[], message: Text): void => {
    if (documents.length > 0) actions.importTariffs(withDocuments(get().tariffs, documents), message);
  };

  const load = async (file: File): Promise<void> => {
    setOutcome({});
    const reading = await readBackup(file).catch(() => undefined);
    if (!reading?.backup)
      return setOutcome({
        refusal: reading ? describeBackupProblem(reading.problem) : BACKUP.fileUnreadable,
      });
    const { visits, tariffs } = reading.backup;
    const merge = await importVisits(visits);
    const { added, conflicting: held } = sortIncoming(get().tariffs, tariffs);
    const line = importedLine(merge, added.length);
    take(added, line);
    setOutcome({ done: line, conflicting: held });
  };
  const takeConflicting = (): void => {
    take(conflicting, BACKUP.tookTariffs);
    // The notice takes the focus when it appears anew.
    flushSync(() => setOutcome({}));
    setOutcome({ done: BACKUP.tookTariffs });
  };
  const undoTaking = (): void => {
    actions.undo('tariffs');
    setOutcome({ done: BACKUP.keptTariffs });
  };

  const disputed = [...new Set(conflicting.map(supplierOf))].map(
    (supplier) => catalog.suppliers.find(({ id }) => id === supplier)?.name ?? supplier,
  );

  return (
    <>
      <p>{t(BACKUP.hint)}</p>
      <div className={layout.row}>
        <Button onClick={() => run(saveBackup)}>{t(BACKUP.save)}</Button>
        <FilePicker
          label={BACKUP.load}
          accept=".json,application/json"
          onPick={([file]) => run(() => load(file))}
        />
        <Button onClick={() => run(saveCsv)}>{t(BACKUP.csv)}</Button>
      </div>
      {insideLine() && <Notice tone="caution">{t(IN_LINE_APP)}</Notice>}
      {isPending && <p role="status">{t(CONTROLS.loading)}</p>}
      {error && <Notice tone="error">{t(storageFailure(error))}</Notice>}
      {refusal && <Notice tone="error">{t(refusal)}</Notice>}
      {done && (
        <Focused>
          <Notice announce>{t(done)}</Notice>
          {undoable && (
            <div className={layout.row}>
              <Button onClick={undoTaking}>{t(CONTROLS.undo)}</Button>
            </div>
          )}
          {notices.tariffsUnstored && <Notice tone="error">{t(STORAGE.tariffsUnstored)}</Notice>}
        </Focused>
      )}
      {disputed.length > 0 && (
        <Notice tone="caution" announce>
          <p>{t(conflictLine(disputed))}</p>
          <div className={layout.row}>
            <Button onClick={takeConflicting}>{t(BACKUP.takeTariffs)}</Button>
          </div>
        </Notice>
      )}
    </>
  );
}
