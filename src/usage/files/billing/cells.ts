import type { Fact, Household } from '../../../engine/household.ts';
import type { Supplier } from '../../../engine/tariff.ts';
import { toCell } from '../grid.ts';
import { namesGas } from '../headings.ts';
import { plain } from '../plain.ts';
import { numberIn } from '../table/values.ts';
import type { Figure, Terms } from './accounts.ts';
import { readContract } from './contracts.ts';
import { readFact, readList } from './equipment.ts';
import { measureOf, monthIn, NAMED_FIELDS } from './headings.ts';
import type { Field } from './outcome.ts';

// This file turns the text of a billing file's cells into usage, equipment and contracts.

const LABELS: readonly Field[] = ['customer', 'branch', 'name', 'address', 'staff'];
/** The fields that tell of the home and its contract. */
export const TERM_FIELDS: readonly Field[] = NAMED_FIELDS.filter((field) => !LABELS.includes(field));

interface TermColumn {
  readonly field: Field;
  readonly heading: string;
}

export const SEPARATOR = '\u001f';

/** Reads a home and its contract from a row's cells in these columns. */
export function termsReader(
  columns: readonly TermColumn[],
  supplier: Supplier,
): (texts: readonly string[]) => Terms {
  const placesOf = (wanted: Field): number[] =>
    columns.flatMap(({ field }, at) => (field === wanted ? [at] : []));
  const [[plan = -1], [discount = -1], lists] = [
    placesOf('plan'),
    placesOf('discount'),
    placesOf('equipment'),
  ];
  const facts = columns.flatMap(({ field, heading }, at) =>
    ['plan', 'discount', 'equipment'].includes(field)
      ? []
      : [{ at, read: remembering((text) => readFact(field as Fact, text, heading)) }],
  );
  const listIn = remembering(readList);
  const contractIn = remembering((both) => {
    const [planText = '', discountText = ''] = both.split(SEPARATOR);
    return readContract(supplier, planText, discountText);
  });

  return (texts) => {
    const { contract, fault } = contractIn([texts[plan], texts[discount]].join(SEPARATOR));
    const listed = listIn(
      lists
        .map((at) => texts[at])
        .filter(Boolean)
        .join(),
    );
    const own = facts.map(({ at, read }) => read(texts[at] ?? ''));
    // A fact's own column outweighs the list of equipment. Between two columns for one fact, 有 outweighs 無.
    const home: Household = Object.assign(
      {},
      listed.lacks,
      listed.has,
      ...own.map(({ lacks }) => lacks),
      ...own.map(({ has }) => has),
    );
    return { home, contract, cells: texts, fault: fault ?? own.find((each) => each.fault)?.fault };
  };
}

/** Reads a cell of usage. A blank, or a mark such as "-" or 未検針, gives nothing. */
export function figureOf(text: string): Figure | undefined {
  const read = numberIn(toCell(text, 0), 'usage');
  return read.value || read.fault
    ? { value: read.value, fault: read.fault, text, digits: read.value?.toString() }
    : undefined;
}

/** Whether a cell makes sense for a field. One that does not shows that its column holds something else, such as codes. */
export function canRead(supplier: Supplier, field: Field, text: string, heading: string): boolean {
  if (field === 'month') return monthIn(plain(text)) !== undefined;
  if (field === 'item') return measureOf(text) === 'usage' || namesGas(plain(text));
  if (field === 'discount') return !/^[-▲¥\d,.円]+$/.test(plain(text));
  if (field === 'equipment') return /\p{L}/u.test(text);
  return !TERM_FIELDS.includes(field) || !termsReader([{ field, heading }], supplier)([text]).fault;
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
