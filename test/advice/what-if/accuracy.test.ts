import { describe, expect, test } from 'vitest';
import { fromUse } from '../../../src/advice/what-if/generation.ts';
import { weigh } from '../../../src/advice/what-if/weigh.ts';
import { floorHeatingOf } from '../../../src/usage/loads.ts';
import { catalog } from '../../support/catalog.ts';
import { heldOut, rootMeanSquare } from '../../support/cross-validation.ts';
import {
  missOf,
  quote,
  REFERENCE_HOMES,
  supplierAt,
  total,
  withSystem,
} from '../../support/reference-homes.ts';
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
      const { mean, worst } = quote(`${unit} for ${boiler}, ${name}`, missIn(pairs, name));
      expect(mean).toBeLessThan(7);
      expect(worst).toBeLessThan(15);
    }
  });

  // There are two sizes of household, so leaving one out is to fit on couples alone, or on families alone.
  // That cannot place both of a PEFC's curves: docs/what-if.md reports the miss.
  test.each([['region', 7, 15], unit === 'sofc' ? ['people', 7, 15] : ['people', 13, 40]])(
    'refitted without each %s in turn is within %i and %i percent on those left out',
    (group, onAverage, atWorst) => {
      const kind = catalog.fuelCells.units[unit];
      // Far from the bundled constants, which have seen every home.
      const start = {
        from: 1,
        slope: 1.2,
        ceiling: 14,
        ...(kind.byHeat && { heatSlope: 4, heatCeiling: 12 }),
      };
      const monthsOf = ({ heatSlope, heatCeiling, ...byUse }, home) => {
        const byHeat = kind.byHeat && { from: 0, slope: heatSlope, ceiling: heatCeiling };
        const model = fromUse({ ...kind, byUse, byHeat });
        const { gas } = withSystem(home, 'condensing');
        return home.kwh.map((kwh, index) => model(index + 1, kwh, gas[index]));
      };
      const loss = (constants, homes) =>
        rootMeanSquare(
          homes.flatMap((home) => {
            const { kwh } = withSystem(home, unit);
            return monthsOf(constants, home).map((avoided, index) => avoided - home.kwh[index] + kwh[index]);
          }),
        );
      const judge = (constants, homes, seen) => {
        const yearsOf = (system) => total(seen.flatMap((home) => withSystem(home, system).gas));
        const share = yearsOf('condensing') / yearsOf('conventional');
        const gasPerKwh =
          (yearsOf(unit) - yearsOf('condensing')) /
          total(seen.map((home) => truthOf(home, withSystem(home, unit)).avoided));
        return homes.flatMap((home) => {
          const avoided = total(monthsOf(constants, home));
          const condensing = withSystem(home, 'condensing');
          return [
            [
              { avoided, extra: avoided * gasPerKwh - (1 - share) * total(home.gas) },
              truthOf(home, withSystem(home, unit)),
            ],
            [{ avoided, extra: avoided * gasPerKwh }, truthOf(condensing, withSystem(home, unit))],
          ];
        });
      };
      const pairs = heldOut(homesWith('conventional'), group, { start, loss, judge });
      for (const name of ['avoided', 'extra']) {
        const { mean, worst } = quote(`${unit}, ${group} left out, ${name}`, missIn(pairs, name));
        expect(mean).toBeLessThan(onAverage);
        expect(worst).toBeLessThan(atWorst);
      }
    },
  );

  test('that is owned has its generation worked back from the kWh bought', () => {
    const pairs = homesWith(unit).map((home) => [
      yearOf(weighed(adviceFor(home.gas, { generator: 'fuel-cell' }), home.kwh, { unit })),
      truthOf(withSystem(home, 'condensing'), home),
    ]);
    expect(quote(`${unit} owned`, missIn(pairs, 'avoided')).mean).toBeLessThan(15);
  });

  test('weighed on one electricity bill has the full year’s saving in its range nine times in ten', () => {
    const pairs = [];
    const held = homesWith('conventional').flatMap((home) => {
      const advice = adviceFor(home.gas);
      const { saving } = weighed(advice, home.kwh, { unit });
      return home.kwh.map((kwh, index) => {
        const weighing = weighed(advice, flat('').with(index, kwh), { unit });
        const { range } = weighing;
        pairs.push([yearOf(weighing), truthOf(home, withSystem(home, unit))]);
        return range.low.lte(saving) && range.high.gte(saving);
      });
    });
    quote(`${unit} from one bill`, missIn(pairs, 'avoided'));
    expect(quote(`${unit} range from one bill`, total(held) / held.length)).toBeGreaterThanOrEqual(0.9);
  });
});

