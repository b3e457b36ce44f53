import { loaded } from './PrintRoot.tsx';

export async function loadProposal(): Promise<void> {
  loaded.Proposal ??= (await import('./proposal/Proposal.tsx')).default;
}

/** For printing from the browser's menu. The charts go first. The print button tries again, and reports a failure. */
export async function preloadProposal(): Promise<void> {
  await Promise.allSettled([import('../charts/AnnualBar.tsx'), import('../charts/MonthlyChart.tsx')]);
  await Promise.allSettled([loadProposal()]);
}
