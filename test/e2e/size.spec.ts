import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from './support.ts';

const gzipped = (names) =>
  names.reduce((total, name) => total + gzipSync(readFileSync(`dist/page/assets/${name}`)).length, 0);

test('gzipped script: at most 150 kB before the form works, and 290 kB up to the first chart', async ({
  page,
}) => {
  const scripts = [];
  page.on(
    'request',
    (request) => request.url().endsWith('.js') && scripts.push(request.url().split('/').at(-1)),
  );
  await page.goto('./');
  await page.getByRole('radio', { name: '宮崎ガス' }).check();
  const form = gzipped(scripts);

  await page.getByRole('button', { name: '記入例で試す' }).click();
  await expect(page.getByRole('img', { name: '月ごとの料金' }).locator('svg')).toBeVisible();
  // The proposal is asked for only once both charts' scripts have run, so it and what it needs are not on their way.
  const proposalAt = () => scripts.findIndex((name) => name.startsWith('Proposal-'));
  await expect.poll(proposalAt).toBeGreaterThan(0);
  const upToCharts = scripts.slice(0, proposalAt());
  expect(upToCharts.join()).toMatch(/^(?=.*AnnualBar)(?=.*MonthlyChart)/);
  const charts = gzipped(upToCharts);

  console.log(`gzipped script: ${form} bytes for the form, ${charts} with the charts`);
  expect(form).toBeGreaterThan(50_000);
  expect(form).toBeLessThanOrEqual(150_000);
  expect(charts).toBeLessThanOrEqual(290_000);
});
