// @vitest-environment jsdom
import { act, cleanup, render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { BLANK_INPUTS, withMonth } from '../../src/advice/inputs.ts';
import { App } from '../../src/ui/app/App.tsx';
import { withBrowser } from './support.ts';

// What the board asks before it says to apply, and how the first step finds a supplier.

withBrowser();

const SOON = { timeout: 10_000 };
const shown = () => document.querySelector('main').textContent;
const verdict = () => document.querySelector('#verdict')?.textContent;
const sees = (read, words) => waitFor(() => expect(read()).toMatch(words), SOON);
const press = async (name) => userEvent.click(await screen.findByRole('button', { name }, SOON));

async function open(route, inputs) {
  if (inputs) sessionStorage['gas-kurabe:draft'] = JSON.stringify({ version: 1, inputs });
  history.replaceState(null, '', `#${route}`);
  render(<App />);
  await act(() => vi.dynamicImportSettled());
}

const home = (supplier, calendarMonth, slip, more) =>
  withMonth({ ...BLANK_INPUTS, supplier, housing: 'dedicated', ...more }, calendarMonth, {
    year: 2026,
    ...slip,
  });
const ON_THE_PLAN = home('miyazaki-gas', 4, { usage: '67', amount: '10451' }, { generator: 'fuel-cell' });

test.each([
  [/はい/, /今のエコeプランのままがおすすめ/],
  [/いいえ、一般料金です/, /エコeプランにすると.*おトク/],
])('a slip that is the plan’s own is asked about, and %s settles it', async (answer, words) => {
  await open('/result', ON_THE_PLAN);
  await sees(verdict, /すでにエコeプランではありませんか/);
  expect(shown()).not.toContain('お申し込みください');
  await press(answer);
  await sees(verdict, words);
  expect(document.activeElement.id).toBe('verdict');
});

test('one tap corrects an estimated general tariff, another takes it back, and it can be done again', async () => {
  await open('/result', home('nagano-toshi-gas', 7, { usage: '40', amount: '8377' }, { roomHeating: 'yes' }));
  await sees(shown, /推定した一般料金より762円高く/);
  const [, before, after] = /年間(約[\d,]+円)おトク → (約[\d,]+円)おトク/.exec(shown());
  expect(before).not.toBe(after);
  for (let time = 0; time < 2; time += 1) {
    await sees(verdict, before);
    await press('検針票に合わせて直す');
    await sees(verdict, after);
    await sees(shown, `${before}おトク → ${after}おトクです`);
    await press('元に戻す');
  }
  await sees(verdict, before);
  expect(Object.keys(localStorage).filter((key) => key.includes(':tariff:'))).toEqual([]);
});

test.each([
  ['cleared', {}],
  // 8,377 less the gap of 762 is our own estimate's bill.
  ['corrected', { amount: '7615' }],
])('a fit outlasts a reload, and is taken back once its bill is %s', async (_, slip) => {
  const withSlip = (given) => home('nagano-toshi-gas', 7, { usage: '40', ...given }, { roomHeating: 'yes' });
  await open('/result', withSlip({ amount: '8377' }));
  await sees(shown, /検針票に合わせると/);
  const [, before, after] = /年間(約[\d,]+円)おトク → (約[\d,]+円)おトク/.exec(shown());
  await press('検針票に合わせて直す');
  cleanup();
  await open('/result');
  await sees(shown, /2026年7月：料金は、この検針票に合わせてあります/);
  expect(verdict()).toContain(after);

  cleanup();
  await open('/result', withSlip(slip));
  await sees(shown, /直す前の推定の料金に戻しました/);
  await sees(verdict, before);
  expect(Object.keys(localStorage).filter((key) => key.includes(':tariff:'))).toEqual([]);
});

test('a range that holds a loss leads to the month’s field', async () => {
  await open('/result', home('hokkaido-gas', 9, { usage: '20' }, { gasHeater: 'ff', generator: 'none' }));
  const link = await screen.findByRole('link', { name: /月のご使用量を入力する/ }, SOON);
  const [month] = /^\d+月/.exec(link.textContent);
  await userEvent.click(link);
  await waitFor(
    () => expect(document.activeElement).toBe(screen.getByRole('textbox', { name: month })),
    SOON,
  );
});

test('another seller’s board links to that seller, and says what we lack beside the chart', async () => {
  await open('/result', home('osaka-gas', 2, { usage: '80' }, { roomHeating: 'yes' }));
  await sees(verdict, /関電ガスにすると/);
  const chart = within(screen.getByRole('region', { name: '結果' }));
  expect(chart.getByText(/大阪ガスの床暖房向けプラン/)).toBeDefined();
  expect(chart.getByText(/ガス管やメーターはそのまま/)).toBeDefined();
  expect(chart.getByRole('link', { name: /貼り付けて/ }).hash).toBe('#/tariffs/plan');
  expect(screen.getByRole('link', { name: '関電ガスのホームページ' }).href).toContain('kepco.jp');
  expect(shown()).not.toContain('電話番号は、検針票に');
});

test('prices that are a year old are said to be so above the board', async () => {
  vi.setSystemTime(new Date('2031-06-15T03:00:00Z'));
  await open('/result', home('tsuyama-gas', 2, { usage: '80' }, { generator: 'fuel-cell' }));
  await sees(verdict, /燃料電池契約にすると/);
  expect(shown()).toMatch(/4年以上更新されていません.*燃料電池契約にすると/);
});

test('the sources say that nobody pays us', async () => {
  await open('/sources', home('tokyo-gas', 2, { usage: '40' }));
  expect(await screen.findByText(/報酬を受け取らず、どの会社も優遇しません/, {}, SOON)).toBeDefined();
});

test('the first step lists suppliers by region, each with the other sellers in its area', async () => {
  await open('/');
  const under = async (name) =>
    within(await screen.findByRole('group', { name }, SOON))
      .getAllByRole('button')
      .map(({ textContent }) => textContent);
  expect(await under('関東')).toEqual([expect.stringMatching(/^東京ガス.*CDエナジー、ガスワン、東京電力/)]);
  expect(await under('九州')).toEqual(['宮崎ガス 宮崎県', '西部ガス 福岡・北九州']);
});
