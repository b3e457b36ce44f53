import { SLIGHT_YEN } from '../../../../advice/next.ts';
import type { Prospect } from '../../../../advice/prospect.ts';
import { GENERAL } from '../../../../engine/tariff.ts';
import { fold, searchable, searchWords } from '../../../../storage/search.ts';
import { certaintyOf } from './overview.ts';

// Which customers the list shows, and in what order.

/** The home's plan costs it more than the general tariff would. */
export const overpays = ({ saving, plan, presentPlan }: Prospect): boolean =>
  saving !== undefined && plan === GENERAL && presentPlan !== GENERAL;

/** There is something to tell this customer: a saving that is not slight, or that their plan no longer applies. */
export const isWorthAVisit = ({ status, saving = 0 }: Prospect): boolean =>
  status === 'unqualified' || saving >= SLIGHT_YEN;

export const isBad = ({ status }: Prospect): boolean => status === 'doubt' || status === 'error';

const FILTERS = {
  all: () => true,
  switch: ({ status }) => status === 'switch',
  likely: (prospect) => certaintyOf(prospect) === 'likely',
  unlikely: (prospect) => certaintyOf(prospect) === 'unlikely',
  overpaying: overpays,
  unqualified: ({ status }) => status === 'unqualified',
  bad: isBad,
  stay: ({ status }) => status === 'stay',
} satisfies Record<string, (prospect: Prospect) => boolean>;
export type Filter = keyof typeof FILTERS;

export type Order = 'saving' | 'least-saving' | 'address' | 'customer' | 'name' | 'staff' | 'line';

export interface Query {
  readonly search: string;
  readonly filter: Filter;
  /** Left out, each of these two is any. */
  readonly staff?: string;
  readonly plan?: string;
  readonly order: Order;
}

export const EVERYBODY: Query = { search: '', filter: 'all', order: 'saving' };

/** A customer with its place in the ranking, from 0, by which the page picks it. */
export interface Listed {
  readonly rank: number;
  readonly prospect: Prospect;
}

/** Numbers are padded, so that 2丁目 comes before 10丁目. A blank comes last. */
const textKey = (text: string): string =>
  fold(text).replace(/\d+/g, (digits) => digits.padStart(20, '0')) || '\uffff';

function sortKey(prospect: Prospect, order: Exclude<Order, 'saving'>): string | number {
  if (order === 'line') return prospect.line;
  return order === 'least-saving' ? (prospect.saving ?? Infinity) : textKey(prospect[order]);
}

/** Equals keep the ranking's order. */
function inOrder(ranked: Listed[], order: Order): Listed[] {
  if (order === 'saving') return ranked;
  return ranked
    .map((listed) => ({ listed, key: sortKey(listed.prospect, order) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ listed }) => listed);
}

/** Gives the function that answers queries. Each order, and the words to search, are prepared when they are first wanted. */
export function queriesOn(prospects: readonly Prospect[]): (query: Query) => Listed[] {
  const ranked = prospects.map((prospect, rank) => ({ rank, prospect }));
  const orders = new Map<Order, Listed[]>();
  const words: string[] = [];
  const wordsOf = ({ rank, prospect: { customer, name, address, staff } }: Listed): string =>
    (words[rank] ??= searchable([customer, name, address, staff]));

  return ({ search, filter, staff, plan, order }) => {
    const sorted = orders.get(order) ?? inOrder(ranked, order);
    orders.set(order, sorted);
    const wanted = searchWords(search);
    return sorted.filter(
      (listed) =>
        FILTERS[filter](listed.prospect) &&
        (staff === undefined || listed.prospect.staff === staff) &&
        (plan === undefined || (listed.prospect.plan === plan && listed.prospect.saving !== undefined)) &&
        wanted.every((word) => wordsOf(listed).includes(word)),
    );
  };
}
