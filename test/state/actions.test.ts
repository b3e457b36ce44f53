import { expect, test, vi } from 'vitest';
import { BLANK_INPUTS, withMonth } from '../../src/advice/inputs.ts';
import { nameOf } from '../../src/storage/draft.ts';
import { deriveWith } from '../../src/ui/state/derive.ts';
import { createStore } from '../../src/ui/state/store.ts';
import { MIYAZAKI_SAMPLE } from '../advice/support.ts';
import { enteredSupplier } from '../storage/link/entered.ts';
import { openNewTab, sample, withFreshStorage } from '../storage/support.ts';
import { files } from '../support/catalog.ts';

withFreshStorage();

const MESSAGE = { ja: '済み', en: 'Done' };
const visit = sample('visit-v1.json');
const [supplier, edition] = visit.tariffs;
const other = { ...supplier, id: 'other' };
const sales = { ...BLANK_INPUTS, supplier: 'other', fuel: { kind: 'adjustment', yen: '12.5' } };
const usageOf = ({ inputs }) => inputs.months.map(({ usage }) => usage).filter(Boolean);
const typeDecember = (usage) => (inputs) => withMonth(inputs, 12, { usage });

/** A device with a tariff of its own, and a household of 55 m³ on the screen. */
function device() {
  const { actions, get } = createStore();
  actions.enterTariffs([other], sales, MESSAGE);
  actions.update(typeDecember('55'));
  return { ...actions, get };
}

function reopened() {
  openNewTab();
  const { actions, get } = createStore();
  return { ...actions, get };
}

test('closing the tab on a sample leaves the user’s own answers', () => {
  device().showSample(MIYAZAKI_SAMPLE);
  expect(usageOf(reopened().get().draft)).toEqual(['55']);
});

test('a slip typed over a received link stands without the sender’s months, and outlasts the tab', () => {
  const { receive, typeOwnUsage } = device();
  receive({ inputs: MIYAZAKI_SAMPLE, tariffs: [] });
  typeOwnUsage(typeDecember('20'));
  const { get, backToOwn, undo, restoreOriginMonths } = reopened();
  expect(usageOf(get().draft)).toEqual(['20']);
  backToOwn();
  expect(usageOf(get().draft)).toEqual(['55']);
  undo('household');
  restoreOriginMonths();
  expect(usageOf(get().draft)).toEqual([...usageOf({ inputs: MIYAZAKI_SAMPLE }).slice(0, 11), '20']);
});

test('a sender’s tariffs never become the device’s', () => {
  const { receive, enterTariffs, get } = device();
  receive({ inputs: visit.inputs, tariffs: [] });
  enterTariffs(visit.tariffs, {}, MESSAGE);
  expect([get().draft.origin.tariffs, get().tariffs]).toEqual([visit.tariffs, [other]]);
});

test('the next customer gets no name or form of the last, who comes back with them, even in a new tab', () => {
  const { typeNotes, setForm, setDeviceForm, nextCustomer, get } = device();
  const notes = { name: '山田', customerNumber: 'A-17', note: '犬に注意' };
  typeNotes(notes);
  setForm('slip', { month: '2026-08' });
  setDeviceForm('new-supplier', 'わがまちガス');
  nextCustomer();
  expect([get().draft, get().deviceForms]).toEqual([{ inputs: sales }, { 'new-supplier': 'わがまちガス' }]);

  const later = reopened();
  later.undo('household');
  expect(later.get().draft).toMatchObject({ notes, forms: { slip: { month: '2026-08' } } });
});

test('a half-entered tariff outlasts its tab', () => {
  device().setDeviceForm('plan:/', 'わがまちガス');
  expect(reopened().get().deviceForms).toEqual({ 'plan:/': 'わがまちガス' });
});

test('a reopened visit has its name, and keeps it when a figure is corrected', () => {
  const { openVisit, update, get } = device();
  openVisit(visit);
  update(typeDecember('31'));
  expect(nameOf(get().draft)).toBe(visit.name);
});

test('a slip of another month over a saved household asks whose it is, and a new one loses the last one’s months', () => {
  const { markSaved, update, takeAsTypedOver, undo, get } = device();
  markSaved({ ...visit, inputs: get().draft.inputs }, get().generation);
  update((inputs) => withMonth(inputs, 11, { usage: '30' }));
  expect(nameOf(get().draft)).toBe('');
  takeAsTypedOver(MESSAGE);
  expect([usageOf(get().draft), get().draft.visit, get().draft.notes]).toEqual([
    ['30'],
    undefined,
    undefined,
  ]);
  undo('answers');
  expect(usageOf(get().draft)).toEqual(['30', '55']);
});

