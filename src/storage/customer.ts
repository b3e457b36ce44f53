import { sameData } from './records.ts';
import { fold } from './search.ts';
import type { Visit } from './visit.ts';

// Staff type a customer's number, name and address by hand, so each may differ from the ledger's, or be a mistake.

/** A number that staff typed may differ from the ledger's in its width, its dashes or its spaces. */
export const customerKey = (supplier: string, customerNumber: string): string =>
  `${supplier} ${customerNumber
    .normalize('NFKC')
    .replace(/[\p{Pd}−ー]/gu, '-')
    .replace(/\s/g, '')}`;

export type Particulars = Pick<Visit, 'name' | 'address'>;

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

/** The visits to one household all have this in common. A visit with neither number nor name shares it with none. */
function likenessOf(visit: Visit): string {
  const { id, inputs, customerNumber } = visit;
  if (customerNumber) return customerKey(inputs.supplier, customerNumber);
  return bareName(visit) ? `${inputs.supplier}\n${bareName(visit)}\n${bareAddress(visit)}` : id;
}

/** A name alone is too common to tell by, so without a number or an address the usage must be the same too. */
const isSameHousehold = (one: Visit, other: Visit): boolean =>
  one.customerNumber
    ? isSameCustomer(one, other) || isSameCustomer(other, one)
    : Boolean(one.address) || sameData(one.inputs.months, other.inputs.months);

/** The visits to each household, in the order in which they were given. */
export function byHousehold(visits: readonly Visit[]): Visit[][] {
  const alike = new Map<string, Visit[][]>();
  for (const visit of visits) {
    const households = alike.get(likenessOf(visit)) ?? [];
    alike.set(likenessOf(visit), households);
    const theirs = households.find(([first]) => first && isSameHousehold(first, visit));
    if (theirs) theirs.push(visit);
    else households.push([visit]);
  }
  return [...alike.values()].flat();
}
