import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchOptions } from '../build/chromium.ts';

// Chromium over its bare protocol. Playwright attaches the script debugger, which no user has, and which parses
// the page's script a second time for every Error that it makes.

type Send = <Result>(method: string, params?: object, sessionId?: string) => Promise<Result>;

export interface Tab {
  readonly send: <Result>(method: string, params?: object) => Promise<Result>;
  /** Runs a function in the page. */
  readonly run: <Result>(work: () => Result) => Promise<Awaited<Result>>;
}

interface Chromium {
  readonly version: string;
  /** A tab with nothing stored or cached, for as long as the work takes. */
  readonly inTab: <Result>(work: (tab: Tab) => Promise<Result>) => Promise<Result>;
}

function protocolOver(input: Writable, output: Readable): Send {
  const waiting = new Map<number, (answer: { result?: unknown; error?: { message: string } }) => void>();
  let rest = '';
  output.setEncoding('utf8').on('data', (data: string) => {
    const messages = (rest + data).split('\0');
    rest = messages.pop() ?? '';
    for (const message of messages.map((text) => JSON.parse(text))) waiting.get(message.id)?.(message);
  });
  return <Result>(method: string, params: object = {}, sessionId?: string) =>
    new Promise<Result>((resolve, reject) => {
      const id = waiting.size + 1;
      waiting.set(id, ({ result, error }) =>
        error ? reject(new Error(error.message)) : resolve(result as Result),
      );
      input.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    });
}

/** A new process is still starting for a while. */
const SETTLE_MS = 2000;

export async function inChromium<Result>(work: (chromium: Chromium) => Promise<Result>): Promise<Result> {
  const profile = mkdtempSync(join(tmpdir(), 'gas-kurabe-'));
  const flags = [
    '--headless',
    '--no-first-run',
    '--disable-extensions',
    '--accept-lang=ja',
    '--remote-debugging-pipe',
  ];
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  const child = spawn(
    launchOptions.executablePath ?? 'chromium',
    [...launchOptions.args, ...flags, `--user-data-dir=${profile}`],
    { stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'] },
  );
  const send = protocolOver(child.stdio[3] as Writable, child.stdio[4] as Readable);
  const inTab: Chromium['inTab'] = async (inIt) => {
    const context = await send<object>('Target.createBrowserContext');
    const target = await send<object>('Target.createTarget', { ...context, url: 'about:blank' });
    const { sessionId } = await send<{ sessionId: string }>('Target.attachToTarget', {
      ...target,
      flatten: true,
    });
    await sleep(SETTLE_MS);
    const result = await inIt({
      send: (method, params) => send(method, params, sessionId),
      run: async <Value>(inPage: () => Value): Promise<Awaited<Value>> => {
        const answer = await send<{
          result: { value: Awaited<Value>; description?: string };
          exceptionDetails?: object;
        }>(
          'Runtime.evaluate',
          { expression: `(${inPage})()`, returnByValue: true, awaitPromise: true },
          sessionId,
        );
        if (answer.exceptionDetails) throw new Error(answer.result.description);
        return answer.result.value;
      },
    });
    await send('Target.disposeBrowserContext', context);
    return result;
  };
  try {
    return await work({ version: (await send<{ product: string }>('Browser.getVersion')).product, inTab });
  } finally {
    void send('Browser.close');
    await once(child, 'exit');
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
