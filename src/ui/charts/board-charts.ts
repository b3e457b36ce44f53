// The charts of the board's first screen, which lazy.ts loads together.

export { MonthChart } from './MonthChart.tsx';
export { UsageChart } from './UsageChart.tsx';
export { YearBars } from './YearBars.tsx';
