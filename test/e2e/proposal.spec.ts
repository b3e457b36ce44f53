import { execFileSync } from 'node:child_process';
import jsQR from 'jsqr';
import { PNG } from 'pngjs';
import { casesIn } from '../support/cases.ts';
import { enteredSupplier } from '../storage/link/entered.ts';
import { button } from './details-support.ts';
import { HOME, onAnotherPhone, PUBLIC, publish, receive } from './handover-support.ts';
import {
  expect,
  expectAccessible,
  link,
  openSample,
  pickSupplier,
  show,
  test,
  trySample,
  typeUsage,
  verdict,
} from './support.ts';

const poppler = (tool, pdf, ...options) => execFileSync(tool, options, { input: pdf, maxBuffer: 1e8 });
const pictureOf = (pdf, ...options) =>
  PNG.sync.read(poppler('pdftoppm', pdf, '-png', '-gray', ...options, '-'));
const squeezed = (text) => text.replace(/\s/g, '');

/** Prints as the browser's menu does, and checks that it gave one A4 page. */
async function print(page, paper = { preferCSSPageSize: true }) {
  const pdf = await page.pdf(paper);
  expect(String(poppler('pdfinfo', pdf, '-'))).toMatch(/Pages: +1\n[^]*\(A4\)/);
  return { pdf, text: squeezed(String(poppler('pdftotext', pdf, '-raw', '-', '-'))) };
}

/** Reads the bottom right corner. The finest codes need the 600 dots an inch of an office printer. */
function scan(pdf, dpi) {
  const corner = ['-r', dpi, '-x', dpi * 5.25, '-y', dpi * 7.5].map(String);
  const { data, width, height } = pictureOf(pdf, ...corner);
  return jsQR(new Uint8ClampedArray(data), width, height)?.data;
}

/** Prints again until the parts that load after the answer are on the paper. */
async function printWith(page, words, paper) {
  let printed;
  await expect(async () => {
    printed = await print(page, paper);
    expect(printed.text).toContain(squeezed(words));
  }).toPass({ timeout: 20_000 });
  return printed;
}

async function expectNothingCutOff(page) {
  const overhang = await page.locator('article').evaluate((sheet) => {
    const { right, bottom } = sheet.getBoundingClientRect();
    const boxes = [...sheet.querySelectorAll('*')].map((part) => part.getBoundingClientRect());
    return Math.max(...boxes.flatMap((box) => [box.right - right, box.bottom - bottom]));
  });
  expect(overhang).toBeLessThan(1);
}

/** As Safari before 18.2 prints: with no `@page`, at its own margins. */
async function withoutPageRule(page) {
  const dropped = await page.evaluate(() =>
    [...document.styleSheets].flatMap((sheet) => {
      const at = [...sheet.cssRules].findIndex((rule) => rule instanceof CSSPageRule);
      return at < 0 ? [] : [sheet.deleteRule(at)];
    }),
  );
  expect(dropped).toHaveLength(1);
  return { format: 'A4', margin: { top: '14mm', right: '14mm', bottom: '14mm', left: '14mm' } };
}

test('the staff’s proposal has every part, and its QR code opens the same answer', async ({
  page,
  browser,
}) => {
  await page.addInitScript(() => (window.print = () => (document.body.dataset.printed = 'yes')));
  await openSample(page, '津山ガス');
  const own = (await printWith(page, 'クーリング・オフ')).text;
  expect(own).not.toMatch(/アドレス|スマホで|担当|併用住宅の場合/);
  expect(own).toContain('電話番号は、検針票に');

  await link(page, 'スタッフの方').click();
  await page.getByRole('textbox', { name: '担当者名' }).fill('山田 <b>太郎');
  await page.getByRole('textbox', { name: '連絡先' }).fill('000-0000-0000');
  await page.getByRole('textbox', { name: '公開アドレス' }).fill('gas.example');
  await expect(page.getByRole('alert')).toContainText('https://');
  await page.getByRole('textbox', { name: '公開アドレス' }).fill(PUBLIC);
  await page.goBack();
  await link(page, '印刷').click();
  await page.getByRole('textbox', { name: 'お名前' }).fill('佐藤 花子');
  await page.getByLabel('検針日').fill('2027-01-12');
  await expectAccessible(page);
  await button(page, '印刷する').click();
  await expect(page.locator('body')).toHaveAttribute('data-printed', 'yes');

  const { pdf, text } = await print(page);
  await expect(button(page, '印刷する')).toBeFocused();
  const { plans } = casesIn('comparisons').find(({ name }) => name === 'Tsuyama, a fuel cell').expect;
  const amounts = Object.values(plans).flatMap(({ annual, monthly }) => [annual, ...monthly]);
  for (const words of [
    ...amounts.map((digits) => Number(digits).toLocaleString('en')),
    // 196,430 − 141,272
    '年間55,158円おトク',
    '家庭用燃料電池契約',
    '担当の山田<b>太郎にお申し付けください',
    '佐藤花子様',
    // The day after the next reading.
    '2027年1月13日',
    '2026年12月21日',
    '定格発電出力700W',
    '1.5kW未満',
    '契約期間は1年',
    '再申し込み',
    '3%割増',
    '2026年10月検針分',
    '請求額ではありません',
    'クーリング・オフ',
    '山田<b>太郎000-0000-0000',
  ]) {
    expect(text).toContain(words);
  }
  expect(text).not.toMatch(/もどる|お伝えください/);

  const scanned = scan(pdf, 160);
  expect(scanned).toContain(`${PUBLIC}?openExternalBrowser=1#v1.`);
  await onAnotherPhone(browser, scanned, async (phone) => {
    await expect(verdict(phone)).toContainText('55,158円');
    expect(await phone.evaluate(() => JSON.stringify(sessionStorage))).not.toMatch(/佐藤|山田/);
  });

  // A corrected figure keeps the name, and the next household, typed over this one, does not get it.
  await typeUsage(page, [90]);
  expect((await print(page)).text).toContain('佐藤');
  await typeUsage(page, Array(12).fill(45));
  expect((await print(page)).text).not.toContain('佐藤');
});

