import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { MOST_CUSTOMERS } from '../src/ui/staff/office/worker/limits.ts';
import { monthsAcross } from './billing-file.ts';
import { atMost, median, type Figure } from './report.ts';
import { served } from './served.ts';
import { inChromium, type Tab } from './tab.ts';

// The ranking on the page, for the supplier with the most plans and discounts. Each time is taken in the page itself.

const CUSTOMERS = 20_000;
const ROUNDS = 3;

/** Runs in the page. It gives the milliseconds from the choice of a file to the frame with its list or its refusal. */
async function untilShown(): Promise<number> {
  const frame = (): Promise<number> => new Promise(requestAnimationFrame);
  await new Promise((resolve) => addEventListener('change', resolve, { once: true, capture: true }));
  const start = performance.now();
  while (!document.querySelector('table[aria-busy=false], [role=alert]'))
    await new Promise((resolve) => setTimeout(resolve, 20));
  await frame();
  return performance.now() - start;
}

/** Runs in the page. It takes every order and every filter in turn, and gives the slowest, and the longest frame meanwhile. */
async function workTheList(): Promise<{ slowest: number; longestFrame: number }> {
  const frame = (): Promise<number> => new Promise(requestAnimationFrame);
  let [slowest, longestFrame] = [0, 0];
  for (const value of ['address', 'overpaying']) {
    const select = document.querySelector(`option[value=${value}]`)?.closest('select');
    if (!select) throw new Error(`No list offers "${value}".`);
    for (const option of [...select.options].reverse()) {
      const start = await frame();
      select.value = option.value;
      select.dispatchEvent(new Event('change', { bubbles: true }));
      let last = start;
      do {
        const now = await frame();
        [longestFrame, last] = [Math.max(longestFrame, now - last), now];
      } while (last - start < 50 || document.querySelector('table[aria-busy=true]'));
      slowest = Math.max(slowest, last - start);
    }
  }
  return { slowest, longestFrame };
}

async function rank(tab: Tab, url: string, path: string, expected: string): Promise<number> {
  await tab.send('Page.navigate', { url: `${url}#/prospects` });
  while (!(await tab.run(() => Boolean(document.querySelector('input[type=file]'))))) await sleep(100);
  await tab.run(() => {
    const select = document.querySelector('select');
    if (select) select.value = 'nagano-toshi-gas';
    select?.dispatchEvent(new Event('change', { bubbles: true }));
  });
  // The offline copy is stored first, as it would be while the user looks for the file.
  await tab.run(async () => void (await navigator.serviceWorker.ready));
  const time = tab.run(untilShown);
  const { result } = await tab.send<{ result: object }>('Runtime.evaluate', {
    expression: 'document.querySelector("input[type=file]")',
  });
  await tab.send('DOM.setFileInputFiles', { ...result, files: [path] });
  const seconds = (await time) / 1000;
  const shown = await tab.run(() => document.body.textContent);
  if (!shown.includes(expected)) throw new Error(shown);
  return seconds;
}

export async function officeFigures(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'gas-kurabe-'));
  const fileOf = (count: number): string => {
    const path = join(folder, `${count}.csv`);
    writeFileSync(path, [...monthsAcross(count)].join(''));
    return path;
  };
  const [some, most] = [CUSTOMERS.toLocaleString('en'), MOST_CUSTOMERS.toLocaleString('en')];
  try {
    return await served((url) =>
      inChromium(async ({ inTab }) => {
        const times: number[] = [];
        for (let round = 0; round < ROUNDS; round += 1)
          times.push(await inTab((tab) => rank(tab, url, fileOf(CUSTOMERS), `お客さま${some}件`)));
        const full = await inTab(async (tab) => ({
          seconds: await rank(tab, url, fileOf(MOST_CUSTOMERS), `お客さま${most}件`),
          ...(await tab.run(workTheList)),
        }));
        const refused = await inTab((tab) => rank(tab, url, fileOf(MOST_CUSTOMERS + 1), 'ファイルを分けて'));
        return [
          atMost(`${some} customers on the page, median of ${ROUNDS}`, median(times), 5, ' s', 1),
          { what: `${most} customers`, value: `${full.seconds.toFixed(1)} s` },
          { what: '  the slowest sort or filter of their list', value: `${full.slowest.toFixed(0)} ms` },
          { what: '  the longest frame meanwhile', value: `${full.longestFrame.toFixed(0)} ms` },
          { what: 'one customer more is refused after', value: `${refused.toFixed(1)} s` },
        ];
      }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