test.each([
  ['typed', ({ typeOwnUsage }) => typeOwnUsage(typeDecember('25'))],
  ['pasted', ({ importUsage }) => importUsage(typeDecember('25')(visit.inputs), MESSAGE)],
])('a slip %s over a visit may be the neighbour’s, who gets none of its other months', (_, enter) => {
  expect(usageOf(visit)).toHaveLength(12);
  for (const saved of [false, true]) {
    const store = device();
    store.openVisit(visit);
    if (saved) store.markSaved(visit, store.get().generation);
    enter(store);
    const later = reopened();
    expect(nameOf(later.get().draft)).toBe('');
    later.takeAsTypedOver(MESSAGE);
    expect(usageOf(later.get().draft)).toEqual(['25']);
  }
});

test('once staff say that the slip is the same customer’s, the name is back and a correction keeps it', () => {
  const { openVisit, typeOwnUsage, typeNotes, update, get } = device();
  openVisit(visit);
  typeOwnUsage(typeDecember('25'));
  typeNotes({});
  update(typeDecember('26'));
  expect(nameOf(get().draft)).toBe(visit.name);
});

test('saving as another customer keeps none of the last one’s months', () => {
  const { openVisit, update, takeAsAnotherCustomer, get } = device();
  openVisit(visit);
  update(typeDecember('20'));
  takeAsAnotherCustomer(visit, MESSAGE);
  expect(usageOf(get().draft)).toEqual(['20']);
});

test('a new household is not left on the last one’s plan, unless that is undone', () => {
  const { update, markSaved, typeOwnUsage, takeAsTypedOver, undo, get } = device();
  update({ plan: 'kepco' });
  markSaved({ ...visit, inputs: get().draft.inputs }, get().generation);
  typeOwnUsage(typeDecember('33'));
  takeAsTypedOver(MESSAGE);
  expect(get().draft.inputs.plan).toBe('general');
  undo('answers');
  expect(get().draft.inputs.plan).toBe('kepco');
});

test('a household with no slip, typed over a reopened visit of one slip, does not get its name', () => {
  const { openVisit, update, get } = device();
  openVisit({ ...visit, inputs: get().draft.inputs });
  update({ months: BLANK_INPUTS.months, people: '4' });
  expect(nameOf(get().draft)).toBe('');
});

const thinking = {
  ...visit,
  inputs: { ...visit.inputs, change: { choices: ['floor-heating'], prices: { 'floor-heating': '250000' } } },
};

test('another customer keeps the notes that were just typed, and neither the last one’s notes nor its what-if', () => {
  const { openVisit, update, typeNotes, takeAsAnotherCustomer, get } = device();
  openVisit(thinking);
  update(typeDecember('31'));
  typeNotes({ name: '別人', outcome: 'applied' });
  takeAsAnotherCustomer(thinking, MESSAGE);
  const { draft } = get();
  expect([nameOf(draft), draft.notes]).toEqual(['別人', { name: '別人', outcome: 'applied' }]);
  expect([draft.visit, draft.inputs.change]).toEqual([undefined, undefined]);
  expect(get().undos.answers.message).toEqual(MESSAGE);
});

test('a what-if stays with its usage, and goes with new usage even if an answer was changed', () => {
  const { openVisit, update, takeAsAnotherCustomer, get } = device();
  openVisit(thinking);
  takeAsAnotherCustomer(thinking, MESSAGE);
  expect(get().draft.inputs.change).toEqual(thinking.inputs.change);
  openVisit(thinking);
  update((inputs) => ({ ...typeDecember('31')(inputs), change: { ...inputs.change, people: '2' } }));
  takeAsAnotherCustomer(thinking, MESSAGE);
  expect(get().draft.inputs.change).toBeUndefined();
});