test('it is the same from another screen in a small dark window as from a large light one', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await publish(page);
  await openSample(page);
  await show(page, '/slip');
  const small = pictureOf((await printWith(page, 'スマホでこの試算を開く')).pdf, '-r', '60');
  await show(page, '/result');
  await page.setViewportSize({ width: 1920, height: 1080 });
  await page.emulateMedia({ colorScheme: 'light' });
  const large = pictureOf((await print(page)).pdf, '-r', '60');
  expect(small.data.equals(large.data)).toBe(true);

  // In grey, the year's two bars are the first long runs of a dark shade below the heading's rule.
  const shade = (x, y) => large.data[(y * large.width + x) * 4];
  const runIn = (y) =>
    Array.from({ length: large.width }, (_, x) => shade(x, y)).filter((each) => each < 0x80).length;
  const lengths = Array.from({ length: 150 }, (_, y) => runIn(y + 60)).filter((length) => length > 120);
  // 119,791 ÷ 190,848 = 0.63
  expect(lengths[1] / lengths.at(-2)).toBeCloseTo(0.63, 1);
  const paper = page.locator('article');
  await expect(paper.locator('.recharts-bar .recharts-rectangle')).toHaveCount(3 + 24);
});

test('every supplier fits one page in both languages, even without @page at 14 mm margins', async ({
  page,
}) => {
  await publish(page);
  await openSample(page);
  await printWith(page, 'スマホでこの試算を開く');
  const paper = await withoutPageRule(page);
  for (const supplier of ['北海道ガス', '宮崎ガス', '金沢エナジー', '長野都市ガス', '津山ガス', '東京ガス']) {
    await pickSupplier(page, supplier);
    for (const [foot, other] of [
      ['スマホでこの試算を開く', 'English'],
      ['Scan to open', '日本語'],
    ]) {
      const { text } = await printWith(page, foot, paper);
      expect(text).toContain(squeezed(await verdict(page).textContent()));
      await expectNothingCutOff(page);
      await button(page, other).click();
    }
  }
});

test('the most crowded proposals keep their cautions and their code', async ({ page }) => {
  await publish(page);
  await page.goto('./');
  const heating = { roomHeating: 'yes', bathDryer: 'yes', condensingHeater: 'yes', heaterSize: '24' };
  const months = HOME.months.map((usage, index) => (index % 3 ? '' : usage));
  await receive(page, { ...HOME, ...heating, supplier: 'nagano-toshi-gas', people: '4', months });
  await button(page, 'English').click();
  const nagano = await printWith(page, 'Scan to open');
  for (const words of ['2019 prices', 'Usage is estimated', 'cooling-off'])
    expect(nagano.text).toContain(squeezed(words));
  await expectNothingCutOff(page);

  // At 20 m³ Kanazawa's plan costs more in winter: see test/cases/comparisons.jsonl.
  await receive(page, { ...HOME, supplier: 'kanazawa', months: HOME.months.map(() => '20') });
  await printWith(page, 'It costs more than the general tariff in');

  await receive(page, { ...HOME, ...heating, generator: 'none', supplier: 'nagano-toshi-gas', months });
  const heated = await printWith(page, 'charged back');
  expect(heated.text).toContain(squeezed('0.0274% a day'));
  // A plan that the home cannot take is not proposed.
  expect(heated.text).not.toMatch(/cogeneration/i);
  await expectNothingCutOff(page);

  const [supplier, general, warned] = enteredSupplier(1, { warnings: true });
  const plans = enteredSupplier(12).slice(3);
  await receive(page, { ...HOME, supplier: 'mine' }, [supplier, general, warned, ...plans]);
  const crowded = await printWith(page, 'plan-12');
  await expectNothingCutOff(page);
  // Close to the longest link that gets a code.
  expect(scan(crowded.pdf, 600).length).toBeGreaterThan(1900);

  await receive(page, { ...HOME, supplier: 'mine' }, enteredSupplier(12, { warnings: true }));
  expect((await printWith(page, 'plan-12')).text).not.toContain('Scantoopen');
  await expectNothingCutOff(page);
});

test('with no what-if chosen, its address prints the plan’s proposal', async ({ page }) => {
  await page.goto('./');
  await receive(page, { ...HOME, supplier: 'miyazaki-gas', generator: 'none' });
  await link(page, '設備や人数が変わったら').click();
  await expect(page.getByText('付けようか考えている設備')).toBeVisible();
  expect((await printWith(page, 'クーリング・オフ')).text).not.toMatch(/エネファームの試算書|お選びください/);
});

test('without a result, or without its script, it still prints something true', async ({ page }) => {
  await page.route('**/Proposal-*.js', (route) => route.abort());
  await page.goto('./');
  await trySample(page);
  await button(page, '印刷する').click();
  await expect(page.getByRole('alert')).toContainText('読み込めませんでした');
  // 190,848 − 119,791
  expect((await printWith(page, '請求額でもありません')).text).toContain('71,057円');

  await show(page, '/slip/months');
  await page.getByRole('textbox', { name: '3月' }).fill('たくさん');
  expect((await print(page)).text).toMatch(/印刷できる試算は、まだありません.*3月/);
});
