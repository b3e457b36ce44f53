import { useMemo } from 'react';
import type { Inputs } from '../../visits/inputs.ts';
import { sampleInputs } from '../../visits/sample.ts';
import { sameData } from '../../visits/storage/records.ts';
import { useCatalogs } from './catalog.tsx';
import { useWorkspace } from './workspace.tsx';

/** The sample's inputs, and whether they are on the screen untouched. */
export function useSample(): { sample: Inputs; shown: boolean } {
  const { catalog } = useCatalogs().bundled;
  const sample = useMemo(() => sampleInputs(catalog), [catalog]);
  return { sample, shown: sameData(useWorkspace().inputs, sample) };
}
