import { strToU8, zipSync } from 'fflate';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { readUsageFile, readUsageText } from '../../../src/usage/files/index.ts';
import { MAX_FILE_BYTES, MAX_ROWS, MAX_UNPACKED_BYTES } from '../../../src/usage/files/limits.ts';
import {
  eachMonth,
  field,
  problemOf,
  rowsXml,
  sample,
  two,
  WHOLE_YEAR,
  xlsx,
  YEAR,
  type XlsxCell,
} from './support.ts';

const HEADER = ['検針月', '使用量'];
const table = (extra = 0): string => rowsXml([HEADER, ...eachMonth((m, usage) => [`${m}月`, usage + extra])]);

describe('a workbook from a real program', () => {
  const read = (name: string) => readUsageFile(sample(`workbooks/${name}`));

  it.each([
    'xlsxwriter-book.xlsx',
    'xlsxwriter-1904-across.xlsx',
    'openpyxl-iso-dates.xlsx',
    'openpyxl-1904.xlsx',
    'libreoffice-book.xlsx',
    'libreoffice-book.ods',
    'libreoffice-formulas.xlsx',
    'gnumeric-1904.xlsx',
    'edited-no-addresses.xlsx',
    'edited-phonetic.xlsx',
    'edited-prefixed.xlsx',
  ])('is read, with its year, in every time zone: %s', async (name) => {
    onTestFinished(() => void vi.unstubAllEnvs());
    for (const zone of ['Asia/Tokyo', 'America/Los_Angeles', 'Pacific/Kiritimati']) {
      vi.stubEnv('TZ', zone);
      const outcome = await read(name);
      expect(field(outcome)).toEqual(WHOLE_YEAR);
      expect(field(outcome, 'year')).toMatchObject({ 1: '2026', 12: '2026' });
    }
  });

  it.each(['xlsxwriter-units.xlsx', 'libreoffice-units.ods'])(
    'takes units from the formats: %s',
    async (name) => {
      expect(field(await read(name))).toEqual(WHOLE_YEAR);
    },
  );

  it.each(['xlsxwriter-book.xlsx', 'libreoffice-book.ods'])(
    'takes yen as they are shown: %s',
    async (name) => {
      // 96 × 200.04 = 19,203.84
      expect(field(await read(name), 'amount')).toMatchObject({ 1: '19204' });
    },
  );

  it.each([
    ['openpyxl-uncalculated.xlsx', { code: 'uncalculated' }],
    ['libreoffice-old.xls', { code: 'unsupported-format', format: 'old-excel' }],
  ])('is refused for its true cause: %s', async (name, problem) => {
    expect(problemOf(await read(name))).toEqual(problem);
  });
});

it.each(['2025-12-31T15:00:00.000Z', '2026-01-01T00:00:00Z', '2026-01-31T23:00:00-08:00'])(
  'takes %s for January',
  (day) => {
    expect(field(readUsageText(`${day},96`))).toEqual({ 1: '96' });
  },
);

