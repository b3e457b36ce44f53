import { readFileSync } from 'node:fs';
import { button, field, fill, openAt } from './details-support.ts';
import { choose, expect, expectAccessible, link, show, test, unfold, verdict } from './support.ts';
import { body, downloaded, openList, rows } from './visits-support.ts';

const CUSTOMERS = 'test/prospects/samples/customers-cp932.csv';
const PLANNED = 'test/storage/samples/planned-v1.json';
const file = (name, text) => ({ name, mimeType: '', buffer: Buffer.from(text) });
const customers = (page) => page.getByRole('table', { name: 'お客さまの一覧' }).locator('tbody tr');
const pick = (page, files) => page.locator('input[type=file]').first().setInputFiles(files);

async function openProspects(page) {
  await page.goto('./#/prospects');
  await field(page, 'ガス会社').selectOption('tsuyama-gas');
}

async function plannedFor(page, staff) {
  await field(page, '担当').selectOption(staff);
  await page.getByRole('button', { name: `${staff}の訪問候補` }).click();
  return file(`${staff}.json`, await downloaded(page, '訪問予定を保存'));
}

async function tabletOf(browser, staff, planned) {
  const page = await browser.newPage({ viewport: { width: 820, height: 1180 } });
  await page.clock.setFixedTime('2026-12-22T03:00:00Z');
  await page.goto('./#/staff');
  await field(page, '担当者名').fill(staff);
  await openList(page);
  await pick(page, planned);
  return page;
}

async function visit(page, name, told, outcome, reason) {
  await button(rows(page).filter({ hasText: name }), '開く').click();
  await expect(verdict(page)).toContainText(told);
  await link(page, '訪問を記録する').click();
  await expect(field(page, 'お名前')).toHaveValue(name);
  await expect(field(page, '訪問日')).toHaveValue('2026-12-22');
  await choose(page, '商談の結果', outcome);
  if (reason) await field(page, '見送りの理由').selectOption(reason);
  await button(page, '保存する').click();
  await link(page, /^次のお客さま/).click();
  await openList(page);
}

async function backupOf(page, name) {
  await unfold(page, 'バックアップ・書き出し');
  return file(name, await downloaded(page, 'バックアップを保存'));
}

// The savings were worked out from the contract, for LNG at 91,230 and propane at 87,410.
test('from a billing file to two tablets, and their outcomes back', async ({ page, browser }) => {
  await openProspects(page);
  await unfold(page, '計算の前提を変える');
  await choose(page, '原料価格', '輸入価格を入力する');
  await field(page, 'LNG').fill('91230');
  await field(page, 'プロパン').fill('87410');
  await pick(page, CUSTOMERS);
  await expect(customers(page)).toHaveText([
    /0001-02.*58,917円/,
    /0001-01.*55,162円/,
    /0001-04.*55,162円.*訪問時に確認：ガスメーターの号数/,
    /0001-06.*適用条件を満たさない/,
    /0001-07.*10行目/,
    /0001-08.*11行目/,
    /0001-03/,
    /0001-05/,
  ]);
  await expect(page.getByRole('application')).toHaveCount(2);
  await customers(page).first().getByRole('checkbox').check();
  await expectAccessible(page);
  const [north, south] = [await plannedFor(page, '北地区'), await plannedFor(page, '南地区')];
  expect(String(south.buffer).match(/見本 ./g)).toEqual(['見本 四']);
  expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toMatch(/見本|0001/);

  const first = await tabletOf(browser, '鈴木', north);
  await expect(rows(first)).toHaveText([/見本 二.*訪問予定.*58,917円/, /見本 一/, /見本 六/]);
  await visit(first, '見本 二', '58,917', '申し込み');
  await visit(first, '見本 一', '55,162', '見送り', '引っ越し・建て替え');
  const second = await tabletOf(browser, '佐藤', south);
  await visit(second, '見本 四', '55,162', '申し込み');
  const backups = [await backupOf(first, 'first.json'), await backupOf(second, 'second.json')];

  await show(page, '/staff');
  await link(page, '訪問の成果').click();
  await expect(body(page)).toContainText('訪問の記録がまだありません');
  const byStaff = page.getByRole('table', { name: '担当者ごと' }).getByRole('row');
  await pick(page, [file('notes.json', '{}'), ...backups, backups[0]]);
  await expect(body(page)).toContainText('notes.json：バックアップのファイルではありません');
  await expect(body(page)).toContainText('first.json：新しく追加するものはありません');
  await expect(byStaff).toHaveText([
    /^担当者/,
    '鈴木2150.0%114,079円58,917円0',
    '佐藤11100.0%55,162円55,162円0',
    '北地区00—0円0円1',
    '合計3266.7%169,241円114,079円1',
  ]);
  await expectAccessible(page);
  expect(await downloaded(page, 'この条件の記録をCSVで保存')).toContain(
    '一般料金,55162,試算,引っ越し・建て替え',
  );

  // The file is still open, out of sight until it is asked for, and now knows who has been visited.
  await show(page, '/prospects');
  await expect(body(page)).not.toContainText('見本');
  await button(page, '一覧を表示する').click();
  await expect(customers(page).first()).toContainText('2026年12月22日訪問・申し込み');
  await field(page, '担当').selectOption('北地区');
  await expect(button(page, '北地区の訪問候補1件をすべて選ぶ')).toBeVisible();
  await show(page, '/');
  await expect.poll(() => page.workers().length).toBe(0);
  await Promise.all([first.close(), second.close()]);
});

