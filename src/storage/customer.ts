import { fold } from './search.ts';
import type { Visit } from './visit.ts';

// Staff type a customer's number, name and address by hand, so each may differ from the ledger's, or be a mistake.

/** A number that staff typed may differ from the ledger's in its width, its dashes or its spaces. */
export const customerKey = (supplier: string, customerNumber: string): string =>
  `${supplier} ${customerNumber
    .normalize('NFKC')
    .replace(/[\p{Pd}−ー]/gu, '-')
    .replace(/\s/g, '')}`;

type Particulars = Pick<Visit, 'name' | 'address'>;

const bareName = ({ name }: Particulars): string => fold(name).replace(/\s|様$|さま$|さん$/g, '');

/** 「1丁目2番3号」 becomes 1-2-3, with a dash after it so that it is not the start of 1-2-30. */
const bareAddress = ({ address = '' }: Particulars): string =>
  fold(address)
    .replace(/\s/g, '')
    .replace(/(\d+)(?:丁目|番地|番|号|-|の)*/g, '$1-');

/**
 * Whether a visit under this customer's number was really to this customer. The name must agree with the ledger's, if that
 * has one. A surname is enough, unless the addresses differ.
 */
export function isSameCustomer(typed: Particulars, ledger: Particulars): boolean {
  const [name, listedName] = [bareName(typed), bareName(ledger)];
  if (listedName === '' || name === listedName) return true;
  const [address, listedAddress] = [bareAddress(typed), bareAddress(ledger)];
  return (
    name !== '' &&
    (listedName.startsWith(name) || name.startsWith(listedName)) &&
    (listedAddress.includes(address) || address.includes(listedAddress))
  );
}

/** One has all the other's usage. A month may have been added since. */
function sharesUsage(one: Visit, other: Visit): boolean {
  const within = ({ inputs }: Visit, fuller: Visit): boolean =>
    inputs.months.some(({ usage }) => usage) &&
    inputs.months.every(({ usage }, at) => !usage || usage === fuller.inputs.months[at]?.usage);
  return within(one, other) || within(other, one);
}

/** Two visits under one name. A name is too common to tell by, so the addresses decide, or else the usage. */
const isSameHome = (one: Visit, other: Visit): boolean =>
  one.address && other.address ? bareAddress(one) === bareAddress(other) : sharesUsage(one, other);

/**
 * The visits to each household, in the order in which they were given. A number may be added or corrected between two
 * visits, so they are matched by number and by name.
 */
export function byHousehold(visits: readonly Visit[]): Visit[][] {
  const seen = new Map<string, Visit[]>();
  const households = new Map<Visit, Visit[]>();
  /** The visits so far that have this key. This one joins them. */
  const earlier = (key: string, visit: Visit): Visit[] => {
    const others = seen.get(key) ?? [];
    seen.set(key, [...others, visit]);
    return others;
  };
  for (const visit of visits) {
    const { inputs, customerNumber } = visit;
    const numbered = customerNumber ? earlier(customerKey(inputs.supplier, customerNumber), visit) : [];
    const named = bareName(visit) ? earlier(`${inputs.supplier}:${bareName(visit)}`, visit) : [];
    const match =
      numbered.find((other) => isSameCustomer(visit, other) || isSameCustomer(other, visit)) ??
      named.find((other) => isSameHome(visit, other));
    const theirs = (match && households.get(match)) ?? [];
    theirs.push(visit);
    households.set(visit, theirs);
  }
  return [...new Set(households.values())];
}
