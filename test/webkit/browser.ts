import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { ROOT, scratch } from '../support/command.ts';

// WebKitGTK's MiniBrowser, over plain WebDriver.

const PROGRAMS = ['xvfb-run', 'dbus-run-session', 'WebKitWebDriver'];
export const absent = PROGRAMS.filter((name) => spawnSync('sh', ['-c', `command -v ${name}`]).status !== 0);

/** A session bus that starts no service. A desktop portal would mount a folder in the home that we are to remove. */
const BARE_BUS = `<busconfig>
  <type>session</type>
  <listen>unix:tmpdir=/tmp</listen>
  <policy context="default">
    <allow send_destination="*" eavesdrop="true"/><allow eavesdrop="true"/><allow own="*"/>
  </policy>
</busconfig>`;

export const until = (check) => vi.waitFor(check, { timeout: 40_000, interval: 100 });

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs in the page: the last visible control of these kinds that has this text. */
function controlWith(text, kinds) {
  const found = [...document.querySelectorAll(kinds)].findLast(
    (each) => each.innerText.includes(text) && each.getClientRects().length > 0,
  );
  if (!found) throw new Error(`No control says "${text}". The page says: ${document.body.innerText}`);
  found.scrollIntoView({ block: 'center', behavior: 'instant' });
  return found.control?.matches('textarea, input:not([type=radio], [type=checkbox])') ? found.control : found;
}

/** Runs in the page. Gives the height in mm. */
function applyPrintStyles(marginMm) {
  for (const { media } of [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules])) {
    if (media) media.mediaText = media.mediaText.replace('print', 'all').replace('screen', 'print');
  }
  document.documentElement.style.width = `${210 - 2 * marginMm}mm`;
  dispatchEvent(new Event('beforeprint'));
  return (document.body.getBoundingClientRect().height * 25.4) / 96;
}

/** A browser with empty storage, which is closed after the test. */
export async function openWebKit() {
  const home = scratch({ 'bus.conf': BARE_BUS });
  const bus = ['dbus-run-session', `--config-file=${join(home, 'bus.conf')}`, '--'];
  const port = await freePort();
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1280x1024x24', ...bus, 'WebKitWebDriver', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
      env: {
        PATH: process.env.PATH,
        HOME: home,
        TMPDIR: home,
        LANG: 'C.UTF-8',
        NO_AT_BRIDGE: '1',
        WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      },
    },
  );
  const ended = once(driver, 'exit');
  onTestFinished(async () => {
    process.kill(-driver.pid);
    await ended;
  });

  const call = async (path, body) => {
    const options = body && { method: 'POST', body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}${path}`, options);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  await until(() => call('/status'));
  const { sessionId } = await call('/session', {
    capabilities: { alwaysMatch: { timeouts: { script: 120_000, pageLoad: 40_000 } } },
  });
  const send = (path, body) => call(`/session/${sessionId}${path}`, body);
  const run = (script, ...args) =>
    send('/execute/sync', { script: `return (${script})(...arguments)`, args });
  const control = async (...which) => `/element/${Object.values(await run(controlWith, ...which))[0]}`;

  return {
    /** Runs a function in the page, and awaits it. */
    run,
    goto: (url) => send('/url', { url }),
    reload: () => send('/refresh', {}),
    press: (text) => until(async () => send(`${await control(text, 'button, a, summary, label')}/click`, {})),
    type: (label, text) => until(async () => send(`${await control(label, 'label')}/value`, { text })),
    /** Waits for the text, in the first element that the selector finds. */
    see: (text, selector = 'body') =>
      until(async () => {
        const shown = await run((at) => document.querySelector(at)?.innerText ?? '', selector);
        if (!shown.includes(text)) throw new Error(`${selector} does not say "${text}" but: ${shown}`);
        return shown;
      }),
    /** Writes test-results/webkit/NAME-1.png and so on, one for each screenful. */
    async screenshot(name) {
      const folder = join(ROOT, 'test-results/webkit');
      mkdirSync(folder, { recursive: true });
      const screens = await run(() => Math.ceil(document.documentElement.scrollHeight / innerHeight));
      for (let screen = 0; screen < screens; screen += 1) {
        await run((at) => scrollTo({ top: at * innerHeight, behavior: 'instant' }), screen);
        writeFileSync(join(folder, `${name}-${screen + 1}.png`), await send('/screenshot'), 'base64');
      }
    },
    /** The driver cannot print, so this applies the print styles on screen, at A4's width less these margins. */
    layOutForPaper: (marginMm) => run(applyPrintStyles, marginMm),
  };
}
