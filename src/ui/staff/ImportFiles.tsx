import { useState, type ReactElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { supplierOf, type TariffDocument } from '../../catalog/files.ts';
import { groupBy } from '../../engine/group.ts';
import { CONTROLS } from '../../i18n/controls.ts';
import {
  BACKUP,
  conflictLine,
  describeBackupProblem,
  importedLine,
  shareOf,
} from '../../i18n/staff/backup.ts';
import { LIST } from '../../i18n/staff/list.ts';
import { RESULTS } from '../../i18n/staff/outcomes.ts';
import { SAVE } from '../../i18n/staff/save.ts';
import { STORAGE } from '../../i18n/staff/storage.ts';
import { labelled, type Text } from '../../i18n/text.ts';
import { readBackup, sortIncoming, withDocuments } from '../../storage/backup.ts';
import { isForSeveral, staffKey } from '../../storage/planned.ts';
import { importVisits } from '../../storage/visit-store.ts';
import type { Visit } from '../../storage/visit.ts';
import { Button } from '../controls/Button.tsx';
import { useFileDrop } from '../controls/file-drop.ts';
import { FilePicker } from '../controls/FilePicker.tsx';
import { Focused } from '../controls/Focused.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { Select } from '../controls/Select.tsx';
import { useAppState, useStore, useT, useTariffs } from '../state/hooks.ts';
import { useVisitChange } from './queries.ts';
import { Failure } from './Stored.tsx';
import styles from './visits.module.css';

/** What became of the files, with a line for each. */
interface Report {
  refusals?: Text[];
  done?: Text[];
  conflicting?: TariffDocument[];
  /** The planned visits of several staff members, which wait for the user to say whose to take. */
  shared?: Visit[];
}

interface ShareProps {
  readonly visits: readonly Visit[];
  readonly onChosen: (visits: readonly Visit[]) => void;
}

function WhoseShare({ visits, onChosen }: ShareProps): ReactElement {
  const t = useT();
  const shares = [...groupBy(visits, staffKey).values()];
  const options = [
    ...shares.map((share) => shareOf(share[0]?.staff || RESULTS.nobody, share.length)),
    shareOf(RESULTS.everybody, visits.length),
  ].map((label, at) => ({ value: `${at}`, label }));
  const [chosen, setChosen] = useState('');
  return (
    <Focused>
      <Notice tone="caution" announce>
        <p>{t(BACKUP.forSeveral)}</p>
        <div className={styles.filters}>
          <Select
            label={SAVE.staff}
            options={[{ value: '', label: LIST.choose }, ...options]}
            value={chosen}
            onChange={setChosen}
          />
          <Button
            look="primary"
            disabled={!chosen}
            onClick={() => onChosen(shares[Number(chosen)] ?? visits)}
          >
            {t(BACKUP.takeShare)}
          </Button>
        </div>
      </Notice>
    </Focused>
  );
}

interface Props {
  readonly label: Text;
  /** Other buttons, which share its row. */
  readonly children?: ReactNode;
  readonly onPicked?: () => void;
}

/** Takes in backups and files of planned visits, several at once. A file that is refused does not stop the others. */
export function ImportFiles({ label, children, onPicked }: Props): ReactElement {
  const t = useT();
  const { catalog } = useTariffs();
  const { get, actions } = useStore();
  const notices = useAppState((state) => state.notices);
  const undoable = useAppState(({ undos }) => undos.tariffs?.message === BACKUP.tookTariffs);
  const { run, error, isPending } = useVisitChange();
  const [{ refusals = [], done = [], conflicting = [], shared = [] }, setReport] = useState<Report>({});

  const take = (documents: readonly TariffDocument[], message: Text): void => {
    if (documents.length > 0) actions.importTariffs(withDocuments(get().tariffs, documents), message);
  };
  const load = async (files: readonly File[]): Promise<void> => {
    setReport({});
    onPicked?.();
    const alone = files.length === 1;
    const report: Required<Report> = { refusals: [], done: [], conflicting: [], shared: [] };
    try {
      for (const file of files) {
        const named = (line: Text): Text => (alone ? line : labelled(file.name, line));
        const reading = await readBackup(file).catch(() => undefined);
        if (!reading?.backup) {
          report.refusals.push(
            named(reading ? describeBackupProblem(reading.problem, alone) : BACKUP.fileUnreadable),
          );
          continue;
        }
        const { visits, tariffs } = reading.backup;
        const waits = isForSeveral(visits);
        const imported = await importVisits(waits ? [] : visits);
        const { added, conflicting: held } = sortIncoming(get().tariffs, tariffs);
        const line = importedLine(imported, added.length);
        take(added, line);
        if (waits) report.shared = [...report.shared, ...visits];
        if (!waits || added.length > 0) report.done.push(named(line));
        report.conflicting = withDocuments(report.conflicting, held);
      }
    } finally {
      // If the storage fills up on the way, the user still learns which files are in.
      setReport(report);
    }
  };
  const pick = (files: readonly File[]): void => run(() => load(files));
  useFileDrop(pick, 'screen');
  const takeShare = (visits: readonly Visit[]): void =>
    run(async () => setReport({ conflicting, done: [importedLine(await importVisits(visits), 0)] }));
  const takeConflicting = (): void => {
    take(conflicting, BACKUP.tookTariffs);
    // The notice takes the focus when it appears anew.
    flushSync(() => setReport({}));
    setReport({ shared, done: [BACKUP.tookTariffs] });
  };
  const undoTaking = (): void => {
    actions.undo('tariffs');
    setReport({ shared, done: [BACKUP.keptTariffs] });
  };

  const disputed = [...new Set(conflicting.map(supplierOf))].map(
    (supplier) => catalog.suppliers.find(({ id }) => id === supplier)?.name ?? supplier,
  );
  const paragraphs = (lines: readonly Text[]): ReactNode =>
    lines.map((line, at) => <p key={at}>{t(line)}</p>);

  return (
    <>
      <div className={layout.row}>
        <FilePicker multiple label={label} accept=".json,application/json" onPick={pick} />
        {children}
      </div>
      {isPending && <p role="status">{t(CONTROLS.loading)}</p>}
      <Failure error={error} />
      {refusals.length > 0 && <Notice tone="error">{paragraphs(refusals)}</Notice>}
      {done.length > 0 && (
        <Focused>
          <Notice announce>{paragraphs(done)}</Notice>
          {undoable && (
            <div className={layout.row}>
              <Button onClick={undoTaking}>{t(CONTROLS.undo)}</Button>
            </div>
          )}
          {notices.tariffsUnstored && <Notice tone="error">{t(STORAGE.tariffsUnstored)}</Notice>}
        </Focused>
      )}
      {shared.length > 0 && <WhoseShare visits={shared} onChosen={takeShare} />}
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
