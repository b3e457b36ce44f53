import { strFromU8 } from 'fflate';
import { Parser } from 'saxen';
import { decodeText } from '../decode.ts';
import { refuse } from '../refusal.ts';

/** An element's attribute, by its name without a prefix. */
export type Attribute = (name: string) => string | undefined;

export interface Visitor {
  readonly open: (name: string, attribute: Attribute) => void;
  readonly text?: (text: string) => void;
  readonly close?: (name: string) => void;
}

export const damaged = (): never => refuse({ code: 'damaged-workbook' });

/** Each program picks its own namespace prefixes, so names are matched without them. */
const local = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Walks one XML part of a workbook. A part that is missing or malformed refuses the file. */
export function walk(part: Uint8Array | undefined, { open, text, close }: Visitor): void {
  const xml = part ? (decodeText(part) ?? strFromU8(part)) : damaged();
  new Parser()
    .on('error', damaged)
    .on('openTag', (name, attributes, decode) =>
      open(local(name), (wanted) => {
        const all = attributes();
        const value =
          all[wanted] ??
          Object.entries(all).find(([key]) => key.endsWith(`:${wanted}`) && !key.startsWith('xmlns:'))?.[1];
        return value && decode(value);
      }),
    )
    .on('text', (written, decode) => text?.(decode(written)))
    .on('cdata', (written) => text?.(written))
    .on('closeTag', (name) => close?.(local(name)))
    .parse(xml);
}
