import type { ComponentType } from 'react';
import type { Advice } from '../../advice/advice.ts';

/** Filled by `loadProposal`. Not `lazy`, which suspends on its first render even when the script is there. */
export const loaded: Partial<
  Record<'Proposal' | 'FuelCellProposal', ComponentType<{ readonly advice: Advice }>>
> = {};

export async function loadProposal(fuelCell: boolean): Promise<void> {
  if (fuelCell) loaded.FuelCellProposal ??= (await import('./proposal/FuelCellProposal.tsx')).default;
  else loaded.Proposal ??= (await import('./proposal/Proposal.tsx')).default;
}

/** For printing from the browser's menu. The print button tries again, and reports a failure. */
export async function preloadProposal(fuelCell: boolean): Promise<void> {
  await Promise.allSettled([loadProposal(fuelCell)]);
}
