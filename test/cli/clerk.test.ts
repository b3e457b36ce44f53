import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { overlay } from '../../src/catalog/files.ts';
import { loadCatalog } from '../../src/catalog/load.ts';
import { monthTypos } from '../../src/catalog/month-typos.ts';
import { isImpossible, likelyTypos } from '../../src/catalog/warnings.ts';
import { readTariffFolder } from '../../src/cli/tariff-folder.ts';
import { describeFinding } from '../../src/i18n/catalog/faults.ts';
import { catalog as bundled, files } from '../support/catalog.ts';
import { ROOT, run, scratch } from '../support/command.ts';
import { call, EXAMPLE } from './support.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

const GENERAL = 'example-gas/general/2027-04-01.yaml';
const PLAN = 'example-gas/heating/2027-04-01.yaml';
const FUEL = 'national/fuel-prices.csv';
const SUBSIDIES = 'national/subsidies.csv';

function edit(path, from, to, text = EXAMPLE[path] ?? read(`tariffs/${path}`)) {
  expect(text.replace(from, to)).not.toBe(text);
  return { [path]: text.replace(from, to) };
}
const fuel = (line) => ({
  [FUEL]: `reading_month,lng,lpg,propane,butane,grade,lpg_grade,propane_grade,source\n${line},,,published,,,a notice`,
});
const subsidy = (line) => ({
  [SUBSIDIES]: `reading_month,yen_per_m3,grade,source\n${line},published,a notice`,
});
const folder = (changes = {}) => scratch({ ...EXAMPLE, ...changes });

function findings(changes) {
  const added = readTariffFolder(folder(changes));
  const { catalog, faults } = added.faults.length > 0 ? added : loadCatalog(overlay(files, added.files));
  const found = catalog ? [...likelyTypos(catalog), ...monthTypos(catalog, bundled)] : faults;
  return found.map((each) => describeFinding(each).en);
}

const revised = (path, day = '2027-10-01') => ({
  [path.replace('2027-04-01', day)]: EXAMPLE[path].replaceAll('2027-04-01', day).replace('80000', '85350'),
});

describe('the check warns once of', () => {
  test.each([
    [
      edit(PLAN, 'percent: 3,', 'percent: 0.05,'),
      'rates[0].percent: 0.05 is read as 0.05%. For 5%, write 5.',
    ],
    [edit(PLAN, 'interest, percent: 0.0274', 'surcharge, percent: 0.03'), 'late.percent: 0.03 is read as'],
    [edit(PLAN, 'percent: 0.0274', 'percent: 10'), 'late.percent: 10 is outside'],
    [edit('national/tax.yaml', 'percent: 10', 'percent: 0.1'), 'For 10%, write 10.'],
    [
      edit(GENERAL, '80000', '85350'),
      `${PLAN}: adjustment.base.price: This plan has 80000, but the general tariff (${GENERAL}) has 85350.`,
    ],
    [edit(PLAN, 'lpg: 0.05', 'propane: 0.05'), 'weights: This plan has lng 0.95 + propane 0.05'],
    [edit(PLAN, 'per100Yen: 0.08', 'per100Yen: 0.083'), 'per100Yen: This plan has 0.083'],
    [edit(PLAN, 'plusTax: true', 'plusTax: false'), 'plusTax: This plan has false'],
    [edit(GENERAL, '80000', '8000'), '8,000 is outside'],
    [revised(GENERAL), '(example-gas/general/2027-10-01.yaml) has 85350'],
    [fuel('2026-01,110000,'), '2026-01.lng: 110,000 replaces the bundled 82,880'],
    [fuel('2026-04,85940,84010'), '2026-04.lpg: 84,010 replaces the bundled 81,040'],
    [fuel('2026-11,168240,'), '2026-11.lng: 168,240 is far from the 85,940 of 2026-10'],
    [fuel('2027-02,90000,100000'), 'Add the month to national/subsidies.csv, with 0'],
    [subsidy('2026-02,10'), '2026-02: 10 replaces the bundled 18'],
  ])('typo %#', (changes, message) => {
    expect(findings(changes)).toEqual([expect.stringContaining(message)]);
  });
});

test.each([
  ['the example', {}],
  ['a cap on one side', edit(PLAN, 'lpg: 0.05 },', 'lpg: 0.05 }, cap: 156200,')],
  [
    'an outdated plan',
    { ...edit(GENERAL, '80000', '85350'), ...edit(PLAN, 'prices:', 'reference: true\nprices:') },
  ],
  ['both tariffs revised together', { ...revised(GENERAL), ...revised(PLAN) }],
  ['the monthly lines of the manual', { ...fuel('2027-01,90000,100000'), ...subsidy('2027-01,0') }],
  ['printed prices in place of derived and estimated ones', fuel('2025-11,85500,79000')],
  ['a subsidy in place of an estimated one', subsidy('2027-01,0')],
])('the check does not warn of %s', (_, changes) => {
  expect(findings(changes)).toEqual([]);
});

test.each([
  [edit(GENERAL, '  clause: 別表1', '\u3000clause: 別表1'), '全角スペース'],
  [
    edit(GENERAL, '        - { name: B', '\u3000\u3000\u3000\u3000- { name: B'),
    'Line 14 has a full-width space',
  ],
  [edit(GENERAL, '- months', '-\u3000months'), '全角スペース'],
  [edit(GENERAL, 'unit: 200 }', 'unit: 200 }\u3000'), '全角スペース'],
  [edit(GENERAL, 'included #', 'included\u3000#'), '全角スペース'],
  [fuel('2027-01,110,000,105000'), 'thousands comma'],
])('fault %# names its cause', (changes, hint) => {
  expect(findings(changes).join('\n')).toContain(hint);
});

