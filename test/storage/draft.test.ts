import { expect, test, vi } from 'vitest';
import { blankApplication } from '../../src/advice/application.ts';
import { BLANK_INPUTS, withMonth } from '../../src/advice/inputs.ts';
import {
  draftWriter,
  erasedMeanwhile,
  resume,
  unreadableDrafts,
  writeDeviceForms,
} from '../../src/storage/draft-store.ts';
import { BLANK_DRAFT, hasHousehold, nameOf } from '../../src/storage/draft.ts';
import { clearLocal } from '../../src/storage/local-store.ts';
import { setAsideTexts } from '../../src/storage/records.ts';
import { MIYAZAKI_SAMPLE } from '../advice/support.ts';
import { TODAY } from '../support/catalog.ts';
import { fillUp, openNewTab, sample, sampleText, withFreshStorage } from './support.ts';

withFreshStorage();
const KEY = 'gas-kurabe:draft';
const draftOf = (meter) => ({ inputs: { ...BLANK_INPUTS, meter } });
const writeDraft = (draft) => draftWriter()({ draft });

test('the frozen draft of version 1 opens whole', () => {
  localStorage.setItem(KEY, sampleText('draft-v1.json'));
  const { inputs, visit } = sample('draft-v1.json');
  expect(resume()).toMatchObject({ draft: { inputs, visit }, unreadable: false });
});

test('the frozen draft with notes and a link in front, and the frozen undos, open whole', () => {
  localStorage.setItem(KEY, sampleText('draft-v1-front.json'));
  localStorage.setItem('gas-kurabe:undo', sampleText('undo-v1.json'));
  const { version: _, front, ...waiting } = sample('draft-v1-front.json');
  expect(resume()).toMatchObject({ draft: front, waiting, undos: sample('undo-v1.json').undos });
});

/** Loads a tab as release a5e5782 left it in Chromium. Its user had typed 55 m³ for December at Tsuyama Gas. */
function resumeEarlier(situation) {
  Object.assign(sessionStorage, sample('tab-v1.json')[situation]);
  const first = resume();
  // What the first load took up must be there on the next.
  expect(resume()).toEqual(first);
  return first;
}
const OWN = { inputs: { supplier: 'tsuyama-gas', months: { 11: { usage: '55' } } } };
const indexed = (draft) => ({ inputs: { ...draft.inputs, months: { ...draft.inputs.months } } });

test('an earlier release’s unfinished forms open: the notes as the household’s, the tariff as the device’s', () => {
  const { draft, deviceForms } = resumeEarlier('forms');
  expect(indexed(draft)).toMatchObject(OWN);
  expect([nameOf(draft), draft.notes.note, draft.forms.slip.month]).toEqual(['山田', '犬に注意', '2026-12']);
  expect(deviceForms['tariffs:supplier'].supplier.name).toBe('わがまちガス');
});

test.each(['sample', 'received'])(
  'an earlier release’s %s opens in front of the user’s own answers',
  (kind) => {
    const { draft, waiting } = resumeEarlier(kind);
    expect([draft.origin.kind, draft.inputs.months[0].usage]).toEqual([kind, '96']);
    expect(indexed(waiting)).toMatchObject(OWN);
  },
);

test('a new tab takes over the last draft, and keeps it whatever other tabs write later', () => {
  writeDraft(draftOf('4'));
  openNewTab();
  expect(resume()).toMatchObject({ draft: draftOf('4'), inherited: true });
  localStorage.setItem(KEY, JSON.stringify({ version: 1, ...draftOf('6') }));
  expect(resume()).toMatchObject({ draft: draftOf('4'), inherited: false });
});

test.each(['null', '{"version":1,"inp', '{"version":2,"inputs":{}}'])(
  'the draft %s from another tab is set aside, not written over',
  (text) => {
    const write = draftWriter();
    write({ draft: draftOf('6') });
    localStorage.setItem(KEY, text);
    expect(write({ draft: draftOf('4') })).toBe(true);
    expect(setAsideTexts()).toEqual([text]);
  },
);

test.each(['{"version":1,"inp', '{"version":2,"inputs":{}}', '{"version":1,"inputs":{"months":[]}}'])(
  'the unreadable draft %s is reported, and set aside once before it is replaced',
  (text) => {
    localStorage.setItem(KEY, text);
    sessionStorage.setItem(KEY, text);
    expect(resume()).toMatchObject({ draft: BLANK_DRAFT, unreadable: true, inherited: false });
    expect(writeDraft(draftOf('4'))).toBe(true);
    expect([setAsideTexts(), unreadableDrafts()]).toEqual([[text], []]);
  },
);

test('an unreadable draft stays in place when there is no room to set it aside', () => {
  sessionStorage.setItem(KEY, 'damaged');
  fillUp(localStorage);
  expect(writeDraft(draftOf('4'))).toBe(false);
  expect(unreadableDrafts()).toEqual(['damaged']);
});

test('with the shared storage full, the draft still survives a reload', () => {
  fillUp(localStorage);
  expect(writeDraft(draftOf('4'))).toBe(false);
  expect(resume().draft).toEqual(draftOf('4'));
});

test('storage that becomes blocked is not taken for an erasure', () => {
  writeDraft(draftOf('4'));
  vi.stubGlobal('localStorage', null);
  expect(erasedMeanwhile()).toBe(false);
});

test('a tab that slept through an erasure drops its draft', () => {
  writeDraft(draftOf('4'));
  clearLocal('localStorage');
  expect(resume().draft).toEqual(BLANK_DRAFT);
  expect([...Object.keys(sessionStorage), ...Object.keys(localStorage)]).toEqual([]);
});

test.each([
  ['cut off', (text) => text.slice(0, -9)],
  ['of another version', (text) => JSON.stringify({ ...JSON.parse(text), version: 0 })],
  ['of another shape', (text) => JSON.stringify({ ...JSON.parse(text), deviceForms: 'name' })],
])('a record of the tab’s forms that is %s is dropped, not misread', (_, spoil) => {
  writeDeviceForms({ 'tariffs:supplier': { name: 'わがまちガス' } });
  expect(Object.keys(resume().deviceForms)).toEqual(['tariffs:supplier']);
  sessionStorage.setItem('gas-kurabe:tab', spoil(sessionStorage.getItem('gas-kurabe:tab')));
  expect(resume().deviceForms).toEqual({});
});

test('a supplier and fuel prices alone are no household', () => {
  const inputs = { ...BLANK_INPUTS, supplier: 'test', fuel: { kind: 'adjustment', yen: '3' } };
  expect(hasHousehold(inputs)).toBe(false);
  expect(hasHousehold(withMonth(inputs, 3, { usage: '1' }))).toBe(true);
});

const named = (inputs) => nameOf({ inputs, notes: { name: '佐藤 花子' }, notedFor: MIYAZAKI_SAMPLE });

test.each([
  ['the dates of an application', { application: blankApplication(TODAY) }],
  ['a corrected month', { months: MIYAZAKI_SAMPLE.months.with(0, { usage: '12' }) }],
  ['corrected equipment', { generator: 'none' }],
])('a name outlasts %s', (_, change) => {
  expect(named({ ...MIYAZAKI_SAMPLE, ...change })).toBe('佐藤 花子');
});

test.each([
  ['usage', { months: MIYAZAKI_SAMPLE.months.map((month, at) => (at < 6 ? { usage: '12' } : month)) }],
  ['supplier', { supplier: 'tsuyama-gas' }],
])('a name is held back from a household of another %s', (_, change) => {
  expect(named({ ...MIYAZAKI_SAMPLE, ...change })).toBe('');
});
