// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, test, vi } from 'vitest';
import { USAGE_FORM } from '../../src/i18n/ask/form.ts';
import { App } from '../../src/ui/app/App.tsx';
import { go } from '../../src/ui/state/route.ts';
import { casesIn } from '../support/cases.ts';
import { withBrowser } from './support.ts';

// The whole page, wide enough for the answer to stand beside the steps.

// jsdom lays nothing out, so the charts are left to the browser tests.

withBrowser();

const user = userEvent.setup({ delay: null, pointerEventsCheck: 0 });
const until = (check) => waitFor(check, { timeout: 20_000 });
const verdict = () => document.getElementById('verdict').textContent;
const shown = () => document.querySelector('main').textContent;
const field = (label) => screen.getByLabelText(label, { selector: 'input, select' });
const month = (number) => field(`${number}月`);
const errorAt = (control) => document.getElementById(control.getAttribute('aria-describedby')).textContent;
const control = (text) => screen.getByText(text, { selector: 'button, button *, a, a *' });
const bars = () =>
  [...document.querySelectorAll('li:has([type=radio])')].map((row) => row.textContent.trim());
const questions = () => [...document.querySelectorAll('legend')];
const asked = () => questions().map((legend) => legend.textContent);
const choose = (name, option) =>
  user.click(within(screen.getByText(name, { selector: 'legend' }).parentElement).getByLabelText(option));

/** Screens load lazily, and so do some of their parts. */
async function loaded() {
  await act(() => vi.dynamicImportSettled());
  await until(() => expect(shown()).not.toContain('読み込んでいます'));
}

async function press(text) {
  await user.click(control(text));
  await loaded();
}

async function show(route) {
  act(() => go(route));
  await loaded();
}

async function pick(supplier, route) {
  await show('/');
  await user.click(screen.getByText(supplier, { selector: 'button *' }));
  await show(route);
}

async function open(supplier, route) {
  render(<App />);
  await pick(supplier, route);
}

async function openSample(route) {
  render(<App />);
  await press('記入例で試す');
  await user.click(screen.getByRole('button', { name: '宮崎ガス' }));
  await show(route);
}

test('asks only what the supplier’s plans need', async () => {
  await open(/津山ガス/, '/home');
  await user.click(field(/どれもない/));
  await choose('お住まいの種類', /住まいだけ/);
  expect(asked()).toEqual(['お住まいの種類']);
  await choose('お住まいの種類', /つき/);
  await user.click(field(/燃料電池で/));
  expect(asked()).toEqual(['発電出力', 'お住まいの種類', 'ガスメーターの号数']);
  await pick(/長野都市ガス/, '/home');
  await user.click(field(/エコジョーズ/));
  expect(asked()).toContain('給湯器の号数');
});

test('takes an output in kW, and for an unknown meter names what it assumes', async () => {
  await openSample('/home');
  await choose('発電出力', 'その他');
  await user.type(field(/^出力/), '５．１ｋＷ');
  expect(verdict()).toContain('一般料金のまま');

  await choose('発電出力', /^750/);
  await choose('お住まいの種類', /つき/);
  await choose('ガスメーターの号数', 'わからない');
  expect(shown()).toMatch(/エコeプランにすると、 年間 71,057円 おトクメーターが10号以下の場合です/);
});

describe.each([/北海道ガス/, /金沢エナジー/, /宮崎ガス/, /長野都市ガス/, /津山ガス/])('at %s', (supplier) => {
  test('わからない at every question still gives an amount, and is never asked again', async () => {
    await open(supplier, '/slip');
    await press(/わからない/);
    await choose('ご家族の人数', 'わからない');
    await press('次へ');
    await user.click(screen.getByRole('checkbox', { name: /わからない/ }));
    expect(verdict()).toMatch(/[\d,]+円/);

    for (const equipment of [/燃料電池で/, /エコジョーズ/]) await user.click(field(equipment));
    for (const question of asked()) await choose(question, 'わからない');
    expect(questions().filter(({ parentElement }) => !parentElement.querySelector(':checked'))).toEqual([]);
    await press('結果を見る');
    expect(location.hash).toBe('#/result');
    expect(verdict()).toMatch(/約[\d,]+円\s*おトク/);
    expect(shown()).not.toMatch(/§|収録|換算値|その他期/);
  });
});

