import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { atMost, type Figure } from './report.ts';

const LINES = 50_000;
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

function* requests(count: number): Generator<string> {
  for (let line = 0; line < count; line += 1) {
    yield `{"plan":"tsuyama-gas/fuel-cell","periodEnd":"2026-04-15","usage":${line % 500}}\n`;
  }
}

async function run(count: number): Promise<{ seconds: number; megabytes: number }> {
  const start = performance.now();
  const child = spawn(process.execPath, ['--import', REPORT_MEMORY, 'dist/node/cli.js', 'bill']);
  Readable.from(requests(count)).pipe(child.stdin);
  child.stdout.resume();
  const [kilobytes, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  if (status !== 0) throw new Error(kilobytes);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(kilobytes) / 1024 };
}

export async function streamFigures(): Promise<Figure[]> {
  const [few, many] = [await run(LINES), await run(10 * LINES)];
  return [
    ...[few, many].map(({ seconds, megabytes }, power) => ({
      what: `bill, ${(LINES * 10 ** power).toLocaleString('en')} lines`,
      value: `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`,
    })),
    atMost('time for ten times the lines', many.seconds / few.seconds, 10, '×', 1),
    // The garbage collector's timing alone moves the peak by a few percent.
    atMost('peak memory for ten times the lines', many.megabytes / few.megabytes, 1.1, '×', 2),
  ];
}
