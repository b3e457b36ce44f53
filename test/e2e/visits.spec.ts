import { readFileSync } from 'node:fs';
import { button, field, fill, openAt } from './details-support.ts';
import {
  asStaff,
  choose,
  expect,
  expectAccessible,
  link,
  monthField,
  openSample,
  show,
  test,
  typeUsage,
  unfold,
  verdict,
} from './support.ts';
import {
  asFile,
  BACKUP,
  body,
  downloaded,
  importBackup,
  openList,
  rows,
  save,
  storageKeys,
} from './visits-support.ts';

async function newTab(context, route) {
  const page = await context.newPage();
  await page.goto(`./#${route}`);
  return page;
}

test('two tabs keep their own drafts, a later one says whose it shows, and clearing can be made final', async ({
  page,
  context,
}) => {
  await openAt(page, '/slip/months');
  await monthField(page, 1).fill('9六');
  const second = await newTab(context, '/slip/months');
  await expect(monthField(second, 1)).toHaveValue('9六');
  await monthField(second, 1).fill('77');
  await page.reload();
  await expect(monthField(page, 1)).toHaveValue('9六');

  await second.close();
  const later = await newTab(context, '/slip/months');
  await expect(monthField(later, 1)).toHaveValue('77');
  await button(later, '最初からやり直す').click();
  await expect(button(later, '元に戻す')).toBeVisible();
  await button(later, '完全に消す').click();
  await expect(button(later, '元に戻す')).toBeHidden();
  expect(await later.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toContain('\\"77');
});

test('a household sees nothing of the staff’s, and a saved visit keeps its note out of sight', async ({
  page,
}) => {
  await openSample(page);
  await expect(body(page)).not.toContainText(/次のお客さま|記録|CSV/);
  await page.getByRole('tab', { name: '表' }).click();
  await expect(page.getByRole('table')).toBeVisible();
  await expect(body(page)).not.toContainText('CSV');

  await link(page, 'スタッフの方へ').click();
  await field(page, '担当者名').fill('鈴木');
  await link(page, '訪問を記録する').click();
  await expect(field(page, '担当者')).toHaveValue('鈴木');
  await fill(page, { お名前: 'ヤマダ <b>様</b>', お客さま番号: 'A-17', メモ: '犬に注意', 訪問日: '' });
  await choose(page, '商談の結果', '検討中');
  await button(page, '保存する').click();
  await expect(field(page, '訪問日')).toHaveAccessibleDescription(/実在する日付/);
  await fill(page, { 訪問日: '2026-12-21', 次回の連絡日: '2026-12-20' });
  await button(page, '保存する').click();
  await expect(field(page, '次回の連絡日')).toBeFocused();
  await expect(field(page, '次回の連絡日')).toHaveAccessibleDescription(/訪問日より前/);
  await expectAccessible(page);
  await field(page, '次回の連絡日').fill('2027-01-08');
  await page.reload();
  await button(page, '保存する').click();
  await expect(page.locator(':focus')).toContainText('保存しました');
  // At the next door, with nothing cleared.
  await page.reload();
  await expect(page.getByText('保存しました')).toBeVisible();
  await expect(page.getByRole('textbox')).toHaveCount(0);
  await link(page, '結果にもどる').click();
  await expect(page.getByText('訪問の記録に保存してあります')).toBeVisible();
  await expect(body(page)).not.toContainText('ヤマダ');

  await link(page, '次のお客さま').click();
  await expect(page).toHaveURL(/#\/slip$/);
  await expect(page.getByRole('textbox', { name: 'ご使用量' })).toHaveValue('');
  await expect(body(page)).not.toContainText(/ヤマダ|元に戻す/);
  await link(page, /^スタッフ$/).click();
  await expect(link(page, /^訪問の記録/)).toBeVisible();
  await expect(body(page)).not.toContainText('元に戻す');
  await link(page, /^訪問の記録/).click();
  await expect(page.getByText('犬に注意')).toBeHidden();
  await unfold(page, 'メモを開く');
  await expect(page.getByText('犬に注意')).toBeVisible();
  await button(page, '開く').click();
  await expect(page.getByText('開いている記録：ヤマダ <b>様</b>')).toBeVisible();
  await link(page, '訪問を記録する').click();
  await expect(field(page, 'お客さま番号')).toHaveValue('A-17');
  await expect(field(page, 'メモ')).toBeHidden();

  await link(page, /^スタッフ$/).click();
  await expect(page.getByRole('heading', { name: 'スタッフ用メニュー' })).toBeVisible();
  await expect(body(page)).not.toContainText('ヤマダ');
  await link(page, /^訪問の記録/).click();
  await expect(rows(page)).toHaveText(/ヤマダ.*次回 2027年1月8日 検討中.*A-17.*鈴木.*犬に注意/);
  await show(page, '/result');
  await expect(verdict(page)).toBeVisible();
  await page.goBack();
  await expect(button(page, '記録を表示する')).toBeVisible();
  await expect(body(page)).not.toContainText('ヤマダ');
});

test('the list: due first, filter, search, delete, undo, and open without loss', async ({ page }) => {
  await openAt(page, '/save');
  await fill(page, { お名前: '書きかけ', メモ: '未保存のメモ' });
  await openList(page);
  await importBackup(page, 'test/storage/samples/backup-v1-outcomes.json');
  const names = rows(page).getByRole('heading');
  await expect(names).toHaveText(['先週 三郎', '今日 次郎', '来月 花子', '申込 太郎']);
  await expect(rows(page).filter({ hasText: '要連絡' })).toHaveCount(2);
  await field(page, '商談の結果').selectOption('検討中');
  await expect(names).toHaveText(['今日 次郎', '来月 花子']);

  await page.getByLabel('探す').fill('花子　来月');
  await expect(rows(page)).toHaveCount(1);
  await button(page, '削除').click();
  await expect(button(rows(page), '元に戻す')).toBeFocused();
  await page.keyboard.press('Enter');
  await button(page, '開く').click();
  await expectAccessible(page);
  await button(page, '保存してから開く').click();
  await expect(page.getByText('開いている記録：来月 花子')).toBeVisible();

  await show(page, '/staff');
  await link(page, '訪問の記録 要連絡 2件').click();
  await expect(rows(page)).toHaveCount(5);
  await button(rows(page).filter({ hasText: /書きかけ.*未保存のメモ/ }), '開く').click();
  await expect(verdict(page)).toContainText('71,057円');
});

test('a household typed over a saved one sees nothing of it, and cannot be saved over it unasked', async ({
  page,
}) => {
  await openAt(page, '/print');
  await page.getByRole('textbox', { name: 'お名前' }).fill('山田');
  await show(page, '/save');
  await expect(field(page, 'お客さま番号')).toBeVisible();
  await fill(page, { お客さま番号: 'A-17', メモ: '犬に注意', 訪問日: '2026-12-01' });
  await choose(page, '商談の結果', '見送り');
  await button(page, '保存する').click();
  await expect(page.getByText('保存しました。')).toBeVisible();

  await typeUsage(page, Array(12).fill(45));
  await show(page, '/print');
  await expect(page.getByRole('group', { name: 'どなたの記録' })).toBeVisible();
  await expect(body(page)).not.toContainText('山田');
  await show(page, '/save');
  await expect(page.getByRole('group', { name: 'どなたの記録' })).toBeVisible();
  await expect(page.getByRole('region', { name: '訪問を記録する' }).getByRole('textbox')).toHaveCount(0);
  await expect(body(page)).not.toContainText(/山田|上書き保存/);
  await button(page, '新しいお客さま').click();
  await expect(field(page, 'お名前')).toHaveValue('');
  await field(page, 'お名前').fill('佐藤');
  await field(page, 'お名前').press('Enter');
  await expect(page.getByText('保存しました。')).toBeVisible();
  await openList(page);
  await expect(rows(page)).toHaveText([
    /佐藤.*12月21日/,
    /山田.*見送り.*12月1日.*A-17 .*：年間71,057円おトク.*犬に注意/,
  ]);
  await expect(rows(page).first()).not.toContainText(/見送り|A-17|犬/);
  await expect(rows(page).last()).toContainText('エコeプラン');
});

test('a visit about a fuel cell is listed by what was said, and reopens on it', async ({ page }) => {
  await page.setViewportSize({ width: 820, height: 1100 });
  await asStaff(page);
  const fuelCell = {
    by: 'months',
    months: Array(12).fill('400'),
    unit: 'sofc',
    perKwh: '30',
    price: '300万',
  };
  await openAt(page, '/fuel-cell', { generator: 'none', considering: true, fuelCell });
  const said = await page.getByRole('region', { name: '変わったあとの光熱費' }).textContent();
  const [short, saving] = said.match(/約[\d,]+円/g);
  await expect(link(page, '訪問を記録する')).toBeInViewport();
  await save(page, '山田');
  await link(page, '次のお客さま').click();
  await openList(page);
  await expect(rows(page)).toContainText(new RegExp(`${short}の損.*${saving}安く`));
  await button(page, '開く').click();
  await expect(page).toHaveURL(/#\/what-if$/);
  await expect(page.locator('#weighing')).toContainText(short);
});

test('on a tablet, staff have their actions in sight, and the customer is sent to them', async ({ page }) => {
  await page.setViewportSize({ width: 820, height: 1100 });
  await openAt(page, '/staff');
  await field(page, '担当者名').fill('鈴木');
  await show(page, '/result');
  const next = page.getByRole('region', { name: '次にすること' });
  await expect(next).toContainText('担当の鈴木にお申し付けください');
  await expect(next).not.toContainText(/お伝えください|ホームページ|電話/);
  await expect(page.getByRole('application', { name: '月ごとのガス料金' })).toBeVisible();
  for (const name of ['印刷する', '送る', '訪問を記録する']) await expect(link(page, name)).toBeInViewport();
  await save(page, '山田');
  await show(page, '/print');
  await expect(page.getByText('QRコードは載りません')).toBeVisible();
  await expect(page.getByRole('textbox', { name: 'お名前' })).toHaveValue('山田');
});

test('two tabs that save the same visit keep both', async ({ page, context }) => {
  await openAt(page, '/save');
  await save(page, '元');
  await show(page, '/result');
  await save(await newTab(context, '/save'), '二つ目のタブ', '上書き保存');
  await save(page, '一つ目のタブ', '上書き保存');
  await expect(page.getByText('両方とも残っています')).toBeVisible();
  await openList(page);
  await expect(rows(page)).toHaveCount(2);
});

test('a backup merges, and a reopened visit shows what was quoted beside today’s result', async ({
  page,
  context,
}) => {
  const second = await newTab(context, '/');
  await page.goto('./#/visits');
  const dearer = JSON.parse(readFileSync(BACKUP, 'utf8'));
  dearer.tariffs[1].prices.seasons[0].bands[0].unit = '210';
  await importBackup(page, asFile(JSON.stringify(dearer)));
  await expect(page.getByText('記録2件を追加しました。料金表2件を追加しました')).toBeVisible();
  await expect(second.getByRole('button', { name: '架空ガス' })).toBeVisible();
  await importBackup(page);
  await expect(page.getByText('この端末のものをそのまま残しました')).toBeVisible();
  expect(JSON.parse(await downloaded(page, 'バックアップを保存'))).toEqual(dearer);
  expect(await downloaded(page, 'すべての記録をCSVで保存')).toContain('2026-12-21,山田 ハナコ 様');

  // Quoted: 12 × (1,000 + 200 × 30) = 84,000. Today: 12 × (1,000 + 210 × 30) = 87,600.
  await button(rows(page).first(), '開く').click();
  await expect(page.getByText('料金表が、保存時のものと異なります')).toBeVisible();
  await expect(body(page)).not.toContainText('送った方');
  await save(page, '名前だけ変更', '上書き保存');
  await show(page, '/result');
  await page.reload();
  await expect(page.getByText('訪問の記録に保存してあります')).toBeVisible();
  await expect(page.getByRole('region', { name: '保存時' })).toContainText('84,000円');
  await expect(page.getByRole('region', { name: '今日' })).toContainText('87,600円');
});

test('damaged records are counted and kept, until everything is erased in every tab', async ({
  page,
  context,
}) => {
  await openAt(page, '/save');
  await save(page, '山田');
  await show(page, '/result');
  await page.evaluate(async () => {
    localStorage.setItem('another-app', 'kept');
    localStorage.setItem('gas-kurabe:tariff:x/supplier.yaml', 'damaged tariff');
    localStorage.removeItem('gas-kurabe:staff-mode');
    const opening = indexedDB.open('gas-kurabe');
    await new Promise((done) => opening.addEventListener('success', done));
    const writing = opening.result.transaction('visits', 'readwrite');
    writing.objectStore('visits').put({ name: 'damaged visit' }, 'x');
    await new Promise((done) => writing.addEventListener('complete', done));
  });
  const second = await newTab(context, '/');
  await expect(second.getByText('読み取れないものがあり')).toBeVisible();
  // A device that holds visits starts in staff mode.
  await link(second, /^スタッフ$/).click();
  await link(second, /^訪問の記録/).click();
  await expect(rows(second)).toHaveCount(1);
  await expect(second.getByText('読み取れないデータが2件')).toBeVisible();
  expect(await downloaded(second, '読み取れないデータを書き出す')).toMatch(/damaged visit.*damaged tariff/);

  await second.goBack();
  await unfold(second, 'この端末のデータを消去');
  await button(second, 'すべて消去').click();
  await button(second, '消去する').click();
  for (const tab of [page, second]) {
    await expect(tab.getByText('すべて消去しました')).toBeVisible();
    await expect(body(tab)).not.toContainText('山田');
    await expect(tab.getByRole('button', { name: '宮崎ガス', pressed: false })).toBeVisible();
    expect(await storageKeys(tab)).toEqual(['another-app']);
  }
  await openList(second);
  await expect(body(second)).toContainText('まだありません');
  await expect(body(second)).not.toContainText('読み取れない');
});

for (const [state, message] of [
  ['full', '空き容量が足りず'],
  ['blocked', '記録を読み書きできません'],
]) {
  test(`${state} storage is explained, no save is reported, and the comparison works`, async ({ page }) => {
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
    await show(page, '/save');
    await field(page, 'お名前').fill('山田');
    await button(page, '保存する').click();
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(body(page)).not.toContainText('保存しました');
    await expect(field(page, 'お名前')).toHaveValue('山田');
    await page.goBack();
    await expect(verdict(page)).toContainText('おトク');
  });
}
