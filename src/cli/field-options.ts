import type { Fields, Reader } from '../api/request.ts';

// Options that are a request's fields under another spelling: `peopleAfter` is `--people-after`.

type Readers = Record<string, Reader<unknown>>;

const flagOf = (field: string): string => field.replace(/[A-Z]/g, '-$&').toLowerCase();

export const optionName = (field: string): string => `--${flagOf(field)}`;

/** An option that takes a value, for each field. */
export const optionsFor = (readers: Readers): Record<string, { readonly type: 'string' }> =>
  Object.fromEntries(Object.keys(readers).map((field) => [flagOf(field), { type: 'string' }]));

/** These fields are lists, which an option separates with commas. */
const LISTS = ['kwh', 'add'];

export function fieldsFrom<Own extends Readers>(readers: Own, values: Record<string, unknown>): Fields<Own> {
  const read = Object.entries(readers).flatMap(([field, reader]) => {
    const given = values[flagOf(field)];
    if (given === undefined) return [];
    const value = LISTS.includes(field)
      ? String(given)
          .split(/[,，]/)
          .map((each) => each.trim() || null)
      : given;
    return [[field, reader(value, optionName(field))]];
  });
  return Object.fromEntries(read) as Fields<Own>;
}

/** Joins an option to a negative figure after it, which Node's parser would take for another option. */
export function withNegatives(args: readonly string[]): string[] {
  const isFigure = (index: number): boolean =>
    /^-[\d.]/.test(args[index] ?? '') && /^--[^=]+$/.test(args[index - 1] ?? '');
  return args.flatMap((arg, index) =>
    isFigure(index) ? [] : isFigure(index + 1) ? `${arg}=${args[index + 1]}` : arg,
  );
}
