import { readFileSync } from 'node:fs';
import { button, field, fill, openAt } from './details-support.ts';
import {
  choose,
  expect,
  link,
  monthField,
  openSample,
  show,
  slipField,
  test,
  typeUsage,
  unfold,
  verdict,
} from './support.ts';
import { asFile, BACKUP, body, importBackup, openList, rows, save } from './visits-support.ts';

// What happens the second time: the next door, a follow-up, a later backup, and Back.

/** A Tsuyama home that saves 55,158 yen. */
const LINK = readFileSync('test/storage/link/samples/v1-plain.txt', 'utf8').trim();

test('an unsaved name stays with its household, and comes back with it', async ({ page }) => {
  await openAt(page, '/save');
  await fill(page, { お名前: '山田', お客さま番号: 'A-17', メモ: '犬に注意' });
  await show(page, '/staff');
  await link(page, '次のお客さま').click();
  await slipField(page, 'ご使用量').fill('20');
  await expect(body(page)).not.toContainText('元に戻す');
  await show(page, '/save');
  for (const label of ['お名前', 'お客さま番号', 'メモ']) await expect(field(page, label)).toHaveValue('');

  await show(page, '/staff');
  await link(page, '元に戻す').click();
  await expect(verdict(page)).toContainText('71,057円');
  await show(page, '/save');
  await expect(field(page, 'お名前')).toHaveValue('山田');
  await unfold(page, 'メモを開く');
  await expect(field(page, 'メモ')).toHaveValue('犬に注意');
});

test('a neighbour’s name typed over a saved visit makes a visit of its own', async ({ page }) => {
  await openAt(page, '/save');
  await choose(page, '商談の結果', '申し込み');
  await save(page, '山田');
  await show(page, '/result');
  await show(page, '/save');
  await fill(page, { お名前: '隣 三郎' });
  await choose(page, '商談の結果', '不在');
  await expect(body(page)).toContainText('ご使用量と設備は、前のお客さまのままです');
  await field(page, 'お名前').press('Enter');
  await button(page, '保存する').click();
  await expect(body(page)).toContainText('保存しました');
  await openList(page);
  await expect(rows(page).filter({ hasText: '山田' })).toContainText(/申し込み.*71,057円/);
  await expect(rows(page).filter({ hasText: '隣 三郎' })).toHaveText(/^(?!.*円).*不在/);
});

test('a reopened visit keeps its name and its buttons’ places, and a later outcome takes its own day', async ({
  page,
  context,
}) => {
  await openAt(page, '/save');
  await save(page, '山田');
  await openList(page);
  await button(page, '開く').click();
  await page
    .getByRole('checkbox', { name: /^エコジョーズ/ })
    .first()
    .click();
  await expect(body(page)).toContainText(/開いている記録：山田.*入力が、保存した記録から変わっています/);
  await show(page, '/save');
  await expect(body(page)).toContainText('保存時の金額は今の金額に置き換わります');

  await context.clock.setFixedTime('2027-01-20T03:00:00Z');
  await page.reload();
  const buttons = page.locator('form').getByRole('button', { name: /記録/ });
  const places = ['再訪問として記録する', '2026年12月21日の記録を訂正する', '別のお客さまとして記録する'];
  for (const name of ['隣 三郎', '山田']) {
    await field(page, 'お名前').fill(name);
    await expect(buttons).toHaveText(places);
  }
  await choose(page, '商談の結果', '申し込み');
  await openList(page);
  await button(page, '開く').click();
  await button(page, '保存してから開く').click();
  await expect(verdict(page)).toBeVisible();
  await openList(page);
  await expect(rows(page)).toHaveText([/申し込み.*2027年1月20日訪問/, /^(?!.*申し込み).*2026年12月21日訪問/]);
});

