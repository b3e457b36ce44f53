import { readFileSync } from 'node:fs';
import { deflateRawSync, deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fileOf, NATIONAL, overlay } from '../../src/catalog/files.ts';
import { loadCatalog } from '../../src/catalog/load.ts';
import { evaluate } from '../../src/advice/evaluate.ts';
import { BLANK_INPUTS, withMonth } from '../../src/advice/inputs.ts';
import { handoverOf, reachOf, readAddress } from '../../src/storage/link/address.ts';
import { snapshotToSend } from '../../src/storage/link/content.ts';
import { handOverFile, openHandOverFile } from '../../src/storage/link/file.ts';
import { isLink } from '../../src/storage/link/fragment.ts';
import { fragmentOf, openLink } from '../../src/storage/link/link.ts';
import { catalog, files, SAMPLE_USAGE, TODAY } from '../support/catalog.ts';
import { enteredSupplier } from './link/entered.ts';

const inputs = {
  ...BLANK_INPUTS,
  supplier: 'tsuyama-gas',
  housing: 'dedicated',
  generator: 'fuel-cell',
  output: '700',
  months: SAMPLE_USAGE.map((usage) => ({ usage: String(usage) })),
};
const plain = {
  inputs: { ...inputs, from: '2027-01', fuel: { kind: 'recorded', month: '2026-10' } },
  tariffs: [],
};
const entered = {
  inputs: { ...plain.inputs, supplier: 'mine', fuel: { kind: 'prices', prices: { lng: '90000' } } },
  tariffs: enteredSupplier(2),
};

const sample = (name) => readFileSync(new URL(`link/samples/${name}`, import.meta.url), 'utf8');
const faultOf = (fragment) => openLink(fragment, files).fault;
const openFile = (text) => openHandOverFile(new Blob([text]), files);
const send = (snapshot) => snapshotToSend(snapshot, evaluate(catalog, snapshot.inputs, TODAY).advice);

/** A link made by zlib, whose stream ends in the same Adler-32. */
function linkOf(content) {
  const json = typeof content === 'string' ? content : JSON.stringify(content);
  return `#v1.${deflateRawSync(json).toString('base64url')}.${deflateSync(json).subarray(-4).toString('hex')}`;
}

