import { rateFor } from '../../src/engine/rate.ts';
import { priceBill } from '../../src/engine/bill.ts';
import { Decimal } from '../../src/engine/decimal.ts';
import { findSupplier } from '../../src/engine/lookup.ts';
import { loadWith } from '../../src/entered/entered.ts';
import { openEntry } from '../../src/entered/entry.ts';
import { proposeEntry } from '../../src/entered/sheet.ts';
import { catalog, files, TODAY } from '../support/catalog.ts';

export const YEAR = ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10', '11', '12'];

export const BASE = { month: '2026-12', kind: 'base', tax: 'included' };

/** A season of one band. */
export const flat = (basic, unit, months = YEAR) => [{ months, bands: [{ name: 'A', basic, unit }] }];

export function shelfWith(tariffs = [], from = '') {
  const bundled = { files, catalog };
  const loaded = loadWith({ bundled }, tariffs);
  if (!loaded.catalog) throw new Error(JSON.stringify(loaded.faults));
  return { bundled, tariffs, catalog: loaded.catalog, today: TODAY, from };
}

export const planName = (name) => ({ supplier: name.split('/')[0], plan: name.split('/')[1] ?? '' });

/** What the editor proposes once `supplier/plan`, or with no plan a new one, has been opened and changed. */
export function edit(shelf, name, { seasons, answers, document, ...rest } = {}) {
  const entry = openEntry(shelf, planName(name));
  const prices = { ...entry.document.prices, ...(seasons && { seasons }) };
  return proposeEntry(shelf, {
    ...entry,
    ...rest,
    answers: { ...entry.answers, ...answers },
    document: { ...entry.document, prices, ...document },
  });
}

/** What the editor proposes for a new plan of 東京ガス, at base prices with tax. */
export const addPlan = (seasons, { tariffs, ...change } = {}) =>
  edit(shelfWith(tariffs), 'tokyo-gas', { seasons, answers: BASE, ...change });

/** A bill with the given adjustment and subsidy. */
export function billOn(tariffs, name, end, usage, adjustment = 0, subsidy = 0) {
  const merged = shelfWith(tariffs).catalog;
  const [supplier, plan] = name.split('/');
  const rate = rateFor(merged, {
    supplier: findSupplier(merged, supplier),
    plan,
    period: { end },
    fuel: { kind: 'adjustment', yen: new Decimal(adjustment) },
    subsidy: new Decimal(subsidy),
  });
  return priceBill(rate, new Decimal(usage));
}

export const flawsOf = ({ faults }) => faults.map(({ field, code }) => `${field.join('.')}: ${code}`);