test('a follow-up prints the visit’s name, and counts from its own day', async ({ page, context }) => {
  await openAt(page, '/print');
  await page.getByLabel(/次.*検針/).fill('2027-01-15');
  await expect(page.getByRole('main')).toContainText('2026年12月21日にお申し込みの場合');
  await save(page, '山田');
  await link(page, '次のお客さま').click();

  await context.clock.setFixedTime(new Date('2027-03-01T03:00:00Z'));
  await page.reload();
  await openList(page);
  await button(page, '開く').click();
  await expect(verdict(page)).toBeVisible();
  await typeUsage(page, [90]);
  await show(page, '/print');
  await expect(page.getByRole('textbox', { name: 'お名前' })).toHaveValue('山田');
  await expect(page.getByLabel(/次.*検針/)).toHaveValue('');
  await page.getByLabel(/次.*検針/).fill('2027-03-15');
  await expect(page.getByRole('main')).toContainText(/2027年3月1日にお申し込みの場合、2027年3月16日/);
});

test('a visit that an import set aside can be brought back', async ({ page }) => {
  const backup = JSON.parse(readFileSync(BACKUP, 'utf8'));
  const [visit] = backup.visits;
  await page.goto('./#/visits');
  await importBackup(page, asFile(JSON.stringify({ ...backup, visits: [visit] })));
  await expect(rows(page)).toHaveCount(1);

  // An earlier release wrote no ancestors, so only the clock tells the order.
  const later = { ...visit, revision: 'x', name: '後の名前', savedAt: visit.savedAt + 1 };
  await importBackup(page, asFile(JSON.stringify({ ...backup, visits: [later] })));
  await expect(rows(page).getByRole('heading')).toHaveText([later.name]);
  await rows(page).getByRole('button', { name: /戻す/ }).click();
  await expect(rows(page).getByRole('heading')).toHaveText([later.name, visit.name]);
});

