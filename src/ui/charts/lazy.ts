import { ahead } from '../controls/ahead.ts';

// Recharts is larger than the rest of the board together, so it is fetched while the user answers the steps.

export const YearBars = ahead(() => import('./YearBars.tsx'));
export const MonthChart = ahead(() => import('./MonthChart.tsx'));
export const UsageChart = ahead(() => import('./UsageChart.tsx'));
