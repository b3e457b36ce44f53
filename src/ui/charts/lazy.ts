import { lazy } from 'react';

// Recharts is larger than the rest of the board together, so it is a part of its own.

const charts = (): Promise<typeof import('./board-charts.ts')> => import('./board-charts.ts');

/** Fetches it while the user answers the steps. With no signal, a chart reports the failure when it is needed. */
export const fetchCharts = (): void => void charts().catch(() => undefined);

export const YearBars = lazy(async () => ({ default: (await charts()).YearBars }));
export const MonthChart = lazy(async () => ({ default: (await charts()).MonthChart }));
export const UsageChart = lazy(async () => ({ default: (await charts()).UsageChart }));
