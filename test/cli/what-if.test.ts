import { describe, expect, test } from 'vitest';
import { compare, weighFuelCell, whatIf } from '../../src/index.ts';
import { SAMPLE_USAGE } from '../support/catalog.ts';
import { call } from './support.ts';

const HOME = {
  supplier: 'nagano-toshi-gas',
  from: '2027-01',
  fuel: { lng: 85_940, lpg: 81_000 },
  usage: SAMPLE_USAGE,
};
const input = `month,usage\n${SAMPLE_USAGE.map((usage, index) => `2025-${index + 1},${usage}`).join('\n')}`;
const command = (more) =>
  call(
    `what-if --supplier nagano-toshi-gas --usage - --from 2027-01 --lng 85940 --lpg 81000 ${more}`
      .trim()
      .split(' '),
    { input },
  );

describe('whatIf', () => {
  test('prices the gas as compare does: before on the present plan, and after on the one that opens', () => {
    const home = {
      housing: 'dedicated',
      meter: 6,
      generator: 'none',
      roomHeating: false,
      bathDryer: false,
      condensingHeater: false,
    };
    const answer = whatIf({ ...HOME, home, add: ['floor-heating'], people: 3, replaces: 'kerosene' });
    const annual = (request, plan) =>
      compare({ ...HOME, ...request }).plans.find((each) => each.plan === plan).annual;
    const after = {
      usage: answer.months.map(({ gasAfter }) => gasAfter),
      home: { ...home, roomHeating: true },
    };
    expect(answer).toMatchObject({
      planBefore: 'nagano-toshi-gas/general',
      plan: 'nagano-toshi-gas/hot-water-heating',
      gasCostBefore: annual({ home }, 'nagano-toshi-gas/general'),
      gasCostAfter: annual(after, 'nagano-toshi-gas/hot-water-heating'),
      paybackYears: null,
    });
    expect(Number(answer.saving)).toBe(
      answer.gasCostBefore - answer.gasCostAfter + Number(answer.otherSaving),
    );
    // Kerosene is 139.2 yen a litre in Nagano, and each month's is cut to the yen.
    expect(Number(answer.otherSaving)).toBe(
      answer.months.reduce((all, { litresSaved }) => all + Math.floor((1392 * litresSaved) / 10), 0),
    );
  });

  test('gives for a fuel cell what weighFuelCell does', () => {
    const unit = { ...HOME, kwh: Array(12).fill(400), unit: 'sofc', price: 1_500_000 };
    const { plan, saving, savingRange, paybackYears, electricitySaving } = weighFuelCell(unit);
    expect(whatIf({ ...unit, add: ['fuel-cell'] })).toMatchObject({
      plan,
      saving,
      savingRange,
      paybackYears,
      otherSaving: electricitySaving,
    });
  });

  test.each([
    [{}, 'Give add, peopleAfter or both.'],
    [{ add: 'floor-heating' }, 'add must list'],
    [{ add: ['sauna'] }, 'add: "sauna" is not one of'],
    [{ add: ['floor-heating'], home: { centralHeating: true } }, 'has floor heating already'],
    [{ add: ['bath-dryer'], hours: 3 }, 'hours goes only with add gas-heater'],
    [{ peopleAfter: 0 }, 'peopleAfter: "0" is not one of'],
    [{ add: ['fuel-cell'], people: 2 }, 'unit is required'],
  ])('refuses %j', (request, message) => {
    expect(() => whatIf({ ...HOME, ...request })).toThrow(message);
  });
});

describe('what-if', async () => {
  test('prints the library’s answer as JSON', async () => {
    const { stdout } = await command(
      '--add gas-heater,condensing-heater --hours 4 --people 4 --people-after 2 --power-adjustment -2 --price 250000 --json',
    );
    const request = {
      add: ['gas-heater', 'condensing-heater'],
      hours: 4,
      people: 4,
      peopleAfter: 2,
      powerAdjustment: -2,
      price: 250_000,
    };
    expect(JSON.parse(stdout)).toEqual(
      whatIf({
        ...HOME,
        ...request,
        home: { roomHeating: false, bathDryer: false, condensingHeater: false },
      }),
    );
  });

  test('prints a table that marks every amount as a guide, and names its assumptions', async () => {
    expect((await command('--add floor-heating')).stdout).toMatch(
      /more a month[^]*We assume that it replaces an air conditioner[^]*Gas +~[\d,]+ +~[\d,]+/,
    );
  });

  test('names the option that is wrong, and exits with 2', async () => {
    expect(await command('--add bath-dryer --loads 99')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--loads: '),
    });
    expect(await command('')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Give --add, --people-after or both.'),
    });
  });
});
