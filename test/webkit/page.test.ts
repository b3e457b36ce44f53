import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { start } from '../support/command.ts';
import { absent, openWebKit, until } from './browser.ts';

/** Only ever printed. No test loads it. */
const PUBLIC = 'https://gas.example/kurabe/';
const A4_MM = 297;
const MARGIN_MM = 14;

async function answerSteps(browser) {
  await browser.press('宮崎ガス');
  await browser.type('ご使用量', '81');
  for (const text of ['次へ', '燃料電池で', '700', '住まいだけ', '結果を見る']) await browser.press(text);
  return /約[\d,]+円/.exec(await browser.see('エコeプラン', '#verdict'))[0];
}

async function saveVisit(browser, name) {
  await browser.press('スタッフの方');
  await browser.press('訪問を記録する');
  await browser.type('お名前', name);
  await browser.press('保存する');
}

async function seeVisitListed(browser, name) {
  await browser.press('スタッフ');
  await browser.press('訪問の記録');
  await browser.see(name);
}

async function print(browser) {
  await browser.run(() => void (window.print = () => (window.printed = true)));
  await browser.press('印刷する');
  await until(async () => expect(await browser.run(() => window.printed)).toBe(true));
}

/** Runs in the page: how many bars Recharts has drawn inside these elements. */
const barsIn = (scope) => document.querySelectorAll(`:is(${scope}) .recharts-bar .recharts-rectangle`).length;

const linesIn = (scope) => document.querySelectorAll(`${scope} .recharts-line-curve`).length;

/** Runs in the page: how far, in pixels, anything reaches past the sheet's right edge or foot. */
function overhang() {
  const sheet = document.querySelector('article');
  const { right, bottom } = sheet.getBoundingClientRect();
  const boxes = [...sheet.querySelectorAll('*')].map((part) => part.getBoundingClientRect());
  return Math.max(...boxes.flatMap((box) => [box.right - right, box.bottom - bottom]));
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
  const { child, first } = await start(['serve', '--port', '0', '--public-url', PUBLIC]);
  const [url] = /http:\S+/.exec(await first());
  const browser = await openWebKit();
  await browser.goto(url);
  // The browser's own language is English.
  await browser.press('日本語');
  // The worker takes control once it has stored everything.
  await until(async () =>
    expect(await browser.run(() => Boolean(navigator.serviceWorker.controller))).toBe(true),
  );
  return { browser, url, stopServer: () => child.kill() && once(child, 'exit') };
}

const skip = absent.length > 0 && !process.env.REQUIRE_WEBKIT;
if (skip) process.stderr.write(`The WebKit tests are skipped, for want of ${absent.join(', ')}.\n`);

describe('in WebKit', { skip, timeout: 180_000 }, () => {
  test('a slip gives an answer with its chart, and a proposal that fits one page', async () => {
    const { browser } = await openPage();
    const amount = await answerSteps(browser);
    // Two years and one gap, then twelve months with a gap each.
    await until(async () => expect(await browser.run(barsIn, 'main [role=group], [role=tabpanel]')).toBe(27));
    await browser.screenshot('answer');

    await print(browser);
    expect(await browser.layOutForPaper(MARGIN_MM)).toBeLessThanOrEqual(A4_MM - 2 * MARGIN_MM);
    await browser.screenshot('proposal');
    expect(await browser.see('スマホでこの試算を開く')).not.toContain('くわしく見る');
    await browser.see(amount, 'article');
    expect(await browser.run(barsIn, 'article')).toBe(27);
    expect(await browser.run(overhang)).toBeLessThan(1);
  });

  test('each tab draws its chart, and a what-if prints its charts on one page', async () => {
    const { browser } = await openPage();
    await answerSteps(browser);
    await browser.press('なぜ安い');
    await until(async () => expect(await browser.run(linesIn, '[role=tabpanel]')).toBeGreaterThanOrEqual(2));
    await browser.press('この1年なら');
    await until(async () => expect(await browser.run(barsIn, '[role=tabpanel]')).toBe(24));

    await browser.press('設備や人数が変わったら');
    await browser.press('浴室乾燥機');
    const amount = /約[\d,]+円/.exec(await browser.see('浴室暖房乾燥機を付け', '#weighing'))[0];
    // A year and twelve months of gas, before and after.
    await until(async () => expect(await browser.run(barsIn, 'main')).toBe(26));
    await print(browser);
    expect(await browser.layOutForPaper(MARGIN_MM)).toBeLessThanOrEqual(A4_MM - 2 * MARGIN_MM);
    await browser.see(amount, 'article');
    expect(await browser.run(barsIn, 'article')).toBe(26);
    expect(await browser.run(overhang)).toBeLessThan(1);
  });

  test('with the server stopped it reloads, calls full storage full, and saves once there is room', async () => {
    const { browser, url, stopServer } = await openPage();
    await stopServer();
    await expect(fetch(url)).rejects.toThrow('fetch failed');
    await browser.reload();
    const amount = await answerSteps(browser);
    await browser.reload();
    await browser.see(amount, '#verdict');

    await browser.run(overfillNextWrite);
    await saveVisit(browser, 'Yamada');
    expect(await browser.see('空き容量が足りず')).not.toContain('プライベート');
    await browser.press('保存する');
    await browser.see('保存しました');
    await browser.goto(`${url}?openExternalBrowser=1`);
    await seeVisitListed(browser, 'Yamada');
  });
});
