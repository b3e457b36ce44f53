import { useCallback, useEffect, useState } from 'react';
import { CONTROLS } from '../../../i18n/controls.ts';
import { BACKUP } from '../../../i18n/staff/backup.ts';
import { PROSPECTS } from '../../../i18n/staff/prospects.ts';
import type { Text } from '../../../i18n/text.ts';
import { newId } from '../../../storage/records.ts';
import { startWorker, WorkerFailure, type RankingWorker } from './worker/client.ts';
import { EVERYBODY, type Query } from './worker/query.ts';
import type { Job, Progress, Ranked, Refused } from './worker/ranked-file.ts';

/** A file that has been worked on. Its worker holds the customers. */
export interface OpenFile {
  readonly id: string;
  readonly job: Job;
  readonly outcome: Ranked | Refused;
  readonly worker: RankingWorker;
}

/** What the user has done with the list. */
export interface View {
  readonly query: Query;
  /** From 0. */
  readonly page: number;
  /** The staff member of each customer who is picked, by rank. */
  readonly picked: ReadonlyMap<number, string>;
}

export interface Ranking {
  readonly open?: OpenFile;
  /** It takes the open file's place when it is done, so cancelling it loses nothing. */
  readonly running?: { readonly job: Job; readonly progress?: Progress };
  readonly view: View;
  readonly start: (job: Job) => void;
  readonly cancel: () => void;
  readonly close: () => void;
  readonly changeView: (change: Partial<View>) => void;
}

const FIRST_VIEW: View = { query: EVERYBODY, page: 0, picked: new Map() };

function failureOf(error: unknown): Text {
  if (error instanceof WorkerFailure) return CONTROLS.notLoaded;
  // A browser will not read a file that was changed or moved after it was chosen.
  return error instanceof DOMException ? BACKUP.fileUnreadable : PROSPECTS.failed;
}

/** Holds one billing file in memory, for as long as the component lives. Nothing of it is stored. */
export function useRanking(): Ranking {
  const [open, setOpen] = useState<OpenFile>();
  const [job, setJob] = useState<Job>();
  const [progress, setProgress] = useState<Progress>();
  const [view, setView] = useState(FIRST_VIEW);

  useEffect(() => {
    if (!job) return undefined;
    const worker = startWorker(setProgress);
    let finished = false;
    void worker
      .rank(job)
      .catch((error: unknown): Refused => ({ kind: 'refused', reason: failureOf(error) }))
      .then((outcome) => {
        finished = true;
        setOpen({ id: newId(), job, outcome, worker });
        setView(FIRST_VIEW);
        setJob(undefined);
      });
    return () => void (finished || worker.close());
  }, [job]);
  useEffect(() => () => open?.worker.close(), [open]);

  return {
    open,
    running: job && { job, progress },
    view,
    start: (next) => {
      setProgress(undefined);
      setJob(next);
    },
    cancel: () => setJob(undefined),
    close: () => setOpen(undefined),
    changeView: useCallback((change) => setView((now) => ({ ...now, ...change })), []),
  };
}
