import { expect, test } from 'vitest';
import {
  borrowedOf,
  withHousehold,
  withInputs,
  withNextCustomer,
  withOpened,
  withSaved,
  withTariffs,
} from '../../src/storage/desk.ts';
import { BLANK_INPUTS } from '../../src/advice/inputs.ts';
import { sample } from './support.ts';

const visit = sample('visit-v1.json');
const [supplier, edition] = visit.tariffs;
const other = { ...supplier, id: 'other' };
const sales = { ...BLANK_INPUTS, supplier: 'other', fuel: { kind: 'adjustment', yen: '12.5' } };
const desk = { draft: { inputs: { ...sales, meter: '6', subsidy: true } }, tariffs: [other], generation: 0 };
const opened = withOpened(desk, visit);

test('what is received never reaches the draft or the tariffs', () => {
  const shown = { ...desk, received: { inputs: visit.inputs, tariffs: [] } };
  const edited = withInputs(withHousehold(shown, BLANK_INPUTS), (inputs) => ({ ...inputs, meter: '4' }));
  const after = withSaved(withTariffs(edited, visit.tariffs), visit);
  expect(after.received).toEqual({ inputs: { ...BLANK_INPUTS, meter: '4' }, tariffs: visit.tariffs });
  expect(after.draft).toBe(desk.draft);
  expect(after.tariffs).toBe(desk.tariffs);
  expect(withOpened(after, visit).received).toBeUndefined();
});

test('another household detaches the open visit, and undoing attaches it again', () => {
  const replaced = withHousehold(opened, BLANK_INPUTS);
  expect(replaced.draft.visit).toBeUndefined();
  expect(withHousehold(replaced, opened.draft.inputs).draft.visit.id).toBe(visit.id);
});

test('the next customer gets the salesperson’s supplier and fuel prices, not an old visit’s', () => {
  expect(withNextCustomer(desk).draft).toEqual({ inputs: sales });
  expect(withNextCustomer(opened).draft).toEqual({ inputs: sales });
  const fuel = { kind: 'recorded', month: '2026-03' };
  expect(withNextCustomer(withInputs(opened, (inputs) => ({ ...inputs, fuel }))).draft.inputs.fuel).toBe(
    fuel,
  );
});

test('a visit’s tariffs stand in only where the device has none, and become its own only when edited', () => {
  expect([opened.tariffs, opened.draft.visit.borrowed]).toEqual([[other], visit.tariffs]);
  expect(borrowedOf([edition], visit.tariffs)).toEqual([]);
  expect(withTariffs(opened, visit.tariffs).tariffs).toEqual([]);

  const corrected = [other, supplier, { ...edition, name: 'corrected' }];
  const adopted = withTariffs(opened, corrected);
  expect([adopted.tariffs, adopted.draft.visit.borrowed]).toEqual([corrected, []]);
});
