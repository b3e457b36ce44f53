import { expect, expectAccessible, test } from './support.ts';

const HOME = {
  supplier: 'tsuyama-gas',
  housing: 'dedicated',
  months: Array.from({ length: 12 }, () => ({ usage: '60' })),
};
const ANSWERS = { by: 'months', months: Array(12).fill('400'), unit: 'sofc', perKwh: '30' };

async function open(page, route, inputs) {
  await page.addInitScript(
    (draft) => {
      sessionStorage['gas-kurabe:draft'] ??= draft;
      localStorage['gas-kurabe:public-address'] = 'https://gas.example/';
    },
    JSON.stringify({ version: 1, inputs: { ...HOME, ...inputs } }),
  );
  await page.goto(`./#/${route}`);
}

const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const headline = (page) => page.locator('#weighing');
const pagesOf = (pdf) => pdf.toString('latin1').match(/\/Type \/Page\b/g).length;

test('on a phone, 検討中 leads to an answer that doubts odd figures and outlives a reload', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, 'home');
  await page.getByText('これから付けようか考えている').click();
  await page.getByRole('checkbox', { name: 'エネファームを検討中' }).check();
  await page.getByRole('link', { name: '付けた場合を試算' }).click();
  await page.getByRole('group', { name: 'メーカー' }).getByRole('radio', { name: 'わからない' }).check();
  await field(page, '使用量').fill('12800');
  await expect(page.getByText('請求額（円）ではありませんか')).toBeVisible();
  await expect(headline(page)).toBeHidden();
  await field(page, '使用量').fill('400');
  await expect(headline(page)).toContainText('安くなる見込み');
  await expect(page.getByText('と仮定しています')).toBeVisible();
  await expect(page.getByRole('button', { name: '結果を見る' })).toBeInViewport();
  await expect(field(page, '電気の燃料費調整')).toBeHidden();

  await field(page, '本体と工事の費用').fill('300');
  await page.getByRole('button', { name: '3,000,000円に直す' }).click();
  await page.getByRole('button', { name: '結果を見る' }).click();
  await expect(headline(page)).toContainText(/^12年使っても、元は取れません.*の損/);
  await expect(headline(page)).toBeInViewport({ ratio: 1 });
  await page.getByRole('application', { name: '累計' }).focus();
  await expect(page.getByRole('status').filter({ hasText: /^0年後 −3,000,000円$/ })).toBeVisible();
  await expectAccessible(page);

  const said = await headline(page).textContent();
  await page.reload();
  await expect(headline(page)).toHaveText(said);
  await expect(headline(page)).toBeInViewport();
  await page.getByRole('link', { name: '今の設備でのプラン比較' }).click();
  await expect(page.locator('#verdict')).toContainText('一般料金のまま');
  await expect(page.getByRole('link', { name: '変わったあとの光熱費' })).toBeVisible();
});

test('a link opens on the screen, which prints on one page', async ({ page, context }) => {
  await open(page, 'fuel-cell', {
    generator: 'none',
    considering: true,
    fuelCell: { ...ANSWERS, price: '100万' },
  });
  // 4,800 kWh at 30 yen.
  await expect(page.getByText('電気 約144,000円')).toBeVisible();
  await expect(page.getByRole('link', { name: 'お住まいと設備' })).toBeHidden();
  const said = await headline(page).textContent();
  await page.getByRole('link', { name: '家族やスマホに送る' }).click();
  const { hash } = new URL(await field(page, 'リンク').inputValue());

  const receiver = await context.newPage();
  await receiver.addInitScript(() => (window.print = () => (document.title = 'printed')));
  await receiver.goto(`./${hash}`);
  await expect(headline(receiver)).toHaveText(said);
  await receiver.getByRole('button', { name: '印刷する' }).click();
  await expect(receiver).toHaveTitle('printed');
  expect(pagesOf(await receiver.pdf({ preferCSSPageSize: true }))).toBe(1);
  await expect(receiver.locator('article')).toContainText(/エネファームの試算書.*1,000,000円/);

  // Gas and electricity twice over, and the running total from year 0 to 12.
  await expect(receiver.locator('article .recharts-bar .recharts-rectangle')).toHaveCount(4 + 13);
  // As a browser that ignores @page would print it, on the shorter of the usual papers.
  await receiver.evaluate(() => {
    for (const sheet of document.styleSheets)
      for (const [at, rule] of [...sheet.cssRules].entries())
        if (rule instanceof CSSPageRule) sheet.deleteRule(at);
  });
  const margin = { top: '14mm', bottom: '14mm', left: '14mm', right: '14mm' };
  expect(pagesOf(await receiver.pdf({ format: 'Letter', margin }))).toBe(1);
});

