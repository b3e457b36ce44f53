import { evaluate } from '../../../src/advice/evaluate.ts';
import { evaluateWhatIf } from '../../../src/advice/what-if/evaluate.ts';
import { answersOf, BLANK_FUEL_CELL } from '../../../src/advice/what-if/answers.ts';
import { BLANK_INPUTS } from '../../../src/advice/inputs.ts';
import { fileOf, overlay } from '../../../src/catalog/files.ts';
import { loadCatalog } from '../../../src/catalog/load.ts';
import { catalog, files, TODAY } from '../../support/catalog.ts';
import { bands, edition, source, table } from '../../support/tariffs.ts';

export const flat = (value) => Array(12).fill(value);

export const adviceFor = (gas, more, tariffs = catalog) =>
  evaluate(
    tariffs,
    {
      ...BLANK_INPUTS,
      supplier: 'tsuyama-gas',
      housing: 'dedicated',
      generator: 'none',
      months: gas.map((usage) => ({ usage: String(usage) })),
      ...more,
    },
    TODAY,
  ).advice;

export const inputFor = (kwh, more) => ({
  ...BLANK_FUEL_CELL,
  by: 'months',
  months: kwh.map(String),
  unit: 'sofc',
  ...more,
});

/** The screen's answer with a fuel cell alone chosen, or for an owner with nothing. */
export const evaluateFuelCell = (advice, fuelCell) =>
  evaluateWhatIf(
    advice,
    answersOf({ ...BLANK_INPUTS, considering: advice.home.generator !== 'fuel-cell', fuelCell }),
  );

export const weighed = (advice, kwh, more) => evaluateFuelCell(advice, inputFor(kwh, more)).weighing;

const priced = (basic, unit) => ({ prices: table(bands([undefined, basic, unit])) });

/** General: 1,000 + 200 a m³. With a fuel cell: 3,000 + 100. No fuel adjustment, and the Chugoku area's electricity. */
export const { catalog: simple } = loadCatalog(
  overlay(
    files,
    [
      { format: '1', id: 'test', name: 'Test', electricity: 'chugoku' },
      edition('general', priced('1000', '200')),
      edition('cell', {
        ...priced('3000', '100'),
        conditions: [{ kind: 'generator', oneOf: ['fuel-cell'], source }],
      }),
      { format: '1', id: 'own', name: 'Own' },
      edition('general', { ...priced('1000', '200'), supplier: 'own' }),
    ].map(fileOf),
  ),
);
