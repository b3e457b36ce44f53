import type { ComponentType } from 'react';
import type { Advice } from '../../advice/advice.ts';

/** Filled by `loadProposal`. Not `lazy`, which suspends on its first render even when the script is there. */
export const loaded: { Proposal?: ComponentType<{ readonly advice: Advice }> } = {};

export async function loadProposal(): Promise<void> {
  loaded.Proposal ??= (await import('./proposal/Proposal.tsx')).default;
}

/** For printing from the browser's menu. The chart goes first. The print button tries again, and reports a failure. */
export async function preloadProposal(): Promise<void> {
  await Promise.allSettled([import('../charts/MonthlyChart.tsx')]);
  await Promise.allSettled([loadProposal()]);
}
