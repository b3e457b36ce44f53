import { createContext, type ClipboardEvent } from 'react';
import { readNumber } from '../../usage/number.ts';
import type { Reading } from '../../usage/reading.ts';
import { useProvided } from './hooks.ts';

export interface PastedText {
  readonly text: string;
  /** The month of the field that it was pasted into. */
  readonly firstMonth?: number;
  /** It is given the latest month that was read, once the user has accepted it. */
  readonly onApplied?: (latest: Reading) => void;
}

export type UsageSource = File | PastedText;

/** Opens the preview of a file or of pasted text. */
export const ImportContext = createContext<((source: UsageSource) => void) | undefined>(undefined);

export const useImport = (): ((source: UsageSource) => void) => useProvided(ImportContext);

/** More than one figure, or a figure with its label. A lone number, even a mistyped one, goes into the field. */
function needsReading(text: string): boolean {
  const single = readNumber(text, 'dial').value ?? readNumber(text, 'amount').value;
  return !single && /[\d０-９][^\d０-９.．]+[\d０-９]|(使用量|金額|料金)\D*[\d０-９]/.test(text);
}

/** For a field of usage or yen: a slip or a table that is pasted into it is read, not typed. */
export function usePasteToRead(into: Omit<PastedText, 'text'>): (event: ClipboardEvent) => void {
  const open = useImport();
  return (event) => {
    const text = event.clipboardData.getData('text/plain');
    if (!needsReading(text)) return;
    event.preventDefault();
    open({ ...into, text });
  };
}