describe('a link', () => {
  test('printed under version 1 still opens', () => {
    const fuel = { kind: 'recorded', month: '2026-04' };
    expect(openLink(sample('v1-plain.txt').trim(), files)).toEqual({
      snapshot: { ...plain, inputs: { ...plain.inputs, fuel } },
    });
    const { snapshot } = openLink(sample('v1-entered.txt').trim(), files);
    expect(snapshot).toEqual(entered);
    const mine = loadCatalog(overlay(files, snapshot.tariffs.map(fileOf))).catalog;
    // 714 m³ at 198 instead of 200 yen, with the same basic charge: 714 × 2 = 1,428.
    expect(String(evaluate(mine, snapshot.inputs, TODAY).advice.comparison.best.cost.saving)).toBe('1428');
  });

  test('carries whatever was typed, in characters that survive a message', () => {
    const typed = fc.string({ unit: 'binary', maxLength: 30 });
    const month = fc.record(
      { usage: typed, amount: typed.filter(Boolean), year: fc.integer({ min: 2000, max: 2030 }) },
      { requiredKeys: ['usage'] },
    );
    const changes = fc.record({
      output: typed,
      subsidy: fc.boolean(),
      months: fc.array(month, { minLength: 12, maxLength: 12 }),
    });
    fc.assert(
      fc.property(changes, (change) => {
        const snapshot = { inputs: { ...inputs, ...change }, tariffs: [] };
        expect(fragmentOf(snapshot)).toMatch(/^#v1\.[\w-]+\.[\da-f]{8}$/);
        expect(openLink(fragmentOf(snapshot), files)).toEqual({ snapshot });
      }),
    );
  });

  test('is short, and fits a QR code with any one tariff of the catalog in it', () => {
    expect(fragmentOf(plain).length).toBeLessThan(150);
    for (const { data } of files.filter((file) => file.data.plan)) {
      const snapshot = { ...plain, tariffs: [data] };
      expect(handoverOf(['https://gas.example/'], fragmentOf(snapshot)).noCode).toBeUndefined();
      expect(openLink(fragmentOf(snapshot), files)).toEqual({ snapshot });
    }
  });

  test('cut off anywhere says so', () => {
    const fragment = fragmentOf(entered);
    for (let length = '#v1'.length; length < fragment.length; length += 1) {
      expect(isLink(fragment.slice(0, length))).toBe(true);
      expect(faultOf(fragment.slice(0, length))).toBe('cut-off');
    }
  });

  test('with a wrong character never shows other figures', () => {
    const fragment = fragmentOf(plain);
    for (let at = '#v1.'.length; at < fragment.length; at += 1) {
      const changed = fragment.slice(0, at) + (fragment[at] === 'a' ? 'b' : 'a') + fragment.slice(at + 1);
      const { snapshot, fault } = openLink(changed, files);
      // The last bits of a deflate stream are padding.
      expect(fault ?? snapshot).toBeOneOf(['damaged', 'cut-off', plain]);
    }
  });

  test('opens with a bracket or full stop stuck to its end', () => {
    for (const end of [')', '.', '%E3%80%82'])
      expect(openLink(fragmentOf(plain) + end, files)).toEqual({ snapshot: plain });
  });

  test('is refused when too long, or too large once inflated, and no such link is made', () => {
    expect(faultOf(`#v1.${'A'.repeat(16_000)}.00000000`)).toBe('too-large');
    const padded = (bytes) => linkOf(JSON.stringify(plain).padEnd(bytes));
    expect(faultOf(padded(1_000_000))).toBeUndefined();
    expect(faultOf(padded(1_000_001))).toBe('too-large');
    expect(faultOf(padded(10_000_000))).toBe('too-large');
    expect(fragmentOf({ ...entered, tariffs: enteredSupplier(20, { warnings: true }) })).toBeUndefined();
  });

  test.each([
    ['newer', '#v2.anything'],
    ['damaged', '#v0.AAAA.00000000'],
    ['damaged', '#v1.%%%.00000000'],
    ['damaged', linkOf('null')],
    ['damaged', linkOf('{')],
    ['damaged', linkOf({ inputs: { months: ['1'] } })],
    ['damaged', linkOf({ inputs: { ...inputs, housing: 'castle' } })],
    ['damaged', linkOf({ inputs, tariffs: [null] })],
    ['bad-tariffs', linkOf({ inputs, tariffs: [entered.tariffs[0]] })],
    ['newer', linkOf({ inputs, tariffs: entered.tariffs.map((each) => ({ ...each, format: '2' })) })],
  ])('is refused as %s (%#)', (fault, fragment) => {
    expect(openLink(fragment, files)).toEqual({ fault });
  });

  test('is not just any fragment', () => {
    expect(['', '#', '#verdict', '#v1x'].filter(isLink)).toEqual([]);
  });
});

describe('what is sent', () => {
  test('has the first month and the fuel month spelt out, and no other supplier’s tariffs', () => {
    expect(send({ inputs, tariffs: entered.tariffs })).toEqual(plain);
  });

  test('keeps entered fuel prices, and pins the recorded ones behind blank fields', () => {
    const sentWith = (prices) =>
      send({ inputs: { ...inputs, fuel: { kind: 'prices', prices } }, tariffs: [] }).inputs.fuel;
    expect(sentWith({ lng: '90000', propane: '80000' }).prices).toEqual({ lng: '90000', propane: '80000' });
    expect(sentWith({ lng: '' })).toEqual(plain.inputs.fuel);
  });

  test('gives the same figures months later, after new fuel prices', () => {
    const billed = withMonth(inputs, 1, { usage: '', amount: '25000' });
    const fuel = files.find(({ path }) => path === NATIONAL.fuelPrices);
    const row = { ...fuel.data.at(-1), reading_month: '2027-01', lng: '150000' };
    const later = loadCatalog(overlay(files, [{ ...fuel, data: [row] }])).catalog;
    const annuals = (...given) => evaluate(...given).advice.comparison.plans.map(({ cost }) => cost.annual);

    const { snapshot } = openLink(fragmentOf(send({ inputs: billed, tariffs: [] })), files);
    expect(annuals(later, snapshot.inputs, '2027-03-10')).toEqual(annuals(catalog, billed, TODAY));
    expect(annuals(later, billed, '2027-03-10')).not.toEqual(annuals(catalog, billed, TODAY));
  });
});

describe('a hand-over file', () => {
  const text = handOverFile(entered);

  test('opens again, also one saved under version 1 or with a byte order mark', async () => {
    for (const each of [text, `\uFEFF${text}`, sample('v1-entered.json')])
      expect(await openFile(each)).toEqual({ snapshot: entered });
  });

  test.each([
    ['cut-off', text.slice(0, 500)],
    ['damaged', text.replace('"inputs":', '"inputs"')],
    ['damaged', text.replace('"version":1,', '')],
    ['newer', text.replace('"version":1', '"version":2')],
    ['bad-tariffs', text.replace('"unit":"200"', '"unit":"free"')],
    ['too-large', text.padEnd(1_000_001)],
    ['other-file', ''],
    ['other-file', 'null'],
    ['other-file', 'month,usage\n2026-01,110\n'],
  ])('is refused as %s (%#)', async (fault, given) => {
    expect(await openFile(given)).toEqual({ fault });
  });
});

describe('the address', () => {
  test.each([
    [' ｈｔｔｐｓ://Gas.example/kurabe/?a=1#b ', 'https://gas.example/kurabe/'],
    ['http://gas.example', 'http://gas.example/'],
    ...[
      '',
      'gas.example',
      'javascript:void(0)',
      'ftp://gas.example/',
      'https://a b/',
      'https://[',
      'https://me:pw@gas.example/',
    ].map((typed) => [typed, undefined]),
  ])('%j reads as %s', (typed, address) => {
    expect(readAddress(typed)).toBe(address);
  });

  test.each([
    ['device', ['localhost:8470', 'app.localhost', '127.0.0.1', '127.1', '[::1]', '0.0.0.0']],
    ['network', ['192.168.1.5', '10.0.0.2', '172.31.0.1', 'office.local', 'office', '[fd00::1]']],
    ['public', ['gas.example', '127.gas.example', 'localhost.example', '203.0.113.5']],
  ])('reaches %s', (reach, hosts) => {
    expect(hosts.map((host) => reachOf(`http://${host}/`))).toEqual(hosts.map(() => reach));
  });

  test('is the first usable one, and decides with the size what is offered', () => {
    const own = 'http://127.0.0.1:8470/';
    const address = 'https://gas.example/';
    const start = `${address}?openExternalBrowser=1`;
    const ofLength = (length) => handoverOf([address], '#'.padEnd(length - start.length, 'a'));
    expect(handoverOf(['typo', address, own], '#v1')).toEqual({ reach: 'public', link: `${start}#v1` });
    expect(handoverOf(['', '', own], '#v1')).toEqual({ reach: 'device', noCode: 'device' });
    expect(handoverOf([address], undefined)).toEqual({ reach: 'public', noCode: 'too-large' });
    expect(ofLength(2303).noCode).toBeUndefined();
    expect(ofLength(2304)).toMatchObject({ noCode: 'too-large', link: expect.any(String) });
  });
});
