import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { build } from 'vite';

// The store by itself, on Chromium's own IndexedDB. test/webkit has WebKit's.

const STORED = JSON.parse(readFileSync('test/storage/samples/visit-v1.json', 'utf8'));

const scripts = [];

test.beforeAll(async () => {
  for (const [name, entry] of Object.entries({
    store: 'src/storage/visit-store.ts',
    words: 'src/i18n/staff/storage.ts',
  })) {
    const lib = { entry, name, formats: ['iife'] };
    const [{ output }] = await build({ configFile: false, logLevel: 'error', build: { write: false, lib } });
    scripts.push(output[0].code);
  }
});

test.beforeEach(async ({ page }) => {
  await page.goto('icon.svg');
  for (const script of scripts) await page.evaluate(script);
});

/** As version 0.1 left it. */
const storeOldVisit = (page) =>
  page.evaluate(async (visit) => {
    const opening = indexedDB.open('gas-kurabe');
    opening.onupgradeneeded = () => opening.result.createObjectStore('visits').put(visit, visit.id);
    await new Promise((onsuccess, onerror) => Object.assign(opening, { onsuccess, onerror }));
    opening.result.close();
    [window.visit] = (await store.listVisits()).visits;
  }, STORED);

const save = (page) =>
  page.evaluate(() =>
    store.saveVisit({ ...window.visit, name: 'new' }).then(
      () => 'saved',
      (error) => words.storageFailure(error).en,
    ),
  );
const names = (page) => page.evaluate(async () => (await store.listVisits()).visits.map(({ name }) => name));
const devtools = async (page, command, options) =>
  (await page.context().newCDPSession(page)).send(command, {
    origin: new URL(page.url()).origin,
    ...options,
  });

test('a stored visit opens, and saving goes on after the browser has closed the connection', async ({
  page,
}) => {
  await storeOldVisit(page);
  expect(await names(page)).toEqual([STORED.name]);
  await devtools(page, 'Storage.clearDataForOrigin', { storageTypes: 'indexeddb' });
  expect(await save(page)).toBe('saved');
  expect(await names(page)).toEqual(['new']);
});

test('full storage is called full, and loses nothing', async ({ page }) => {
  await devtools(page, 'Storage.overrideQuotaForOrigin', { quotaSize: 300_000 });
  await storeOldVisit(page);
  let saved = 0;
  while (saved < 1000 && (await save(page)) === 'saved') saved += 1;
  expect(await save(page)).toContain('storage is full');
  expect(await names(page)).toHaveLength(1 + saved);
});
