import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  choose,
  expect,
  expectAccessible,
  monthField,
  openSample,
  SAMPLE_USAGE,
  test,
  unfold,
  verdict,
} from './support.ts';

const sample = (name) => fileURLToPath(new URL(`../usage/files/samples/${name}`, import.meta.url));
const typed = (page) =>
  page.locator('input[id^=usage-]').evaluateAll((inputs) => inputs.map(({ value }) => value));
const apply = (page) => page.getByRole('button', { name: 'この内容で入力する' }).click();
const YEAR = SAMPLE_USAGE.map(String);

async function openHome(page) {
  await openSample(page);
  await page.getByRole('button', { name: 'ご使用量をすべて消す' }).click();
}

async function pick(page, file) {
  await (await unfold(page, 'ファイルから読み込む')).locator('input[type=file]').setInputFiles(file);
}

async function paste(page, month, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((content) => navigator.clipboard.writeText(content), text);
  await monthField(page, month).press('ControlOrMeta+V');
}

test('one billed amount, or only the household’s size, gives a saving as a range', async ({ page }) => {
  await openHome(page);
  const slip = await unfold(page, '検針票1枚');
  await slip.getByLabel('ご請求額').fill('500');
  await expect(slip.getByLabel('ご請求額')).toHaveAccessibleDescription(/752円.*下回っています/);
  // 1,469.60 + 243.72 × 81, at April 2026's prices, the nearest known.
  await slip.getByLabel('ご請求額').fill('２１，２１０円');
  await expect(monthField(page, 12)).toHaveAttribute('placeholder', '81');
  await expect(page.getByRole('region', { name: '試算の結果' })).toContainText(
    /年間約[\d,]+〜[\d,]+円おトク.*12か月すべて推計/,
  );
  await expectAccessible(page);

  await page.getByRole('button', { name: 'ご使用量をすべて消す' }).click();
  await expect(verdict(page)).toContainText('ご使用量を');
  await unfold(page, '人数から推計');
  await choose(page, 'ご家族の人数', '2人');
  await expect(verdict(page)).toContainText(/年間約[\d,]+円おトク/);
});

test('a file is shown before it replaces anything, and can be undone', async ({ page }) => {
  await openHome(page);
  await monthField(page, 12).fill('5');
  await pick(page, sample('member-site-cp932.csv'));
  await expect(page.getByRole('dialog').getByRole('row')).toHaveCount(11);
  await page.setViewportSize({ width: 360, height: 600 });
  await expect(page.getByRole('button', { name: 'この内容で入力する' })).toBeInViewport();
  await expectAccessible(page);
  expect((await typed(page)).join('')).toBe('5');

  await apply(page);
  await expect.poll(() => typed(page)).toEqual([...YEAR.slice(0, 10), '', '']);
  await expect(page.getByRole('region', { name: '試算の結果' })).toContainText(
    '11月〜12月の使用量は推計です',
  );
  await page.getByRole('button', { name: '元に戻す' }).click();
  await expect.poll(async () => (await typed(page)).join('')).toBe('5');
});

test('a pasted row, a dropped file and the page’s own CSV all fill the year', async ({ page }) => {
  await openHome(page);
  await paste(page, 5, '４９㎥\r\n');
  await expect(monthField(page, 5)).toHaveValue(/４９㎥/);
  await paste(page, 7, readFileSync(sample('pasted-row.txt'), 'utf8'));
  await apply(page);
  await expect.poll(() => typed(page)).toEqual(YEAR);

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'CSVで保存' }).click(),
  ]);
  const bytes = [...readFileSync(await download.path())];
  await page.getByRole('button', { name: 'ご使用量をすべて消す' }).click();
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], 'comparison.csv'));
    return transfer;
  }, bytes);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await apply(page);
  await expect.poll(() => typed(page)).toEqual(YEAR);
});

