import type { EditionDocument } from './edition-schema.ts';
import type { SupplierDocument } from './supplier-schema.ts';

/** One file of a tariff folder, parsed but not yet checked. The path is relative, with forward slashes. */
export interface TariffFile {
  readonly path: string;
  readonly data: unknown;
}

/** What a user can enter: the same as the content of a file. */
export type TariffDocument = SupplierDocument | EditionDocument;

export const NATIONAL = {
  fuelPrices: 'national/fuel-prices.csv',
  subsidies: 'national/subsidies.csv',
  tax: 'national/tax.yaml',
  generalTerms: 'national/general-terms.yaml',
  loads: 'national/equipment.yaml',
} as const;

/** Only the what-if question needs these, and a folder may lack them. */
export const POWER = {
  electricity: 'national/electricity.yaml',
  fuelCells: 'national/fuel-cell.yaml',
} as const;

type EditionName = Pick<EditionDocument, 'supplier' | 'plan' | 'effective'>;

export function pathOf(document: Pick<SupplierDocument, 'id'> | EditionName): string {
  return 'plan' in document
    ? `${document.supplier}/${document.plan}/${document.effective}.yaml`
    : `${document.id}/supplier.yaml`;
}

export const supplierOf = (document: TariffDocument): string =>
  'plan' in document ? document.supplier : document.id;

export function fileOf(document: TariffDocument): TariffFile {
  return { path: pathOf(document), data: document };
}

function mergeRows(under: unknown[], over: unknown[]): unknown[] {
  const monthOfRow = (row: unknown): unknown => (row as { reading_month?: unknown } | null)?.reading_month;
  const replaced = new Set(over.map(monthOfRow));
  // The added rows come first, so that a fault's row number is that of their own file.
  return [...over, ...under.filter((row) => !replaced.has(monthOfRow(row)))];
}

/** A file replaces the one at its path. The two monthly tables are merged by month instead. */
export function overlay(base: readonly TariffFile[], added: readonly TariffFile[]): TariffFile[] {
  const merged = new Map(base.map((file) => [file.path, file.data]));
  for (const { path, data } of added) {
    const under = merged.get(path);
    merged.set(path, Array.isArray(under) && Array.isArray(data) ? mergeRows(under, data) : data);
  }
  return [...merged].map(([path, data]) => ({ path, data }));
}
