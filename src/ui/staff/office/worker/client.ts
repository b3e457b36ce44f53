import type { Job, Progress, Ranked, RankedFile, Refused } from './ranked-file.ts';

export type Question = { readonly job: Job } | { readonly name: keyof RankedFile; readonly args: unknown[] };

export type Answer =
  | { readonly progress: Progress }
  | { readonly id: number; readonly result: unknown }
  | { readonly id: number; readonly error: unknown };

export interface RankingWorker {
  readonly rank: (job: Job) => Promise<Ranked | Refused>;
  readonly ask: <Name extends keyof RankedFile>(
    name: Name,
    ...args: Parameters<RankedFile[Name]>
  ) => Promise<ReturnType<RankedFile[Name]>>;
  /** Stops it at once, and frees all that it holds. Open questions are never answered. */
  readonly close: () => void;
}

/** The worker's script did not load, or the worker stopped. */
export class WorkerFailure extends Error {}

export function startWorker(onProgress: (progress: Progress) => void): RankingWorker {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const open = new Map<number, { resolve: (result: never) => void; reject: (error: unknown) => void }>();
  let asked = 0;

  worker.addEventListener('message', ({ data }: MessageEvent<Answer>) => {
    if ('progress' in data) return onProgress(data.progress);
    if ('error' in data) open.get(data.id)?.reject(data.error);
    else open.get(data.id)?.resolve(data.result as never);
    open.delete(data.id);
  });
  worker.addEventListener('error', () => {
    for (const { reject } of open.values()) reject(new WorkerFailure());
  });

  const put = <Result>(question: Question): Promise<Result> =>
    new Promise<Result>((resolve, reject) => {
      asked += 1;
      open.set(asked, { resolve, reject });
      worker.postMessage({ ...question, id: asked });
    });
  return {
    rank: (job) => put({ job }),
    ask: (name, ...args) => put({ name, args }),
    close: () => worker.terminate(),
  };
}
