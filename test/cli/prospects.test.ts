import { createReadStream, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { InputError, prospects } from '../../src/index.ts';
import { HEADINGS, USAGE, YEAR } from '../prospects/support.ts';
import { ROOT, run, scratch } from '../support/command.ts';
import { call, jsonLines } from './support.ts';

const SAMPLE = join(ROOT, 'test/prospects/samples/customers-cp932.csv');
const YEAR_OPTIONS = '--supplier tsuyama-gas --from 2027-01 --lng 91230 --propane 87410'.split(' ');
const list = (args, input) => run(['prospects', ...args, ...YEAR_OPTIONS], { input });

test('gives a line of JSON for each customer, as the library does, and exits with 1 for the row that it cannot read', async () => {
  const { status, stdout, stderr } = list([SAMPLE, '--json']);
  const customers = jsonLines(stdout);
  expect([status, customers.length]).toEqual([1, 8]);
  expect(customers[0]).toMatchObject({
    customer: '0001-02',
    name: '見本 二',
    status: 'switch',
    plan: 'tsuyama-gas/fuel-cell',
    discount: null,
    saving: '58917',
    missing: [],
  });
  expect(stderr).toMatch(/customer +A "お客さま番号"/);
  expect(stderr).toContain(
    '8 customers: 2 switch, 1 ask, 1 unqualified, 1 doubt, 1 error, 2 stay.\n  Line 11: ',
  );

  const request = { supplier: 'tsuyama-gas', from: '2027-01', fuel: { lng: 91_230, propane: 87_410 } };
  expect((await prospects({ ...request, file: createReadStream(SAMPLE) })).customers).toEqual(customers);
});

test('saves CSV in which text stays text, numbers keep their zeros, and a guide is rounded and marked', () => {
  const out = join(scratch(), 'list.csv');
  const input = `customer,name,address,${HEADINGS}\n0012,=1+1,"a,""b""",${YEAR}\n@2,+3,-x,,${USAGE.slice(1)}\n`;
  const { status, stdout } = list(['-', '--out', out], input);
  const text = readFileSync(out, 'utf8');
  const rows = Papa.parse(text, { header: true, skipEmptyLines: true }).data.sort(
    (a, b) => a.元の行 - b.元の行,
  );
  expect([status, stdout, text[0]]).toEqual([0, '', '\ufeff']);
  expect(rows).toMatchObject([
    {
      お客さま番号: 'No. 0012',
      お名前: "'=1+1",
      ご住所: 'a,"b"',
      訪問時に確認すること: expect.stringContaining('発電設備'),
    },
    {
      お客さま番号: "'@2",
      お名前: "'+3",
      ご住所: "'-x",
      '年間のおトク額（円）': expect.stringMatching(/^\d{3}00$/),
      '試算・目安': '目安',
      使用量を推計した月: '1月',
    },
  ]);
  expect(list(['-', '--lang', 'en'], input).stdout).toMatch(/^\ufeffCustomer number,Name,/);
});

test('lists the headings when it cannot tell the columns, and takes those that are chosen', () => {
  const input = 'KEY,WHEN,M\n0012,2026-01,96\n';
  const refused = list(['-'], input);
  expect([refused.status, refused.stdout]).toEqual([1, '']);
  expect(refused.stderr).toMatch(/--column customer=A.*\n {2}A "KEY"/);
  const chosen = ['customer=KEY', 'month=B', 'usage=M', 'output_w='].flatMap((choice) => [
    '--column',
    choice,
  ]);
  expect(jsonLines(list(['-', '--json', ...chosen], input).stdout)).toMatchObject([
    { customer: '0012', status: 'ask' },
  ]);
});

test.each([
  [[], 2, 'Name the billing file'],
  [[SAMPLE, '--column', 'colour=A'], 2, 'FIELD is one of customer'],
  [[SAMPLE, '--replay'], 2, 'cannot go with --from'],
  [[SAMPLE, '--out', join(ROOT, 'no-such-folder/list.csv')], 1, 'Cannot write'],
  [['no-such-file.csv'], 1, 'no such file'],
])('%j exits with %i', async (args, status, cause) => {
  expect(await call(['prospects', ...args, ...YEAR_OPTIONS])).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('never writes over the billing file, and leaves no list for a file that it refuses', () => {
  const folder = scratch({ 'billing.csv': 'customer,1月\n1,30\n', 'empty.csv': '' });
  const [billing, out] = [join(folder, 'billing.csv'), join(folder, 'list.csv')];
  expect(list([billing, '--out', billing]).status).toBe(2);
  expect(readFileSync(billing, 'utf8')).toBe('customer,1月\n1,30\n');
  expect([list([join(folder, 'empty.csv'), '--out', out]).status, existsSync(out)]).toEqual([1, false]);
});

test.each([
  [{ file: 12 }, 'file must be'],
  [{ file: '' }, 'The file is empty'],
  [{ file: 'customer,1月\n1,30', columns: { colour: 0 } }, 'Unknown field "columns.colour"'],
  [{ file: 'customer,1月\n1,30', columns: { customer: null } }, 'No column of customer numbers'],
])('the library refuses %j', async (request, cause) => {
  const refusal = await prospects({ supplier: 'tsuyama-gas', ...request }).catch((error) => error);
  expect([refusal instanceof InputError, refusal.message]).toEqual([true, expect.stringContaining(cause)]);
});

test('refuses a file with too many rows, and says how to split it', async () => {
  const file = `customer,1月\n${'1,30\n'.repeat(1_100_001)}`;
  const cause = /more than 1,100,000 rows of customers. Split the file/;
  expect(list([join(scratch({ 'big.csv': file }), 'big.csv')])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(cause),
  });
  await expect(prospects({ supplier: 'tsuyama-gas', file })).rejects.toThrow(cause);
});

test('says why every saving is a guide once the fuel prices are old', () => {
  const args = ['prospects', SAMPLE, '--supplier', 'tsuyama-gas', '--json'];
  const { stdout, stderr } = run(args, { env: { TEST_DAY: '2071-06-15' } });
  expect(jsonLines(stdout)[0]).toMatchObject({ status: 'switch', guide: true });
  expect(stderr).toMatch(/the newest fuel prices are for \d{4}-\d\d, \d+ months ago/);
});
