import { readdirSync, readFileSync } from 'node:fs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { describeRefusal } from '../../src/i18n/entered/files.ts';
import { exportTariffs, importTariffs } from '../../src/entered/exchange.ts';
import { files } from '../support/catalog.ts';
import { addPlan, billOn, flat, shelfWith } from './support.ts';

const SAMPLES = new URL('./samples/format-1/', import.meta.url);
const sample = readdirSync(SAMPLES, { recursive: true })
  .filter((name) => name.endsWith('.yaml'))
  .map((name) => ({ name: name.replaceAll('\\', '/'), bytes: readFileSync(new URL(name, SAMPLES)) }));
const planAlone = sample.filter(({ name }) => name.includes('plan-1'));
const withoutPlan = sample.filter((file) => !planAlone.includes(file));
const zipped = (picked) => [
  { name: 'a.zip', bytes: zipSync(Object.fromEntries(picked.map(({ name, bytes }) => [name, bytes]))) },
];
const text = (name, content) => ({ name, bytes: strToU8(content) });
const rewritten = (from, to) =>
  sample.map(({ name, bytes }) => text(name, bytes.toString().replace(from, to)));
const open = (picked, tariffs = []) => importTariffs(shelfWith(tariffs), picked);

describe('a supplier exported in format 1', () => {
  it.each([
    ['as a zip', zipped(sample)],
    [
      'in a folder, zipped on a Mac',
      zipped([
        ...sample.map(({ name, bytes }) => ({ name: `tariffs/${name}`, bytes })),
        text('__MACOSX/._x.yaml', '\0'),
        text('README.md', '#'),
      ]),
    ],
    [
      'as renamed Shift_JIS files',
      sample.map(({ bytes }, at) => ({ name: `${at}.yml`, bytes: iconv.encode(bytes.toString(), 'cp932') })),
    ],
  ])('still gives 上越市’s printed bills %s', (_, picked) => {
    const { tariffs } = open(picked);
    expect(
      [24, 100, 250].map((usage) => billOn(tariffs, 'joetsu/plan-1', '2027-01-31', usage).total.toNumber()),
    ).toEqual([3295, 9412, 21484]);
  });

  it('replaces its earlier copy, plans and all', () => {
    const { tariffs } = open(sample);
    expect(open(withoutPlan, tariffs).tariffs).toHaveLength(2);
    expect(open(planAlone, tariffs).tariffs).toHaveLength(3);
  });
});

describe('export', () => {
  it('lays files out like tariffs/ and loses nothing on the way back', () => {
    const own = files.filter(({ path }) => !path.startsWith('national/'));
    const documents = own.map(({ data }) => data);
    const bytes = exportTariffs(documents);
    expect(Object.keys(unzipSync(bytes))).toEqual(own.map(({ path }) => path));
    expect(open([{ name: 'a.zip', bytes }]).documents).toEqual(documents);
  });

  it.each(['a: b # c', '*x', "it's, [1]", 'null', '007', '- 1', '&a {b}'])(
    'keeps the name %s as text',
    (name) => {
      const documents = open(sample).documents.map((document) => ({ ...document, name }));
      expect(open([{ name: 'a.zip', bytes: exportTariffs(documents) }]).documents).toEqual(documents);
    },
  );
});

describe('a faulty set is refused whole', () => {
  it.each([
    [
      rewritten('80.48', '80.4x'),
      /plan-1\/.*\.yaml: prices\.seasons\[0\]\.bands\[0\]\.unit: "80\.4x" is not a number/,
    ],
    [rewritten('format: 1', 'format: 2'), /cannot read format "2"/],
    [planAlone, /joetsu\/supplier\.yaml: This file is missing/],
    [sample.filter(({ name }) => !name.includes('general')), /no general tariff/],
    [[...sample, sample[0]], /appears twice/],
    [[text('a.yaml', 'a: [')], /a\.yaml: The file cannot be parsed/],
    [[text('a.yaml', '')], /a\.yaml: /],
    [zipped([...sample, text('national/tax.yaml', 'format: 1')]), /National files/],
    [zipped([text('a.txt', 'x')]), /no YAML/],
    [[text('a.zip', 'PK')], /damaged/],
    [zipped([text('a.yaml', ' '.repeat(2_000_000))]), /Too large. The limit is up to 1 MB and 100 files/],
  ])('%#', (picked, message) => {
    expect(describeRefusal(open(picked).refusal)[0].en).toMatch(message);
  });
});

describe('plans that two devices both numbered plan-1', () => {
  const pasted = (name, basic) => addPlan(flat(basic, '140'), { document: { name } }).proposal.tariffs;
  const importing = (theirs, here) => open([{ name: 'a.zip', bytes: exportTariffs(theirs) }], here).tariffs;
  const listed = (tariffs) =>
    tariffs.map(({ plan, prices }) => `${plan} ${Number(prices.seasons[0].bands[0].basic)}`);

  it('stand side by side, and a later file updates the one of its name', () => {
    const both = importing(pasted('発電プラン', '1600'), pasted('暖房プラン', '1500'));
    expect(listed(both)).toEqual(['plan-1 1500', 'plan-2 1600']);
    expect(listed(importing(pasted('発電プラン', '1700'), both))).toEqual(['plan-1 1500', 'plan-2 1700']);
  });

  it.each(['', 'このプラン'])('are the same plan under the name %j only at the same prices', (name) => {
    const here = pasted(name, '1500');
    expect(listed(importing(pasted(name, '1600'), here))).toEqual(['plan-1 1500', 'plan-2 1600']);
    expect(listed(importing(pasted(name, '1500'), here))).toEqual(['plan-1 1500']);
  });
});
