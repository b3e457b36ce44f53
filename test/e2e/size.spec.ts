import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, tabChart, test } from './support.ts';

const gzipped = (names) =>
  names.reduce((total, name) => total + gzipSync(readFileSync(`dist/page/${name}`)).length, 0);

test.use({ viewport: { width: 360, height: 640 } });

test('gzipped script: at most 130 kB for the first question, and 360 kB up to the first chart', async ({
  page,
}) => {
  const scripts = [];
  page.on(
    'request',
    (request) => request.url().endsWith('.js') && scripts.push(request.url().match(/(assets\/)?[^/]+$/)[0]),
  );
  await page.goto('./');
  await expect(page.getByRole('button', { name: '宮崎ガス' })).toBeVisible();
  const question = gzipped(scripts);

  await page.getByRole('button', { name: '宮崎ガス' }).click();
  await page.getByRole('textbox', { name: 'ご使用量' }).fill('81');
  await page.getByRole('link', { name: '次へ' }).click();
  await page.getByRole('link', { name: '結果を見る' }).click();
  await expect(tabChart(page)).toBeVisible();
  // With all that the answer fetches ahead.
  await page.waitForLoadState('networkidle');
  await expect.poll(() => scripts.join()).toContain('Proposal-');
  const chart = gzipped(scripts);

  console.log(`gzipped script: ${question} bytes for the first question, ${chart} up to the chart`);
  expect(question).toBeGreaterThan(50_000);
  expect.soft(question).toBeLessThanOrEqual(130_000);
  expect(chart).toBeLessThanOrEqual(360_000);
});

test('the whole page is at most 60 scripts', () => {
  const scripts = readdirSync('dist/page', { recursive: true }).filter((name) => name.endsWith('.js'));
  expect(scripts.length).toBeGreaterThan(10);
  expect(scripts.length).toBeLessThanOrEqual(60);
});
