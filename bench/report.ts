export interface Figure {
  readonly what: string;
  readonly value: string;
  readonly goal?: { readonly text: string; readonly met: boolean };
}

export function percentile(samples: readonly number[], percent: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.ceil((percent / 100) * sorted.length) - 1] ?? Number.NaN;
}

export const median = (samples: readonly number[]): number => percentile(samples, 50);

export function atMost(
  what: string,
  value: number,
  limit: number,
  unit: string,
  decimals: number = 0,
): Figure {
  return {
    what,
    value: `${value.toFixed(decimals)}${unit}`,
    goal: { text: `≤ ${limit}${unit}`, met: value <= limit },
  };
}
