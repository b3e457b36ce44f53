import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { vi } from 'vitest';
import { runCommand } from '../../src/cli/run.ts';
import { ROOT } from '../support/command.ts';

/**
 * Runs a command inside the test's own process, which is far quicker than `run`. It sees only what goes through the
 * console and has no built page, so streamed output, `serve` and a finished `export` need `run`.
 */
export async function call(args, { input = '' } = {}) {
  const output = { stdout: '', stderr: '' };
  const spies = [
    vi.spyOn(console, 'log').mockImplementation((text) => (output.stdout += `${text}\n`)),
    vi.spyOn(console, 'error').mockImplementation((text) => (output.stderr += `${text}\n`)),
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(input)])),
  ];
  try {
    await runCommand(args);
    return { status: process.exitCode ?? 0, ...output };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

export const jsonLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** The files of the example in the manual, by path. They are what a clerk starts from. */
export const EXAMPLE = Object.fromEntries(
  [
    ...readFileSync(join(ROOT, 'docs/tariff-format.md'), 'utf8').matchAll(/```yaml\n# (\S+)\n([^]*?)```/g),
  ].map(([, path, text]) => [path, text]),
);
