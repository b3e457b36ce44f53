import { describe, expect, test } from 'vitest';
import { missOf, REFERENCE_HOMES, total, withSystem } from '../../support/reference-homes.ts';
import { adviceFor, flat, weighed } from './support.ts';

const yearOf = ({ months }) => ({
  avoided: total(months.map((month) => month.kwhBefore.minus(month.kwhAfter))),
  extra: total(months.map((month) => month.gasAfter.minus(month.gasBefore))),
});
const truthOf = (plain, fitted) => ({
  avoided: total(plain.kwh) - total(fitted.kwh),
  extra: total(fitted.gas) - total(plain.gas),
});
const missIn = (pairs, name) => missOf(pairs.map(([found, truth]) => found[name] / truth[name] - 1));
const homesWith = (system) => REFERENCE_HOMES.filter((home) => home.system === system);

describe.each(['pefc', 'sofc'])('on the reference homes, a %s', (unit) => {
  test.each(['conventional', 'condensing'])('in place of a %s boiler is within 7% and 15%', (boiler) => {
    const pairs = homesWith(boiler).map((home) => [
      yearOf(weighed(adviceFor(home.gas), home.kwh, { unit, boiler })),
      truthOf(home, withSystem(home, unit)),
    ]);
    for (const name of ['avoided', 'extra']) {
      console.log('M', unit, boiler, name, missIn(pairs, name));
      expect(missIn(pairs, name).mean).toBeLessThan(7);
      expect(missIn(pairs, name).worst).toBeLessThan(15);
    }
  });

  test('that is owned has its generation worked back from the kWh bought', () => {
    const pairs = homesWith(unit).map((home) => [
      yearOf(weighed(adviceFor(home.gas, { generator: 'fuel-cell' }), home.kwh, { unit })),
      truthOf(withSystem(home, 'condensing'), home),
    ]);
    console.log(
      'M owned',
      unit,
      missIn(pairs, 'avoided'),
      pairs.map(([a, b]) => Math.round((100 * a.avoided) / b.avoided - 100)).join(' '),
    );
    expect(missIn(pairs, 'avoided').mean).toBeLessThan(15);
  });

  test('weighed on one electricity bill has the full year’s saving in its range nine times in ten', () => {
    const held = homesWith('conventional').flatMap((home) => {
      const advice = adviceFor(home.gas);
      const { saving } = weighed(advice, home.kwh, { unit });
      return home.kwh.map((kwh, index) => {
        const { range } = weighed(advice, flat('').with(index, kwh), { unit });
        return range.low.lte(saving) && range.high.gte(saving);
      });
    });
    console.log(
      'M onebill',
      unit,
      total(held),
      held.length,
      missIn(
        homesWith('conventional').flatMap((home) =>
          home.kwh.map((k, i) => [
            yearOf(weighed(adviceFor(home.gas), flat('').with(i, k), { unit })),
            truthOf(home, withSystem(home, unit)),
          ]),
        ),
        'avoided',
      ),
    );
    expect(total(held) / held.length).toBeGreaterThanOrEqual(0.9);
  });
});

// docs/fuel-cell.md gives the sources.
describe('the checks that were not fitted lie within the range of generation', () => {
  const isWithin = (real, modelled) => real >= 0.75 * modelled && real <= 1.1 * modelled;

  test('a supplier’s model home', () => {
    const { avoided } = yearOf(weighed(adviceFor(flat(76.5)), flat(450)));
    console.log(
      'M osaka',
      avoided,
      ['conventional', 'condensing'].map(
        (boiler) => yearOf(weighed(adviceFor(flat(76.5)), flat(450), { boiler })).extra,
      ),
    );
    expect(isWithin(5400 - 1343, avoided)).toBe(true);
  });

  test.each([
    [10, 395.1, 249.9],
    [3, 494, 294.3],
    [7, 599.7, 359.6],
    [5, 365.9, 229.3],
  ])('an owner’s month %i', (month, used, generated) => {
    const { kwhBefore, kwhAfter } = weighed(adviceFor(flat(50)), flat(used)).months[month - 1];
    console.log('M owner', month, kwhBefore.minus(kwhAfter).toNumber() / generated);
    expect(isWithin(generated, kwhBefore.minus(kwhAfter).toNumber())).toBe(true);
  });
});
