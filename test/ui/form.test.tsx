// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { App } from '../../src/ui/app/App.tsx';
import { newQueryClient } from '../../src/ui/state/bundled.ts';
import { files } from '../support/catalog.ts';

class Observer {
  observe() {}
  disconnect() {}
}

// jsdom lays nothing out, so the charts are left to the browser tests.
vi.mock('../../src/ui/result/Details.tsx', () => ({ default: () => null }));

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-12-21T03:00:00Z') });
  vi.stubGlobal('fetch', async () => Response.json(files));
  vi.stubGlobal('IntersectionObserver', Observer);
  vi.stubGlobal('matchMedia', () => new EventTarget());
  Element.prototype.scrollIntoView = () => {};
});

afterEach(() => {
  cleanup();
  localStorage.clear();
  sessionStorage.clear();
  vi.useRealTimers();
});

const user = userEvent.setup();
const verdict = () => document.getElementById('verdict').textContent;
const month = (number) => screen.getByLabelText(`${number}月`);
const group = (name) => screen.getByRole('group', { name });
const choose = (name, option) => user.click(within(group(name)).getByRole('radio', { name: option }));
const asked = () =>
  [...document.querySelectorAll('fieldset[id^=question] > legend')].map((legend) => legend.textContent);

async function open(supplier) {
  render(<App client={newQueryClient()} />);
  await user.click(await screen.findByRole('radio', { name: supplier }, { timeout: 20_000 }));
}

async function openSample() {
  await open(/宮崎ガス/);
  await user.click(screen.getByRole('button', { name: '記入例で試す' }));
}

test('asks only what the supplier’s plans need', async () => {
  await open(/津山ガス/);
  expect(asked()).toEqual(['お住まいの種類', 'ガスの発電設備']);
  await choose('お住まいの種類', /併用住宅/);
  await choose('ガスの発電設備', /燃料電池/);
  expect(asked()).toEqual(['お住まいの種類', 'ガスの発電設備', '定格発電出力', 'ガスメーターの号数']);
  await choose('ガス会社', /長野都市ガス/);
  expect(asked()).toHaveLength(7);
  await choose('エコジョーズ（高効率給湯器）', 'ある');
  expect(asked()).toContain('給湯器の号数');
});

test('takes an output in kW, and “I don’t know” for the meter', async () => {
  await openSample();
  await choose('定格発電出力', 'その他');
  await user.type(screen.getByLabelText('出力（W または kW）'), '５．１ｋＷ');
  expect(verdict()).toBe('今の一般料金のままがおすすめです。');

  await choose('定格発電出力', '750\u00a0W');
  await choose('お住まいの種類', /併用住宅/);
  await choose('ガスメーターの号数', 'わからない');
  expect(verdict()).toBe('ガスメーターが10号以下であれば、エコeプランの対象です。');
  expect(group('ガスメーターの号数').textContent).toContain('使用最大流量');
});

test('reads full-width digits and units, and leaves the text as typed', async () => {
  await openSample();
  const before = verdict();
  await user.clear(month(1));
  await user.type(month(1), '９６㎥');
  expect([month(1).value, verdict()]).toEqual(['９６㎥', before]);
});

test('leaves a field alone while an IME is composing', async () => {
  await openSample();
  const before = verdict();
  fireEvent.compositionStart(month(1));
  fireEvent.change(month(1), { target: { value: '１０りっぽう' } });
  expect([month(1).value, month(1).getAttribute('aria-invalid'), verdict()]).toEqual([
    '１０りっぽう',
    'false',
    before,
  ]);

  fireEvent.change(month(1), { target: { value: '１０立方メートル' } });
  fireEvent.compositionEnd(month(1));
  expect(month(1).value).toBe('１０立方メートル');
  expect(verdict()).not.toBe(before);
  expect(verdict()).toContain('おトク');
});

test('a blank month is estimated, and a 0 is not', async () => {
  await openSample();
  await user.clear(month(8));
  expect(Number(month(8).placeholder)).toBeGreaterThan(20);
  expect(verdict()).toContain('約');
  await user.type(month(8), '0');
  expect(month(8).placeholder).toBe('');
  expect(verdict()).not.toContain('約');
});

test.each([
  ['-5', '3月：「-5」はマイナスの値です。'],
  ['たくさん', '3月：「たくさん」は数値として読み取れません。'],
  ['10001', '3月：「10001」は上限（10,000\u00a0m³）を超えています。'],
])('%j gets a message beside its field, and the other inputs stay', async (text, message) => {
  await openSample();
  await user.clear(month(3));
  await user.type(month(3), text);
  expect(document.getElementById(month(3).getAttribute('aria-describedby')).textContent).toBe(message);
  expect([month(3).value, month(4).value, verdict()]).toEqual([
    text,
    '67',
    '3月のご入力をお確かめください。',
  ]);
});

test.each(['9800', '21,050', '９，８００円'])(
  '%j in a usage field can be taken as the billed amount',
  async (text) => {
    await open(/宮崎ガス/);
    await user.type(month(12), text);
    await user.click(screen.getByRole('button', { name: '請求額として入力する' }));
    // (9,800 − 1,469.60) ÷ 243.72 = 34.2, and (21,050 − 1,469.60) ÷ 243.72 = 80.3
    expect([month(12).value, month(12).placeholder]).toEqual(['', text === '21,050' ? '80' : '34']);
  },
);

test('an edited sample still says that its usage is made up', async () => {
  await openSample();
  await user.type(month(12), '0');
  expect(document.body.textContent).toContain('記入例（架空のご家庭）のご使用量が残っています');
});

test('clearing the sample brings back what was typed before it', async () => {
  await open(/津山ガス/);
  await user.type(month(2), '55');
  await user.click(screen.getByRole('button', { name: '記入例で試す' }));
  await user.click(screen.getByRole('button', { name: '記入例を消す' }));
  expect([month(1).value, month(2).value, screen.getByRole('radio', { name: /津山ガス/ }).checked]).toEqual([
    '',
    '55',
    true,
  ]);
});

test('a change of supplier drops the other supplier’s plan and discount', async () => {
  await open(/長野都市ガス/);
  await user.selectOptions(screen.getByLabelText('今のご契約'), 'hot-water-heating');
  await user.selectOptions(screen.getByLabelText('今の割引'), 'set');
  await choose('ガス会社', /宮崎ガス/);
  expect([screen.getByLabelText('今のご契約').value, screen.queryByLabelText('今の割引')]).toEqual([
    'general',
    null,
  ]);
});

test('correcting a slip’s month moves its figures, and spares the months they land on', async () => {
  await open(/宮崎ガス/);
  await user.type(month(11), '44');
  await user.click(screen.getByText('検針票1枚・請求額から入力する'));
  await user.type(await screen.findByLabelText('今回のご使用量'), '81');
  await user.selectOptions(screen.getByLabelText('検針月'), '2026-11');
  expect([10, 11, 12].map((number) => month(number).value)).toEqual(['', '81', '']);
  await user.selectOptions(screen.getByLabelText('検針月'), '2026-10');
  expect([10, 11, 12].map((number) => month(number).value)).toEqual(['81', '44', '']);
});
