import { GENERAL, type Edition, type Plan, type Supplier } from '../engine/tariff.ts';
import type { SlipFacts } from './files/outcome.ts';

/** A plan's name without the words that slips add or drop at will. */
export const coreName = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/家庭用|ガス|システム|契約|プラン|料金|約款|供給|\(.*\)|[\s・ー-]/g, '');

const namesOf = ({ name, shortName = name, seller }: Edition): string[] => [
  name.ja,
  name.en,
  shortName.ja,
  shortName.en,
  // A seller's own slip does not put the seller's name before its plan's.
  ...(seller ? [name.ja.slice(name.ja.indexOf(' ') + 1)] : []),
];

/** The supplier's plan that a slip's 契約種別 names, if exactly one fits. */
export function planNamed({ plans }: Supplier, printed: string): Plan | undefined {
  const wanted = coreName(printed);
  const fits = plans.filter(
    ({ id, editions }) =>
      (id === GENERAL && wanted === '一般') ||
      (wanted !== '' && editions.some((edition) => namesOf(edition).map(coreName).includes(wanted))),
  );
  return fits.length === 1 ? fits[0] : undefined;
}

/** Gives the gas company that a slip names, unless the slip also names this supplier or another seller in its area. */
export function otherSupplierNamed(
  { name, plans }: Supplier,
  { companies = [] }: SlipFacts,
): string | undefined {
  const spelt = (text: string): string =>
    text.normalize('NFKC').replaceAll('瓦斯', 'ガス').replace(/\s/g, '');
  const own = [name, ...plans.flatMap(({ latest }) => latest.seller?.name ?? [])].map(({ ja }) => spelt(ja));
  // A supplier's name may add its former one in brackets, and 東京ガス is not 西東京ガス.
  const isOwn = (company: string): boolean =>
    own
      .flatMap((each) => each.split(/株式会社|\(株\)|\(旧?|\)/))
      .some((part) => part.startsWith(spelt(company)));
  return companies.some(isOwn) ? undefined : companies[0];
}
