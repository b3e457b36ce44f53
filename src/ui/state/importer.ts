import { createContext, use } from 'react';
import type { Reading } from '../../usage/reading.ts';
import { provided } from './provided.ts';

export interface PastedText {
  readonly text: string;
  /** The month of the field that it was pasted into. */
  readonly firstMonth?: number;
  /** Gets the latest month that was read, once the user has accepted it. */
  readonly onApplied?: (latest: Reading) => void;
}

export type UsageSource = File | PastedText;

/** Opens the preview of a file or of pasted text. */
export const ImportContext = createContext<((source: UsageSource) => void) | undefined>(undefined);

export const useImport = (): ((source: UsageSource) => void) => provided(use(ImportContext));
