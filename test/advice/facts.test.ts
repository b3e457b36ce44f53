import { expect, test } from 'vitest';
import { factsToAsk } from '../../src/advice/equipment.ts';
import { evaluated } from './support.ts';

const asked = (supplier, answers) => factsToAsk(evaluated(supplier, answers).customer);

test('a supplier without plans has nothing to ask', () => {
  expect(asked('toho-gas', {})).toEqual([]);
});

test('Tsuyama asks the output only of a generator, and the meter only of a home with a business', () => {
  expect(asked('tsuyama-gas', { generator: 'none', housing: 'dedicated' })).toEqual(['generator', 'housing']);
  expect(asked('tsuyama-gas', { generator: 'fuel-cell', housing: 'mixed' })).toEqual([
    'generator',
    'outputW',
    'housing',
    'meter',
  ]);
});

test('a discount’s conditions are asked too: Nagano’s heater size, once there is such a heater', () => {
  expect(asked('nagano-toshi-gas', { condensingHeater: 'no' })).toContain('bathDryer');
  expect(asked('nagano-toshi-gas', { condensingHeater: 'no' })).not.toContain('heaterSize');
  expect(asked('nagano-toshi-gas', { condensingHeater: 'yes' })).toContain('heaterSize');
});
