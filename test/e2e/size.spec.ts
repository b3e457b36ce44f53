import { gzipSync } from 'node:zlib';
import { expect, test } from './support.ts';

test('gzipped script: at most 150 kB before the form works, and 290 kB up to the first chart', async ({
  page,
}) => {
  const sizes = [];
  page.on('response', (response) => {
    if (response.url().endsWith('.js')) sizes.push(response.body().then((body) => gzipSync(body).length));
  });
  const loaded = async () => (await Promise.all(sizes)).reduce((total, size) => total + size, 0);

  await page.goto('./');
  await page.getByRole('radio', { name: '宮崎ガス' }).check();
  const form = await loaded();
  await page.getByRole('button', { name: '記入例で試す' }).click();
  await expect(page.getByRole('img', { name: '月ごとの料金' }).locator('svg')).toBeVisible();
  const charts = await loaded();

  console.log(`gzipped script: ${form} bytes for the form, ${charts} with the charts`);
  expect(form).toBeGreaterThan(50_000);
  expect(form).toBeLessThanOrEqual(150_000);
  expect(charts).toBeGreaterThan(form);
  expect(charts).toBeLessThanOrEqual(290_000);
});
