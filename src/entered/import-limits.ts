import type { Fault } from '../catalog/fault.ts';
import { MEGABYTE } from '../usage/files/limits.ts';

/** The limits hold for everything picked at once, both packed and unpacked. */
export const MOST_IMPORT_BYTES = MEGABYTE;
export const MOST_IMPORT_FILES = 100;

export type ImportRefusal =
  | { readonly code: 'too-large' | 'no-files' | 'damaged' | 'not-a-tariff'; readonly file?: string }
  | { readonly code: 'faults'; readonly faults: readonly Fault[] };
