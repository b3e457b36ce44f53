import type { Inputs } from '../../advice/inputs.ts';
import { sampleHomes } from '../../advice/sample.ts';
import type { TariffFile } from '../../catalog/files.ts';
import { keepBeforeSample, sampleOn, type SampleState } from '../../storage/sample.ts';
import { bundledOf } from './catalog.ts';
import { useSnapshot, type Actions } from './desk.tsx';
import { useFiles } from './files.ts';
import { lastOf } from './last-of.ts';

const lastSamples = lastOf<readonly Inputs[]>();

const samplesOf = (files: readonly TariffFile[]): readonly Inputs[] =>
  lastSamples([files], () => sampleHomes(bundledOf(files).catalog));

export function useSample(): { shown?: SampleState; homes: readonly Inputs[] } {
  const homes = samplesOf(useFiles());
  return { shown: sampleOn(useSnapshot().inputs, homes), homes };
}

/** Puts the first sample home on the screen, and keeps what it displaces. */
export function showSample(files: readonly TariffFile[], inputs: Inputs, { replace, update }: Actions): void {
  const homes = samplesOf(files);
  const [first = inputs] = homes;
  if (sampleOn(inputs, homes)) return update(() => first);
  keepBeforeSample(inputs);
  replace(first);
}