test('reads full-width digits and units, and leaves the text as typed', async () => {
  await openSample('/slip/months');
  const before = verdict();
  await user.clear(month(1));
  await user.type(month(1), '９６㎥');
  expect([month(1).value, verdict()]).toEqual(['９６㎥', before]);
});

test('leaves a field alone while an IME is composing', async () => {
  await openSample('/slip/months');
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
  await openSample('/slip/months');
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
  await openSample('/slip/months');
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
    await open(/宮崎ガス/, '/slip/months');
    await user.type(month(12), text);
    await user.click(screen.getByRole('button', { name: '請求額として入力する' }));
    // (9,800 − 1,469.60) ÷ 243.72 = 34.2, and (21,050 − 1,469.60) ÷ 243.72 = 80.3
    expect([month(12).value, month(12).placeholder]).toEqual(['', text === '21,050' ? '80' : '34']);
  },
);

test('one billed amount gives a saving as a range, and one below the basic charge is refused', async () => {
  await openSample('/slip/months');
  await press(/すべて消す/);
  await show('/slip');
  await press('次へ');
  expect(location.hash).toBe('#/slip');
  await user.type(field('ご請求額'), '500');
  expect(errorAt(field('ご請求額'))).toMatch(/752円.*下回っています/);
  // 1,469.60 + 243.72 × 81, at April 2026's prices, the nearest known.
  await user.clear(field('ご請求額'));
  await user.type(field('ご請求額'), '２１，２１０円');
  await show('/slip/months');
  expect(month(12).placeholder).toBe('81');
  expect(shown()).toMatch(/年間\s*約[\d,]+円\s*おトク.*推計.*[\d,]+円?〜約?[\d,]+円/);
});

test('a slip that fits another plan says so unasked, and one tap makes that the present plan', async () => {
  await open(/宮崎ガス/, '/slip');
  await user.selectOptions(field(/何月分/), '2026-04');
  await user.type(field('ご使用量'), '67');
  // After that month's subsidy of 6 yen: 3,080 + 110.02 × 67. The general tariff gives 1,469.60 + 237.72 × 67 = 17,396.
  await user.type(field('ご請求額'), '10451');
  await until(() => expect(shown()).toMatch(/6,945円安く.*エコeプラン/));
  await user.click(screen.getAllByText(/これに直す/)[0]);
  await until(() => expect(shown()).toContain('1円まで一致'));
  await press('次へ');
  expect(field('今のご契約').value).toBe('eco-e');
});

test('an edited sample still says that its usage is made up', async () => {
  await openSample('/slip/months');
  await user.type(month(12), '0');
  await until(() => expect(shown()).toMatch(/記入例のご使用量が11か月分残っていて/));
});

test('a change of supplier drops the other supplier’s plan and discount', async () => {
  await open(/長野都市ガス/, '/home');
  await user.selectOptions(field('今のご契約'), 'hot-water-heating');
  await user.selectOptions(field('今の割引'), 'set');
  await pick(/宮崎ガス/, '/home');
  expect([field('今のご契約').value, screen.queryByLabelText('今の割引')]).toEqual(['general', null]);
});

/** What the months screen holds, by calendar month. */
async function entered() {
  await show('/slip/months');
  const all = Array.from({ length: 12 }, (_, at) => [at + 1, month(at + 1).value]);
  await show('/slip');
  return Object.fromEntries(all.filter(([, usage]) => usage));
}