test('another supplier’s visit keeps its supplier and its quote on a site of one supplier', async ({
  page,
}) => {
  await openAt(page, '/save');
  await save(page, '山田');
  await link(page, '次のお客さま').click();

  // This is what `export --supplier` leaves of the site.
  await page.route('**/catalog.json', async (route) => {
    const files = await (await route.fetch()).json();
    await route.fulfill({
      json: files.filter(({ path }) => /^(national|tsuyama-gas)\//.test(path)),
    });
  });
  await page.addInitScript(() =>
    document.addEventListener('readystatechange', () => {
      const meta = document.querySelector('meta[name=suppliers]');
      meta.content = JSON.stringify(JSON.parse(meta.content).filter(({ id }) => id === 'tsuyama-gas'));
    }),
  );
  await page.reload();
  await openList(page);
  await button(page, '開く').click();
  await expect(page.getByRole('region', { name: '保存時' })).toContainText('71,057円');
  await expect(body(page)).not.toContainText('55,158円');
  await show(page, '/save');
  await choose(page, '商談の結果', '申し込み');
  await button(page, '上書き保存').click();
  await expect(page.getByText('保存しました。')).toBeVisible();
  await openList(page);
  await expect(rows(page)).toHaveText(/申し込み.*71,057円/);
});

test('Back neither offers to save an empty visit nor turns staff mode on again', async ({ page }) => {
  await openAt(page, '/save');
  await save(page, '山田');
  await link(page, '次のお客さま').click();
  await page.goBack();
  await expect(page.getByText('記録する入力は、まだありません')).toBeVisible();
  await expect(button(page, '保存する')).toHaveCount(0);

  await link(page, /^スタッフ$/).click();
  await link(page, 'スタッフ用の表示をやめる').click();
  await page.goBack();
  await expect(page.getByText('オフになっています')).toBeVisible();
  await expect(link(page, /^スタッフ$/)).toHaveCount(0);
});

test('a double tap in the import dialog goes back once', async ({ page }) => {
  await openAt(page, '/result');
  await show(page, '/slip/months');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  for (const name of ['やめる', 'この内容で入力する']) {
    await monthField(page, 1).evaluate(
      (_, text) => navigator.clipboard.writeText(text),
      Array(12).fill(30).join('\t'),
    );
    await monthField(page, 1).press('ControlOrMeta+V');
    await button(page.getByRole('dialog'), name).evaluate((control) => [control.click(), control.click()]);
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(monthField(page, 1)).toHaveValue(name === 'やめる' ? '96' : '30');
  }
  await page.goBack();
  await expect(page).toHaveURL(/#\/result$/);
});

test('Back after erasing does not bring up a received link', async ({ page }) => {
  await page.goto(`./${LINK}`);
  await expect(verdict(page)).toContainText('55,158円');
  await link(page, 'スタッフの方へ').click();
  await expect(await unfold(page, 'この端末のデータを消去')).toContainText('履歴');
  await button(page, 'すべて消去').click();
  await button(page, '消去する').click();
  await expect(page.getByText('すべて消去しました')).toBeVisible();
  await page.goBack();
  await expect(page).toHaveURL(/#\/$/);
  await expect(page.getByRole('button', { name: '津山ガス', pressed: false })).toBeVisible();
  await expect(body(page)).not.toContainText('55,158円');
});

test('a link that loads the page over a saved visit is not said to be saved', async ({ page }) => {
  await openAt(page, '/save');
  await save(page, '山田');
  await page.goto(`./?openExternalBrowser=1${LINK}`);
  await expect(verdict(page)).toContainText('55,158円');
  await show(page, '/save');
  await expect(field(page, 'お名前')).toHaveValue('');
});

test('on a phone, a sample that was typed over says so when the page is opened again', async ({
  page,
  context,
}) => {
  await openSample(page);
  await show(page, '/slip');
  await slipField(page, 'ご使用量').fill('55');
  const later = await context.newPage();
  await later.setViewportSize({ width: 360, height: 640 });
  await later.goto('./');
  await expect(later.getByText('記入例をもとにしたご入力です').filter({ visible: true })).toBeInViewport();
  await button(later, '続きを見る').click();
  await expect(verdict(later)).toContainText('エコeプラン');
});

test('nothing is printed or sent until staff say whose a slip over a saved visit is', async ({ page }) => {
  await openAt(page, '/save');
  await save(page, '山田');
  await show(page, '/slip');
  await slipField(page, 'ご使用量').fill('70');
  await show(page, '/print');
  await expect(body(page)).toContainText('どなたの記録ですか');
  await expect(button(page, '印刷する')).toHaveCount(0);
  await show(page, '/send');
  await expect(page.getByRole('region', { name: '家族やスマホに送る' })).toContainText('どなたの記録ですか');
  await expect(button(page, 'ファイルで渡す')).toHaveCount(0);
  await button(page, '新しいお客さま').click();
  await expect(button(page, 'ファイルで渡す')).toBeVisible();
});

test('an application is for the bar that was chosen, also after the visit is saved again', async ({
  page,
}) => {
  await openAt(page, '/result', {
    supplier: 'nagano-toshi-gas',
    roomHeating: 'yes',
    bathDryer: 'yes',
    meter: '6',
  });
  await page.getByRole('radio', { name: /^温水暖房契約/ }).check();
  await show(page, '/save');
  await choose(page, '商談の結果', '申し込み');
  const plans = page.getByRole('group', { name: 'お申し込みのプラン' });
  await expect(plans.getByRole('radio', { name: /温水暖房契約/ })).toBeChecked();
  await save(page, '山田');
  await openList(page);
  await button(page, '開く').click();
  await expect(verdict(page)).toContainText('コージェネ契約');
  await show(page, '/save');
  await button(page, '上書き保存').click();
  await expect(body(page)).toContainText('保存しました');
  await openList(page);
  await expect(rows(page)).toHaveText([/^(?!.*コージェネ).*申し込み.*温水暖房契約/]);

  await button(page, '開く').click();
  await expect(verdict(page)).toBeVisible();
  await show(page, '/save');
  await choose(page, '商談の結果', '申込の取り消し');
  await button(page, '上書き保存').click();
  await expect(body(page)).toContainText('保存しました');
  await openList(page);
  await expect(rows(page)).toHaveText([/^(?!.*コージェネ).*申込の取り消し.*温水暖房契約/]);
});
