import { useEffect, useState } from 'react';

const CHECK_EVERY_MS = 60 * 60 * 1000;

export interface OfflineState {
  /** Everything is stored, and the page works with no network. */
  readonly ready: boolean;
  /** Present when a new release is stored. Calling it reloads the page into that release. */
  readonly update?: () => void;
}

/** Switches to the waiting release, unless another tab has done so already. */
function switchOver({ waiting }: ServiceWorkerRegistration): void {
  if (!waiting) return location.reload();
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
  waiting.postMessage({ type: 'SKIP_WAITING' });
}

// Not the plugin's own hook, which reloads every open tab once one of them accepts a release.
async function watch(report: (change: Partial<OfflineState>) => void, signal: AbortSignal): Promise<void> {
  const workers = navigator.serviceWorker;
  const registration = await workers.register('./sw.js');
  void workers.ready.then(() => report({ ready: true }));

  const offerIfWaiting = (): void => {
    if (registration.waiting && registration.active) report({ update: () => switchOver(registration) });
  };
  const follow = (): void =>
    registration.installing?.addEventListener('statechange', offerIfWaiting, { signal });
  offerIfWaiting();
  follow();
  registration.addEventListener('updatefound', follow, { signal });

  // With no signal the check fails, and the next one tries again.
  const check = (): void => void registration.update().catch(() => undefined);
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
    // Where service workers are refused, the page works online and does not claim to work offline.
    watch((change) => setState((now) => ({ ...now, ...change })), watching.signal).catch(() => undefined);
    return () => watching.abort();
  }, []);
  return state;
}
