import { describe, expect, test } from 'vitest';
import { compare, weighFuelCell } from '../../src/index.ts';
import { SAMPLE_USAGE } from '../support/catalog.ts';
import { call } from './support.ts';

const KWH = [550, 524, 462, 361, 323, 289, 362, 445, 346, 302, 324, null];
const HOME = { supplier: 'tsuyama-gas', from: '2027-01', fuel: { lng: 85_940, lpg: 81_000 } };
const REQUEST = { ...HOME, usage: SAMPLE_USAGE, kwh: KWH, unit: 'sofc' };
const input = `month,usage\n${SAMPLE_USAGE.map((usage, index) => `2025-${String(index + 1).padStart(2, '0')},${usage}`).join('\n')}`;
const command = (more) =>
  call(
    `fuel-cell --supplier tsuyama-gas --usage - --from 2027-01 --lng 85940 --lpg 81000 ${more}`.split(' '),
    { input },
  );
const SOFC = `--unit sofc --kwh ${KWH.join()}`;

describe('weighFuelCell', () => {
  test('prices the gas before and after as compare does', () => {
    const answer = weighFuelCell(REQUEST);
    const annual = (usage, plan) =>
      compare({ ...HOME, usage }).plans.find((each) => each.plan === plan).annual;
    expect(answer).toMatchObject({
      plan: 'tsuyama-gas/fuel-cell',
      gasCostBefore: annual(SAMPLE_USAGE, 'tsuyama-gas/general'),
      gasCostAfter: annual(
        answer.months.map(({ gasAfter }) => gasAfter),
        'tsuyama-gas/fuel-cell',
      ),
      saving: String(answer.gasCostBefore - answer.gasCostAfter + Number(answer.electricitySaving)),
      paybackYears: null,
    });
  });

  test('keeps each month’s figures when the year starts in another month', () => {
    const { months } = weighFuelCell({ ...REQUEST, from: '2027-08' });
    expect(months[0]).toMatchObject({ month: '2027-08', gasBefore: '29', kwhBefore: '445' });
  });

  test.each([
    [{ unit: undefined }, 'unit is required.'],
    [{ kwh: [1] }, 'kwh must list twelve months'],
    [{ supplier: 'osaka-gas' }, 'Use powerAdjustment or powerPrice.'],
    [{ upkep: 1 }, 'Unknown field "upkep"'],
  ])('refuses %j', (change, message) => {
    expect(() => weighFuelCell({ ...REQUEST, ...change })).toThrow(message);
  });
});

describe('gas-kurabe fuel-cell', async () => {
  test('gives the library’s answer, and takes a negative adjustment', async () => {
    const { stdout } = await command(`${SOFC} --power-adjustment -8.5 --price 900000 --upkeep 10000 --json`);
    const home = { roomHeating: false, bathDryer: false, condensingHeater: false };
    expect(JSON.parse(stdout)).toEqual(
      weighFuelCell({ ...REQUEST, home, powerAdjustment: -8.5, price: 900_000, upkeep: 10_000 }),
    );
  });

  test('answers an owner in a table', async () => {
    const { stdout } = await command(`--unit pefc --kwh ${KWH.join()} --owned --plan fuel-cell`);
    expect(stdout).toMatch(/^Without your fuel cell.*\nUpkeep is worth at most/);
    expect(stdout).toMatch(/^2027-01 +\d+ +96 +\d+ +550$/m);
  });

  test('doubts an owner whose summer gas is less than the unit would burn', async () => {
    expect((await command(`${SOFC} --owned`)).stderr).toContain('is too little to keep this unit generating');
  });

  test('gives an owner on the general tariff the unit’s plan too', async () => {
    const owner = async (more) => JSON.parse((await command(`${SOFC} --owned --json${more}`)).stdout);
    const [given, { plan, discount, saving, savingRange, onUnitPlan }] = [
      await owner(''),
      await owner(' --plan fuel-cell'),
    ];
    expect([given.onUnitPlan, onUnitPlan]).toEqual([{ plan, discount, saving, savingRange }, null]);
    expect(given.verdict.ja).toMatch(/家庭用燃料電池契約なら年間.*一般料金のままなら/);
  });

  test('reports a doubt, and still gives the amounts', async () => {
    const { status, stdout, stderr } = await command('--unit pefc --kwh 12800,,,,,,,,,,, --json');
    expect([status, stderr]).toEqual([
      0,
      expect.stringContaining(`doubt: ${JSON.parse(stdout).doubts[0].en}`),
    ]);
  });

  test.each([
    ['--unit sofc', '--kwh needs at least one month'],
    ['--unit sofc --kwh 1,2', '--kwh must list twelve months'],
    ['--unit sofc --kwh -5,,,,,,,,,,,', '--kwh[0]: "-5" is negative'],
    ['--unit x --people 3', '--unit: "x" is not one of pefc, sofc'],
    [`${SOFC} --owned --price 1`, '--price does not go with --owned'],
  ])('refuses %s', async (options, message) => {
    expect(await command(options)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});