describe('on the reference homes, a year’s gas', () => {
  const plain = REFERENCE_HOMES.filter(
    ({ heating, system }) => heating === 'aircon' && ['conventional', 'condensing'].includes(system),
  );
  const addedByFloor = (home) =>
    total(withSystem({ name: home.name.replace('aircon', 'floor') }, home.system).gas) - total(home.gas);
  const extraOf = (home, add) => {
    const facts = {
      roomHeating: home.heating === 'floor' ? 'yes' : 'no',
      condensingHeater: home.system === 'condensing' ? 'yes' : 'no',
    };
    const advice = { ...adviceFor(home.gas, facts), supplier: supplierAt('tsuyama-gas', home) };
    return yearOf(weigh(advice, { add: [add], people: home.people, kwh: [] }).weighing).extra;
  };

  test.each([
    [
      'added by floor heating',
      () => plain.map((home) => extraOf(home, 'floor-heating') / addedByFloor(home)),
    ],
    [
      'saved by a condensing boiler',
      () =>
        homesWith('conventional').map(
          (home) => extraOf(home, 'condensing-heater') / truthOf(home, withSystem(home, 'condensing')).extra,
        ),
    ],
  ])('%s is within 8% and 15%', (name, shares) => {
    const { mean, worst } = quote(name, missOf(shares().map((share) => share - 1)));
    expect(mean).toBeLessThan(8);
    expect(worst).toBeLessThan(15);
  });

  // Three climates cannot place a fourth well, so docs/what-if.md reports this miss of the aim.
  test('added by floor heating, refitted without each climate in turn, is within 10% and 16% on those left out', () => {
    const errors = ({ heating, ...floor }, homes) =>
      homes.map((home) => {
        const loads = { ...catalog.loads, floorHeating: { ...catalog.loads.floorHeating, ...floor } };
        const year = total(floorHeatingOf({ ...home, loads, dwelling: 'detached' }));
        return year / (home.system === 'conventional' ? heating : 1) / addedByFloor(home) - 1;
      });
    const start = { perDegreeDay: 0.05, peopleExponent: 1, heating: 0.9 };
    const held = heldOut(plain, 'region', {
      start,
      loss: (...fit) => rootMeanSquare(errors(...fit)),
      judge: errors,
    });
    const { mean, worst } = quote('floor heating, climate left out', missOf(held));
    expect(mean).toBeLessThan(10);
    expect(worst).toBeLessThan(16);
  });
});

// docs/what-if.md gives the sources.
describe('the checks that were not fitted lie within the range of generation', () => {
  const isWithin = (real, modelled) => real >= 0.75 * modelled && real <= 1.1 * modelled;

  test('a supplier’s model home', () => {
    const { avoided } = yearOf(weighed(adviceFor(flat(76.5)), flat(450)));
    quote('model home', {
      avoided,
      extra: ['conventional', 'condensing'].map(
        (boiler) => yearOf(weighed(adviceFor(flat(76.5)), flat(450), { boiler })).extra,
      ),
    });
    expect(isWithin(5400 - 1343, avoided)).toBe(true);
  });

  test.each([
    [10, 395.1, 249.9],
    [3, 494, 294.3],
    [7, 599.7, 359.6],
    [5, 365.9, 229.3],
  ])('an owner’s month %i', (month, used, generated) => {
    const { kwhBefore, kwhAfter } = weighed(adviceFor(flat(50)), flat(used)).months[month - 1];
    quote(`owner, month ${month}`, kwhBefore.minus(kwhAfter).toNumber());
    expect(isWithin(generated, kwhBefore.minus(kwhAfter).toNumber())).toBe(true);
  });
});
