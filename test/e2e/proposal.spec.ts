import { execFileSync } from 'node:child_process';
import jsQR from 'jsqr';
import { PNG } from 'pngjs';
import { casesIn } from '../support/cases.ts';
import { enteredSupplier } from '../storage/link/entered.ts';
import { button, HOME, onAnotherPhone, PUBLIC, receive, setAddress } from './handover-support.ts';
import { choose, expect, expectAccessible, openSample, test, verdict } from './support.ts';

const poppler = (tool, pdf, ...options) => execFileSync(tool, options, { input: pdf, maxBuffer: 1e8 });
const pictureOf = (pdf, ...options) =>
  PNG.sync.read(poppler('pdftoppm', pdf, '-png', '-gray', ...options, '-'));
const squeezed = (text) => text.replace(/\s/g, '');

/** Prints as the browser's menu does, and checks that it gave one A4 page. */
async function print(page) {
  const pdf = await page.pdf({ preferCSSPageSize: true });
  expect(String(poppler('pdfinfo', pdf, '-'))).toMatch(/Pages: +1\n[^]*\(A4\)/);
  return { pdf, text: squeezed(String(poppler('pdftotext', pdf, '-raw', '-', '-'))) };
}

/** Reads the bottom right corner. The finest codes need the 600 dots an inch of an office printer. */
function scan(pdf, dpi) {
  const corner = ['-r', dpi, '-x', dpi * 5.25, '-y', dpi * 8.25].map(String);
  const { data, width, height } = pictureOf(pdf, ...corner);
  return jsQR(new Uint8ClampedArray(data), width, height)?.data;
}

/** Prints again until the part that loads in idle time is on the paper. */
async function printWith(page, words) {
  let printed;
  await expect.poll(async () => (printed = await print(page)).text).toContain(squeezed(words));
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

test('the proposal has every part, and its QR code opens the same verdict', async ({ page, browser }) => {
  await openSample(page, '津山ガス');
  await printWith(page, '公開アドレスがないため');
  await button(await setAddress(page), '閉じる').click();
  await button(page, '担当者名を入れる').click();
  await page.getByRole('textbox', { name: '担当者名' }).fill('山田 <b>太郎');
  await page.getByRole('textbox', { name: '連絡先' }).fill('000-0000-0000');
  await expectAccessible(page);
  await page.evaluate(() => (window.print = () => (document.body.dataset.printed = 'yes')));
  await button(page.getByRole('dialog'), '提案書を印刷').click();
  await expect(page.locator('body')).toHaveAttribute('data-printed', 'yes');

  const { pdf, text } = await print(page);
  await expect(button(page.getByRole('dialog'), '提案書を印刷')).toBeFocused();
  const { plans } = casesIn('comparisons').find(({ name }) => name === 'Tsuyama, a fuel cell').expect;
  const amounts = Object.values(plans).flatMap(({ annual, monthly }) => [annual, ...monthly]);
  for (const words of [
    ...amounts.map((digits) => Number(digits).toLocaleString('en')),
    // 196,430 − 141,272
    '年間55,158円おトク',
    '2026年12月21日',
    '定格発電出力700W',
    '1.5kW未満',
    '契約期間は1年',
    '再申し込み',
    '3%割増',
    '2026年4月検針分',
    '請求額ではありません',
    'クーリング・オフ',
    '山田<b>太郎000-0000-0000',
  ]) {
    expect(text).toContain(words);
  }
  expect(text).not.toContain('閉じる');

  const link = scan(pdf, 160);
  expect(link).toContain(`${PUBLIC}#v1.`);
  await onAnotherPhone(browser, link, async (phone) => {
    await expect(verdict(phone)).toHaveText(await verdict(page).textContent());
  });
});

test('it is the same from a small dark window with a dialog open as from a large light one', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await openSample(page);
  const dialog = await setAddress(page);
  const small = pictureOf((await printWith(page, 'スマホでこの試算を開く')).pdf, '-r', '60');
  await button(dialog, '閉じる').click();
  await page.setViewportSize({ width: 1920, height: 1080 });
  await page.emulateMedia({ colorScheme: 'light' });
  const large = pictureOf((await print(page)).pdf, '-r', '60');
  expect(small.data.equals(large.data)).toBe(true);

  // The bars are the only long runs of their grey and of solid black in the chart's quarter of the page.
  const lengthOf = (shade) => {
    const at = (x, y) => large.data[(y * large.width + x) * 4];
    const rows = Array.from({ length: large.height / 3 }, (_, y) => y).filter((y) =>
      [0, 2, 4].every((down) => at(40, y + down) === shade && at(100, y + down) === shade),
    );
    return Array.from({ length: 200 }, (_, x) => at(x + 32, rows[0] + 2)).indexOf(0xff);
  };
  // 119,791 ÷ 190,848 = 0.63
  expect(lengthOf(0) / lengthOf(0xbb)).toBeCloseTo(0.63, 1);
});

