import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import sirv from 'sirv';
import { readSite, released, withTexts } from '../../src/cli/site/release.ts';
import { PAGE } from '../../src/i18n/page.ts';
import { asStaff, link, slipField, verdict } from './support.ts';

const CLI = 'dist/node/cli.js';
const ready = (page) => page.getByText(PAGE.offlineReady.ja);
const updateButton = (page) => page.getByRole('button', { name: PAGE.update.ja, exact: true });

async function showSample(page) {
  await page.getByRole('button', { name: '記入例で試す' }).click();
  await expect(verdict(page)).toContainText('円');
}

const test = base.extend({
  // Only staff are told that the page is stored.
  context: async ({ context }, run) => {
    await asStaff(context);
    await run(context);
  },
  /** A static host of a folder. While `down`, it drops every connection. */
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, run) => {
    const servers = [];
    await run(async (folder, path = '/gas/') => {
      const site = { folder, down: false };
      const server = createServer((request, response) => {
        if (site.down) return request.socket.destroy();
        // As some hosts do.
        if (request.url.startsWith(`${path}index.html`))
          return response.writeHead(308, { Location: path }).end();
        request.url = request.url.replace(path, '/');
        return sirv(site.folder, { dev: true })(request, response);
      }).listen(0, '127.0.0.1');
      servers.push(server);
      await once(server, 'listening');
      return Object.assign(site, { url: `http://127.0.0.1:${server.address().port}${path}` });
    });
    for (const server of servers) server.close().closeAllConnections();
  },
});
test.use({ serviceWorkers: 'allow' });

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function exportTo(name, ...options) {
  const out = test.info().outputPath(name);
  execFileSync(process.execPath, [CLI, 'export', '--out', out, ...options], { stdio: 'pipe' });
  return out;
}

/** The monthly update: a folder with one more line of fuel prices. */
function fuelAt(lng) {
  const folder = test.info().outputPath(`tariffs-${lng}`);
  const [heading] = readFileSync('tariffs/national/fuel-prices.csv', 'utf8').match(/^reading_month.*/m);
  write(join(folder, 'national/fuel-prices.csv'), `${heading}\n2099-01,${lng},90000,,,published,,,a test\n`);
  return ['--tariffs', folder];
}

/** A new version of the app, in which every script has another name. */
function nextVersion() {
  const page = readSite('dist/page');
  const names = new RegExp(readdirSync('dist/page/assets').join('|'), 'g');
  const renamed = (text) => text.replace(names, 'next-$&');
  const texts = [...page].filter(([path]) => /\.(js|css|html)$/.test(path));
  const site = withTexts(
    new Map([...page].filter(([path]) => !path.startsWith('assets/'))),
    Object.fromEntries(texts.map(([path, bytes]) => [renamed(path), renamed(String(bytes))])),
  );
  const out = test.info().outputPath('next');
  for (const [path, bytes] of released(site)) write(join(out, path), bytes);
  return out;
}

async function openAndStore(page, url) {
  await page.goto(url);
  await expect(ready(page)).toBeVisible({ timeout: 40_000 });
}

const regainSignal = (page) => page.evaluate(() => dispatchEvent(new Event('online')));
const tariffsOf = (page) => page.evaluate(async () => (await fetch('catalog.json')).text());
const cacheCount = (page) => page.evaluate(async () => (await caches.keys()).length);

/** Those of the built page's scripts and styles, lazy ones included, that this tab cannot get. */
const unloadable = (page) =>
  page.evaluate(async (names) => {
    const got = await Promise.all(
      names.map((name) => fetch(`assets/${name}`, { cache: 'no-store' }).catch(() => ({}))),
    );
    return names.filter((_, index) => !got[index].ok);
  }, readdirSync('dist/page/assets'));

/** Runs in the page. A first tap sets off the fetching of lazy parts, and that tap may be on the update button. */
function fetchDuringNextClick() {
  addEventListener('click', async () => {
    for (let count = 0; count < 8; count += 1) {
      await new Promise((done) => setTimeout(done));
      await fetch('icon.svg');
    }
  });
}

async function takeUpdate(page) {
  await regainSignal(page);
  await Promise.all([
    page.waitForEvent('load', { timeout: 40_000 }),
    updateButton(page).click({ timeout: 40_000 }),
  ]);
  await expect(ready(page)).toBeVisible();
  await expect(updateButton(page)).toBeHidden();
}

// The headless shell installs no apps, so it would find no fault with the manifest.
test(
  'after one load, every part works with no network, whatever the query',
  { tag: '@whole-browser' },
  async ({ context, page, host }) => {
    const site = await host('dist/page');
    await openAndStore(page, site.url);
    const session = await context.newCDPSession(page);
    const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
    expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
    site.down = true;
    await page.close();

    const later = await context.newPage();
    for (const address of ['', 'index.html?a=b', '?openExternalBrowser=1#/'])
      await openAndStore(later, site.url + address);
    await showSample(later);
    expect(await unloadable(later)).toEqual([]);
  },
);