test('picking another month keeps the first slip, and a wrong month moves only when the user says so', async () => {
  await open(/宮崎ガス/, '/slip');
  await user.type(field('ご使用量'), '81');
  await user.selectOptions(field(/何月分/), '2026-08');
  expect(shown()).toMatch(/別の検針票.*月を間違えた/);
  await user.type(field('ご使用量'), '29');
  expect(shown()).not.toContain('月を間違えた');
  expect(await entered()).toEqual({ 8: '29', 12: '81' });

  cleanup();
  sessionStorage.clear();
  render(<App />);
  await loaded();
  await user.selectOptions(field(/何月分/), '2026-07');
  await press(/月を間違えた：2026年8月分（29.*）を、2026年7月分に移す/);
  expect(await entered()).toEqual({ 7: '29', 12: '81' });

  await user.selectOptions(field(/何月分/), '2026-12');
  expect(await entered()).toEqual({ 7: '29', 12: '81' });
  await press(/月を間違えた.*81.*に上書きする/);
  expect(await entered()).toEqual({ 12: '29' });
  await press('元に戻す');
  expect(await entered()).toEqual({ 7: '29', 12: '81' });
});

test('another slip is an earlier month’s, or this month’s for a user who comes back', async () => {
  await open(/宮崎ガス/, '/slip');
  await user.type(field('ご使用量'), '62');
  await press('別の月の検針票も入力する');
  expect(field(/何月分/).value).toBe('2026-11');
  await user.type(field('ご使用量'), '50');

  cleanup();
  vi.setSystemTime('2027-01-25T03:00:00Z');
  render(<App />);
  await loaded();
  await press('別の月の検針票も入力する');
  expect(field(/何月分/).value).toBe('2027-01');
});

test('the result names a month that may lack a digit', async () => {
  await open(/宮崎ガス/, '/slip');
  await user.type(field('ご使用量'), '7');
  await press('別の月の検針票も入力する');
  await user.type(field('ご使用量'), '52');
  await until(() => expect(shown()).toMatch(/12月はほかの月よりとても少ない.*桁の抜け/));
});

test('after a second wrong pick, the slip that was just typed can still be moved', async () => {
  await open(/宮崎ガス/, '/slip');
  await user.type(field('ご使用量'), '85');
  await press('別の月の検針票も入力する');
  await user.type(field('ご使用量'), '22');
  await user.selectOptions(field(/何月分/), '2026-12');
  await user.selectOptions(field(/何月分/), '2026-08');
  await press(/月を間違えた：2026年11月分（22/);
  expect(await entered()).toEqual({ 8: '22', 12: '85' });
});

test('次へ gives its reason at once for an amount that lacks a digit', async () => {
  await open(/宮崎ガス/, '/slip');
  await user.type(field('ご使用量'), '62');
  await user.type(field('ご請求額'), '1290');
  await user.click(screen.getByRole('link', { name: '次へ' }));
  expect(screen.getByRole('button', { name: 'ご使用量だけを使う' })).toBeTruthy();
});

test('次へ waits for the answer to whether the month was wrong', async () => {
  await open(/宮崎ガス/, '/slip');
  await user.type(field('ご使用量'), '81');
  await user.selectOptions(field(/何月分/), '2026-08');
  await user.click(screen.getByRole('link', { name: '次へ' }));
  expect(location.hash).toBe('#/slip');
  expect(document.activeElement.textContent).toContain('2026年12月分（81');

  await press(/月を間違えた/);
  await user.click(screen.getByRole('link', { name: '次へ' }));
  expect(location.hash).toBe('#/home');
  expect(await entered()).toEqual({ 8: '81' });
});

