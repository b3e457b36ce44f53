import { lazy, type ComponentType } from 'react';

const waiting: (() => Promise<unknown>)[] = [];

/** As `lazy`, for a part that nearly everyone reaches. Once fetched ahead, it renders without a line of waiting. */
export function ahead<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  let loaded: Awaited<ReturnType<typeof load>> | undefined;
  const fetch: typeof load = async () => (loaded = await load());
  waiting.push(fetch);
  // A promise always settles later, and React then shows the fallback for at least 300 ms. A thenable need not.
  // oxlint-disable-next-line unicorn/no-thenable
  const now = { then: (resolve: (module: unknown) => void): void => resolve(loaded) };
  return lazy(() => (loaded ? (now as ReturnType<typeof load>) : fetch()));
}

/** Fetches those parts at the first sign of a user, so that they are there by the time of the first answer. */
export function fetchAhead(): () => void {
  const listening = new AbortController();
  const fetchAll = async (): Promise<void> => {
    listening.abort();
    // With no signal, each part reports its own failure when it is needed.
    // A part that has come may add parts of its own to the list.
    for (const fetch of waiting) await fetch().catch(() => undefined);
  };
  for (const type of ['pointermove', 'pointerdown', 'keydown'])
    addEventListener(type, () => void fetchAll(), listening);
  return () => listening.abort();
}
