import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  asStaff,
  expect,
  expectAccessible,
  link,
  monthField,
  openSample,
  SAMPLE_USAGE,
  show,
  slipField,
  test,
  unfold,
  verdict,
} from './support.ts';

const sample = (name) => fileURLToPath(new URL(`../usage/files/samples/${name}`, import.meta.url));
const typed = (page) =>
  page.locator('input[id^=usage-]').evaluateAll((inputs) => inputs.map(({ value }) => value));
const applyButton = (page) => page.getByRole('button', { name: 'この内容で入力する' });
const YEAR = SAMPLE_USAGE.map(String);

async function clearUsage(page) {
  await show(page, '/slip/months');
  await page.getByRole('button', { name: 'すべて消す' }).click();
}

async function openHome(page) {
  await openSample(page);
  await clearUsage(page);
}

async function pick(page, file) {
  await show(page, '/slip/paste');
  await page.locator('main input[type=file]').setInputFiles(file);
}

async function paste(field, text) {
  await field.page().context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await field.evaluate((_, content) => navigator.clipboard.writeText(content), text);
  await field.press('ControlOrMeta+V');
}

test('a file is shown before it replaces anything, Back closes that, and it can be undone', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 600 });
  await openHome(page);
  await monthField(page, 12).fill('5');
  await pick(page, sample('member-site-cp932.csv'));
  await expect(page.getByRole('dialog').getByRole('row')).toHaveCount(11);
  await expect(applyButton(page)).toBeInViewport();
  await expectAccessible(page);
  await page.goBack();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.goBack();
  await expect.poll(async () => (await typed(page)).join('')).toBe('5');

  await pick(page, sample('member-site-cp932.csv'));
  await applyButton(page).click();
  await expect.poll(() => typed(page)).toEqual([...YEAR.slice(0, 10), '', '']);
  await expect(monthField(page, 11)).toHaveAccessibleDescription('推計');
  await page.getByRole('button', { name: '元に戻す' }).click();
  await expect.poll(async () => (await typed(page)).join('')).toBe('5');
});

test('a pasted row, and the page’s own CSV dropped on it, each fill the year', async ({ page }) => {
  await asStaff(page);
  await openHome(page);
  await paste(monthField(page, 5), '４９㎥\r\n');
  await expect(monthField(page, 5)).toHaveValue(/４９㎥/);
  await paste(monthField(page, 7), readFileSync(sample('pasted-row.txt'), 'utf8'));
  await applyButton(page).click();
  await expect.poll(() => typed(page)).toEqual(YEAR);

  await page.getByRole('tab', { name: '表' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'CSVで保存' }).click(),
  ]);
  const bytes = [...readFileSync(await download.path())];
  await clearUsage(page);
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], 'comparison.csv'));
    return transfer;
  }, bytes);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await applyButton(page).click();
  await expect.poll(() => typed(page)).toEqual(YEAR);
});

test('a bad or oversized file changes nothing, and an ambiguous one asks which column', async ({ page }) => {
  const csv = (buffer) => ({ name: 'usage.csv', mimeType: 'text/csv', buffer });
  await openSample(page);
  for (const [file, message] of [
    [sample('refuse-two-values.csv'), '行目'],
    [csv(Buffer.alloc(6_000_000, '1')), /5\s?MB/],
  ]) {
    await pick(page, file);
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText(message);
    await page.keyboard.press('Escape');
    await expect(page).toHaveURL(/#\/slip\/paste$/);
  }
  await expect(verdict(page)).toContainText('71,057円');

  await pick(page, csv(Buffer.from('月,母屋,<b>離れ</b>\n1月,96,10\n2月,104,12\n3月,88,11\n')));
  await page.getByRole('button', { name: '<b>離れ</b>' }).click();
  await applyButton(page).click();
  await expect.poll(async () => (await typed(page)).slice(0, 4)).toEqual(['10', '12', '11', '']);
});

test('a workbook is read, and its parser loads only then', async ({ page }) => {
  const scripts = [];
  page.on('request', (request) => scripts.push(request.url()));
  await openHome(page);
  expect(scripts.join()).not.toMatch(/workbook|papaparse/);
  await pick(page, sample('workbooks/libreoffice-book.xlsx'));
  await applyButton(page).click();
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

test('a slip’s text fills its months, the plan and the bill check, and is kept', async ({ page }) => {
  await openHome(page);
  await show(page, '/slip/paste');
  const box = page.getByRole('textbox', { name: 'コピーした文字' });
  await expect(box).toHaveAccessibleDescription(/長押し/);
  await paste(box, SLIP);
  await expect(page.getByRole('dialog')).toContainText(/71\sm³.*135\.29円.*4号.*エコeプラン/);
  // A reload at the worst moment leaves the text in its box.
  await page.reload();
  await expect(box).toHaveValue(SLIP);
  await page.getByRole('button', { name: '読み取る' }).click();
  await applyButton(page).click();

  await expect(slipField(page, 'ご請求額')).toHaveValue('14640');
  await unfold(page, 'ほかの数字');
  await expect(slipField(page, '前月のご使用量')).toHaveValue('79');
  await link(page, '次へ').click();
  await expect(page.getByRole('combobox', { name: '今のご契約' })).toHaveValue('eco-e');
  await page.reload();
  await link(page, '1か月分の料金').click();
  await expect(slipField(page, '単位料金')).toHaveValue('135.29');

  await link(page, '検針票の入力').click();
  await paste(slipField(page, 'ご使用量'), '2026年3月分 ご使用量 69m3 ご請求金額 12,100円');
  await applyButton(page).click();
  await expect(page).toHaveURL(/#\/slip$/);
  await expect(slipField(page, 'ご使用量')).toHaveValue('69');
  await show(page, '/slip/months');
  await expect.poll(async () => (await typed(page)).slice(0, 4)).toEqual(['79', '88', '69', '']);
});

test('a dial reading as last month’s usage is asked about, and shows no saving until confirmed', async ({
  page,
}) => {
  await openHome(page);
  await show(page, '/slip');
  await slipField(page, 'ご使用量').fill('88');
  const more = await unfold(page, 'ほかの数字');
  await slipField(page, '前月のご使用量').fill('3456');
  await expect(more.getByRole('status')).toContainText(/11月の3,456\sm³.*指示数/);
  await expect(verdict(page)).toContainText('11月の数字をお確かめ');
  await expect(page.getByText(/円\s*おトク/)).toHaveCount(0);
  await link(page, '次へ').click();
  await expect(page).toHaveURL(/#\/slip$/);
  await expectAccessible(page);

  await page.reload();
  await page.getByRole('button', { name: '実際にこの量を使いました' }).click();
  await page.reload();
  await expect(verdict(page)).toContainText(/円\s*おトク/);
});