test('the same month of another year asks before it takes the place', async () => {
  await open(/宮崎ガス/, '/slip');
  await user.selectOptions(field(/何月分/), '2026-04');
  await user.type(field('ご使用量'), '67');
  await user.selectOptions(field(/何月分/), '2025-04');
  expect(field(/何月分/).value).toBe('2026-04');
  expect(shown()).toMatch(/2026年4月分（67.*が入力済み/);
  expect(screen.queryByRole('textbox', { name: 'ご使用量' })).toBeNull();
  await press(/2026年4月分を消して/);
  expect(document.activeElement).toBe(field('ご使用量'));
  expect([field(/何月分/).value, field('ご使用量').value]).toEqual(['2025-04', '']);
});

test('a household size or an amount that known usage overrules says so, and amounts show among the months', async () => {
  await open(/宮崎ガス/, '/slip');
  await user.type(field('ご使用量'), '81');
  await user.type(field('ご請求額'), '21210');
  await show('/slip/months');
  expect(shown()).toContain('21,210円');
  await show('/slip/amount');
  expect(shown()).toContain(USAGE_FORM.amountUnused.ja);
  await show('/slip/size');
  await choose('ご家族の人数', /^2人/);
  expect(shown()).toContain(USAGE_FORM.sizeUnused.ja);
});

test('a Nagano home sees its discount, what its other plan needs, and a bill line by line', async () => {
  const { plans } = casesIn('comparisons').find(
    ({ name }) => name === 'Nagano, heating with the set discount',
  ).expect;
  await openSample('/');
  await pick(/長野都市ガス/, '/home');
  for (const equipment of [/燃料電池で/, /^ガス床暖房/, /^浴室暖房/, /^エコジョーズ/])
    await user.click(field(equipment));
  await choose('給湯器の号数', '24号');
  // 129,534 − 123,506, against an estimated general tariff.
  expect(verdict()).toMatch(/^温水暖房契約にすると.*約6,000円/);
  await until(() =>
    expect(bars()).toEqual([
      '温水暖房契約 セット割 約123,500円 約6,000円安い',
      '一般料金 今のご契約 約129,500円',
      'コージェネ契約 エネファームなどが必要 約112,100円',
    ]),
  );

  await show('/table');
  const rows = [...document.querySelectorAll('tbody tr, tfoot tr')].map((row) =>
    [...row.children].slice(1).map((cell) => Number(cell.textContent.replaceAll(',', ''))),
  );
  expect(rows.pop()).toEqual([129_500, 123_500, 6000]);
  const { monthly } = plans['nagano-toshi-gas/hot-water-heating'];
  const tens = (bills) => bills.map((yen) => Math.round(yen / 10) * 10);
  expect(rows.map(([general]) => general)).toEqual(tens(plans['nagano-toshi-gas/general'].monthly));
  expect(rows.filter(([, plan], at) => Math.abs(plan - monthly[at]) <= 10)).toHaveLength(12);
  expect(rows.filter(([general, plan, saving]) => general - plan === saving)).toHaveLength(12);

  await press(/^2月$/);
  const february = Number(monthly[1]).toLocaleString('en');
  expect(shown()).toMatch(
    new RegExp(`平均原料価格.*§7\\(3\\)②.*料金表C.*セット割.*ご請求額（税込）${february}円`),
  );
  await show('/sources');
  await user.click(screen.getByText(/全国共通/, { selector: 'summary' }));
  await until(() => expect(shown()).toMatch(/LNG\s85,940円\/t/));
});

test('entered fuel prices and the subsidy reprice the year, and a past year is left to its tab', async () => {
  await openSample('/assumptions');
  await choose('原料価格', /原料費調整額/);
  await user.type(field(/^原料費調整額（/), '２４．０５円');
  await show('/result');
  // 12 × 3,080 + (75.95 + 24.05) × 714
  expect(shown()).toMatch(/108,360円.*2026年12月/);
  await show('/assumptions');
  await user.click(field(/国の補助.*を含める/));
  await show('/result');
  // Less 4 × 96 + 18 × 104 + 18 × 88
  expect(shown()).toContain('104,520円');

  await show('/assumptions');
  expect([...field(/最初の検針月/).options].map(({ value }) => value).slice(0, 3)).toEqual([
    '',
    '2026-12',
    '2027-01',
  ]);
});

