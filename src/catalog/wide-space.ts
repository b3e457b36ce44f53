import type { Fault } from './fault.ts';
import { parseFiles, type TariffText } from './parse.ts';

/** The line of a full-width space (全角スペース) that probably caused a syntax fault. */
export interface WideSpace {
  readonly wideSpaceAt?: number;
}

/** YAML takes a full-width space for a letter, and its own message then points elsewhere. */
export function withWideSpace(fault: Fault, texts: readonly TariffText[]): Fault & WideSpace {
  const { path } = fault;
  const text = texts.find((each) => each.path === path)?.text;
  if (fault.code !== 'syntax' || path.endsWith('.csv') || !text) return fault;
  const lines = text.split('\n');
  const indent = lines.findIndex((line) => /^[ -]*\u3000/.test(line));
  if (indent >= 0) return { ...fault, wideSpaceAt: indent + 1 };
  const mended = parseFiles([{ path, text: text.replaceAll('\u3000', ' ') }]).faults.length === 0;
  const beside = lines.findIndex((line) => /["'\]}]\s*\u3000|\u3000\s*["'[\]{}#*&]/.test(line));
  return mended && beside >= 0 ? { ...fault, wideSpaceAt: beside + 1 } : fault;
}
