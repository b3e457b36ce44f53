import { setTimeout as sleep } from 'node:timers/promises';
import { atMost, median, percentile, type Figure } from './report.ts';
import { served } from './served.ts';
import { inChromium, type Tab } from './tab.ts';

const CPU_SLOWDOWN = 4;
const SLOW_NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
};
const LOADS = 9;
const KEYSTROKES = 100;
/** After each of these, the charts are given time to follow. */
const LAST_KEYSTROKES = 10;
/** Between keystrokes, in turn: from brisk typing to a pause. */
const GAPS_MS = [150, 250, 400, 200, 900];
/** Longer than any screen takes to load. */
const WAIT_MS = 2500;

const PHONE = { width: 360, height: 740 };
/** Wide enough for the answer to stand beside the field. A phone shows one or the other. */
const WIDE = { tablet: { width: 820, height: 1180 }, desktop: { width: 1280, height: 800 } };

async function slowDown({ send }: Tab, screen: typeof PHONE): Promise<void> {
  await send('Emulation.setDeviceMetricsOverride', { ...screen, deviceScaleFactor: 1, mobile: false });
  await send('Emulation.setFocusEmulationEnabled', { enabled: true });
  await send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
}

/** Runs in the page: marks the end of the frame that first shows the first question. */
function markQuestion(): void {
  new MutationObserver((_, observer) => {
    if (!document.querySelector('main button')) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => performance.mark('question')));
  }).observe(document, { subtree: true, childList: true });
}

async function load(tab: Tab, url: string): Promise<{ question: number; shift: number }> {
  await slowDown(tab, PHONE);
  await tab.send('Network.enable');
  await tab.send('Network.emulateNetworkConditions', SLOW_NETWORK);
  await tab.send('Page.enable');
  await tab.send('Page.addScriptToEvaluateOnNewDocument', { source: `(${markQuestion})()` });
  await tab.send('Page.navigate', { url });
  await sleep(2 * WAIT_MS);
  return tab.run(() => {
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type: 'layout-shift', buffered: true });
    const shifts: (PerformanceEntry & { value?: number })[] = observer.takeRecords();
    const [mark] = performance.getEntriesByName('question');
    if (!mark) throw new Error('The first question never appeared.');
    return { question: mark.startTime, shift: shifts.reduce((total, { value = 0 }) => total + value, 0) };
  });
}

/** Runs in the page: for each key press, the time until the frame that shows the changed answer is done. */
function recordLatencies(): void {
  let pressed = 0;
  window.addEventListener('keydown', (event) => (pressed = event.timeStamp), true);
  new MutationObserver(() => {
    const start = pressed;
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = (): void => void performance.measure('key', { start });
      port2.postMessage(undefined);
    });
  }).observe(document.getElementById('verdict') ?? document, {
    subtree: true,
    childList: true,
    characterData: true,
  });
  const field = document.querySelector('input');
  field?.focus();
  field?.setSelectionRange(2, 2);
}

/** Runs in the page: for each redraw of the monthly chart, the time from the last key press to the end of its frame. */
function recordRedraws(): void {
  const chart = document.querySelector('[role=tabpanel] .recharts-wrapper');
  if (!chart) throw new Error('The monthly chart was never drawn.');
  let pressed = 0;
  window.addEventListener('keydown', (event) => (pressed = event.timeStamp), true);
  new MutationObserver(() => {
    const start = pressed;
    requestAnimationFrame(() => setTimeout(() => performance.measure('redraw', { start })));
  }).observe(chart, { subtree: true, childList: true, attributes: true });
}

async function press(tab: Tab, stroke: number): Promise<void> {
  const digit = String(stroke % 10);
  const key = stroke % 2 === 0 ? { key: 'Backspace', windowsVirtualKeyCode: 8 } : { key: digit, text: digit };
  await tab.send('Input.dispatchKeyEvent', { type: 'keyDown', ...key });
}

