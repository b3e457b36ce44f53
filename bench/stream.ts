import { Readable } from 'node:stream';
import { runCommand, type Run } from './command.ts';
import { atMost, type Figure } from './report.ts';

const LINES = 50_000;

function* requests(count: number): Generator<string> {
  for (let line = 0; line < count; line += 1) {
    yield `{"plan":"tsuyama-gas/fuel-cell","periodEnd":"2026-04-15","usage":${line % 500}}\n`;
  }
}

const run = (count: number): Promise<Run> => runCommand(['bill'], 0, Readable.from(requests(count)));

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
