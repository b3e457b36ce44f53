import { fileOf, overlay } from '../../src/catalog/files.ts';
import { loadCatalog } from '../../src/catalog/load.ts';
import { files } from './catalog.ts';

// Builds test tariffs. They are not part of the catalog.

export const source = { grade: 'published', asOf: '2020-01-01', document: 'test tariff' };
export const ALL_YEAR = ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10', '11', '12'];

/** Rows of `[upTo, basic, unit]`, named A, B, C. The last has no edge. */
export const bands = (...rows) =>
  rows.map(([upTo, basic, unit], index) => ({ name: 'ABCDE'[index], ...(upTo && { upTo }), basic, unit }));

export const table = (rows, tax = 'included') => ({
  tax,
  source,
  seasons: [{ months: ALL_YEAR, bands: rows }],
});

export const formula = ({ weights, cap, base, per100Yen, plusTax = 'true', decimals }) => ({
  average: { weights, cap, source },
  base: { price: base, source },
  rate: { per100Yen, plusTax, decimals, source },
});

export const edition = (plan, fields) => ({
  format: '1',
  supplier: 'test',
  plan,
  effective: '2019-10-01',
  name: plan,
  ...fields,
});

export const testFiles = (...editions) =>
  [{ format: '1', id: 'test', name: 'Test' }, ...editions].map(fileOf);

/** The bundled catalog, and a supplier `test` with these editions. */
export function catalogWith(...editions) {
  const { catalog, faults } = loadCatalog(overlay(files, testFiles(...editions)));
  if (!catalog) throw new Error(JSON.stringify(faults));
  return catalog;
}