test('a file for two staff members asks whose visits to take', async ({ page }) => {
  const list = JSON.parse(readFileSync(PLANNED, 'utf8'));
  list.visits[0].staff = '南地区';
  await page.goto('./#/visits');
  await pick(page, file('both.json', JSON.stringify(list)));
  await expect(body(page)).toContainText(/複数の担当者.*保存した記録はまだありません/);
  await field(page, '担当者').selectOption('北地区（2件）');
  await button(page, 'この分を読み込む').click();
  await expect(rows(page)).toHaveText([/見本 一/, /見本 六/]);
  await pick(page, PLANNED);
  await expect(body(page)).toContainText('1件を追加しました。訪問予定2件は、すでにこの端末にあります');
});

test('a walk-in meets its plan, the next month starts clear, and a return visit keeps the first', async ({
  page,
  context,
}) => {
  await openAt(page, '/staff', { supplier: 'tsuyama-gas' });
  await openList(page);
  await pick(page, PLANNED);
  await expect(rows(page)).toHaveCount(3);
  await show(page, '/save');
  await fill(page, { お名前: '別人', お客さま番号: '0001-02' });
  await expect(body(page)).toContainText('お名前かご住所が一致しません');
  await fill(page, { お名前: '見本 二', 次回の連絡日: '2027-01-08' });
  await choose(page, '商談の結果', '検討中');
  await button(page, '保存する').click();
  await expect(body(page)).toContainText('保存しました');

  await context.clock.setFixedTime('2027-01-20T03:00:00Z');
  const later = await context.newPage();
  await later.goto('./#/save');
  await expect(body(later)).toContainText('記録する入力は、まだありません');
  await openList(later);
  await button(rows(later).filter({ hasText: '見本 二' }), '開く').click();
  await show(later, '/save');
  await choose(later, '商談の結果', '申し込み');
  await field(later, 'お名前').press('Enter');
  await expect(body(later)).toContainText('保存しました');
  await openList(later);
  await expect(rows(later)).toHaveText([
    /見本 一.*訪問予定/,
    /見本 六.*訪問予定/,
    /見本 二\s*申し込み.*山北4丁目.*2027年1月20日訪問.*北地区/,
    /見本 二\s*検討中.*山北4丁目.*2026年12月21日訪問.*北地区/,
  ]);
  await show(later, '/outcomes');
  await button(later, '成果を表示する').click();
  await expect(body(later)).toContainText(/訪問2件.*申し込み1件検討中 0・見送り 0・別の回で集計 1/);
  await expect(body(later)).toContainText('別の回で集計したお宅');
});

test('a column can be chosen, Cancel keeps the last ranking, and too many customers are refused', async ({
  page,
}) => {
  const many = (count) =>
    file('many.csv', `customer,2026-01\n${Array.from({ length: count }, (_, at) => `${at},50\n`).join('')}`);
  await openProspects(page);
  await pick(page, file('odd.csv', 'ZZ,氏名,2026年1月,2026年2月\n0012,=見本,96,104\n'));
  await expect(page.getByRole('alert')).toContainText('お客さま番号の列が見つかりません');
  await field(page, 'お客さま番号').selectOption('A列 ZZ（0012）');
  await button(page, 'この列で読み込み直す').click();
  await expect(customers(page)).toHaveText([/0012.*3月〜12月の使用量は推計/]);
  expect(await downloaded(page, '1件をCSVで保存')).toContain(`No. 0012,"'=見本"`);

  await pick(page, many(100_000));
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, '中止する').click();
  await expect(customers(page)).toHaveText([/0012/]);
  await expect.poll(() => page.workers().length).toBe(1);

  await pick(page, many(100_001));
  await expect(page.getByRole('alert')).toContainText(/100,000件までです。.*ファイルを分けて/);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('the ranking works offline', async ({ page, context }) => {
    await page.goto('./#/staff');
    await expect(page.getByText('オフラインの準備ができました')).toBeVisible({ timeout: 40_000 });
    await context.setOffline(true);
    await openProspects(page);
    await page.reload();
    await pick(page, file('customers.csv', readFileSync(CUSTOMERS)));
    await expect(customers(page)).toHaveCount(8);
  });
});
