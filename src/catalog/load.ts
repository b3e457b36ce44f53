import type * as z from 'zod/mini';
import { GENERAL, type Catalog, type Edition, type Plan, type Supplier } from '../engine/tariff.ts';
import type { Text } from '../engine/text.ts';
import { editionSchema } from './edition-schema.ts';
import { loadsSchema } from './equipment-schema.ts';
import type { Fault } from './fault.ts';
import { fileOf, NATIONAL, overlay, pathOf, POWER, type TariffDocument, type TariffFile } from './files.ts';
import { fuelPricesSchema, generalTermsSchema, subsidiesSchema, taxSchema } from './national-schema.ts';
import { electricitySchema, fuelCellsSchema } from './power-schema.ts';
import { withSecondFuel } from './second-fuel.ts';
import { supplierSchema } from './supplier-schema.ts';
import { validate } from './validate.ts';

/** There is a catalog only when there are no faults. */
export interface Loaded {
  readonly catalog?: Catalog;
  readonly faults: readonly Fault[];
}

const SUPPLIER_PATH = /^[^/]+\/supplier\.yaml$/;
const EDITION_PATH = /^[^/]+\/[^/]+\/[^/]+\.yaml$/;

function sortedBy<Item>(items: readonly Item[], key: (item: Item) => string): Item[] {
  return items.toSorted((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
}

function documentsAt<Value extends Parameters<typeof pathOf>[0]>(
  pattern: RegExp,
  schema: z.ZodMiniType<Value>,
  files: readonly TariffFile[],
  faults: Fault[],
): Value[] {
  return files.flatMap(({ path, data }) => {
    const value = pattern.test(path) ? validate(schema, path, data, faults) : undefined;
    if (value && pathOf(value) !== path)
      faults.push({ code: 'wrong-path', expected: pathOf(value), path, field: [] });
    return value ? [value] : [];
  });
}

/** Another seller's plan goes by that seller's name everywhere, so a name that leaves it out is given it. */
function underSellersName(edition: Edition): Edition {
  const { seller, name, shortName } = edition;
  if (!seller) return edition;
  const joined = (who: string, what: string): string =>
    what.includes(who) || who.includes(what) ? what : `${who} ${what}`;
  const named = ({ ja, en }: Text): Text => ({
    ja: joined(seller.name.ja, ja),
    en: joined(seller.name.en, en),
  });
  return { ...edition, name: named(name), shortName: shortName && named(shortName) };
}

function plansOf(editions: readonly Edition[]): Plan[] {
  const plans = new Map<string, Plan>();
  for (const edition of sortedBy(editions, (each) => each.effective)) {
    const earlier = plans.get(edition.plan)?.editions ?? [];
    plans.set(edition.plan, { id: edition.plan, editions: [...earlier, edition], latest: edition });
  }
  return sortedBy([...plans.values()], ({ id }) => (id === GENERAL ? '' : id));
}

function layoutFaults(files: readonly TariffFile[]): Fault[] {
  const paths = files.map((file) => file.path);
  const national: readonly string[] = Object.values(NATIONAL);
  const known = [...national, ...Object.values(POWER)];
  const folders = new Set(paths.filter((path) => EDITION_PATH.test(path)).map((path) => path.split('/')[0]));
  const required = [...national, ...[...folders].map((folder) => `${folder}/supplier.yaml`)];
  return [
    ...required
      .filter((path) => !paths.includes(path))
      .map((path) => ({ path, code: 'missing-file' as const })),
    ...paths.flatMap((path): { path: string; code: 'unknown-file' | 'no-general-tariff' }[] => {
      if (known.includes(path) || EDITION_PATH.test(path)) return [];
      if (!SUPPLIER_PATH.test(path)) return [{ path, code: 'unknown-file' }];
      const general = path.replace(/supplier\.yaml$/, `${GENERAL}/`);
      return paths.some((other) => other.startsWith(general)) ? [] : [{ path, code: 'no-general-tariff' }];
    }),
  ].map((fault) => ({ ...fault, field: [] }));
}

export function loadCatalog(files: readonly TariffFile[]): Loaded {
  const faults = layoutFaults(files);
  const national = <Value>(path: string, schema: z.ZodMiniType<Value>): Value | undefined => {
    const file = files.find((each) => each.path === path);
    return file && validate(schema, path, file.data, faults);
  };

  const editions: Edition[] = documentsAt(EDITION_PATH, editionSchema, files, faults).map(underSellersName);
  const suppliers = documentsAt(SUPPLIER_PATH, supplierSchema, files, faults).map((supplier): Supplier => ({
    ...supplier,
    plans: plansOf(editions.filter((each) => each.supplier === supplier.id)),
  }));
  const fuelPrices = national(NATIONAL.fuelPrices, fuelPricesSchema);
  const subsidies = national(NATIONAL.subsidies, subsidiesSchema);
  const tax = national(NATIONAL.tax, taxSchema);
  const generalTerms = national(NATIONAL.generalTerms, generalTermsSchema);
  const loads = national(NATIONAL.loads, loadsSchema);
  const electricity = national(POWER.electricity, electricitySchema);
  const fuelCells = national(POWER.fuelCells, fuelCellsSchema);
  if (faults.length > 0 || !fuelPrices || !subsidies || !tax || !generalTerms || !loads) return { faults };

  return {
    faults,
    catalog: {
      suppliers,
      fuelPrices: withSecondFuel(sortedBy(fuelPrices, (record) => record.month)),
      subsidies: sortedBy(subsidies, (subsidy) => subsidy.month),
      taxRates: sortedBy(tax.rates, (rate) => rate.from),
      generalTerms,
      loads,
      electricity,
      fuelCells,
    },
  };
}

/** The bundled files with a user's entered tariffs laid over them. */
export function loadEntered(bundled: readonly TariffFile[], entered: readonly TariffDocument[]): Loaded {
  return loadCatalog(overlay(bundled, entered.map(fileOf)));
}