describe('a workbook', () => {
  it.each(
    Object.entries<XlsxCell[][]>({
      'dates under a title': [
        ['ガス'],
        [],
        HEADER,
        ...eachMonth((m, u) => [{ day: `2026-${two(m)}-15` }, u]),
      ],
      'dates shown in the era': [
        HEADER,
        ...eachMonth((m, u): XlsxCell[] => [{ day: `2026-${two(m)}-01`, format: 'era' }, u]),
      ],
      'era dates without a header': eachMonth((m, u) => [{ day: `2026-${two(m)}-01`, format: 'era' }, u]),
      'months as numbers': [[null, ...HEADER], ...eachMonth((m, u) => [null, 202600 + m, u])],
      'months across': [
        [null, ...eachMonth((m) => `${m}月`)],
        ['使用量', ...YEAR],
      ],
      'the noise of a formula': [HEADER, ...eachMonth((m, u) => [m, u + 1e-12])],
    }),
  )('is read with %s', async (_, rows) => {
    expect(field(await readUsageFile(xlsx({ Sheet1: rowsXml(rows) })))).toEqual(WHOLE_YEAR);
  });

  it.each<Record<string, string>>([
    { 表紙: rowsXml([['家計簿', 5]]), 電気: table(200), ガス: table(), Sheet3: '' },
    { 記入例: table(5), 記録: table() },
    { '2026年': table(), '2025年': table(5) },
  ])('is read from the right sheet', async (sheets) => {
    expect(field(await readUsageFile(xlsx(sheets)))).toEqual(WHOLE_YEAR);
  });

  it('asks between two sheets of the same months', async () => {
    expect(await readUsageFile(xlsx({ 自宅: table(), 実家: table(5) }))).toMatchObject({
      choices: [{ label: '自宅: 使用量' }, { label: '実家: 使用量' }],
    });
  });

  it('asks between two sheets though only one heading names gas', async () => {
    const other = rowsXml([
      ['検針月', 'ガス使用量'],
      ['1月', 1],
    ]);
    expect(await readUsageFile(xlsx({ 記録: table(), 下書き: other }))).toMatchObject({ reason: 'columns' });
  });

  it('names the row of a fault', async () => {
    const bytes = xlsx({ Sheet1: rowsXml([[], HEADER, ['1月', 96], [], ['2月', -104]]) });
    expect(problemOf(await readUsageFile(bytes))).toMatchObject({ code: 'bad-number', line: 5 });
  });

  it('ignores formatting far beyond the data', async () => {
    const far = '<row r="1048576"><c r="XFD1048576" s="1"/></row>';
    expect(field(await readUsageFile(xlsx({ Sheet1: table() + far })))).toEqual(WHOLE_YEAR);
  });

  it('is read without a worker when a sheet is large', async () => {
    // fflate hands a file of 512 kB or more to a worker, unless it is stored uncompressed.
    const bytes = xlsx({ Sheet1: table() + ' '.repeat(600_000) });
    let workers = 0;
    const count = (): void => void (workers += 1);
    process.on('worker', count);
    const outcome = await readUsageFile(bytes);
    process.off('worker', count);
    expect([field(outcome), workers]).toEqual([WHOLE_YEAR, 0]);
  });
});

describe('limits', () => {
  it.each([
    ['<row r="1048576"><c r="A1048576"><v>1</v></c></row>', 'too-many-rows'],
    ['<row r="40000"><c r="XFD40000"><v>1</v></c></row>', 'too-many-cells'],
    ['<row r="1e9"><c r="A20"><v>1</v></c></row>', 'damaged-workbook'],
    ['<row r="20"><c r="A20"><v>1</row>', 'damaged-workbook'],
  ])('refuses a sheet with %s', async (row, code) => {
    expect(problemOf(await readUsageFile(xlsx({ Sheet1: table() + row })))).toEqual({ code });
  });

  it('refuses a workbook that unpacks too large, whatever its headers say', async () => {
    const bytes = Buffer.from(
      zipSync({ 'xl/workbook.xml': new Uint8Array(MAX_UNPACKED_BYTES + 1) }, { level: 1 }),
    );
    expect(problemOf(await readUsageFile(bytes))).toEqual({ code: 'unpacks-too-large' });
    bytes.writeUInt32LE(100, 22);
    bytes.writeUInt32LE(100, bytes.lastIndexOf('PK\x01\x02') + 24);
    expect(problemOf(await readUsageFile(bytes))).toEqual({ code: 'unpacks-too-large' });
  });

  it('refuses too much text', async () => {
    expect(problemOf(await readUsageFile(new Uint8Array(MAX_FILE_BYTES + 1)))).toEqual({ code: 'too-large' });
    expect(problemOf(readUsageText('1月,96\n'.repeat(MAX_ROWS + 1)))).toEqual({ code: 'too-many-rows' });
    expect(field(readUsageText('1月,96\n'.repeat(MAX_ROWS)))).toEqual({ 1: '96' });
  });
});

it.each([
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), { code: 'unsupported-format', format: 'old-excel' }],
  [Buffer.from('%PDF-1.7\n1 0 obj'), { code: 'unsupported-format', format: 'pdf' }],
  [Buffer.from('89504e470d0a1a0a', 'hex'), { code: 'unsupported-format', format: 'image' }],
  [Buffer.from('ffd8ffe000104a46', 'hex'), { code: 'unsupported-format', format: 'image' }],
  [Buffer.from('\0\0\0\x18ftypheic'), { code: 'unsupported-format', format: 'image' }],
  [zipSync({ 'usage.csv': strToU8('1月,96') }), { code: 'unsupported-format', format: 'archive' }],
  [xlsx({ Sheet1: table() }).subarray(0, 300), { code: 'damaged-workbook' }],
  [Buffer.from('<html><table><tr><td>1月'), { code: 'unsupported-format', format: 'markup' }],
  [Buffer.from('0102ff80fe03', 'hex'), { code: 'not-text' }],
  [new Uint8Array(), { code: 'empty' }],
])('refuses another kind of file (%#)', async (bytes, problem) => {
  expect(problemOf(await readUsageFile(bytes))).toEqual(problem);
});