test('an ambiguous file asks which column, and a bad or oversized one changes nothing', async ({ page }) => {
  const csv = (buffer) => ({ name: 'usage.csv', mimeType: 'text/csv', buffer });
  await openSample(page);
  for (const [file, message] of [
    [sample('refuse-two-values.csv'), '行目'],
    [csv(Buffer.alloc(6_000_000, '1')), '5'],
  ]) {
    await pick(page, file);
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText(message);
    await page.keyboard.press('Escape');
  }
  expect(await typed(page)).toEqual(YEAR);

  await pick(page, csv(Buffer.from('月,母屋,<b>離れ</b>\n1月,96,10\n2月,104,12\n')));
  await page.getByRole('button', { name: '<b>離れ</b>' }).click();
  await apply(page);
  await expect.poll(async () => (await typed(page)).slice(0, 3)).toEqual(['10', '12', '']);
});

test('a workbook is read, and its parser loads only then', async ({ page }) => {
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await openHome(page);
  expect(scripts.join()).not.toMatch(/workbook|papaparse/);
  await pick(page, sample('workbooks/libreoffice-book.xlsx'));
  await apply(page);
  await expect.poll(() => typed(page)).toEqual(YEAR);
  expect(scripts.join()).toContain('workbook');
});

const SLIP = [
  'ガスご使用量のお知らせ',
  '2026年2月分',
  'ご契約種別 エコeプラン',
  'メーター号数 4号',
  'ご使用量 88m3',
  '前月 79m3 前年同月 71m3',
  'ご請求金額 14,640円',
  '単位料金 135.29円',
  '口座振替予定日 3月6日',
].join('\n');

test('a slip’s text fills its months, the meter, the plan and the bill check', async ({ page }) => {
  await openHome(page);
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((content) => navigator.clipboard.writeText(content), SLIP);
  const box = (await unfold(page, '写真やメールの文字')).getByRole('textbox');
  await expect(box).toHaveAccessibleDescription(/長押し/);
  await box.press('ControlOrMeta+V');
  await expect(page.getByRole('dialog')).toContainText(/71\sm³.*135\.29円.*4号.*エコeプラン/);
  await expectAccessible(page);
  await apply(page);

  await expect.poll(async () => (await typed(page)).slice(0, 3)).toEqual(['79', '88', '']);
  await expect(page.getByLabel('今のご契約')).toHaveValue('eco-e');
  await page.reload();
  const check = await unfold(page, '請求額と照らし合わせる');
  await expect(check.getByRole('textbox', { name: '単位料金' })).toHaveValue('135.29');

  await page.evaluate(
    (content) => navigator.clipboard.writeText(content),
    '2026年3月分 ご使用量 69m3 ご請求金額 12,100円',
  );
  await check.getByRole('textbox', { name: 'ご使用量' }).press('ControlOrMeta+V');
  await apply(page);
  await expect(check.getByRole('textbox', { name: 'ご使用量' })).toHaveValue('69');
  await expect(monthField(page, 3)).toHaveValue('69');
});

test('a dial reading as last month’s usage is asked about, and shows no saving until confirmed', async ({
  page,
}) => {
  await openHome(page);
  const slip = await unfold(page, '検針票1枚');
  await slip.getByLabel('今回のご使用量').fill('88');
  await slip.getByLabel('前月のご使用量').fill('3456');
  await expect(slip.getByRole('status')).toContainText(/11月の3,456\sm³.*指示数/);
  await expect(verdict(page)).toContainText('11月の数字をお確かめ');
  await expect(page.getByText(/円おトク/).locator('visible=true')).toHaveCount(0);
  await expectAccessible(page);

  await page.reload();
  await expect(monthField(page, 11)).toHaveAccessibleDescription(/多すぎる/);
  await page.getByRole('button', { name: '実際にこの量を使いました' }).click();
  await page.reload();
  await expect(verdict(page)).toContainText('円おトク');
});
