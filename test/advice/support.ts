import { evaluate } from '../../src/advice/evaluate.ts';
import { BLANK_INPUTS } from '../../src/advice/inputs.ts';
import { sampleHomes } from '../../src/advice/sample.ts';
import { catalog, SAMPLE_USAGE, TODAY } from '../support/catalog.ts';

export const FUEL_CELL = { housing: 'dedicated', generator: 'fuel-cell', output: '700', meter: '6' };

export const MIYAZAKI_SAMPLE = sampleHomes(catalog).find(({ supplier }) => supplier === 'miyazaki-gas');

/** What the page makes of these answers, with the sample's year of usage unless they give another. */
export function evaluated(supplier, answers) {
  const months = SAMPLE_USAGE.map((usage) => ({ usage: String(usage) }));
  return evaluate(catalog, { ...BLANK_INPUTS, supplier, months, ...answers }, TODAY);
}
