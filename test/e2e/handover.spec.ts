import { readFileSync } from 'node:fs';
import { enteredSupplier } from '../storage/link/entered.ts';
import { button, openAt } from './details-support.ts';
import { HOME, onAnotherPhone, pickFile, PUBLIC, publish, receive } from './handover-support.ts';
import {
  choose,
  expect,
  expectAccessible,
  link,
  monthField,
  openSample,
  show,
  slipField,
  test,
  typeUsage,
  verdict,
} from './support.ts';

const sample = (name) => readFileSync(`test/storage/link/samples/${name}`, 'utf8').trim();
const RECEIVED = '受け取った試算';
const send = (page) => link(page, 'スマホに送る').click();
const code = (page) => page.getByRole('img', { name: 'QRコード' });
const main = (page) => page.getByRole('main');

// From test/cases/comparisons.jsonl: Miyazaki 190,848 − 119,791, and Tsuyama 196,430 − 141,272.
const MIYAZAKI = '71,057円';
const TSUYAMA = '55,158円';
// The entered supplier's second plan is 2 yen a m³ cheaper: 714 m³ × 2.
const ENTERED = '1,428円';

test('on a loopback address it offers a file, which an empty page opens', async ({ page, context }) => {
  await openSample(page);
  await send(page);
  await expect(main(page)).toContainText('この端末専用');
  await expect(code(page)).toHaveCount(0);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'ファイルで渡す').click(),
  ]);

  const text = readFileSync(await download.path(), 'utf8');
  await page.evaluate(() => localStorage.clear());
  const other = await context.newPage();
  await other.goto('./');
  await pickFile(other, text.slice(0, 100));
  await expect(other.getByRole('alert')).toContainText('途中で切れている');
  await pickFile(other, text);
  await expect(verdict(other)).toContainText(MIYAZAKI);
  await expect(other.getByText(RECEIVED)).toBeInViewport();
  await expect(other.getByRole('alert')).toHaveCount(0);
});

test('a copied link opens on the same answer on another phone months later', async ({
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await publish(page);
  await openSample(page, '津山ガス');
  await send(page);
  await expect(code(page)).toBeVisible();
  await button(page, 'リンクをコピー').click();
  await expect(main(page)).toContainText('コピーしました');
  await expectAccessible(page);
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain(`${PUBLIC}?openExternalBrowser=1#v1.`);

  // By March our fuel prices are five months old, so the same saving is a guide.
  const rounded = '約55,200円';
  const look = async (phone) => {
    await expect(verdict(phone)).toContainText(rounded);
    await expect(phone.getByText(RECEIVED)).toBeInViewport();
    await expect(phone.getByRole('heading', { name: '次にすること' })).toBeInViewport();
    await expect(phone.getByText('自分の入力')).toHaveCount(0);
    await link(phone, '前提').click();
    await expect(main(phone)).toContainText('2027年1月〜2027年12月');
    await phone.goBack();
    await expect(verdict(phone)).toContainText(rounded);
  };
  await onAnotherPhone(browser, copied, look, '2027-03-10');
});

test('a link leaves the reader’s own draft and tariffs alone, through edits, a reload and Back', async ({
  page,
}) => {
  await openAt(page, '/result');
  await expect(verdict(page)).toContainText(MIYAZAKI);

  await page.goto(`./${sample('v1-entered.txt')}`);
  await expect(verdict(page)).toContainText(ENTERED);
  await expect(main(page)).toContainText('送った方が入力');
  await link(page, 'ご使用量 変える').click();
  await monthField(page, 1).fill('196');
  // 100 m³ more, at 2 yen each.
  await expect(verdict(page)).toContainText('1,628円');
  await page.reload();
  await expect(verdict(page)).toContainText('1,628円');
  await expect(main(page)).toContainText('11か月分残っていて');

  await page.goto(`./${sample('v1-plain.txt')}`);
  await expect(verdict(page)).toContainText(TSUYAMA);
  await button(page, '自分の入力に戻る').click();
  await expect(verdict(page)).toContainText(MIYAZAKI);
  await expect(page).toHaveURL(/#\/result$/);
  await show(page, '/');
  await expect(page.getByRole('button', { name: '宮崎ガス', pressed: true })).toBeVisible();
  await expect(page.getByRole('button', { name: 'わがまちガス' })).toHaveCount(0);

  // Back leaves the link, and shows the reader's own again.
  await page.goto(`./${sample('v1-plain.txt')}`);
  await expect(verdict(page)).toContainText(TSUYAMA);
  await page.goBack();
  await expect(verdict(page)).toContainText(MIYAZAKI);
  await expect(page.getByText(/受け取った試算(です|を変更して)/)).toHaveCount(0);
});

test('a tariff corrected from a slip travels in the code, also when storage is blocked', async ({
  page,
  browser,
}) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('', 'SecurityError');
    };
  });
  await publish(page);
  await openSample(page, '金沢');
  await typeUsage(page, Array(12).fill(30));
  await show(page, '/slip');
  await page.getByRole('combobox', { name: '何月分' }).selectOption('2026-11');
  await show(page, '/tariffs');
  await page.getByRole('combobox', { name: '直す料金表' }).selectOption('general');
  await choose(page, 'お手元にあるもの', /^検針票/);
  await choose(page, '税込ですか', '税込');
  await choose(page, '単位料金は', /^調整単位料金/);
  for (const [name, text] of Object.entries({ 基本料金: '935', 単位料金: '264', 原料費調整額: '8.8' }))
    await slipField(page, name).fill(text);
  await page.getByLabel('1年分の試算にも').check();
  await button(page, 'この内容で保存する').click();
  await link(page, '結果を見る').click();

  await send(page);
  await expect(code(page)).toBeVisible();
  await onAnotherPhone(
    browser,
    await page.getByRole('textbox', { name: 'リンク' }).inputValue(),
    // The slip's own bill twelve times is 12 × (935 + 264 × 30) = 106,260.
    (phone) => expect(main(phone)).toContainText(/106,260円.*送った方が入力/),
  );
});

