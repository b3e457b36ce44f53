import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { overlay } from '../../src/catalog/files.ts';
import { loadCatalog } from '../../src/catalog/load.ts';
import { parseFiles } from '../../src/catalog/parse.ts';
import { likelyTypos, staleData, warningsOf } from '../../src/catalog/warnings.ts';
import { describeFinding } from '../../src/i18n/catalog/faults.ts';
import { catalog, files, TODAY } from '../support/catalog.ts';

const PLAN = 'nagano-toshi-gas/hot-water-heating/2026-05-30.yaml';
const GENERAL = 'tsuyama-gas/general/2019-10-01.yaml';
const FUEL = 'national/fuel-prices.csv';
const textOf = (path) => readFileSync(new URL(`../../tariffs/${path}`, import.meta.url), 'utf8');

function load(path, text) {
  const parsed = parseFiles([{ path, text }]);
  return parsed.faults.length > 0 ? parsed : loadCatalog(overlay(files, parsed.files));
}

function edited(path, from, to) {
  const text = textOf(path).replace(from, to);
  expect(text).not.toBe(textOf(path));
  return load(path, text);
}

const messages = ({ faults }) => faults.map((fault) => describeFinding(fault).en);

describe('the check refuses', () => {
  test.each([
    [
      'unordered bands',
      'upTo: 76',
      'upTo: 20',
      'prices.seasons[0].bands[1].upTo: The bands are out of order',
    ],
    [
      'two bands with one edge',
      'upTo: 76',
      'upTo: 25',
      'prices.seasons[0].bands[1].upTo: The bands are out of order',
    ],
    [
      'a closed top band',
      'name: D,',
      'name: D, upTo: 900,',
      'prices.seasons[0].bands[3].upTo: The top band must be open',
    ],
    ['an open lower band', 'upTo: 76, ', '', 'prices.seasons[0].bands[1].upTo: Every band but the last'],
    [
      'a month with no season',
      '[12, 1, 2, 3, 4]',
      '[12, 1, 2, 3]',
      'prices.seasons: Month 4 (Apr) has no season',
    ],
    [
      'a month in two seasons',
      '[12, 1, 2, 3, 4]',
      '[12, 1, 2, 3, 4, 5]',
      'prices.seasons: Month 5 (May) is in two',
    ],
    [
      'a thirteenth month',
      '[12, 1, 2, 3, 4]',
      '[13, 1, 2, 3, 4]',
      'prices.seasons[1].months[0]: "13" is not a whole number',
    ],
    ['an unknown field', 'billsFrom:', 'billFrom:', 'billFrom: Unknown field'],
    [
      'an unknown field in a band',
      'basic: 859.00',
      'basic: 859.00, fee: 1',
      'prices.seasons[0].bands[0].fee: Unknown field',
    ],
    [
      'a thousands comma',
      'basic: 1022.55',
      'basic: 1,022.55',
      'prices.seasons[0].bands[1].022.55: A figure before this has a thousands comma',
    ],
    [
      'a changeover left from an older edition',
      'billsUntil: 2026-07-31',
      'billsUntil: 2019-10-31',
      'changeovers[0].billsUntil: This is before',
    ],
    ['an unknown fuel', 'lpg: 0.0538', 'coal: 0.0538', 'adjustment.average.weights.coal: Unknown field'],
    [
      'a figure without a source',
      'price: 85860, source: *contract,',
      'price: 85860,',
      'adjustment.base.source: This figure has no source',
    ],
    [
      'a contract without a clause',
      ', clause: §7(2)',
      '',
      'adjustment.rate.clause: A figure from a contract needs its clause',
    ],
    [
      'a price that is no number',
      'unit: 170.51',
      'unit: 170.5l',
      'prices.seasons[0].bands[0].unit: "170.5l" is not a number',
    ],
    [
      'a negative price',
      'unit: 170.51',
      'unit: -170.51',
      'prices.seasons[0].bands[0].unit: "-170.51" is negative',
    ],
    [
      'five decimals',
      'unit: 170.51',
      'unit: 170.51001',
      'prices.seasons[0].bands[0].unit: "170.51001" has more than 4',
    ],
    ['a missing price', ', unit: 170.51', '', 'prices.seasons[0].bands[0].unit: This field is missing'],
    [
      'an impossible date',
      'billsFrom: 2026-07-01',
      'billsFrom: 2026-06-31',
      'billsFrom: "2026-06-31" is not a real date',
    ],
    [
      'an unknown kind of condition',
      'kind: meter',
      'kind: metre',
      'conditions[2].kind: "metre" is not one of housing,',
    ],
    ['a repeated discount', 'id: eco', 'id: bath', 'discounts[1].id: "bath" appears twice'],
    [
      'a link that is not http',
      'url: https:',
      'url: javascript:',
      'payment.deadline.source.url: "javascript:',
    ],
    ['a newer format', 'format: 1', 'format: 2', 'format: This release cannot read format "2"'],
    [
      'a file at the wrong path',
      'effective: 2026-05-30',
      'effective: 2026-05-31',
      'By its content this file belongs at',
    ],
    [
      'a repeated key',
      'format: 1',
      'format: 1\nformat: 1',
      'The file cannot be parsed: Map keys must be unique at line 2',
    ],
  ])('%s', (_, from, to, message) => {
    const loaded = edited(PLAN, from, to);
    expect(loaded.catalog).toBeUndefined();
    expect(messages(loaded)).toEqual([expect.stringContaining(`${PLAN}: ${message}`)]);
  });

  test('a key that is repeated at the end of a long inner map', () => {
    const keys = Array.from({ length: 45_000 }, (_, at) => ` ${at.toString(36)}: 1`).join('\n');
    expect(messages(edited(PLAN, /^/, `many:\n${keys}\n 0: 2\n`))).toEqual([
      expect.stringContaining('Map keys must be unique at line 45002'),
    ]);
  });

  test('more aliases than a tariff can need', () => {
    const pairs = Array.from({ length: 1001 }, (_, at) => ` - [&a${at} 1, *a${at}]`).join('\n');
    expect(messages(edited(PLAN, /^/, `many:\n${pairs}\n`))).toEqual([
      expect.stringContaining('More than 1000 aliases at line 1002'),
    ]);
  });

  test('an estimate without a note', () => {
    expect(messages(edited(GENERAL, /    note:\n.*\n.*\n/, ''))).toEqual([
      expect.stringContaining('prices.source.note'),
    ]);
  });

  test('a plan without its supplier, and a supplier without a general tariff', () => {
    expect(
      messages(load('new/general/2019-10-01.yaml', textOf(GENERAL).replace('tsuyama-gas', 'new'))),
    ).toEqual(['new/supplier.yaml: This file is missing.']);
    expect(messages(load('new/supplier.yaml', 'format: 1\nid: new\nname: New'))).toEqual([
      'new/supplier.yaml: This supplier has no general tariff.',
    ]);
  });

  test.each([
    ['an empty file', ''],
    ['a list', '- 1'],
    ['a circular alias', 'prices: &a [*a]'],
    [
      'an alias bomb',
      [
        'a0: &a0 [x, x]',
        ...Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`),
      ].join('\n'),
    ],
    ['an oversized file', '#'.repeat(500_001)],
  ])('%s', (_, text) => {
    expect(messages(load(PLAN, text))).toEqual([expect.stringContaining(PLAN)]);
  });
});

describe('a month’s fuel prices', () => {
  const HEADER = 'reading_month,lng,lpg,propane,butane,grade,propane_grade,source';

  test.each([
    ['plain', `${HEADER}\n2026-12,99000,90000,,,published,,a notice\n`],
    ['as Excel saves them', `\ufeff${HEADER}\r\n2026-12,99000,90000,,,published,,a notice\r\n,,,,,,,\r\n`],
    ['with commas and full-width digits', `${HEADER}\n2026-12,"99,000",９００００,,,published,,a notice`],
  ])('are one more line, %s', (_, text) => {
    const { fuelPrices } = load(FUEL, text).catalog;
    expect(fuelPrices).toHaveLength(catalog.fuelPrices.length + 1);
    expect(JSON.parse(JSON.stringify(fuelPrices.at(-1)))).toMatchObject({
      month: '2026-12',
      prices: { lng: '99000', lpg: '90000' },
    });
  });

  test.each([
    ['2026-12,99000,90000,,,published,,', 'line 2, source: This figure has no source.'],
    ['2026-12,99.000,90000,,,published,,a', 'line 2, lng: "99.000" is under the minimum'],
    ['2026-12,99,000,90000,,,published,,a', 'Too many fields'],
    [
      '2026-12,90000,90000,,,published,,a\n2026-12,91000,91000,,,published,,a',
      'line 3, reading_month: "2026-12" appears twice.',
    ],
  ])('are refused as %j', (row, message) => {
    expect(messages(load(FUEL, `${HEADER}\n${row}`))).toEqual([expect.stringContaining(message)]);
  });
});

describe('the check warns', () => {
  test('of no jump in the bundled tariffs', () => {
    expect(likelyTypos(catalog)).toEqual([]);
  });

  test('of swapped digits, at both edges of the band', () => {
    // 146.07 for 164.07 is 18 yen/m³: 450 yen at 25 m³ and 1,368 at 76, give or take the tables' own few yen.
    const warnings = likelyTypos(edited(PLAN, 'unit: 164.07', 'unit: 146.07').catalog);
    expect(warnings.map((warning) => describeFinding(warning).en)).toEqual([
      expect.stringMatching(/bands\[0\]: The bill jumps by ¥447 at the 25.m³ edge/),
      expect.stringMatching(/bands\[1\]: The bill jumps by ¥1,369 at the 76.m³ edge/),
    ]);
  });

  test.each([
    [PLAN, 'price: 85860', 'price: 8586', 'adjustment.base.price: 8,586 is outside'],
    [PLAN, 'per100Yen: 0.077', 'per100Yen: 0.77', 'adjustment.rate.per100Yen: 0.77 is outside'],
    [PLAN, 'lng: 0.9593', 'lng: 9.593', 'adjustment.average.weights: 9.6468 is outside'],
    [FUEL, '2026-04,85940', '2026-04,859400', '2026-04.lng: 859,400 is outside'],
  ])('of a slipped decimal point in %s: %s', (path, from, to, message) => {
    const warnings = likelyTypos(edited(path, from, to).catalog);
    expect(warnings.map((warning) => describeFinding(warning).en)).toEqual([
      expect.stringContaining(message),
    ]);
  });

  test('of fuel prices for a month that is too far ahead', () => {
    expect(staleData(edited(FUEL, '2026-04,', '2072-04,').catalog, TODAY)[0]).toMatchObject({
      code: 'future-month',
      month: '2072-04',
    });
  });

  test('of fuel prices once they are two months behind', () => {
    const ageOn = (day) => staleData(catalog, day).find(({ code }) => code === 'stale-fuel')?.age;
    expect([ageOn('2026-11-30'), ageOn('2026-12-01'), ageOn('2027-06-15')]).toEqual([undefined, 2, 8]);
  });

  test('of a first edition that does not price next month', () => {
    const early = (day) =>
      warningsOf(catalog, catalog, day).filter(({ code, path }) => code === 'not-in-force' && path === PLAN);
    // The plan's first bills are those of July 2026.
    expect([early('2026-05-31').length, early('2026-06-01').length]).toEqual([1, 0]);
  });

  test('of prices not confirmed for three years', () => {
    const paths = staleData(catalog, TODAY).map(({ path }) => path);
    expect(paths).toContain('kanazawa/cogeneration/2017-11-01.yaml');
    expect(paths).not.toContain(PLAN);
  });
});

describe('a separator line', () => {
  test.each(['---', '--- # 割引', '...'])('%s is refused where it would drop what follows', (line) => {
    expect(messages(edited(PLAN, '\ndiscounts:', `\n${line}\ndiscounts:`))).toEqual([
      expect.stringMatching(/The separator \(---\) at line 4[678] /),
    ]);
  });

  test('is harmless at the top and at the foot', () => {
    expect(load(PLAN, `---\n${textOf(PLAN)}---\n`).faults).toEqual([]);
  });
});

describe('a fuel formula', () => {
  const codes = ({ catalog: loaded }) => likelyTypos(loaded).map(({ code, path }) => [code, path]);
  const withoutFormula = (path) => edited(path, /\nadjustment:\n( .*\n)+/, '');

  test('on the general tariff alone is warned of', () => {
    expect(codes(withoutFormula(PLAN))).toEqual([['no-adjustment', PLAN]]);
  });

  test('on a plan alone is warned of', () => {
    expect(codes(withoutFormula(GENERAL))).toEqual([
      ['lone-adjustment', 'tsuyama-gas/fuel-cell/2019-10-01.yaml'],
    ]);
  });

  test('that adds tax to a table before tax is warned of', () => {
    const path = 'kanazawa/cogeneration/2017-11-01.yaml';
    expect(codes(edited(path, 'plusTax: false', 'plusTax: true'))).toEqual([['taxed-twice', path]]);
  });
});
