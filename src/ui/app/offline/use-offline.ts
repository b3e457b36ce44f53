import { useEffect, useState } from 'react';
import { metaContent } from '../../state/site.ts';
import type { Order } from './service-worker.ts';

const CHECK_EVERY_MS = 60 * 60 * 1000;
const QUIET_MS = 1000;

export interface OfflineState {
  /** Everything is stored, and the page works with no network. */
  readonly ready: boolean;
  /** Present when a new release is stored. Calling it reloads the page into that release. */
  readonly update?: () => void;
}

/** Calls back once the page has fetched nothing for a moment. */
function whenQuiet(then: () => void): void {
  const done = (): void => {
    fetches.disconnect();
    then();
  };
  let timer = setTimeout(done, QUIET_MS);
  const fetches = new PerformanceObserver(() => {
    clearTimeout(timer);
    timer = setTimeout(done, QUIET_MS);
  });
  fetches.observe({ type: 'resource' });
}

/** Switches to the waiting release, unless another tab has done so already. */
function switchOver({ waiting }: ServiceWorkerRegistration): void {
  if (!waiting) return location.reload();
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
  // A request that meets the old worker as it stops restarts it, and Chromium then holds the switch for 30 s.
  whenQuiet(() => waiting.postMessage({ type: 'SKIP_WAITING' } satisfies Order));
}

function watch(report: (change: Partial<OfflineState>) => void, signal: AbortSignal): void {
  const workers = navigator.serviceWorker;
  const release = metaContent('release');
  let registration: ServiceWorkerRegistration | undefined;

  const look = (): void => {
    const current = registration;
    current?.installing?.addEventListener('statechange', look, { signal });
    if (!current?.active) return report({ ready: false });
    if (current.waiting) report({ update: () => switchOver(current) });
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }: MessageEvent<boolean>): void => report({ ready: data });
    current.active.postMessage({ type: 'STORE', release } satisfies Order, [port2]);
  };

  // Registers each time, because a first download that fails, or clearing site data, ends a registration.
  const renew = async (): Promise<void> => {
    registration = await workers.register('./sw.js').catch(() => undefined);
    registration?.addEventListener('updatefound', look, { signal });
    look();
    await registration?.update();
  };
  // With no signal the next check tries again. Where workers are refused, the page works online only.
  const check = (): void => void renew().catch(() => undefined);

  check();
  const timer = setInterval(check, CHECK_EVERY_MS);
  signal.addEventListener('abort', () => clearInterval(timer));
  window.addEventListener('online', check, { signal });
  document.addEventListener('visibilitychange', check, { signal });
}

export function useOffline(): OfflineState {
  const [state, setState] = useState<OfflineState>({ ready: false });
  useEffect(() => {
    if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return undefined;
    const watching = new AbortController();
    watch((change) => setState((now) => ({ ...now, ...change })), watching.signal);
    return () => watching.abort();
  }, []);
  return state;
}
