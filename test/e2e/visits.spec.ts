import { readFileSync } from 'node:fs';
import { expect, expectAccessible, monthField, openSample, test, unfold, verdict } from './support.ts';

const BACKUP = 'test/storage/samples/backup-v1.json';
const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const rows = (page) => page.getByRole('dialog').getByRole('listitem');
const openList = (page) => button(page, '保存した記録').click();
const storageKeys = (page) =>
  page.evaluate(() => [...Object.keys(localStorage), ...Object.keys(sessionStorage)]);

async function save(page, name, how = '保存する') {
  await button(page, 'この端末に保存').click();
  await page.getByLabel('お名前').fill(name);
  await button(page, how).click();
}

async function importBackup(page, file = BACKUP) {
  const panel = await unfold(page, 'バックアップ・書き出し');
  await panel.locator('input[type=file]').setInputFiles(file);
}

async function downloaded(page, label) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
  return readFileSync(await download.path(), 'utf8');
}

async function newTab(context) {
  const page = await context.newPage();
  await page.goto('./');
  return page;
}

test('the draft survives a reload and a killed tab, and two tabs keep their own', async ({
  page,
  context,
}) => {
  await openSample(page);
  await monthField(page, 1).fill('9六');
  const second = await context.newPage();
  await second.goto('./');
  await expect(monthField(second, 1)).toHaveValue('9六');
  await monthField(second, 1).fill('77');

  await page.reload();
  await expect(monthField(page, 1)).toHaveValue('9六');
  await second.close();
  const third = await context.newPage();
  await third.goto('./');
  await expect(monthField(third, 1)).toHaveValue('77');
});

test('a day of visits: save, next customer, search, duplicate, delete, undo and reopen', async ({ page }) => {
  await openSample(page);
  await save(page, 'ヤマダ <b>様</b>');
  await expect(page.getByText('開いている記録：ヤマダ <b>様</b>')).toBeVisible();
  await expect(button(page, 'この端末に保存')).toBeFocused();

  await button(page, '次のお客さま').click();
  await expect(monthField(page, 1)).toHaveValue('');
  await expect(page.getByRole('radio', { name: '宮崎ガス' })).toBeChecked();
  await expect(page.locator(':focus')).toContainText('前のお客さまの入力を消しました');
  await expect(page.locator('body')).not.toContainText('ヤマダ');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByText('開いている記録：ヤマダ')).toBeVisible();

  // The sample is somebody else, and cannot be saved over the open visit.
  await monthField(page, 1).fill('1');
  await button(page, '記入例で試す').click();
  await button(page, 'この端末に保存').click();
  await expect(page.getByLabel('お名前')).toHaveValue('');
  await expect(page.locator('body')).not.toContainText('ヤマダ');
  await page.getByLabel('日付').fill('');
  await button(page, '保存する').click();
  await expect(page.getByLabel('日付')).toHaveAccessibleDescription(/実在する日付/);
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await monthField(page, 1).fill('55');
  await openList(page);
  await button(page, '複製').click();
  await expect(rows(page)).toHaveCount(2);
  await page.getByLabel('名前・メモ・日付で探す').fill('やまだ ｺﾋﾟｰ');
  await expect(rows(page)).toHaveCount(1);
  await button(page, '削除').click();
  await expect(button(rows(page), '元に戻す')).toBeFocused();
  await page.keyboard.press('Enter');
  await button(page, '開く').click();
  await expectAccessible(page);
  await button(page, '保存してから開く').click();
  await expect(monthField(page, 1)).toHaveValue('96');
  await expect(page.locator(':focus')).toContainText('（コピー）');

  await page.reload();
  await openList(page);
  await expect(rows(page)).toHaveCount(3);
  await button(rows(page).filter({ hasText: 'お名前なし' }), '開く').click();
  await expect(monthField(page, 1)).toHaveValue('55');
});

test('a draft from an earlier sitting says so, and a cleared household cannot be brought back later', async ({
  context,
  page,
}) => {
  await openSample(page);
  await page.close();
  const later = await context.newPage();
  await later.goto('./');
  await button(later, '最初からやり直す').click();
  await expect(monthField(later, 1)).toHaveValue('');
  await expect(button(later, '元に戻す')).toBeVisible();
  await later.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect(button(later, '元に戻す')).toBeHidden();
});

test('two tabs that save the same visit keep both', async ({ page, context }) => {
  await openSample(page);
  await save(page, '元');
  await expect(page.getByText('開いている記録：元')).toBeVisible();
  const second = await newTab(context);
  await save(second, '二つ目のタブ', '上書き保存');
  await expect(second.getByText('開いている記録：二つ目のタブ')).toBeVisible();
  await save(page, '一つ目のタブ', '上書き保存');
  await expect(page.getByText('両方とも残っています')).toBeVisible();
  await openList(page);
  await expect(rows(page)).toHaveCount(2);
});