test('one supplier’s site skips the first step, and at a root leaves its other pages alone', async ({
  page,
  host,
}) => {
  const site = await host(exportTo('site', '--only', 'tsuyama-gas'), '/');
  const others = ['manual/guide.txt', 'manual/index.html', 'about.html'];
  for (const path of others) write(join(site.folder, path), `This is ${path}`);
  await openAndStore(page, site.url);
  await expect(page.getByRole('main')).toContainText('1 / 2');
  await slipField(page, 'ご使用量').fill('58');
  await link(page, '次へ').click();
  await page.getByRole('checkbox', { name: '燃料電池' }).check();
  await expect(verdict(page)).toContainText(/燃料電池契約.*円/);
  await expect(link(page, /^\d ガス会社/)).toHaveCount(0);

  for (const path of others) {
    await page.goto(site.url + path.replace('index.html', ''));
    await expect(page.locator('body')).toHaveText(`This is ${path}`);
  }
});

test('an emptied cache is not called ready, and is filled again with the next signal', async ({
  page,
  host,
}) => {
  const site = await host('dist/page');
  await openAndStore(page, site.url);
  site.down = true;
  await page.evaluate(async () => {
    for (const name of await caches.keys()) await caches.delete(name);
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await expect(ready(page)).toBeHidden();

  site.down = false;
  await regainSignal(page);
  await expect(ready(page)).toBeVisible();
  site.down = true;
  await page.reload();
  await showSample(page);
});

test('new prices and a new address, exported over a site, each arrive as an update', async ({
  page,
  host,
}) => {
  const site = await host(exportTo('site', ...fuelAt(98_760)));
  await openAndStore(page, site.url);
  await showSample(page);
  const before = await verdict(page).innerText();
  await expect(updateButton(page)).toBeHidden();

  exportTo('site', ...fuelAt(198_760));
  await regainSignal(page);
  await expect(updateButton(page)).toBeVisible();
  expect(await tariffsOf(page)).not.toContain('198760');
  await takeUpdate(page);
  expect(await tariffsOf(page)).toContain('198760');
  // The input has outlived the reload, and is priced anew.
  await expect(verdict(page)).toContainText('円');
  expect(await verdict(page).innerText()).not.toBe(before);

  exportTo('site', ...fuelAt(198_760), '--public-url', 'https://example.com/a&amp/');
  await takeUpdate(page);
  await link(page, 'スマホに送る').click();
  await expect(page.getByRole('textbox', { name: 'リンク' })).toHaveValue(
    /^https:\/\/example\.com\/a&amp\/\?/,
  );
});

test('an upload with one file still the old one is not taken until it is whole, and then even by a busy page', async ({
  page,
  host,
}) => {
  const old = exportTo('site');
  const next = exportTo('next', ...fuelAt(198_760));
  const site = await host(old);
  await openAndStore(page, site.url);
  for (const late of ['catalog.json', 'index.html']) {
    site.folder = test.info().outputPath(`late-${late}`);
    cpSync(next, site.folder, { recursive: true });
    cpSync(join(old, late), join(site.folder, late));
    const outcome = await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      await new Promise((done) => installing.addEventListener('statechange', done));
      return installing.state;
    });
    expect(outcome, late).toBe('redundant');
  }

  site.folder = next;
  await page.evaluate(fetchDuringNextClick);
  await takeUpdate(page);
  expect(await tariffsOf(page)).toContain('198760');
});

test('when one tab updates, another goes on with its own release, which is dropped after it', async ({
  context,
  page,
  host,
}) => {
  const site = await host('dist/page');
  await openAndStore(page, site.url);
  const other = await context.newPage();
  await openAndStore(other, site.url);
  await other.evaluate(() => (window.notReloaded = true));

  site.folder = nextVersion();
  await takeUpdate(page);
  await expect(page.locator('script[src*="/next-"]')).toBeAttached();
  await expect(updateButton(other)).toBeVisible();
  expect(await unloadable(other)).toEqual([]);
  await showSample(other);
  await link(other, '訪問を記録').click();
  await other.getByRole('button', { name: '保存する' }).click();
  await expect(other.getByText('保存しました')).toBeVisible();
  expect(await other.evaluate(() => window.notReloaded)).toBe(true);

  expect(await cacheCount(page)).toBe(2);
  await other.close();
  await page.reload();
  await expect.poll(() => cacheCount(page)).toBe(1);
});

test('the security policy stops a request to any other origin', async ({ page, host }) => {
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
});

test('a household’s page is stored too, but it is not told so', async ({ page, host }) => {
  const site = await host('dist/page');
  await page.goto(site.url);
  await expect(ready(page)).toBeVisible();
  await page.evaluate(() => (localStorage['gas-kurabe:staff-mode'] = 'off'));
  site.down = true;
  await page.reload();
  await showSample(page);
  await expect(page.getByRole('application', { name: '月ごとのガス料金' })).toBeVisible();
  await expect(ready(page)).toBeHidden();
});
