import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Decimal } from '../../src/engine/decimal.ts';
import { describeDoubt } from '../../src/i18n/advice/doubts.ts';
import { doubtsOf } from '../../src/advice/doubts.ts';
import { planNamed } from '../../src/usage/slip-facts.ts';
import { evaluate } from '../../src/advice/evaluate.ts';
import { BLANK_INPUTS, withMonth } from '../../src/advice/inputs.ts';
import { remediesOf, withRemedy } from '../../src/advice/remedies.ts';
import { catalog, SAMPLE_USAGE, supplier, TODAY } from '../support/catalog.ts';

/** Months by their number. Each is a usage, or a whole month's input. */
const home = (months, at = 'tsuyama-gas') => ({
  ...BLANK_INPUTS,
  supplier: at,
  months: BLANK_INPUTS.months.map((blank, index) => {
    const month = months[index + 1] ?? '';
    return typeof month === 'object' ? { ...blank, ...month } : { usage: String(month) };
  }),
});
const year = (usage, changes = {}) => ({
  ...Object.fromEntries(usage.map((value, at) => [at + 1, value])),
  ...changes,
});
const doubtsIn = (inputs) => evaluate(catalog, inputs, TODAY).doubts ?? [];
const found = (months) =>
  doubtsIn(home(months)).map(
    ({ kind, figures }) => `${kind} ${figures.map((each) => `${each.figure}:${each.calendarMonth}`)}`,
  );

