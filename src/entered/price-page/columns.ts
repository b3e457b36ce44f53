import type { TaxBasis } from '../../engine/tariff.ts';
import type { PriceKind } from '../conversion.ts';
import type { PriceColumn } from '../price-sheet.ts';
import { isWithTax, type Prices, type Series } from './arithmetic.ts';
import { withoutSeasons } from './seasons.ts';

// Arithmetic finds the same table before and after tax, and once for each month that is shown. The words tell them apart.

/** What a text says, unless it says both. */
export function soleMatch<Value extends string>(
  text: string,
  patterns: Record<Value, RegExp>,
): Value | undefined {
  const matches = (Object.keys(patterns) as Value[]).filter((value) => patterns[value].test(text));
  return matches.length === 1 ? matches[0] : undefined;
}

export const TAX_WORDS: Record<TaxBasis, RegExp> = {
  included: /税込|消費税\S{0,8}(込|含む|含みます)|\(10%\)|\bincl|with tax/i,
  excluded: /税抜|税別|消費税\S{0,8}含(まない|みません)|\bexcl|before tax/i,
};
const KIND_WORDS: Record<PriceKind, RegExp> = {
  base: /基準|調整前|\bbase\b/i,
  adjusted: /調整(?!前)|[当今前先]月|\d月|adjusted/i,
};
const ROLE_CELLS = {
  basic: /(?:基本料金|basic charge|standing charge)(?:\s?\([^()]*\)){0,2}/gi,
  unit: /(?:(?:基準|調整後?)\s*)?(?:(?:単位|従量)\s*料金(?:単価)?|単価|unit price)(?:\s?\([^()]*\)){0,2}/gi,
};
const MONTH_CELL = /(?:(?:令和)?\d+年\s?)?\d+月(?:検針)?分?(?!.?たり)|[当今前先]月(?!比)/g;
const KIND_CELL = new RegExp(
  String.raw`(?:基準|調整[前後]?)\s*(?:単位\s*料金|単価)|base\b|adjusted|${MONTH_CELL.source}`,
  'gi',
);
/** A note in brackets that belongs to the figure before it. */
const NOTE_AFTER = /^ ?円?(?:\/\S)?\s?\((?:税込み?|税抜き?|税別|10%)\)/;

/** What stands around a table. `tax` and `kind` are what its title or the page says of all its prices. */
export interface Surroundings {
  readonly page: string;
  readonly head: string;
  readonly tax?: TaxBasis;
  readonly kind?: PriceKind;
}

/** The words between a series' first figure and the number before it, and its note in brackets. */
function wordsAt(page: string, [first]: Series): string {
  if (!first) return '';
  const lead = page.slice(Math.max(0, first.start - 60), first.start);
  const label = lead.split(/\d[\d,.]*(?![\d,.]*(?:[年月%かヶ]|㎥[あに当]))/).at(-1) ?? '';
  const [note = ''] = NOTE_AFTER.exec(page.slice(first.end, first.end + 20)) ?? [];
  return label.replace(NOTE_AFTER, '') + note;
}

const distinct = (text: string, pattern: RegExp): string[] => [
  ...new Set(text.match(pattern)?.map((cell) => cell.replace(/\s*\n\s*/g, ''))),
];

/** A table's basic charges or its unit prices, each with what is said of it. */
export function columnsOf(prices: Prices, role: 'basic' | 'unit', around: Surroundings): PriceColumn[] {
  const { page, head } = around;
  const twinTax = (series: Series): TaxBasis | undefined => {
    if (prices[role].some((other) => isWithTax(series, other))) return 'included';
    return prices[role].some((other) => isWithTax(other, series)) ? 'excluded' : undefined;
  };
  const cells = distinct(head, ROLE_CELLS[role]);
  const kinds = [KIND_CELL, MONTH_CELL].map((pattern) => distinct(withoutSeasons(head), pattern));

  return prices[role].map((series) => {
    const [words, twin] = [wordsAt(page, series), twinTax(series)];
    // A dash keeps its column's place under the headings.
    const places = prices.all.filter((each) =>
      prices[role].includes(each) ? twinTax(each) === twin : each.every(({ text }) => !/\d/.test(text)),
    );
    const byPlace = (labels?: string[]): string | undefined =>
      labels?.length === places.length ? labels[places.indexOf(series)] : undefined;
    const labelsIn = (text: string): string =>
      [distinct(text, ROLE_CELLS[role]).at(-1), role === 'unit' && distinct(text, MONTH_CELL).at(-1)]
        .filter(Boolean)
        .join(' ');
    const kind = role === 'unit' ? kinds.map(byPlace).find(Boolean) : undefined;
    const cell = byPlace(cells) ?? (cells.length === 1 && places.length === 1 ? cells[0] : undefined);
    const label = labelsIn(words) || (kind && !cell?.includes(kind) ? kind : cell) || '';
    const tax =
      twin ?? soleMatch(words, TAX_WORDS) ?? soleMatch(cell ?? cells.join(), TAX_WORDS) ?? around.tax;
    return {
      heading: label,
      prices: series.map(({ text }) => text.replaceAll(',', '')),
      tax,
      kind: role === 'unit' ? (soleMatch(label, KIND_WORDS) ?? around.kind) : undefined,
    };
  });
}