test('a grey plan leads to its equipment, which stays a thought on the board and on paper', async ({
  page,
}) => {
  const lacking = { generator: 'none', roomHeating: 'no', bathDryer: 'no', condensingHeater: 'no' };
  await page.setViewportSize({ width: 1280, height: 800 });
  await open(page, 'result', { supplier: 'nagano-toshi-gas', ...lacking });
  const asItIs = await page.locator('#verdict').textContent();
  await page.getByRole('link', { name: 'ガス床暖房を付けたら？' }).click();
  await expect(headline(page)).toContainText(/ガス床暖房を付けると.*月平均.*高くなる見込み/);
  await expect(page.getByText('今の暖房はエアコン')).toBeVisible();
  await page.getByRole('radio', { name: '灯油の暖房' }).check();
  await field(page, '灯油の価格').fill('2,500');
  await expect(page.getByRole('alert')).toContainText('1,000');
  await field(page, '灯油の価格').fill('');
  await field(page, '本体と工事の費用').fill('60万');
  await page.getByRole('checkbox', { name: 'エコジョーズ' }).check();
  await expect(field(page, '本体と工事の費用')).toHaveValue('');
  await expect(headline(page)).toContainText('ガス代と灯油代の合計');
  await expectAccessible(page);

  await page.evaluate(() => (window.print = () => (document.title = 'printed')));
  await page.getByRole('button', { name: '印刷する' }).click();
  await expect(page).toHaveTitle('printed');
  expect(pagesOf(await page.pdf({ preferCSSPageSize: true }))).toBe(1);
  await expect(page.locator('article')).toContainText('検討中ガス床暖房・エコジョーズ');

  await page.getByRole('link', { name: '今の設備でのプラン比較' }).click();
  await expect(page.locator('#verdict')).toHaveText(asItIs);
  await expect(page.getByRole('checkbox', { name: 'ガス床暖房 検討中' })).not.toBeChecked();
});

test('an owner is told that the plan’s saving is not the unit’s worth, and what upkeep is worth', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await open(page, 'result', { generator: 'fuel-cell', output: '700', fuelCell: ANSWERS });
  await expect(page.getByText('エネファームそのものの損得ではありません')).toBeVisible();
  await page.getByRole('link', { name: '電気代も含めた損得' }).click();
  await expect(headline(page)).toContainText(/家庭用燃料電池契約なら.*一般料金のままなら/);
  await page.getByRole('combobox', { name: '今のガスのご契約' }).selectOption('fuel-cell');
  await expect(page.getByText('やめると今のプランは使えず、一般料金になります')).toBeVisible();
  await page.getByRole('button', { name: '維持費を入れる' }).click();
  await expect(field(page, '1年あたりの維持費')).toBeFocused();
  await field(page, '1年あたりの維持費').fill('50万');
  await expect(page.getByText('年間500,000円では見合いません')).toBeVisible();
});

test('an estimated year names the month that would help most, and leads to its field', async ({ page }) => {
  await open(page, 'result', { months: HOME.months.with(6, { usage: '' }) });
  await page.getByRole('link', { name: '7月のご使用量も入れて' }).click();
  await expect(field(page, '7月')).toBeFocused();
});