async function type(tab: Tab): Promise<number[]> {
  await tab.run(recordLatencies);
  await sleep(WAIT_MS);
  for (let stroke = 0; stroke < KEYSTROKES; stroke += 1) {
    await press(tab, stroke);
    await sleep(GAPS_MS[stroke % GAPS_MS.length]);
  }
  const latencies = await tab.run(() => performance.getEntriesByName('key').map(({ duration }) => duration));
  if (latencies.length !== KEYSTROKES)
    throw new Error(`${KEYSTROKES} keystrokes changed the answer ${latencies.length} times.`);
  return latencies;
}

/** How long after a last keystroke the charts have finished changing. The monthly chart is the last to be drawn. */
async function redraws(tab: Tab): Promise<number[]> {
  await tab.run(recordRedraws);
  const times = [];
  for (let stroke = 0; stroke < LAST_KEYSTROKES; stroke += 1) {
    await tab.run(() => performance.clearMeasures('redraw'));
    await press(tab, stroke);
    await sleep(WAIT_MS);
    const last = await tab.run(() => performance.getEntriesByName('redraw').at(-1)?.duration);
    if (last === undefined) throw new Error('A keystroke did not change the monthly chart.');
    times.push(last);
  }
  return times;
}

/** Types into January of the sample whose saving holds to the yen, so that every keystroke changes the amount. */
async function keystrokes(
  tab: Tab,
  url: string,
  screen: typeof PHONE,
): Promise<{ keys: number[]; charts: number[] }> {
  await slowDown(tab, screen);
  await tab.send('Page.navigate', { url });
  await sleep(2 * WAIT_MS);
  await tab.run(() =>
    [...document.querySelectorAll('button')].find((each) => each.textContent === '記入例で試す')?.click(),
  );
  await sleep(2 * WAIT_MS);
  await tab.run(() => {
    [...document.querySelectorAll('button')].find((each) => each.textContent === '北海道ガス')?.click();
    location.hash = '/slip/months';
  });
  await sleep(2 * WAIT_MS);
  return { keys: await type(tab), charts: await redraws(tab) };
}

/** What the browser itself takes on this machine: one field, copied into one heading. */
async function bareKeystrokes(tab: Tab): Promise<number[]> {
  await slowDown(tab, WIDE.tablet);
  await tab.run(() => {
    document.body.innerHTML =
      '<input value="96" oninput="verdict.textContent = `年間${value}円`"><h2 id="verdict"></h2>';
  });
  return type(tab);
}

export const pageFigures = (): Promise<Figure[]> =>
  served((url) =>
    inChromium(async ({ version, inTab }) => {
      const loads = [];
      for (let count = 0; count < LOADS; count += 1) loads.push(await inTab((tab) => load(tab, url)));
      const bare = await inTab(bareKeystrokes);
      const typing: Figure[] = [];
      for (const [name, screen] of Object.entries(WIDE)) {
        const { keys, charts } = await inTab((tab) => keystrokes(tab, url, screen));
        typing.push(
          atMost(`keystroke to amount, ${name}, median`, median(keys), Math.round(2 * median(bare)), ' ms'),
          {
            what: `keystroke to amount, ${name}, 95th percentile`,
            value: `${percentile(keys, 95).toFixed(0)} ms`,
          },
          atMost(`last keystroke to charts, ${name}, median`, median(charts), 600, ' ms'),
        );
      }
      return [
        { what: 'browser', value: version },
        atMost('first question works, median', median(loads.map(({ question }) => question)), 1200, ' ms'),
        atMost('layout shift, worst', Math.max(...loads.map(({ shift }) => shift)), 0.05, '', 3),
        ...typing,
        { what: 'keystroke on a bare page, median', value: `${median(bare).toFixed(0)} ms` },
        { what: 'keystroke on a bare page, 95th percentile', value: `${percentile(bare, 95).toFixed(0)} ms` },
      ];
    }),
  );