test('every sample home is one tap from the first, and clearing gives back the user’s own answers', async () => {
  await open(/津山ガス/, '/slip');
  await user.type(field('ご使用量'), '55');
  await show('/');
  await press('記入例で試す');
  // The amounts are those of test/cases/comparisons.jsonl.
  await until(() => expect(bars()).toHaveLength(3));
  expect(verdict()).toMatch(/コージェネ契約.*約17,400円/);
  for (const [name, said] of [
    ['金沢エナジー', /コージェネ契約.*約67,900円/],
    ['宮崎ガス', /エコeプラン.*71,057円/],
    ['津山ガス', /燃料電池契約.*55,158円/],
  ]) {
    await user.click(screen.getByRole('button', { name }));
    expect(verdict()).toMatch(said);
  }
  await press('記入例を消す');
  await show('/slip');
  expect(field('ご使用量').value).toBe('55');
});

test('the answers beside the board are live', async () => {
  await openSample('/result');
  await user.selectOptions(field('ガス会社'), 'tsuyama-gas');
  expect(verdict()).toContain('55,158円');
  await user.selectOptions(field('ガス会社'), 'miyazaki-gas');
  await user.selectOptions(field('発電出力'), 'その他');
  await user.type(field(/^出力/), '5.1kW');
  expect(verdict()).toMatch(/一般料金のまま.*190,848円/);
  await until(() => expect(bars()).toContain('エコeプラン 発電出力が5\u00a0kW以下の場合のみ 119,791円'));
  expect(shown()).toContain('今は選べないプラン');
  expect(shown()).not.toContain('こうお伝えください');
  await user.selectOptions(field('発電出力'), '750');
  await user.selectOptions(field('今のご契約'), 'eco-e');
  expect(verdict()).toMatch(/今のエコeプランのまま.*119,791円/);
});

test('moving the usage gives the new bills, and fuel prices are shown only where they move the saving', async () => {
  await openSample('/safety');
  expect(location.hash).toBe('#/result');
  expect(shown()).toContain('原料価格が変わっても、一般料金との差はほとんど変わりません');
  expect(shown()).not.toContain('原料が安かった');
  fireEvent.change(screen.getByRole('slider'), { target: { value: '-50' } });
  // Half the usage. The plan is 12 × 3,080 + 116.02 × 357, less 6.140 dropped in flooring. The general tariff has two
  // months at 752.40 + 288.53 and ten at 1,469.60 + 243.72, less 4.140.
  expect(shown()).toMatch(/一般料金104,549円\s*エコeプラン78,373円\s*1年間の差26,176円おトク/);

  await user.click(screen.getByRole('button', { name: '長野都市ガス' }));
  await until(() => expect(shown()).toMatch(/原料が安かった2021年1月.*原料が高かった2023年1月/));
});

test('この1年なら stands beside what was paid, in the month and year of the slip', async () => {
  await open(/宮崎ガス/, '/slip');
  await user.selectOptions(field(/何月分/), '2026-04');
  await user.type(field('ご使用量'), '67');
  await user.type(field('ご請求額'), '17396');
  await show('/result');
  await user.click(field('エネファーム'));
  await press('この1年なら');
  // After that month's subsidy of 6 yen: 1,469.60 + 237.72 × 67, and 3,080 + 110.02 × 67.
  await until(() => expect(shown()).toMatch(/2025年11月〜2026年10月）のガス代は、エコeプランなら/));
  expect(document.querySelector('tbody').textContent).toBe('2026年4月17,39617,39610,451');

  await show('/slip');
  await user.selectOptions(field(/何月分/), '2025-04');
  await press(/月を間違えた/);
  await show('/result');
  expect(shown()).toContain('この期間の検針票のご請求額を入れると');
});
