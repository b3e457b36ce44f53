import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { MAX_CUSTOMERS } from '../src/usage/files/billing/outcome.ts';
import { monthsAcross, monthsDown } from './billing-file.ts';
import { runCommand, type Run } from './command.ts';
import { atMost, type Figure } from './report.ts';

const CUSTOMERS = 200_000;
/** The supplier with the most plans and discounts to price. */
const SUPPLIER = 'nagano-toshi-gas';

async function run(rows: (count: number) => Iterable<string>, count: number): Promise<Run> {
  const folder = mkdtempSync(join(tmpdir(), 'gas-kurabe-'));
  try {
    const [file, out] = [join(folder, 'billing.csv'), join(folder, 'list.csv')];
    await pipeline(rows(count), createWriteStream(file));
    const refused = count > MAX_CUSTOMERS;
    const result = await runCommand(
      ['prospects', file, '--supplier', SUPPLIER, '--out', out],
      refused ? 1 : 0,
    );
    const expected = refused ? 'Split the file' : `${count.toLocaleString('en')} customers:`;
    if (!result.said.includes(expected)) throw new Error(result.said);
    return result;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function prospectFigures(): Promise<Figure[]> {
  const [across, down] = [await run(monthsAcross, CUSTOMERS), await run(monthsDown, CUSTOMERS)];
  const [most, tooMany] = [
    await run(monthsAcross, MAX_CUSTOMERS),
    await run(monthsAcross, MAX_CUSTOMERS + 1),
  ];
  const times = MAX_CUSTOMERS / CUSTOMERS;
  return [
    ...Object.entries({ across, down }).flatMap(([layout, { seconds, megabytes }]) => [
      atMost(`${CUSTOMERS.toLocaleString('en')} customers, months ${layout}`, seconds, 30, ' s', 1),
      atMost('  peak memory', megabytes, 500, ' MB'),
    ]),
    {
      what: `${MAX_CUSTOMERS.toLocaleString('en')} customers, months across`,
      value: `${most.seconds.toFixed(1)} s, ${most.megabytes.toFixed(0)} MB`,
    },
    // Sorting and the garbage collector grow a little faster than the file.
    atMost(
      `time for each customer, at ${times} times as many`,
      most.seconds / across.seconds / times,
      1.1,
      '×',
      2,
    ),
    { what: 'one customer more is refused after', value: `${tooMany.seconds.toFixed(1)} s` },
  ];
}
