import { loaded } from './PrintRoot.tsx';

const LONGEST_IDLE_WAIT_MS = 200;
/** Time for the charts to be drawn. */
const AFTER_CHARTS_MS = 1500;

async function loadSheet(): Promise<void> {
  loaded.Proposal ??= (await import('./proposal/Proposal.tsx')).default;
}

async function loadCode(): Promise<void> {
  loaded.Code ??= (await import('./proposal/Code.tsx')).default;
}

export const loadProposal = (): Promise<unknown> => Promise.all([loadSheet(), loadCode()]);

/** The print button tries again, and reports a failure. */
const quietly = (load: () => Promise<void>) => (): void => void load().catch(() => undefined);

/** For printing from the browser's menu. The QR code's script is the larger part, so the charts go first. */
export async function preloadProposal(): Promise<void> {
  if (typeof requestIdleCallback === 'function')
    requestIdleCallback(quietly(loadSheet), { timeout: LONGEST_IDLE_WAIT_MS });
  else quietly(loadSheet)();
  await Promise.allSettled([import('../charts/AnnualBar.tsx'), import('../charts/MonthlyChart.tsx')]);
  setTimeout(quietly(loadCode), AFTER_CHARTS_MS);
}
