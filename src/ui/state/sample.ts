import { useMemo, useRef } from 'react';
import { BLANK_INPUTS, type Inputs } from '../../visits/inputs.ts';
import { sameData } from '../../visits/storage/records.ts';
import { keepBeforeSample, sampleInputs, takeBeforeSample } from '../../visits/sample.ts';
import { useCatalogs } from './catalog.tsx';
import { useActions, useWorkspace } from './workspace.tsx';

interface Sample {
  /** The inputs are the sample's, untouched. */
  readonly shown: boolean;
  readonly show: () => void;
  /** Brings back what the sample displaced. */
  readonly clear: () => void;
}

export function useSample(): Sample {
  const { catalog } = useCatalogs().bundled;
  const { inputs } = useWorkspace();
  const { replace } = useActions();
  const sample = useMemo(() => sampleInputs(catalog), [catalog]);
  // The very same inputs reattach an open visit. The stored copy is for after a reload.
  const before = useRef<Inputs>(undefined);
  const shown = sameData(inputs, sample);
  return {
    shown,
    show: () => {
      if (shown) return;
      before.current = inputs;
      keepBeforeSample(inputs);
      replace(sample);
    },
    clear: () => {
      const stored = takeBeforeSample();
      replace(before.current ?? stored ?? BLANK_INPUTS);
    },
  };
}
