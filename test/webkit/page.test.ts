import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { start } from '../support/command.ts';
import { absent, openWebKit, until } from './browser.ts';

// All that these tests know of the page.

async function showSample(browser) {
  await browser.press('記入例で試す');
  await browser.see('円', '#verdict');
}

async function saveVisit(browser, name) {
  await browser.press('この端末に保存');
  await browser.type('お名前', name);
  await browser.press('保存する');
}

const seeSaved = (browser) => browser.see('保存しました');
const seeStorageFull = (browser) => browser.see('空き容量が足りず');
const saveAgain = (browser) => browser.press('保存する');
const seeReadyOffline = (browser) => browser.see('電波のないところでも使えます');

async function seeVisitListed(browser, name) {
  await browser.press('保存した記録');
  await browser.see(name, 'dialog[open]');
}

async function seeProposal(browser) {
  await browser.run(() => void (window.print = () => (window.printed = true)));
  await browser.press('提案書を印刷');
  await until(async () => expect(await browser.run(() => window.printed)).toBe(true));
  await browser.layOutForPaper(14);
}

/**
 * Runs in the page. A driven WebKit keeps its storage in memory, where it never fills up, but it does refuse
 * one write that is larger than the whole quota of 1,000 MB. So the error and its events are WebKit's own.
 */
function overfillNextWrite() {
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (value, key) {
    IDBObjectStore.prototype.put = put;
    return put.call(this, { value, ballast: new ArrayBuffer(1001 * 2 ** 20) }, key);
  };
}

async function openPage() {
  const { child, first } = await start(['serve', '--port', '0']);
  const [url] = /http:\S+/.exec(await first());
  const browser = await openWebKit();
  await browser.goto(url);
  await seeReadyOffline(browser);
  return { browser, url, stopServer: () => child.kill() && once(child, 'exit') };
}

const skip = absent.length > 0 && !process.env.REQUIRE_WEBKIT;
if (skip) process.stderr.write(`The WebKit tests are skipped, for want of ${absent.join(', ')}.\n`);

describe('in WebKit', { skip, timeout: 180_000 }, () => {
  test('the sample gives an answer and a proposal', async () => {
    const { browser } = await openPage();
    await showSample(browser);
    const [amount] = /[\d,]+円/.exec(await browser.see('円', '#verdict'));
    await seeProposal(browser);
    await browser.screenshot('proposal');
    expect(await browser.see(amount)).not.toContain('記入例で試す');
  });

  test('with the server stopped, the page reloads, and a visit is saved and kept', async () => {
    const { browser, url, stopServer } = await openPage();
    await stopServer();
    await expect(fetch(url)).rejects.toThrow('fetch failed');
    await browser.reload();
    await showSample(browser);
    await saveVisit(browser, 'Yamada');
    await seeSaved(browser);
    await browser.goto(`${url}?openExternalBrowser=1`);
    await seeVisitListed(browser, 'Yamada');
  });

  test('full storage is called full, and the same visit is saved once there is room', async () => {
    const { browser } = await openPage();
    await showSample(browser);
    await browser.run(overfillNextWrite);
    await saveVisit(browser, 'Yamada');
    expect(await seeStorageFull(browser)).not.toContain('プライベート');
    await saveAgain(browser);
    await seeSaved(browser);
  });
});