test('a backup merges, and a reopened visit shows what was quoted beside today’s result', async ({
  page,
  context,
}) => {
  const second = await newTab(context);
  await page.goto('./');
  await openList(page);
  const text = readFileSync(BACKUP, 'utf8');
  const asFile = (content) => ({
    name: 'b.json',
    mimeType: 'application/json',
    buffer: Buffer.from(content),
  });
  await importBackup(page, asFile(text.slice(0, -9)));
  await expect(page.getByRole('alert')).toContainText('途中で切れている');

  const dearer = JSON.parse(text);
  dearer.tariffs[1].prices.seasons[0].bands[0].unit = '210';
  await importBackup(page, asFile(JSON.stringify(dearer)));
  await expect(page.getByText('記録2件、料金表2件を追加しました')).toBeVisible();
  await expect(second.getByRole('radio', { name: '架空ガス' })).toBeVisible();
  await importBackup(page);
  await expect(page.getByText('この端末のものをそのまま残しました')).toBeVisible();
  await expectAccessible(page);
  expect(JSON.parse(await downloaded(page, 'バックアップを保存'))).toEqual(dearer);
  expect(await downloaded(page, '一覧をCSVで保存')).toContain('2026-12-21,山田 ハナコ 様');

  // Quoted: 12 × (1,000 + 200 × 30) = 84,000. Today: 12 × (1,000 + 210 × 30) = 87,600.
  await button(rows(page).first(), '開く').click();
  await expect(page.getByRole('region', { name: '保存時' })).toContainText('84,000円');
  await expect(page.getByRole('region', { name: '今日' })).toContainText('87,600円');
  await expect(page.getByText('料金表が、保存時のものと異なります')).toBeVisible();
  await expect(page.locator('body')).not.toContainText('リンクを送った方');
  await expectAccessible(page);
  await save(page, '名前だけ変更', '上書き保存');
  await expect(page.getByText('開いている記録：名前だけ変更')).toBeVisible();
  await page.reload();
  await expect(page.getByRole('region', { name: '保存時' })).toContainText('84,000円');
  await expect(page.getByRole('region', { name: '今日' })).toContainText('87,600円');
});

test('damaged records are counted and kept, until everything is erased in every tab', async ({
  page,
  context,
}) => {
  await openSample(page);
  await save(page, '山田');
  await expect(page.getByText('開いている記録：山田')).toBeVisible();
  await page.evaluate(async () => {
    localStorage.setItem('another-app', 'kept');
    localStorage.setItem('gas-kurabe:tariff:x/supplier.yaml', 'damaged tariff');
    const opening = indexedDB.open('gas-kurabe');
    await new Promise((done) => opening.addEventListener('success', done));
    const writing = opening.result.transaction('visits', 'readwrite');
    writing.objectStore('visits').put({ name: 'damaged visit' }, 'x');
    await new Promise((done) => writing.addEventListener('complete', done));
    location.hash = 'anything';
  });
  const second = await newTab(context);
  await expect(second.getByText('読み取れないものがあり')).toBeVisible();
  await openList(second);
  await expect(rows(second)).toHaveCount(1);
  await expect(second.getByText('読み取れないデータが2件')).toBeVisible();
  expect(await downloaded(second, '読み取れないデータを書き出す')).toMatch(/damaged visit.*damaged tariff/);

  await unfold(second, 'この端末のデータを消去');
  await button(second, 'すべて消去').click();
  await button(second, '消去する').click();
  for (const tab of [page, second]) {
    await expect(tab.getByText('すべて消去しました')).toBeVisible();
    await expect(tab.locator('body')).not.toContainText('山田');
    await expect(tab.getByRole('radio', { name: '宮崎ガス' })).not.toBeChecked();
    expect(tab.url()).not.toContain('#');
    await tab.reload();
    await openList(tab);
    await expect(tab.getByRole('dialog')).toContainText('まだありません');
    await expect(tab.getByRole('dialog')).not.toContainText('読み取れない');
    expect(await storageKeys(tab)).toEqual(['another-app']);
  }
});

for (const [state, message] of [
  ['full', '空き容量が足りず'],
  ['blocked', '記録を読み書きできません'],
]) {
  test(`${state} storage is explained, and the comparison still works`, async ({ page }) => {
    await page.addInitScript((full) => {
      const refuse = () => {
        throw new DOMException('', full ? 'QuotaExceededError' : 'SecurityError');
      };
      if (full) Storage.prototype.setItem = IDBObjectStore.prototype.put = refuse;
      else
        for (const name of ['localStorage', 'sessionStorage', 'indexedDB'])
          Object.defineProperty(window, name, { get: refuse });
    }, state === 'full');
    await openSample(page);
    await expect(page.getByText('この端末に残せません')).toBeVisible();
    await save(page, '山田');
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(page.getByLabel('お名前')).toHaveValue('山田');
    await page.keyboard.press('Escape');
    await expect(verdict(page)).toContainText('おトク');
  });
}
