import { useMemo } from 'react';
import type { Inputs } from '../../visits/inputs.ts';
import { sampleInputs, sampleOn, type SampleState } from '../../visits/sample.ts';
import { useCatalogs } from './catalog.tsx';
import { useWorkspace } from './workspace.tsx';

export function useSample(): { sample: Inputs; shown?: SampleState } {
  const { catalog } = useCatalogs().bundled;
  const sample = useMemo(() => sampleInputs(catalog), [catalog]);
  return { sample, shown: sampleOn(useWorkspace().inputs, sample) };
}
