import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from '../build/chromium.ts';
import type { Figure } from './report.ts';
import { served } from './served.ts';

const VISITS = 1000;

function backup(): Buffer {
  const sample = JSON.parse(readFileSync('test/storage/samples/backup-v1.json', 'utf8')) as {
    visits: object[];
  };
  const visits = Array.from({ length: VISITS }, (_, index) => ({
    ...sample.visits[0],
    id: `visit-${index}`,
    name: `No.${index}`,
  }));
  return Buffer.from(JSON.stringify({ ...sample, visits }));
}

/** Each time includes driving the browser, so it is an upper bound. */
async function timed(
  what: string,
  act: () => Promise<unknown>,
  done: () => Promise<unknown>,
): Promise<Figure> {
  const start = performance.now();
  await act();
  await done();
  return { what, value: `${(performance.now() - start).toFixed(0)} ms` };
}

export const visitFigures = (): Promise<Figure[]> =>
  served(async (url) => {
    const browser = await chromium.launch(launchOptions);
    const page = await browser.newPage({ locale: 'ja-JP', serviceWorkers: 'block' });
    const openList = (): Promise<void> => page.getByRole('link', { name: '訪問の記録' }).click();
    const shows = (text: string) => (): Promise<unknown> =>
      page.waitForFunction((wanted) => document.querySelector('main')?.textContent.includes(wanted), text);

    await page.goto(`${url}#/staff`);
    await openList();
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'backup.json', mimeType: 'application/json', buffer: backup() });
    await shows('追加しました')();
    await page.goBack();
    await page.reload();
    await page.getByRole('link', { name: '訪問の記録' }).waitFor();
    const figures = [
      await timed('opening a list of 1,000 visits', openList, shows('1,000件')),
      await timed('searching it', () => page.getByLabel('で探す').fill('No.777'), shows('1,000件中 1件')),
    ];
    await browser.close();
    return figures;
  });
