import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { answerQuestion, questionOf } from '../../../src/api/compare.ts';
import { comparisonCsv } from '../../../src/i18n/advice/comparison-csv.ts';
import { toCsv } from '../../../src/i18n/csv.ts';
import { readUsageFile } from '../../../src/usage/files/index.ts';
import { catalog, SAMPLE_USAGE, TODAY } from '../../support/catalog.ts';
import { bands, catalogWith, edition, table } from '../../support/tariffs.ts';

const csvOf = (request, language, tariffs = catalog) =>
  comparisonCsv(answerQuestion(questionOf(request), tariffs, TODAY), language);
const rowsOf = (csv) => Papa.parse(csv).data;

async function importedFrom(csv) {
  const { readings } = await readUsageFile(new TextEncoder().encode(csv));
  return readings.map(({ calendarMonth, usage, amount }) => [calendarMonth, Number(usage), amount]);
}

test('opens in Japanese Excel, with the amounts of test/cases/comparisons.jsonl', () => {
  const home = {
    housing: 'dedicated',
    meter: 6,
    roomHeating: true,
    bathDryer: true,
    condensingHeater: true,
    heaterSize: 24,
  };
  const csv = csvOf({ supplier: 'nagano-toshi-gas', usage: SAMPLE_USAGE, home }, 'ja');
  // 129,534 less 6,028, as a guide, because the general tariff is an estimate.
  expect(csv).toMatch(
    /^\ufeff検針月,使用量\(m3\),区分,一般料金\(円・目安\),.*\r\n2027-01,96,実績,16[67]\d0,158\d0,[89]\d0,/,
  );
  expect(csv).toContain('\r\n合計,714,,129500,123500,6000,');
  expect(csv).toContain('2026年10月検針分');
});

test.each(catalog.suppliers.flatMap(({ id }) => ['ja', 'en'].map((language) => [id, language])))(
  'imports back for %s in %s, leaving estimated months to be estimated again',
  async (supplier, language) => {
    const usage = SAMPLE_USAGE.with(4, null).with(7, 0).with(8, 31.5);
    const expected = usage.flatMap((value, index) => (value === null ? [] : [[index + 1, value, undefined]]));
    expect(await importedFrom(csvOf({ supplier, usage, from: '2027-04' }, language))).toEqual(expected);
  },
);

test('a plan’s name cannot become a formula, and a loss stays a number', async () => {
  const tariffs = catalogWith(
    edition('general', { prices: table(bands([undefined, '1000', '100'])) }),
    edition('odd', { name: '=HYPERLINK("x"),\n1', prices: table(bands([undefined, '1100', '100'])) }),
  );
  const csv = csvOf({ supplier: 'test', usage: SAMPLE_USAGE }, 'ja', tariffs);
  const [header, january] = rowsOf(csv);
  expect([header[4], january[5]]).toEqual(['\'=HYPERLINK("x"),\n1(円)', '-100']);
  expect((await importedFrom(csv)).map(([, usage]) => usage)).toEqual(SAMPLE_USAGE);
});

test.each(['=1+1', '+81', '-1+1', '@SUM(A1)', ' =1', '\t=1', '＝1'])('%j is written as text', (cell) => {
  expect(rowsOf(toCsv([[cell, 'x']]))[0][0]).toBe(`'${cell}`);
});
