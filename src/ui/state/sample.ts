import { useMemo } from 'react';
import type { Inputs } from '../../advice/inputs.ts';
import { sampleInputs } from '../../advice/sample.ts';
import { sampleOn, type SampleState } from '../../storage/sample.ts';
import { useCatalogs } from './catalog.tsx';
import { useSnapshot } from './desk.tsx';

export function useSample(): { sample: Inputs; shown?: SampleState } {
  const { catalog } = useCatalogs().bundled;
  const sample = useMemo(() => sampleInputs(catalog), [catalog]);
  return { sample, shown: sampleOn(useSnapshot().inputs, sample) };
}
