import { expect, test } from 'vitest';
import * as equipment from '../../src/advice/equipment.ts';
import { BLANK_INPUTS } from '../../src/advice/inputs.ts';

const { EQUIPMENT, hasNoEquipment } = equipment;
/** These tests name a tile by its answer, or by its fact where the answer is only yes. */
const nameOf = ({ fact, answers: [answer] }) => (answer === 'yes' ? fact : answer);
const equipmentOf = (inputs) => equipment.equipmentOf(inputs).map(nameOf);
const withEquipment = (inputs, names, unsure) =>
  equipment.withEquipment(
    inputs,
    names.map((name) => EQUIPMENT.find((tile) => nameOf(tile) === name)),
    unsure,
  );

test('what is not ticked is absent', () => {
  const inputs = withEquipment(BLANK_INPUTS, ['bathDryer'], false);
  expect(inputs).toMatchObject({
    generator: 'none',
    roomHeating: 'no',
    bathDryer: 'yes',
    condensingHeater: 'no',
  });
  expect(equipmentOf(inputs)).toEqual(['bathDryer']);
});

test('with わからない it is unknown, until that is taken back', () => {
  const unsure = withEquipment({ ...BLANK_INPUTS, unsure: ['housing'] }, ['roomHeating'], true);
  expect(unsure).toMatchObject({
    generator: '',
    roomHeating: 'yes',
    bathDryer: '',
    unsure: ['housing', 'equipment'],
  });
  expect(withEquipment(unsure, ['roomHeating'], false)).toMatchObject({
    generator: 'none',
    bathDryer: 'no',
    unsure: ['housing'],
  });
});

test('“none” is an answer, which silence and わからない are not', () => {
  const homes = [
    withEquipment(BLANK_INPUTS, [], false),
    BLANK_INPUTS,
    withEquipment(BLANK_INPUTS, [], true),
    withEquipment(BLANK_INPUTS, ['condensingHeater'], false),
  ];
  expect(homes.map(hasNoEquipment)).toEqual([true, false, false, false]);
});

test('of two generators the one ticked last counts', () => {
  const engine = withEquipment(BLANK_INPUTS, ['fuel-cell', 'gas-engine'], false);
  expect(equipmentOf(engine)).toEqual(['gas-engine']);
  expect(withEquipment(engine, ['gas-engine', 'fuel-cell'], false).generator).toBe('fuel-cell');
});

test('a turbine shows as the engine’s picture, and outlives a tick elsewhere', () => {
  const turbine = { ...BLANK_INPUTS, generator: 'gas-turbine' };
  expect(equipmentOf(turbine)).toEqual(['gas-engine']);
  expect(withEquipment(turbine, ['gas-engine', 'bathDryer'], false).generator).toBe('gas-turbine');
  expect(withEquipment(turbine, ['bathDryer'], false).generator).toBe('none');
});
