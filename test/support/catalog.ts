import bundled from 'virtual:tariffs';
import { loadCatalog } from '../../src/catalog/load.ts';
import { Decimal } from '../../src/engine/decimal.ts';
import { LAST_REAL_MONTH, pinned } from './pinned.ts';

export { TODAY } from './pinned.ts';

export const files = pinned(bundled);
export const { catalog } = loadCatalog(files);
/** With no fuel month that is made up, so May 2026 on is unknown. */
export const realCatalog = {
  ...catalog,
  fuelPrices: catalog.fuelPrices.filter(({ month }) => month <= LAST_REAL_MONTH),
};

export const supplier = (id) => catalog.suppliers.find((each) => each.id === id);
export const decimals = (values) => values.map((value) => new Decimal(value));

/** January first. */
export const SAMPLE_USAGE = [96, 104, 88, 67, 49, 38, 33, 29, 31, 40, 58, 81];
