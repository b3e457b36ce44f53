import { readFileSync } from 'node:fs';
import { yearOfInputs } from '../../src/advice/evaluate.ts';
import { rankCustomers } from '../../src/api/ranking.ts';
import { catalog, SAMPLE_USAGE, TODAY } from '../support/catalog.ts';

export const sample = (name) => new Uint8Array(readFileSync(new URL(`samples/${name}`, import.meta.url)));

export const yearInputs = (supplier) => ({
  supplier,
  from: '2027-01',
  fuel: { kind: 'prices', prices: { lng: '91230', propane: '87410' } },
  subsidy: false,
});

export function rank(file, { supplier = 'tsuyama-gas', ...options } = {}) {
  const setting = { catalog, today: TODAY, ...yearOfInputs(catalog, yearInputs(supplier), TODAY).value };
  return rankCustomers(typeof file === 'string' ? new TextEncoder().encode(file) : file, setting, options);
}

/** The customers by their numbers. */
export async function customersOf(file, options) {
  const ranking = await rank(file, options);
  if (ranking.kind === 'refused') throw new Error(ranking.problem.code);
  return Object.fromEntries(ranking.prospects.map((each) => [each.customer, each]));
}

export const MONTHS = SAMPLE_USAGE.map((_, index) => index + 1);
export const USAGE = SAMPLE_USAGE.map(String);
export const HEADINGS = MONTHS.map((month) => `2026年${month}月`).join();
export const YEAR = USAGE.join();
