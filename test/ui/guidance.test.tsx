// @vitest-environment jsdom
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { BLANK_INPUTS } from '../../src/advice/inputs.ts';
import { equipmentSummary } from '../../src/i18n/ask/summary.ts';
import { App } from '../../src/ui/app/App.tsx';
import { withBrowser } from './support.ts';

// What a newcomer must be told on the questions, the fuel-cell screen and the details.

withBrowser();

const shown = () => document.querySelector('main').textContent;
const field = (label) => screen.getByLabelText(label, { selector: 'input, select' });
const type = (label, value) => fireEvent.change(field(label), { target: { value } });

/** A Tsuyama home whose one slip is February's. Resolves when the screen says `words`. */
async function open(route, words, more) {
  const months = Array.from({ length: 12 }, (_, at) =>
    at === 1 ? { usage: '60', year: 2026 } : { usage: '' },
  );
  const inputs = {
    ...BLANK_INPUTS,
    supplier: 'tsuyama-gas',
    housing: 'dedicated',
    generator: 'none',
    months,
    ...more,
  };
  sessionStorage['gas-kurabe:draft'] = JSON.stringify({ version: 1, inputs });
  history.replaceState(null, '', `#${route}`);
  render(<App />);
  await act(() => vi.dynamicImportSettled());
  await waitFor(() => expect(shown()).toMatch(words), { timeout: 10_000 });
}

test('the equipment step explains the box outside, and tells fan heaters from floor heating', async () => {
  await open('/home', /正面のラベル.*燃料電池で発電/, { generator: '' });
  expect(field(/ファンヒーター/)).not.toBe(field(/ガス床暖房/));
});

test.each([
  [{ roomHeating: 'yes' }, 'ガス床暖房、ほかはわからない'],
  [{ considering: true }, 'わからない。検討中：エネファーム'],
  [{}, 'わからない'],
])('the summary of %j keeps what the home is unsure of', (more, summary) => {
  expect(equipmentSummary({ ...BLANK_INPUTS, unsure: ['equipment'], ...more }).ja).toBe(summary);
});

test('the slip says that one figure is enough before it asks for them', async () => {
  await open('/slip', /検針票のほかの数字/);
  expect(shown()).toMatch(/どちらか一方だけでも[^]*ご使用量[^]*検針票のほかの数字/);
});

test('the electricity bill starts at the gas slip’s month', async () => {
  await open('/fuel-cell', /電気の使用量/, { considering: true });
  expect(field('何月分').value).toBe('2');
});

test('a doubted price takes the result away at once, and says what to check', async () => {
  const fuelCell = { billMonth: '2', billKwh: '400', unit: 'sofc' };
  await open('/fuel-cell', /結果が出ました/, { considering: true, fuelCell });
  type('本体と工事の費用', '165');
  expect(shown()).toContain('本体と工事の費用をお確かめください');
  expect(shown()).not.toMatch(/結果が出ました|安くなる|おトク|元が取れる/);
  type('本体と工事の費用', '365万');
  expect(shown()).toMatch(/費用3,650,000円を引くと.*の損.*円以下.*次にすること/);
});

test('the year’s table names its months and prices, and says that past bills differ', async () => {
  await open('/table', /検針月/);
  expect(shown()).toMatch(
    /これからの1年（2027年1月〜2027年12月）.*2026年10月の原料価格.*過去の請求額とは異なります.*2027年1月/,
  );
});

test.each([
  [{ roomHeating: 'no' }, false],
  [{ roomHeating: 'no', plan: 'hot-water-heating' }, true],
  [{ roomHeating: 'yes' }, true],
])(
  'the calculators are folded away, and a clawback is worked out only for a plan that the home holds or may take: %j',
  async (more, offered) => {
    await open('/plans/hot-water-heating', /お申し込みの前に|ご契約の決まり/, {
      supplier: 'nagano-toshi-gas',
      bathDryer: 'no',
      ...more,
    });
    expect(shown()).not.toMatch(/お申し込み日|精算額を試算する/);
    await userEvent.click(screen.getByText('日付や精算額を計算する'));
    await waitFor(() => expect(shown()).toContain('お申し込み日'));
    expect(shown().includes('精算額を試算する')).toBe(offered);
  },
);

const address = (name) => screen.getByRole('link', { name }).hash;

test('a household with no slip gives a rough amount without being asked for a slip again', async () => {
  await open('/slip/size', /だいたいの金額/, { months: BLANK_INPUTS.months });
  fireEvent.click(screen.getByRole('link', { name: /だいたいの金額/ }));
  await waitFor(() => expect(shown()).toContain('「冬」なら2月'));
  expect(shown()).not.toContain('検針票の数字');
  type('何月ごろの金額ですか', '2026-02');
  type('ご請求額', '1万8千');
  expect(JSON.parse(sessionStorage['gas-kurabe:draft']).inputs.months[1].amount).toBe('1万8千');
});

test('the bill check does not lead back past an equipment step that is unanswered', async () => {
  await open('/check', /もどる/, { generator: '' });
  expect(address(/^もどる/)).toBe('#/slip');
});

test('a home that is sent to read the label outside can come back with what it says', async () => {
  await open('/result', /屋外の機器のラベル/, { generator: '', unsure: ['equipment'] });
  expect(address(/ラベルを見た/)).toBe('#/home');
});
