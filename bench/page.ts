import type { Browser, Page, ViewportSize } from '@playwright/test';
import { inBrowser } from './browser.ts';
import { atMost, median, percentile, type Figure } from './report.ts';

const CPU_SLOWDOWN = 4;
const SLOW_NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
};
const LOADS = 5;
const KEYSTROKES = 100;
/** Between keystrokes, in turn: from brisk typing to a pause. */
const GAPS_MS = [150, 250, 400, 200, 900];

const PHONE = { width: 360, height: 740 };
/** Wide enough for the answer to stand beside the field. A phone shows one or the other. */
const WIDE = { tablet: { width: 820, height: 1180 }, desktop: { width: 1280, height: 800 } };

interface Load {
  readonly shift: number;
  readonly form: number;
}

async function slowPhone(browser: Browser, network: boolean): Promise<Page> {
  const page = await browser.newPage({ viewport: PHONE, locale: 'ja-JP', serviceWorkers: 'block' });
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  if (network)
    await session
      .send('Network.enable')
      .then(() => session.send('Network.emulateNetworkConditions', SLOW_NETWORK));
  return page;
}

/** Runs in the page. */
function paintFigures(): Load {
  const entries = (type: string): (PerformanceEntry & { value?: number })[] => {
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type, buffered: true });
    return observer.takeRecords();
  };
  return {
    form: entries('mark').find(({ name }) => name === 'form')?.startTime ?? Number.NaN,
    shift: entries('layout-shift').reduce((total, { value = 0 }) => total + value, 0),
  };
}

/** Runs in the page: marks the end of the frame that first shows the first question. */
function markForm(): void {
  new MutationObserver((_, observer) => {
    if (!document.querySelector('main button')) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => performance.mark('form')));
  }).observe(document, { subtree: true, childList: true });
}

async function load(browser: Browser, url: string): Promise<Load> {
  const page = await slowPhone(browser, true);
  await page.addInitScript(markForm);
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.getByRole('button', { name: '記入例で試す' }).waitFor();
  await page.waitForTimeout(1000);
  const figures = await page.evaluate(paintFigures);
  await page.close();
  return figures;
}

/** Runs in the page: for each key press, the time until the frame that shows the changed verdict is done. */
function recordLatencies(): number[] {
  const latencies: number[] = [];
  let pressed = 0;
  window.addEventListener('keydown', (event) => (pressed = event.timeStamp), true);
  new MutationObserver(() => {
    const from = pressed;
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = (): number => latencies.push(performance.now() - from);
      port2.postMessage(undefined);
    });
  }).observe(document.getElementById('verdict') ?? document, {
    subtree: true,
    childList: true,
    characterData: true,
  });
  return latencies;
}

async function keystrokes(browser: Browser, url: string, viewport: ViewportSize): Promise<number[]> {
  const page = await slowPhone(browser, false);
  await page.setViewportSize(viewport);
  await page.goto(url);
  await page.getByRole('button', { name: '記入例で試す' }).click();
  await page.locator('[role=img] svg').first().waitFor();
  await page.getByRole('link', { name: /^2 検針票/ }).click();
  await page.getByRole('textbox', { name: '1月', exact: true }).press('End');
  await page.waitForTimeout(2000);

  const recorded = await page.evaluateHandle(recordLatencies);
  for (let stroke = 0; stroke < KEYSTROKES; stroke += 1) {
    await page.keyboard.press(stroke % 2 === 0 ? 'Backspace' : String(stroke % 10));
    await new Promise((resume) => setTimeout(resume, GAPS_MS[stroke % GAPS_MS.length]));
  }
  const latencies = await recorded.jsonValue();
  await page.close();
  if (latencies.length !== KEYSTROKES)
    throw new Error(`${KEYSTROKES} keystrokes changed the verdict ${latencies.length} times.`);
  return latencies;
}

export const pageFigures = (): Promise<Figure[]> =>
  inBrowser(async (browser, url) => {
    const loads = [];
    for (let count = 0; count < LOADS; count += 1) loads.push(await load(browser, url));
    const typing: Figure[] = [];
    for (const [screen, viewport] of Object.entries(WIDE)) {
      const latencies = await keystrokes(browser, url, viewport);
      typing.push(
        atMost(`keystroke to answer, ${screen}, median`, median(latencies), 16, ' ms'),
        atMost(`keystroke to answer, ${screen}, 95th percentile`, percentile(latencies, 95), 33, ' ms'),
      );
    }
    return [
      { what: 'Chromium', value: browser.version() },
      atMost('first question works, median', median(loads.map(({ form }) => form)), 1200, ' ms'),
      atMost('layout shift, worst', Math.max(...loads.map(({ shift }) => shift)), 0.05, '', 3),
      ...typing,
    ];
  });
