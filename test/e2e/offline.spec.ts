import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import sirv from 'sirv';
import { monthField, unfold, verdict } from './support.ts';

test.use({ serviceWorkers: 'allow' });

/** Serves a build under a sub-path. `folder` can be changed while it runs. */
async function host(folder) {
  const site = { folder };
  const server = createServer((request, response) => {
    request.url = request.url.replace(/^\/gas/, '');
    sirv(site.folder, { dev: true })(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  site.url = `http://127.0.0.1:${server.address().port}/gas/`;
  site.stop = () => server.close().closeAllConnections();
  return site;
}

/** A real second build, after the monthly update: one more line of fuel prices. */
function buildWithNewPrices(folder) {
  for (const path of [
    'src',
    'build',
    'public',
    'tariffs',
    'index.html',
    'package.json',
    'tsconfig.json',
    'vite.config.ts',
  ]) {
    cpSync(path, join(folder, path), { recursive: true });
  }
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  appendFileSync(
    join(folder, 'tariffs/national/fuel-prices.csv'),
    '2099-01,99000,90000,,,published,,a test\n',
  );
  execFileSync(process.execPath, [resolve('node_modules/vite/bin/vite.js'), 'build'], {
    cwd: folder,
    stdio: 'pipe',
  });
  return join(folder, 'dist/page');
}

async function openAndStore(page, url) {
  await page.goto(url);
  await expect(page.getByText('電波のないところでも使えます')).toBeVisible({ timeout: 40_000 });
}

test('after one load, every part works with the server stopped', async ({ context, page }) => {
  const site = await host('dist/page');
  await openAndStore(page, site.url);
  const { installabilityErrors } = await (
    await context.newCDPSession(page)
  ).send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  site.stop();
  await page.close();

  const later = await context.newPage();
  const failures = [];
  later.on('requestfailed', (request) => failures.push(request.url()));
  await later.goto(site.url);
  await later.getByRole('button', { name: '記入例で試す' }).click();
  await expect(later.getByRole('img', { name: '月ごとの料金' }).locator('svg')).toBeVisible();
  for (const summary of await later.locator('main summary:visible').elementHandles()) await summary.click();
  await (
    await unfold(later, 'ファイルから読み込む')
  )
    .locator('input[type=file]')
    .setInputFiles('test/usage/files/samples/plain.csv');
  await later.getByRole('button', { name: 'この内容で入力する' }).click();

  await expect(later.getByText('読み込んでいます')).toHaveCount(0);
  await expect(later.getByText('表示できませんでした')).toHaveCount(0);
  await expect(verdict(later)).toContainText('おトク');
  expect(failures).toEqual([]);
});

test('a second build is offered with a notice, reloads only the tab that asks, and loses no input', async ({
  context,
  page,
}, testInfo) => {
  const next = buildWithNewPrices(testInfo.outputPath('second-build'));
  const site = await host('dist/page');
  await openAndStore(page, site.url);
  await expect(page.getByRole('button', { name: '更新する' })).toBeHidden();
  await page.getByRole('button', { name: '記入例で試す' }).click();
  await monthField(page, 1).fill('123');
  const other = await context.newPage();
  await openAndStore(other, site.url);
  await other.evaluate(() => (window.notReloaded = true));

  site.folder = next;
  await page.evaluate(() => window.dispatchEvent(new Event('online')));
  const result = page.getByRole('region', { name: '試算の結果' });
  await expect(page.getByRole('button', { name: '更新する' })).toBeVisible({ timeout: 40_000 });
  await expect(result).not.toContainText('2099年1月');

  await page.getByRole('button', { name: '更新する' }).click();
  await expect(result).toContainText('2099年1月');
  await expect(monthField(page, 1)).toHaveValue('123');
  await expect(other.getByRole('button', { name: '更新する' })).toBeVisible();
  expect(await other.evaluate(() => window.notReloaded)).toBe(true);
  site.stop();
});

test('the security policy stops a request to any other origin', async ({ page }) => {
  const site = await host('dist/page');
  const other = await host('dist/page');
  await page.goto(site.url);
  const reaches = (url) =>
    page.evaluate(
      (address) =>
        fetch(address, { mode: 'no-cors' }).then(
          () => true,
          () => false,
        ),
      url,
    );
  expect([await reaches(site.url), await reaches(other.url)]).toEqual([true, false]);
  site.stop();
  other.stop();
});