test.each([
  ['before', undefined],
  ['after', thinking.inputs.change],
])('a what-if that was begun %s the next household’s slip is theirs only if it came after', (when, kept) => {
  const { markSaved, update, typeOwnUsage, takeAsTypedOver, get } = device();
  markSaved({ ...visit, inputs: get().draft.inputs }, get().generation);
  const steps = [() => update({ change: thinking.inputs.change }), () => typeOwnUsage(typeDecember('22'))];
  for (const step of when === 'before' ? steps : steps.toReversed()) step();
  takeAsTypedOver(MESSAGE);
  expect(get().draft.inputs.change).toEqual(kept);
});

test('a save that ends after the next customer has begun does not attach to them', () => {
  const { nextCustomer, markSaved, get } = device();
  const { generation } = get();
  nextCustomer();
  markSaved(visit, generation);
  expect(get().draft).toEqual({ inputs: sales });
});

test('the next customer gets the salesperson’s supplier and fuel prices, not an old visit’s', () => {
  const { openVisit, nextCustomer, update, get } = device();
  openVisit(visit);
  nextCustomer();
  expect(get().draft).toEqual({ inputs: sales });

  const fuel = { kind: 'recorded', month: '2026-03' };
  openVisit(visit);
  update({ fuel });
  nextCustomer();
  expect(get().draft.inputs.fuel).toBe(fuel);
});

test('a visit’s tariffs stand in only where the device has none, and become its own only when edited', () => {
  const { openVisit, enterTariffs, get } = device();
  const held = () => [get().tariffs, get().draft.visit.borrowed];
  openVisit(visit);
  enterTariffs([other, ...visit.tariffs], {}, MESSAGE);
  expect(held()).toEqual([[other], visit.tariffs]);

  const corrected = [other, supplier, { ...edition, name: 'corrected' }];
  enterTariffs(corrected, {}, MESSAGE);
  expect(held()).toEqual([corrected, []]);
  openVisit(visit);
  expect(held()).toEqual([corrected, []]);
});

test('a faulty entered tariff leaves the sound ones in the price, the visit and the link', () => {
  const { enterTariffs, get } = device();
  const sound = enteredSupplier(1);
  const ofNoSupplier = { ...edition, supplier: 'missing' };
  enterTariffs([ofNoSupplier, ...sound], { supplier: 'mine' }, MESSAGE);
  const { tariffs, evaluation, snapshot } = deriveWith(files)(get());
  expect(tariffs.faults).not.toEqual([]);
  expect([evaluation.advice.supplier.id, snapshot.tariffs]).toEqual(['mine', sound]);
});

test('the undo of a paste lapses when a month is typed, and not when another answer changes', () => {
  const { replaceAnswers, update, undo, get } = device();
  replaceAnswers({ months: MIYAZAKI_SAMPLE.months }, MESSAGE);
  update({ meter: '4' });
  undo('answers');
  expect([usageOf(get().draft), get().draft.inputs.meter]).toEqual([['55'], '4']);

  replaceAnswers({ months: MIYAZAKI_SAMPLE.months }, MESSAGE);
  update(typeDecember('7'));
  expect(get().undos.answers).toBeUndefined();
});

test('the present contract comes back with its supplier, and is not left for the next household', () => {
  const { chooseSupplier, update, nextCustomer, get } = device();
  const contract = () => [get().draft.inputs.plan, get().draft.inputs.discount];
  chooseSupplier('nagano-toshi-gas');
  update({ plan: 'hot-water-heating', discount: 'set' });
  chooseSupplier('miyazaki-gas');
  expect(contract()).toEqual(['general', '']);
  chooseSupplier('nagano-toshi-gas');
  expect(contract()).toEqual(['hot-water-heating', 'set']);

  chooseSupplier('miyazaki-gas');
  nextCustomer();
  chooseSupplier('nagano-toshi-gas');
  expect(contract()).toEqual(['general', '']);
});

test('a tab that hears of an erasure before its storage is emptied takes nothing back from it', async () => {
  vi.stubGlobal('addEventListener', () => {});
  vi.stubGlobal('document', new EventTarget());
  device();
  const { get, connect } = createStore();
  const disconnect = connect();
  const eraser = new BroadcastChannel('gas-kurabe:erased');
  eraser.postMessage('erased');
  await vi.waitFor(() => expect(get().notices.erased).toBe(true));
  eraser.close();
  disconnect();
  expect([usageOf(get().draft), get().tariffs]).toEqual([[], []]);
  expect(sessionStorage.getItem('gas-kurabe:draft')).toBeNull();
});