test('every supplier fits one page in both languages', async ({ page }) => {
  await openSample(page);
  await button(await setAddress(page), '閉じる').click();
  for (const supplier of ['宮崎ガス', '金沢エナジー', '長野都市ガス', '津山ガス']) {
    await choose(page, 'ガス会社', supplier);
    for (const [words, other] of [
      ['スマホでこの試算を開く', 'English'],
      ['Scan to open', '日本語'],
    ]) {
      const { text } = await printWith(page, words);
      expect(text).toContain(squeezed(await verdict(page).textContent()));
      await expectNothingCutOff(page);
      await button(page, other).click();
    }
  }
});

test('the most crowded proposals keep their cautions and their code', async ({ page }) => {
  await page.goto('./');
  const heating = { roomHeating: 'yes', bathDryer: 'yes', condensingHeater: 'yes', heaterSize: '24' };
  const months = HOME.months.map((usage, index) => (index % 3 ? '' : usage));
  await receive(page, { ...HOME, ...heating, supplier: 'nagano-toshi-gas', people: '4', months });
  await button(await setAddress(page), '閉じる').click();
  await button(page, 'English').click();
  const nagano = await printWith(page, 'Scan to open');
  for (const words of [
    'charged back',
    '0.0274% a day',
    'These are 2019 prices',
    'Usage is estimated',
    'cooling-off',
  ])
    expect(nagano.text).toContain(squeezed(words));
  await expectNothingCutOff(page);

  // At 20 m³ Kanazawa's plan costs more in winter: see test/cases/comparisons.jsonl.
  await receive(page, { ...HOME, supplier: 'kanazawa', months: HOME.months.map(() => '20') });
  await printWith(page, 'It costs more than the general tariff in');

  const [supplier, general, warned] = enteredSupplier(1, { warnings: true });
  const plans = enteredSupplier(12).slice(3);
  await receive(page, { ...HOME, supplier: 'mine' }, [supplier, general, warned, ...plans]);
  const crowded = await printWith(page, '8 more on the screen');
  await expectNothingCutOff(page);
  // Close to the longest link that gets a code.
  expect(scan(crowded.pdf, 600).length).toBeGreaterThan(1900);

  await receive(page, { ...HOME, supplier: 'mine' }, enteredSupplier(12, { warnings: true }));
  await printWith(page, 'too large for one');
  await expectNothingCutOff(page);
});

test('without a result, or without its script, it still prints something true', async ({ page }) => {
  await page.route('**/Proposal-*.js', (route) => route.abort());
  await page.goto('./');
  await expect(verdict(page)).toBeVisible();
  expect((await print(page)).text).toContain('印刷できる試算は、まだありません。');
  await button(page, '記入例で試す').click();
  await button(page, '提案書を印刷').click();
  await expect(page.getByRole('alert')).toContainText('読み込めませんでした');
  // 190,848 − 119,791
  expect((await print(page)).text).toMatch(/71,057円.*請求額でもありません/);
});
