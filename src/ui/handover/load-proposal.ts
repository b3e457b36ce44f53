import { chunk } from './PrintRoot.tsx';

const LONGEST_WAIT_MS = 300;

export async function loadProposal(): Promise<void> {
  chunk.Proposal ??= (await import('./proposal/Proposal.tsx')).default;
}

/** For printing from the browser's menu. It lets the charts go first on a slow line. */
export async function preloadProposal(): Promise<void> {
  await Promise.allSettled([import('../charts/AnnualBar.tsx'), import('../charts/MonthlyChart.tsx')]);
  // The print button tries again, and reports a failure.
  const load = (): void => void loadProposal().catch(() => undefined);
  if (typeof requestIdleCallback === 'function') requestIdleCallback(load, { timeout: LONGEST_WAIT_MS });
  else setTimeout(load, LONGEST_WAIT_MS);
}