test('a full-width space in a name is not blamed for another fault', () => {
  const changes = { 'example-gas/supplier.yaml': 'name: 見本\u3000ガス\narea: [' };
  expect(findings(changes)).toEqual([expect.not.stringContaining('全角')]);
});

describe('the commands', () => {
  const exported = (changes, ...options) =>
    run(['export', '--out', scratch(), '--tariffs', folder(changes), '--only', 'example-gas', ...options]);

  test('export prints the newest month as a notice would, and what is not a printed figure', () => {
    // Months far ahead, so that no update of the bundled ones comes after them.
    // 90,500 adds 0.08 × 105 × 1.1 = 9.24 to 200 and 170, and the subsidy takes 4 off.
    const { status, stdout } = exported({
      [FUEL]: `reading_month,lng,lpg,grade,source
2071-11,90000,,derived,a
2071-12,90000,,published,a
2072-01,90000,100000,published,a`,
      [SUBSIDIES]: 'reading_month,yen_per_m3,grade,source\n2072-01,4,estimated,a',
    });
    expect(status).toBe(0);
    for (const line of [
      'The newest fuel prices are for 2072-01.',
      'Subsidy for 2072-01: ¥4.00/m³ (estimated)',
      'Average fuel price: ¥90,500/t',
      'Adjustment before subsidy: ¥9.24/m³',
      'with tax: A 205.24, B 175.24',
      'LNG is derived for 2071-11.',
      'LPG is estimated for 2071-11 to 2071-12.',
    ])
      expect(stdout).toContain(line);
  });

  test.each([
    [fuel('2027-01,900000,100000'), '2027-01.lng: 900,000'],
    [subsidy('2027-01,180'), '2027-01: 180'],
    [edit(GENERAL, '80000', '8000'), 'base.price: 8,000'],
    [edit(PLAN, 'unit: 140', 'unit: 1400'), 'bands[1].unit: 1,400 is outside the usual 30 to 900'],
    [edit(GENERAL, 'unit: 170', 'unit: 17.0'), 'bands[1].unit: 17 is outside'],
    // 14,000 + 170 × 20 less 800 + 200 × 20.
    [edit(GENERAL, 'basic: 1400', 'basic: 14000'), 'bands[0]: The bill jumps by ¥12,600'],
  ])('figure %# counts as impossible', (changes, place) => {
    const { catalog } = loadCatalog(overlay(files, readTariffFolder(folder(changes)).files));
    const impossible = likelyTypos(catalog).filter(isImpossible);
    expect(impossible.map((each) => describeFinding(each).en)).toContainEqual(expect.stringContaining(place));
  });

  test('export writes nothing with an impossible figure, unless told to', () => {
    const [changes, place] = [edit(GENERAL, 'unit: 170', 'unit: 17.0'), 'bands[1].unit: 17 is outside'];
    const out = scratch();
    const command = ['export', '--out', out, '--tariffs', folder(changes)];
    const { status, stderr } = run(command);
    expect([status, readdirSync(out)]).toEqual([1, []]);
    expect(stderr).toContain(place);
    expect(stderr).toContain('Nothing was written');
    expect(run([...command, '--allow-unusual'])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(place),
    });
  });

  test('export warns of a site whose only edition is not yet in force', () => {
    const from = (day) =>
      scratch(
        Object.fromEntries(
          Object.entries(EXAMPLE).map((file) => file.map((text) => text.replaceAll('2027-04-01', day))),
        ),
      );
    const warned = (day) =>
      run(['export', '--out', scratch(), '--tariffs', from(day), '--only', 'example-gas']);
    expect(warned('2071-04-01')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(
        /until 2071-03 the page answers nothing[^]*until 2071-03 a home that may take/,
      ),
    });
    expect(warned('2026-04-01').stderr).not.toContain('Not yet in force');
  });

  test('export says so when the newest month lacks a fuel that is weighed', () => {
    const changes = { ...fuel('2072-01,90000,100000'), ...edit(GENERAL, 'lpg:', 'butane:') };
    expect(exported(changes)).toMatchObject({ status: 0, stdout: expect.stringContaining('butane') });
  });

  test('--lang ja words warnings, faults and the summary, and leaves the exit status alone', async () => {
    expect(exported(fuel('2026-01,110000,'), '--lang', 'ja')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('平均原料価格'),
      stderr: expect.stringMatching(/警告: .*82,880.*置き換えます/),
    });
    const faulty = edit(GENERAL, 'name: B,', 'name: B, upTo: 90,');
    const refused = { status: 1, stderr: expect.stringContaining('最後の区分には') };
    expect(await call(['check', folder(faulty), '--lang', 'ja'])).toMatchObject(refused);
    expect(exported(faulty, '--lang', 'ja')).toMatchObject(refused);
    expect((await call(['check', '--lang', 'fr'])).status).toBe(2);
  });

  test('check warns of a bundled plan that a given general tariff leaves behind', async () => {
    const given = scratch(edit('nagano-toshi-gas/general/2026-05-30.yaml', 'price: 85860', 'price: 90000'));
    expect(await call(['check', given])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('hot-water-heating/2026-05-30.yaml: adjustment.base.price'),
    });
  });

  test('an unknown supplier points to --tariffs only if that was left out', async () => {
    const only = ['export', '--out', scratch(), '--only', 'other-gas'];
    expect(await call(only)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('add --tariffs DIR'),
    });
    expect((await call([...only, '--tariffs', folder()])).stderr).not.toContain('--tariffs');
  });
});
