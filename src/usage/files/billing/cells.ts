import type { Fact, Household } from '../../../engine/household.ts';
import type { Supplier } from '../../../engine/tariff.ts';
import { toCell } from '../grid.ts';
import { namesGas } from '../headings.ts';
import { plain } from '../plain.ts';
import { numberIn } from '../table/values.ts';
import type { Figure, Terms } from './accounts.ts';
import { readContract } from './contracts.ts';
import { readFact, readList, type Said } from './equipment.ts';
import { measureOf, monthIn, NAMED_FIELDS } from './headings.ts';
import type { Field } from './outcome.ts';

// From the text of a cell to its meaning.

const LABELS: readonly Field[] = ['customer', 'branch', 'name', 'address', 'staff'];
/** The fields that tell of the home and its contract. */
export const TERM_FIELDS: readonly Field[] = NAMED_FIELDS.filter((field) => !LABELS.includes(field));

export interface TermCell {
  readonly field: Field;
  readonly text: string;
  readonly heading: string;
}

const known = (home: Household = {}): [string, unknown][] =>
  Object.entries(home).filter(([, value]) => value !== undefined);

export function termsOf(cells: readonly TermCell[], supplier: Supplier): Terms {
  const textOf = (wanted: Field): string =>
    cells.find(({ field, text }) => field === wanted && text)?.text ?? '';
  const { contract, fault } = readContract(supplier, textOf('plan'), textOf('discount'));
  const lists = cells.filter(({ field, text }) => field === 'equipment' && text).map(({ text }) => text);
  const own = cells
    .filter(({ field }) => !['plan', 'discount', 'equipment'].includes(field))
    .map(({ field, text, heading }) => readFact(field as Fact, text, heading));
  const said: Said[] = [readList(lists.join(',')), ...own];
  // A fact's own column outweighs the list, and there 有 outweighs 無.
  const facts = [
    said[0]?.lacks,
    said[0]?.has,
    ...own.map(({ lacks }) => lacks),
    ...own.map(({ has }) => has),
  ];
  return {
    home: Object.fromEntries(facts.flatMap(known)),
    contract,
    fault: fault ?? own.find((each) => each.fault)?.fault,
  };
}

/** Nothing for a blank, or for a mark such as "-" or 未検針. */
export function figureOf(text: string): Figure | undefined {
  const read = numberIn(toCell(text, 0), 'usage');
  return read.value || read.fault ? { ...read, text } : undefined;
}

/** Whether a cell makes sense for a field. One that does not shows that its column holds something else, such as codes. */
export function canRead(supplier: Supplier, field: Field, text: string, heading: string): boolean {
  if (field === 'month') return monthIn(plain(text)) !== undefined;
  if (field === 'item') return measureOf(text) === 'usage' || namesGas(plain(text));
  if (field === 'discount') return !/^[-▲¥\d,.円]+$/.test(plain(text));
  if (field === 'equipment') return /\p{L}/u.test(text);
  return !TERM_FIELDS.includes(field) || !termsOf([{ field, text, heading }], supplier).fault;
}

const MOST_REMEMBERED = 20_000;

/** Reads each different text once, as a file repeats the same few thousands of times. */
export function remembering<Value>(read: (text: string) => Value): (text: string) => Value {
  const seen = new Map<string, Value>();
  return (text) => {
    const found = seen.get(text);
    if (found !== undefined || seen.has(text)) return found as Value;
    if (seen.size >= MOST_REMEMBERED) seen.clear();
    const own = copyOf(text);
    const value = read(own);
    seen.set(own, value);
    return value;
  };
}

/** A cell's text is a view into a long piece of the file. Keeping a copy instead lets that piece go. */
export const copyOf = (text: string): string => (text.length < 13 ? text : JSON.parse(JSON.stringify(text)));
