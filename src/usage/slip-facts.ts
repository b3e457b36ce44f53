import { GENERAL, type Plan, type Supplier } from '../engine/tariff.ts';

/** A plan's name without the words that slips add or drop at will. */
const core = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/家庭用|ガス|システム|契約|プラン|料金|約款|供給|\(.*\)|[\s・ー-]/g, '');

/** The supplier's plan that a slip's 契約種別 names, if exactly one fits. */
export function planNamed({ plans }: Supplier, printed: string): Plan | undefined {
  const wanted = core(printed);
  const fits = plans.filter(
    ({ id, editions }) =>
      (id === GENERAL && wanted === '一般') ||
      (wanted !== '' && editions.some(({ name }) => [name.ja, name.en].map(core).includes(wanted))),
  );
  return fits.length === 1 ? fits[0] : undefined;
}
