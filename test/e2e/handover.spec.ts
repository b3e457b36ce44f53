import { readFileSync } from 'node:fs';
import { enteredSupplier } from '../storage/link/entered.ts';
import { button, HOME, onAnotherPhone, pickFile, receive, setAddress } from './handover-support.ts';
import {
  choose,
  expect,
  expectAccessible,
  monthField,
  openSample,
  test,
  typeUsage,
  unfold,
  verdict,
} from './support.ts';

const sample = (name) => readFileSync(`test/storage/link/samples/${name}`, 'utf8').trim();
const RECEIVED = '受け取った試算を表示しています';

// From test/cases/comparisons.jsonl: Miyazaki 190,848 − 119,791, and Tsuyama 196,430 − 141,272.
const MIYAZAKI = '71,057円';
const TSUYAMA = '55,158円';
// The entered supplier's second plan is 2 yen a m³ cheaper: 714 m³ × 2.
const ENTERED = '1,428円';

test('on a loopback address it offers a file, which an empty page opens', async ({ page, context }) => {
  await openSample(page);
  await button(page, 'スマホに送る').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('この端末専用');
  await expect(dialog.getByRole('img')).toHaveCount(0);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(dialog, 'ファイルで渡す').click(),
  ]);
  await unfold(dialog, '公開アドレスを設定する');
  await dialog.getByRole('textbox', { name: '公開アドレス' }).fill('gas.example');
  await expect(dialog.getByRole('alert')).toContainText('https://');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(button(page, 'スマホに送る')).toBeFocused();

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

test('a copied link shows the same figures on another phone months later', async ({
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openSample(page, '津山ガス');
  const dialog = await setAddress(page);
  await expect(dialog.getByRole('img', { name: 'この試算を開くQRコード' })).toBeVisible();
  await button(dialog, 'リンクをコピー').click();
  await expect(dialog).toContainText('リンクをコピーしました');
  await expectAccessible(page);

  await onAnotherPhone(browser, await page.evaluate(() => navigator.clipboard.readText()), async (phone) => {
    await expect(verdict(phone)).toContainText(TSUYAMA);
    await expect(phone.getByRole('region', { name: '試算の結果' })).toContainText('2027年1月〜2027年12月');
    await expect(phone.getByText(RECEIVED)).toBeInViewport();
    await expectAccessible(phone);
  });
});

test('a link leaves the reader’s own draft and tariffs alone, through edits, a reload and Back', async ({
  page,
}) => {
  const stored = () => page.evaluate(() => JSON.stringify({ ...localStorage }));
  await openSample(page);
  const before = await stored();

  await page.goto(`./${sample('v1-entered.txt')}`);
  await expect(verdict(page)).toContainText(ENTERED);
  await expect(page.getByRole('region', { name: '試算の結果' })).toContainText('送った方が入力');
  await monthField(page, 1).fill('196');
  // 100 m³ more, at 2 yen each.
  await expect(verdict(page)).toContainText('1,628円');
  expect(await stored()).toBe(before);
  await page.reload();
  await expect(verdict(page)).toContainText(ENTERED);

  await page.goto(`./${sample('v1-plain.txt')}`);
  await expect(verdict(page)).toContainText(TSUYAMA);
  await button(page, '自分の入力に戻る').click();
  await expect(verdict(page)).toContainText(MIYAZAKI);
  await expect(page).not.toHaveURL(/#/);
  await expect(page.getByRole('radio', { name: 'わがまちガス' })).toHaveCount(0);
  await expect(page.locator('#supplier :focus')).toHaveCount(1);

  await page.goto(`./${sample('v1-plain.txt')}`);
  await expect(verdict(page)).toContainText(TSUYAMA);
  await page.goBack();
  await expect(verdict(page)).toContainText(MIYAZAKI);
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
  await openSample(page, '金沢');
  await typeUsage(page, Array(12).fill(30));
  await button(page, '検針票の料金を入力して、正確にする').click();
  const panel = page.locator('#tariffs');
  await choose(panel, 'お手元にあるもの', /^検針票/);
  await panel.getByLabel('何月検針分ですか').selectOption('2026-11');
  await choose(panel, '税込ですか', '税込');
  await choose(panel, '単位料金は', /^調整単位料金/);
  for (const [name, text] of Object.entries({
    ご使用量: '30',
    基本料金: '935',
    単位料金: '264',
    原料費調整額: '8.8',
  }))
    await panel.getByRole('textbox', { name, exact: true }).fill(text);
  await panel.getByLabel('1年分の試算にも').check();
  await button(panel, 'この内容で保存する').click();

  const dialog = await setAddress(page);
  await expect(dialog).toContainText('ページを閉じるまでは使えます');
  await button(dialog, '閉じる').click();
  await button(page, 'スマホに送る').click();
  await expect(dialog.getByRole('img')).toBeVisible();
  await onAnotherPhone(
    browser,
    await dialog.getByRole('textbox', { name: 'リンク' }).inputValue(),
    async (phone) => {
      // The slip's own bill twelve times: 12 × (935 + 264 × 30).
      await expect(phone.getByRole('region', { name: '試算の結果' })).toContainText(
        /106,260円.*送った方が入力/,
      );
    },
  );
});

test('a bad link says what is wrong with it, and loses nothing', async ({ page }) => {
  await openSample(page);
  const good = sample('v1-plain.txt');
  await page.goto(`./${good}`);
  await expect(verdict(page)).toContainText(TSUYAMA);
  for (const [fragment, message] of [
    [good.slice(0, -20), '途中で切れている'],
    [`#v1.${'A'.repeat(100_000)}`, '大きすぎる'],
    [good.replace(/.{8}$/, '00000000'), '壊れている'],
    [good.replace('v1', 'v2'), '新しい版'],
  ]) {
    await page.goto(`./${fragment}`);
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(verdict(page)).toContainText(MIYAZAKI);
  }
  await button(page.getByRole('alert'), '閉じる').click();
  await expect(page).not.toHaveURL(/#/);
});

test('a comparison too large for a code offers the link, and too large for a link the file', async ({
  page,
}) => {
  await page.goto('./');
  await receive(page, { ...HOME, supplier: 'mine' }, enteredSupplier(4, { warnings: true }));
  const dialog = await setAddress(page);
  await expect(dialog).toContainText('読み取れるQRコードに収まりません');
  await expect(dialog.getByRole('img')).toHaveCount(0);
  await button(dialog, '閉じる').click();

  await receive(page, { ...HOME, supplier: 'mine' }, enteredSupplier(20, { warnings: true }));
  // 714 m³ × 20 yen.
  await expect(verdict(page)).toContainText('14,280円');
  await button(page, 'スマホに送る').click();
  await expect(dialog).toContainText('QRコードにもリンクにも収まりません');
  await expect(button(dialog, 'リンクをコピー')).toHaveCount(0);
  await expect(button(dialog, 'ファイルで渡す')).toBeVisible();
});
