import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readUsageFile } from '../../../src/usage/files/index.ts';
import { eachMonth, field, notesOf, problemOf, rowsXml, sample, WHOLE_YEAR, xlsx } from './support.ts';

/** A workbook with one piece of one of its parts replaced. */
function edited(book: Uint8Array, path: string, from: string | RegExp, to: string): Uint8Array {
  const parts = unzipSync(book);
  return zipSync({ ...parts, [path]: strToU8(strFromU8(parts[path]).replace(from, to)) });
}

/** One month and its usage, of which the cell at `address` has a number format. */
function formatted(month: number | string, address: string, code: string): Uint8Array {
  const rows = rowsXml([
    ['年月', '使用量'],
    [month, 40],
  ]).replace(`r="${address}"`, '$& s="2"');
  const attribute = `formatCode="${code.replaceAll('"', '&quot;')}"`;
  return edited(xlsx({ Sheet1: rows }), 'xl/styles.xml', /formatCode="[^"]*"/, attribute);
}

function ods(columns: string, rows: string): Uint8Array {
  return zipSync({
    mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet'),
    'content.xml': strToU8(
      `<document><table:table table:name="a">${columns}${rows}</table:table></document>`,
    ),
  });
}
const odsCell = (shown: string, value?: number): string =>
  `<table:table-cell${value ? ` office:value="${value}"` : ''}><text:p>${shown}</text:p></table:table-cell>`;
const odsRow = (cells: string[], attribute = ''): string =>
  `<table:table-row${attribute}>${cells.join('')}</table:table-row>`;

describe('a number format', () => {
  it.each([
    [202610, '0000"年"00"月"'],
    [202610, '####\\年##\\月\\分'],
    [202610, '0000"/"00_ '],
    [20261015, '0000"年"00"月"00"日"'],
    [20261015, '0000\\-00\\-00'],
    [810, '"令和"0"年"00"月"'],
    [10, '"2026年"0"月"'],
    [2026.1, '0.00'],
  ])('shows %s as October by %s', async (stored, code) => {
    const outcome = await readUsageFile(formatted(stored, 'A2', code));
    expect([field(outcome), field(outcome, 'year')]).toEqual([{ 10: '40' }, { 10: '2026' }]);
  });

  it.each([
    [202610, '2026年10月'],
    [2026.1, '2026.10'],
  ])('shows %s as %s in an ods', async (stored, shown) => {
    const book = ods('', odsRow([odsCell(shown, stored), odsCell('40 ㎥', 40)]));
    expect(field(await readUsageFile(book))).toEqual({ 10: '40' });
  });

  it.each(['0" therms"', 'General"L"', '0.0"ガロン"', '0"kg"', '0"千㎥"'])(
    'gives another unit in %s',
    async (code) => {
      expect((await readUsageFile(formatted('10月', 'B2', code))).kind).toBe('refused');
    },
  );

  it.each(['0"㎥"', '0" ㎡"', 'General', '[Blue]#,##0_);[Red](#,##0)', '0.00E+00', '0"立米"', '@'])(
    'leaves m³ as they are in %s',
    async (code) => {
      expect(field(await readUsageFile(formatted('10月', 'B2', code)))).toEqual({ 10: '40' });
    },
  );
});

describe('what is hidden', () => {
  const rows = rowsXml([['月', '使用量', 'ガス使用量'], ...eachMonth((m, usage) => [`${m}月`, usage, 10])]);
  const hiding = (column: string): Uint8Array =>
    edited(
      xlsx({ Sheet1: rows }),
      'xl/worksheets/sheet1.xml',
      '<sheetData>',
      `<cols><col ${column}/></cols>$&`,
    );

  it.each(['min="3" max="3" hidden="true"', 'min="3" max="16384" width="0"'])(
    'is left out of <col %s>',
    async (column) => {
      const outcome = await readUsageFile(hiding(column));
      expect([field(outcome), notesOf(outcome)]).toEqual([WHOLE_YEAR, [{ code: 'hidden-skipped' }]]);
    },
  );

  it('is left out of the rows', async () => {
    const sheet = rowsXml([
      ['月', '使用量'],
      ['1月', 5],
      ['1月', 96],
    ]).replace('<row r="2"', '$& hidden="1"');
    expect(field(await readUsageFile(xlsx({ Sheet1: sheet })))).toEqual({ 1: '96' });
  });

  it('is left out of an ods', async () => {
    const book = ods(
      '<table:table-column table:number-columns-repeated="2"/><table:table-column table:visibility="collapse"/>',
      odsRow(['月', '使用量', 'ガス使用量'].map((text) => odsCell(text))) +
        odsRow([odsCell('1月'), odsCell('5', 5)], ' table:visibility="filter"') +
        odsRow([odsCell('1月'), odsCell('96', 96), odsCell('10', 10)]),
    );
    expect(field(await readUsageFile(book))).toEqual({ 1: '96' });
  });

  it('is named as the cause where nothing else is there', async () => {
    expect(problemOf(await readUsageFile(hiding('min="2" max="3" hidden="1"')))).toEqual({
      code: 'only-hidden',
    });
  });
});

it('reads a streamed workbook, whose sizes follow each file, even with another zip embedded in it', async () => {
  const book = sample('workbooks/xlsxwriter-book.xlsx');
  const chunks: Uint8Array[] = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [path, content] of Object.entries({ 'xl/embeddings/letter.docx': book, ...unzipSync(book) })) {
    // Deflate leaves packed data as it is, so the inner zip's headers show in the outer one.
    const file = new ZipDeflate(path, { level: content === book ? 0 : 6 });
    zip.add(file);
    file.push(content, true);
  }
  zip.end();
  expect(field(await readUsageFile(Buffer.concat(chunks)))).toEqual(WHOLE_YEAR);
});

it('reads a workbook that was packed again by `zip -fz`, with its sizes in Zip64 fields', async () => {
  expect(field(await readUsageFile(sample('workbooks/edited-zip64.xlsx')))).toEqual(WHOLE_YEAR);
});
