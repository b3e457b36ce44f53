import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { casesIn } from '../support/cases.ts';
import { SAMPLE_USAGE, TODAY } from '../support/catalog.ts';
import { ROOT, run, scratch, start } from '../support/command.ts';
import { call, jsonLines } from './support.ts';
import { bands, edition, table, testFiles } from '../support/tariffs.ts';

const sample = (name) => join(ROOT, 'test/usage/files/samples', name);

const REQUEST = JSON.stringify({ plan: 'miyazaki-gas/general', periodEnd: '2023-01-15', usage: 15 });
const NAGANO = [
  'compare',
  '--supplier',
  'nagano-toshi-gas',
  '--from',
  '2027-01',
  '--lng',
  '85940',
  '--lpg',
  '81040',
];
const HOME = [
  '--housing',
  'dedicated',
  '--generator',
  'none',
  '--meter',
  '6',
  '--room-heating',
  '--bath-dryer',
  '--condensing-heater',
  '24',
];

/** JSON is YAML too. */
const tariffFolder = (unit) =>
  scratch(
    Object.fromEntries(
      testFiles(edition('general', { prices: table(bands([undefined, '1000', unit])) })).map(
        ({ path, data }) => [path, JSON.stringify(data)],
      ),
    ),
  );

describe('every command', async () => {
  test.each([
    '[command]',
    'serve',
    'compare',
    'what-if',
    'fuel-cell',
    'prospects',
    'bill',
    'read-prices',
    'check',
    'export',
  ])('%s has --help', async (name) => {
    expect(await call(name === '[command]' ? ['--help'] : [name, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Usage: gas-kurabe ${name}`),
    });
  });

  test.each([
    [['price'], 2, 'Unknown command "price"'],
    [['bill', '--fast'], 2, '--fast'],
    [['bill', 'a', 'b'], 2, 'Unexpected argument "b"'],
    [['serve', '--port', 'http'], 2, '--port'],
    [['export'], 2, '--out is required'],
    [['compare', '--usage', 'x'], 2, '--supplier is required'],
    [NAGANO, 2, '--usage is required'],
    [[...NAGANO, '--usage', 'x', '--meter', 'big'], 2, '--meter: "big" is not a number'],
    [['compare', '--supplier', 'tokyo', '--usage', 'x'], 2, 'Unknown supplier "tokyo"'],
    [[...NAGANO, '--usage', 'no-such.csv'], 1, 'Cannot read no-such.csv: there is no such file'],
    [[...NAGANO, '--usage', sample('refuse-negative.csv')], 1, 'negative'],
    [[...NAGANO, '--usage', sample('plain.csv'), '--from', '2026-01'], 1, '2026-07-01'],
    [['bill', ROOT], 1, 'it is a folder'],
    [['check', 'no-such'], 1, 'Cannot read no-such'],
  ])('%j exits with %i, in words', async (args, status, message) => {
    const result = await call(args);
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });
});

describe('compare', async () => {
  const { expect: expected } = casesIn('comparisons').find(
    ({ name }) => name === 'Nagano, heating with the set discount',
  );

  test.each(['plain.csv', 'pasted-row.txt', 'household-book-utf16.txt', 'meter-readings.csv'])(
    'prices %s',
    async (name) => {
      const result = JSON.parse((await call([...NAGANO, ...HOME, '--usage', sample(name), '--json'])).stdout);
      expect(result.months.map(({ usage }) => Number(usage))).toEqual(SAMPLE_USAGE);
      expect(result.best).toBe(expected.best);
      expect(Object.fromEntries(result.plans.map((each) => [each.plan, each]))).toMatchObject(expected.plans);
    },
  );

  test('estimates the months that are not billed yet, and says so', async () => {
    const { stdout, stderr } = await call([...NAGANO, ...HOME, '--usage', sample('member-site-cp932.csv')]);
    expect(stdout).toMatch(/2027-10 +40 .*\n2027-11 +~\d+ .*\n2027-12 +~\d+ /);
    expect(stdout).toMatch(/^The Hot-water heating plan \(Set discount\) would save you about ¥/);
    expect(stderr).toContain('Nov, Dec');
  });

  test('takes a fact left out as unknown, and a switch left out as off', async () => {
    const { plans } = JSON.parse((await call([...NAGANO, '--usage', sample('plain.csv'), '--json'])).stdout);
    expect(plans.map(({ eligibility }) => eligibility)).toEqual(['eligible', 'unknown', 'ineligible']);
  });

  test('names the columns of an ambiguous file, and reads the chosen one', async () => {
    const input = 'month,home,shop\n2026-01,96,10\n2026-02,104,12\n';
    const refused = await call([...NAGANO, '--usage', '-'], { input });
    expect(refused.status).toBe(1);
    const [, column] = /--column (\S+) +shop/.exec(refused.stderr);
    const { months } = JSON.parse(
      (await call([...NAGANO, '--usage', '-', '--column', column, '--json'], { input })).stdout,
    );
    expect(months.slice(0, 2).map(({ usage }) => usage)).toEqual(['10', '12']);
  });
});

describe('bill', () => {
  test('answers each line, and goes on after a bad one', () => {
    const input = `\ufeff${REQUEST}\r\n\r\nnot json\n[]\n${'x'.repeat(200_000)}\n${REQUEST}`;
    const { status, stdout, stderr } = run(['bill'], { input });
    expect(jsonLines(stdout).map(({ total, error }) => total ?? error)).toEqual([
      '5974',
      expect.stringContaining('not JSON'),
      'The request must be an object.',
      expect.stringContaining('longer than'),
      '5974',
    ]);
    expect([status, stderr]).toEqual([1, expect.stringContaining('3 of 5')]);
  });

  test('reads the UTF-16 that PowerShell writes', () => {
    const file = join(
      scratch({ 'bills.jsonl': Buffer.from(`\ufeff${REQUEST}\r\n`, 'utf16le') }),
      'bills.jsonl',
    );
    expect(jsonLines(run(['bill', file]).stdout)).toMatchObject([{ total: '5974' }]);
  });

  test('answers before its input has ended', async () => {
    const { child, first } = await start(['bill']);
    child.stdin.write(`${REQUEST}\n`);
    expect(JSON.parse(await first()).total).toBe('5974');
  });

  test.each(['Asia/Tokyo', 'America/Los_Angeles'])('gives the cases’ results in %s', (TZ) => {
    const cases = casesIn('bills-').filter(({ refused, request }) => !refused && request.periodEnd <= TODAY);
    const { stdout } = run(['bill'], {
      input: cases.map(({ request }) => JSON.stringify(request)).join('\n'),
      env: { TZ },
    });
    expect(jsonLines(stdout)).toMatchObject(cases.map((each) => each.expect));
  });

  test('prices a tariff from --tariffs', () => {
    const input = JSON.stringify({ plan: 'test/general', periodEnd: '2026-12-15', usage: 10 });
    expect(jsonLines(run(['bill', '--tariffs', tariffFolder('100')], { input }).stdout)).toMatchObject([
      { total: '2000' },
    ]);
  });
});

describe('check', () => {
  test('passes the bundled tariffs and reports what is going stale', async () => {
    expect(await call(['check'])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('Going stale'),
    });
    expect((await call(['check', join(ROOT, 'tariffs')])).status).toBe(0);
  });

  test('names the file, the field and the fault', async () => {
    expect(await call(['check', tariffFolder('1OO')])).toMatchObject({
      status: 1,
      stderr: 'test/general/2019-10-01.yaml: prices.seasons[0].bands[0].unit: "1OO" is not a number.\n',
    });
  });

  test.each(['cp932', 'utf-16'])('reads a file saved as %s', (encoding) => {
    const path = 'tsuyama-gas/fuel-cell/2019-10-01.yaml';
    const folder = scratch({
      [path]: iconv.encode(readFileSync(join(ROOT, 'tariffs', path), 'utf8'), encoding),
    });
    const input = JSON.stringify({
      plan: 'tsuyama-gas/fuel-cell',
      periodEnd: '2026-04-15',
      usage: 10,
      explain: 'ja',
    });
    expect(run(['bill', '--tariffs', folder], { input }).stdout).toContain('"clause":"別表2(4)"');
  });

  test.each(['a/b/2027-04-01.yaml.txt', 'national/fuel-prices.xlsx'])(
    'does not pass over %s',
    async (path) => {
      expect(await call(['check', scratch({ [path]: 'x' })])).toMatchObject({
        status: 1,
        stderr: expect.stringContaining(`${path}: Not a tariff file`),
      });
    },
  );

  test('does not pass an empty folder', async () => {
    expect(await call(['check', scratch()])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no tariff files'),
    });
  });
});

describe('serve', () => {
  test('is the default command, and serves the page with the added tariffs', async () => {
    const { first } = await start(['--port', '0', '--tariffs', tariffFolder('100')]);
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await first());
    expect(await (await fetch(address)).text()).toContain('<title>ガス料金くらべ</title>');
    expect((await (await fetch(`${address}catalog.json`)).json()).map(({ path }) => path)).toContain(
      'test/supplier.yaml',
    );
    expect((await fetch(`${address}..%2fnode/cli.js`)).status).toBe(404);
    expect(run(['serve', '--port', new URL(address).port])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('in use'),
    });
  });
});

describe('compare, on what people bring', () => {
  const compare = (usage, options = [], input?) =>
    call(['compare', '--supplier', 'tsuyama-gas', '--usage', usage, ...options], { input });
  const monthsIn = ({ stdout }, estimated) =>
    Object.fromEntries(
      JSON.parse(stdout)
        .months.filter((each) => each.estimated === estimated)
        .map(({ month, usage }) => [month.slice(5), Number(usage)]),
    );

  test('reads a slip, with its meter and plan unless options give them', async () => {
    const slip = '2026年2月分\nご使用量 88m3\n前月 79m3\n号数 6号\n契約種別 燃料電池契約';
    const result = await compare('-', ['--json'], slip);
    expect(monthsIn(result, false)).toEqual({ '01': 79, '02': 88 });
    expect(result.stderr).toMatch(/--meter 6[^]*--plan fuel-cell/);
    expect(JSON.parse(result.stdout).doubts).toEqual([]);
    expect((await compare('-', ['--meter', '4', '--plan', 'general'], slip)).stderr).toBe('');
  });

  test('says so if a slip names another supplier, and does not take its plan', async () => {
    const { stderr } = await compare(
      '-',
      [],
      '宮崎ガス株式会社\n2026年2月分\nご使用量 88m3\n契約種別 燃料電池契約',
    );
    expect([stderr.includes('宮崎ガス'), stderr.includes('--plan')]).toEqual([true, false]);
  });

  test('works an account book’s amounts back to about their usage', async () => {
    const months = monthsIn(await compare(sample('field/account-book-a.csv'), ['--json']), true);
    expect(Math.max(Math.abs(months['03'] - 69), Math.abs(months['04'] - 52))).toBeLessThanOrEqual(2);
  });

  test('reports a doubt in the JSON, the table and standard error, and still gives the amounts', async () => {
    const result = await compare('-', ['--json'], '1月,3456\n2月,88');
    const { doubts, plans } = JSON.parse(result.stdout);
    expect(doubts).toEqual([
      { ja: expect.stringContaining('1月の3,456'), en: expect.stringContaining('for Jan') },
    ]);
    expect([result.status, result.stderr]).toEqual([0, expect.stringContaining(`doubt: ${doubts[0].en}\n`)]);
    expect(plans[0].annual).toMatch(/^\d+$/);
    expect((await compare('-', [], '1月,3456\n2月,88')).stdout).toMatch(/^Check this first: 3,456/);
  });
});