test('a bad link says what is wrong with it, and loses nothing', async ({ page }) => {
  await openSample(page);
  const good = sample('v1-plain.txt');
  for (const [fragment, message] of [
    [good.slice(0, -20), '途中で切れている'],
    [`#v1.${'A'.repeat(100_000)}`, '大きすぎる'],
    [good.replace(/.{8}$/, '00000000'), '壊れている'],
    [good.replace('v1', 'v2'), '新しい版'],
  ]) {
    await page.goto(`./${fragment}`);
    await expect(page.getByRole('alert')).toContainText(message);
    // The reader's own answer could be taken for the sender's.
    await expect(verdict(page)).toBeHidden();
  }
  await page.getByRole('alert').getByRole('button').click();
  await expect(verdict(page)).toBeVisible();
  await expect(verdict(page)).toContainText(MIYAZAKI);
});

test('a comparison too large for a code offers the link, and too large for a link the file', async ({
  page,
}) => {
  await publish(page);
  await page.goto('./');
  await receive(page, { ...HOME, supplier: 'mine' }, enteredSupplier(4, { warnings: true }));
  await send(page);
  await expect(main(page)).toContainText('読み取れるQRコードに収まりません');
  await expect(code(page)).toHaveCount(0);
  await expect(button(page, 'リンクをコピー')).toBeVisible();

  await receive(page, { ...HOME, supplier: 'mine' }, enteredSupplier(20, { warnings: true }));
  // 714 m³ × 20 yen.
  await expect(verdict(page)).toContainText('14,280円');
  await send(page);
  await expect(main(page)).toContainText('QRコードにもリンクにも収まりません');
  await expect(button(page, 'リンクをコピー')).toHaveCount(0);
  await expect(button(page, 'ファイルで渡す')).toBeVisible();
});

test.describe('inside LINE', () => {
  test.use({ userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) Safari Line/14.9.0' });

  test('printing and saving say that they may have done nothing', async ({ page }) => {
    await page.addInitScript(() => (window.print = () => {}));
    await openSample(page);
    await page.getByRole('button', { name: '印刷' }).click();
    await expect(main(page)).toContainText('ブラウザで開く');
    await send(page);
    await expect(main(page)).not.toContainText('ブラウザで開く');
    await button(page, 'ファイルで渡す').click();
    await expect(main(page)).toContainText('ブラウザで開く');
  });
});
