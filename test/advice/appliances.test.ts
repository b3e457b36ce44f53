import { expect, test } from 'vitest';
import { withEquipment } from '../../src/advice/equipment.ts';
import { BLANK_INPUTS } from '../../src/advice/inputs.ts';
import { nextActionOf } from '../../src/advice/next.ts';
import { compare } from '../../src/index.ts';
import { inputsSchema } from '../../src/storage/snapshot-schema.ts';
import { catalog, SAMPLE_USAGE } from '../support/catalog.ts';
import { run } from '../support/command.ts';
import { bands, catalogWith, edition, source, table } from '../support/tariffs.ts';
import { evaluated } from './support.ts';

const eligibilityOf = ({ plans }) =>
  Object.fromEntries(plans.map(({ plan, eligibility }) => [plan.split('/')[1], eligibility]));
const hokkaido = (home, usage = SAMPLE_USAGE) => compare({ supplier: 'hokkaido-gas', usage, home }, catalog);

test('a Hokkaido home that ticks どれもない is offered no plan', () => {
  const { months: _, supplier: __, ...none } = withEquipment(BLANK_INPUTS, [], false);
  const { advice } = evaluated('hokkaido-gas', none);
  expect([advice.verdict.lead.kind, advice.verdict.closed.length, nextActionOf(advice)]).toEqual([
    'stay',
    3,
    'nothing',
  ]);
});

test.each([
  [{}, 'unknown', 'unknown'],
  [{ roomHeating: false }, 'ineligible', 'unknown'],
  [{ gasHeater: 'ff', centralHeating: false }, 'ineligible', 'eligible'],
  [{ gasHeater: 'fan', roomHeating: true }, 'unknown', 'ineligible'],
  // Central heating is hot-water room heating, though the switch for that was left off.
  [{ gasHeater: 'none', centralHeating: true, roomHeating: false }, 'eligible', 'ineligible'],
])('a home of %j is %s for central heating and %s for FF heating', (home, central, ff) => {
  expect(eligibilityOf(hokkaido(home))).toMatchObject({ 'central-heating': central, 'ff-heating': ff });
});

test('the command takes both, leaves each unknown by default, and names the choices', () => {
  const ask = (...flags) =>
    run(['compare', '--supplier', 'hokkaido-gas', '--usage', '-', '--json', ...flags], {
      input: 'month,usage\n2026-01,96\n',
    });
  const plansOf = (...flags) => eligibilityOf(JSON.parse(ask(...flags).stdout));
  expect(plansOf('--room-heating')).toMatchObject({ 'central-heating': 'unknown', 'ff-heating': 'unknown' });
  expect(plansOf('--gas-heater', 'ff', '--central-heating', 'yes')).toMatchObject({
    'central-heating': 'eligible',
    'ff-heating': 'eligible',
  });
  expect(ask('--central-heating', 'true')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('one of yes, no'),
  });
});

test('a stored record without them leaves both unknown', () => {
  const { home } = evaluated(
    'hokkaido-gas',
    inputsSchema.parse({ supplier: 'hokkaido-gas', roomHeating: 'no' }),
  ).customer;
  expect([home.roomHeating, home.gasHeater, home.centralHeating]).toEqual([false, undefined, undefined]);
});

test('a gas heater gives four people in Osaka the published 760 m³, with a heavier winter', () => {
  const yearOf = (answers) =>
    evaluated('osaka-gas', { months: BLANK_INPUTS.months, people: '4', ...answers }).usage.months.map(
      ({ usage }) => Number(usage),
    );
  const [plain, heated] = [yearOf({ gasHeater: 'none' }), yearOf({ gasHeater: 'fan' })];
  // Each month is rounded to a whole m³.
  expect(Math.abs(heated.reduce((total, month) => total + month) - 760)).toBeLessThanOrEqual(6);
  expect([heated[0] - plain[0] > 15, heated[7] - plain[7]]).toEqual([true, 0]);
});

test.each([
  ['is marked as unread', { text: '条件', unread: 'true' }],
  [
    'has the sentence that was stored before that mark',
    { text: { ja: 'お申し込みの条件', en: 'Meets the plan’s own conditions' } },
  ],
])('a pasted plan whose condition %s is worded as a plain if', (_, condition) => {
  const tariffs = catalogWith(
    edition('general', { prices: table(bands([undefined, '1000', '100'])) }),
    edition('pasted', {
      prices: table(bands([undefined, '900', '100'])),
      conditions: [{ kind: 'stated', source, ...condition }],
    }),
  );
  expect(compare({ supplier: 'test', usage: SAMPLE_USAGE }, tariffs).verdict.en).toMatch(
    /¥1,200 a year\. That is if your home qualifies\.$/,
  );
});
