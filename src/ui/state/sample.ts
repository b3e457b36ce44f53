import type { Inputs } from '../../advice/inputs.ts';
import { sampleInputs } from '../../advice/sample.ts';
import type { TariffFile } from '../../catalog/files.ts';
import { keepBeforeSample, sampleOn, type SampleState } from '../../storage/sample.ts';
import { bundledOf } from './catalog.ts';
import { useSnapshot, type Actions } from './desk.tsx';
import { useFiles } from './files.ts';
import { lastOf } from './last-of.ts';

const lastSample = lastOf<Inputs>();
const sampleOf = (files: readonly TariffFile[]): Inputs =>
  lastSample([files], () => sampleInputs(bundledOf(files).catalog));

export function useSample(): { shown?: SampleState } {
  return { shown: sampleOn(useSnapshot().inputs, sampleOf(useFiles())) };
}

/** Puts the sample on the screen, and keeps what it displaces. */
export function showSample(files: readonly TariffFile[], inputs: Inputs, { replace }: Actions): void {
  const shown = sampleOn(inputs, sampleOf(files));
  if (!shown) keepBeforeSample(inputs);
  if (shown !== 'whole') replace(sampleOf(files));
}