describe('is doubted', () => {
  it.each([
    ['a dial reading as last month’s usage', { 1: 3456, 2: 88 }, ['too-large usage:1']],
    ['an extra digit in the only month', { 8: 190 }, ['too-large usage:8']],
    ['a dial reading alone', { 2: 3456 }, ['too-large usage:2']],
    ['a dial reading as last year’s usage', { 2: { usage: '88', yearAgo: '3456' } }, ['too-large yearAgo:2']],
    [
      'yen in several fields, as one question',
      { 1: 9800, 2: 9100, 3: 9400 },
      ['too-large usage:1,usage:2,usage:3'],
    ],
    ['an extra digit in summer', year(SAMPLE_USAGE, { 7: 330 }), ['spike usage:7']],
    ['an extra digit on a summer slip beside a winter one', { 8: 220, 12: 62 }, ['spike usage:8']],
    ['the same, where winter is heavy', { 2: 110, 8: 220 }, ['spike usage:8']],
    ['the same, in a small home', { 2: 45, 8: 120 }, ['spike usage:8']],
    ['an extra digit in winter', year(SAMPLE_USAGE, { 12: 580 }), ['spike usage:12']],
    ['an extra digit in a small home', { 4: 14, 5: 120, 6: 10 }, ['spike usage:5']],
    [
      'two extra digits side by side',
      year(SAMPLE_USAGE, { 7: 330, 8: 290 }),
      ['spike usage:7', 'spike usage:8'],
    ],
    ['a low dial reading beside one month', { 1: 612, 2: 88 }, ['spike usage:1']],
    [
      'an amount ten times the others',
      { 1: { amount: '15000' }, 2: { amount: '160000' }, 3: { amount: '14000' } },
      ['spike amount:2'],
    ],
    ['an amount beyond any home', { 2: { amount: '226400' } }, ['too-large amount:2']],
    // 88 m³ is 1,944.80 + 88 × 235.29 = 22,650 before the adjustment.
    ['an amount far over its usage', { 2: { usage: '8', amount: '22640' } }, ['amount amount:2']],
    ['an amount far under its usage', { 2: { usage: '88', amount: '2264' } }, ['amount amount:2']],
  ])('%s', (_, months, expected) => {
    expect(found(months)).toEqual(expected);
    const { advice, obstacle, doubts } = evaluate(catalog, home(months), TODAY);
    expect([advice, obstacle.kind]).toEqual([undefined, 'doubt']);
    for (const { ja, en } of doubts.map(describeDoubt)) expect(ja + en).not.toMatch(/undefined|\[object/);
  });
});

describe('is not doubted', () => {
  it.each([
    ['a month away', year(SAMPLE_USAGE, { 2: 0 })],
    ['a month away with a little gas', year(SAMPLE_USAGE, { 1: 3, 8: 1 })],
    ['a month at home between two away', year(SAMPLE_USAGE, { 1: 8, 3: 9 })],
    ['a month away beside the only other one', { 1: 150, 2: 12 }],
    ['half a year away', year([96, 104, 88, 0, 0, 1, 0, 0, 0, 40, 58, 81])],
    ['a large house in a cold winter', year([620, 590, 480, 300, 150, 80, 60, 55, 60, 160, 350, 540])],
    ['a shop that burns the same all year', { 2: 120, 8: 130 }],
    ['a large January alone', { 1: 380 }],
    ['its January and its August', { 1: 620, 8: 55 }],
    ['gas for heating and little else', year([150, 160, 110, 40, 9, 8, 7, 6, 7, 12, 60, 120])],
    ['a climb into winter', { 8: 29, 9: 31, 10: 40, 11: 58, 12: 81, 1: 96, 2: 104 }],
    ['a usage that its bill bears out', { 2: { usage: '900', amount: '198000' } }],
    ['a bill at dearer fuel', { 2: { usage: '88', amount: '27000' } }],
    ['the part month of a move', { 2: { usage: '0', amount: '200' } }],
  ])('%s', (_, months) => {
    expect(found(months)).toEqual([]);
  });

  it('any reference home: its year, any one month, or any two', () => {
    const rows = readFileSync(new URL('samples/reference-homes.csv', import.meta.url), 'utf8')
      .trim()
      .split('\n')
      .slice(1);
    const homes = Array.from({ length: rows.length / 12 }, (_, at) =>
      rows.slice(at * 12, at * 12 + 12).map((row) => row.split(',')[6]),
    );
    expect(homes).toHaveLength(60);
    const { customer } = evaluate(catalog, home({}), TODAY);
    for (const usage of homes) {
      const readings = usage.map((value, at) => ({ calendarMonth: at + 1, usage: new Decimal(value) }));
      const pairs = readings.flatMap((one, at) =>
        readings.slice(at).map((other) => [...new Set([one, other])]),
      );
      expect([readings, ...pairs].flatMap((some) => doubtsOf(some, customer))).toEqual([]);
    }
  });
});

describe('the likely fix', () => {
  const fixed = (months, at = 0) => {
    const inputs = home(months);
    const [doubt] = doubtsIn(inputs);
    const after = withRemedy(inputs, doubt, remediesOf(doubt)[at]);
    expect(evaluate(catalog, after, TODAY).advice).toBeDefined();
    return after.months;
  };

  it('takes yen as the amount', () => {
    expect(fixed({ 2: 9800 }, 1)[1]).toEqual({ usage: '', amount: '9800' });
  });

  it('drops the extra digit', () => {
    expect(fixed(year(SAMPLE_USAGE, { 7: 330 }))[6]).toEqual({ usage: '33' });
    expect(fixed(year(SAMPLE_USAGE, { 2: 1040 }))[1]).toEqual({ usage: '104' });
    expect(fixed({ 1: 3456, 2: 88 })[0]).toEqual({ usage: '' });
  });

  it('takes the differences of dial readings, from whichever month they start', () => {
    expect(
      fixed({ 11: 3200, 12: 3281, 1: 3377, 2: 3481 })
        .map(({ usage }) => usage)
        .join(),
    ).toBe('96,104,,,,,,,,,,81');
  });
});

it('holds a confirmation until the figure changes', () => {
  const inputs = home({ 2: 900 });
  const confirmed = withRemedy(inputs, doubtsIn(inputs)[0], 'confirm');
  expect(evaluate(catalog, confirmed, TODAY).usage.months[1].usage.toString()).toBe('900');
  expect(doubtsIn(withMonth(confirmed, 3, { usage: '700' }))).toEqual([]);
  expect(doubtsIn(withMonth(confirmed, 2, { usage: '9000' }))).toHaveLength(1);
});

it.each([
  ['一般ガス供給約款', 'general'],
  ['一般契約', 'general'],
  ['温水暖房契約', 'hot-water-heating'],
  ['家庭用ｺｰｼﾞｪﾈﾚｰｼｮﾝ', 'cogeneration'],
  ['家庭用ガス暖房契約', undefined],
  ['契約', undefined],
])('finds the plan that a slip calls %s', (name, id) => {
  expect(planNamed(supplier('nagano-toshi-gas'), name)?.id).toBe(id);
});

describe('the limits follow the climate and the equipment', () => {
  const NONE = { generator: 'none', roomHeating: 'no', gasHeater: 'none', centralHeating: 'no' };
  const ALL = { generator: 'fuel-cell', roomHeating: 'yes', gasHeater: 'fan' };
  const CENTRAL = { ...NONE, centralHeating: 'yes' };
  it.each([
    ['miyazaki-gas', {}, { 12: 420 }, true],
    ['miyazaki-gas', ALL, { 12: 420 }, true],
    ['hokkaido-gas', {}, { 12: 420 }, false],
    ['hokkaido-gas', {}, { 1: 480 }, false],
    ['hokkaido-gas', CENTRAL, { 1: 380 }, false],
    ['hokkaido-gas', NONE, { 1: 380 }, true],
    ['miyazaki-gas', ALL, { 12: 220 }, false],
    ['miyazaki-gas', NONE, { 12: 220 }, true],
    ['miyazaki-gas', NONE, { 12: 140 }, false],
    ['miyazaki-gas', NONE, { 11: 190, 12: 220 }, false],
    ['miyazaki-gas', NONE, { 11: 380, 12: 420 }, true],
    ['hokkaido-gas', CENTRAL, { 11: 380, 12: 420 }, false],
  ])('%s with %j and %j', (at, equipment, months, doubted) => {
    const kinds = doubtsIn({ ...home(months, at), ...equipment }).map(({ kind }) => kind);
    expect(kinds).toEqual(doubted ? ['too-large'] : []);
  });
});
