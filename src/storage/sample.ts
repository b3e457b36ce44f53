import type { Inputs } from '../advice/inputs.ts';
import { inputsSchema } from './snapshot-schema.ts';
import { readLocal, removeLocal, writeLocal } from './local-store.ts';
import { parseRecord, sameData } from './records.ts';

// What the sample displaced waits here, for this tab.

const BEFORE = 'before-sample';

export function keepBeforeSample(inputs: Inputs): void {
  writeLocal(BEFORE, JSON.stringify(inputs), 'sessionStorage');
}

export function takeBeforeSample(): Inputs | undefined {
  const text = readLocal(BEFORE, 'sessionStorage');
  removeLocal(BEFORE, 'sessionStorage');
  return text ? parseRecord(inputsSchema, text) : undefined;
}

export type SampleState = 'whole' | 'partly';

/** Whether the inputs are a sample home's, or began as one and still have all or half of its months. */
export function sampleOn(inputs: Inputs, samples: readonly Inputs[]): SampleState | undefined {
  const kept = inputs.months.filter(({ usage }, index) => usage === samples[0]?.months[index]?.usage);
  if (kept.length < 6) return undefined;
  if (samples.some((sample) => sameData(inputs, sample))) return 'whole';
  if (!readLocal(BEFORE, 'sessionStorage')) return undefined;
  return sameData(inputs.months, samples[0]?.months) ? 'whole' : 'partly';
}
