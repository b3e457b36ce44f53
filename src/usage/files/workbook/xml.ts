import { Parser } from 'saxen';
import { newDecoder } from '../decode.ts';
import { refuse } from '../refusal.ts';

/** An element's attribute, by its name without a prefix. */
export type Attribute = (name: string) => string | undefined;

export interface Visitor {
  readonly open: (name: string, attribute: Attribute) => void;
  readonly text?: (text: string) => void;
  readonly close?: (name: string) => void;
}

/** One file of a workbook, in pieces, so that a long sheet need never be held whole. */
export type Part = Iterable<Uint8Array>;
export type Parts = ReadonlyMap<string, Part>;

export const damaged = (): never => refuse({ code: 'damaged-workbook' });

/** Each program picks its own namespace prefixes, so names are matched without them. */
const local = (name: string): string => name.slice(name.indexOf(':') + 1);

function prefixed(attributes: Record<string, string>, wanted: string): string | undefined {
  for (const key in attributes)
    if (local(key) === wanted && !key.startsWith('xmlns:')) return attributes[key];
  return undefined;
}

/** Walks one XML part of a workbook. A part that is missing or malformed refuses the file. */
export function walk(part: Part | undefined, { open, text, close }: Visitor): void {
  const parser = new Parser()
    .on('error', damaged)
    .on('openTag', (name, attributes, decode) =>
      open(local(name), (wanted) => {
        const all = attributes();
        const value = all[wanted] ?? prefixed(all, wanted);
        return value && decode(value);
      }),
    )
    .on('text', (written, decode) => text?.(decode(written)))
    .on('cdata', (written) => text?.(written))
    .on('closeTag', (name) => close?.(local(name)));
  const decode = newDecoder();
  for (const piece of part ?? damaged()) parser.write(decode(piece));
  parser.end();
}
