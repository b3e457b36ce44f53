import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** `npm test` builds it first. */
const CLI = join(ROOT, 'dist/node/cli.js');
const PINNED_CLOCK = ['--import', new URL('clock.js', import.meta.url).href];

export function run(args, { input, env, cli = CLI } = {}) {
  return spawnSync(process.execPath, [...PINNED_CLOCK, cli, ...args], {
    input,
    encoding: 'utf8',
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 26,
  });
}

/** Starts a command that keeps running, and gives its first output. */
export async function start(args, cli = CLI) {
  const child = spawn(process.execPath, [...PINNED_CLOCK, cli, ...args]);
  onTestFinished(() => void child.kill());
  return { child, first: async () => String((await once(child.stdout, 'data'))[0]) };
}

/** A folder that is removed after the test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'gas-kurabe-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
