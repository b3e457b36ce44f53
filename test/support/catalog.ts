import bundled from 'virtual:tariffs';
import { NATIONAL } from '../../src/catalog/files.ts';
import { loadCatalog } from '../../src/catalog/load.ts';
import { Decimal } from '../../src/engine/decimal.ts';

export const TODAY = '2026-12-21';

/** The bundled files with fuel prices up to April 2026, so that a monthly update breaks no test. */
export const files = bundled.map(({ path, data }) => ({
  path,
  data: path === NATIONAL.fuelPrices ? data.filter((row) => row.reading_month <= '2026-04') : data,
}));

export const { catalog } = loadCatalog(files);

export const supplier = (id) => catalog.suppliers.find((each) => each.id === id);
export const decimals = (values) => values.map((value) => new Decimal(value));

/** January first. */
export const SAMPLE_USAGE = [96, 104, 88, 67, 49, 38, 33, 29, 31, 40, 58, 81];
