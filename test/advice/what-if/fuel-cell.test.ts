import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BLANK_FUEL_CELL, withConfirmed } from '../../../src/advice/what-if/answers.ts';
import { whatIfDoubts } from '../../../src/advice/what-if/doubts.ts';
import { isLoss, rounded } from '../../../src/advice/what-if/rounded.ts';
import { weigh } from '../../../src/advice/what-if/weigh.ts';
import { loadCatalog } from '../../../src/catalog/load.ts';
import { Decimal, sum } from '../../../src/engine/decimal.ts';
import { whatIfAssumptions } from '../../../src/i18n/what-if/assumptions.ts';
import { whatIfBasis } from '../../../src/i18n/what-if/basis.ts';
import { describeHindrance, describeWhatIfDoubt } from '../../../src/i18n/what-if/hindrances.ts';
import { openToday, planSentence } from '../../../src/i18n/what-if/plans.ts';
import { whatIfNext } from '../../../src/i18n/what-if/proposal.ts';
import { whatIfVerdict, verdictLines } from '../../../src/i18n/what-if/verdict.ts';
import { catalog, files } from '../../support/catalog.ts';
import { adviceFor, evaluateFuelCell, flat, inputFor, simple, weighed } from './support.ts';

const home = adviceFor(flat(60), { supplier: 'test' }, simple);
// With the levy of 4.18, the tiers above 15, 120 and 300 kWh come to 28.32, 35.00 and 37.12.
const answer = (more) => weighed(home, flat(400), { adjustment: '-9.18', ...more });
const said = (weighing, language) =>
  verdictLines(weighing)
    .map((line) => line[language])
    .join('\n');
const numbers = (from, ...names) => names.map((name) => Number(from[name]));

describe('thinking of one, with 60 m³ and 400 kWh in every month', () => {
  test('avoids days × 11.5 × tanh(1.44 × (400 ÷ days − 2.45) ÷ 11.5) kWh, and burns 0.868 × 60 + 0.1475 m³ for each', () => {
    const [january, february, , april] = answer().months.map((month) =>
      numbers(month, 'kwhAfter', 'gasAfter'),
    );
    expect([january, february, april]).toEqual([
      [400 - 308, 98],
      [400 - 290, 95],
      [400 - 303, 97],
    ]);
  });

  test('prices the gas under the plan that it opens, and the kWh at the tiers that they come off', () => {
    // 1,169 m³. 400 kWh cost 12,985; 92, 97 and 110 cost 2,180, 2,322 and 2,690.
    expect(numbers(answer(), 'gasCostBefore', 'gasCostAfter', 'electricitySaving', 'saving')).toEqual([
      156_000,
      36_000 + 116_900,
      12 * 12_985 - (7 * 2180 + 4 * 2322 + 2690),
      131_682,
    ]);
  });

  test('splits the saving', () => {
    // The plan: 245,800 − 152,900. The boiler: 8 m³ a month at 200.
    expect(numbers(answer().split, 'plan', 'boiler', 'generating')).toEqual([92_900, 19_200, 19_582]);
    expect(Number(answer({ boiler: 'condensing' }).split.boiler)).toBe(0);
  });

  test('ranges from 75% to 110% of the generation', () => {
    // 231, 227 and 218 kWh with 86, 86 and 84 m³; 339, 333 and 319 kWh with 102, 101 and 99 m³.
    expect(numbers(answer({ perKwh: '30' }).range, 'low', 'high')).toEqual([
      120_000 - 103_000 + 30 * 2743,
      120_000 - 121_700 + 30 * 4024,
    ]);
  });

  test('says that the home loses money without the plan', () => {
    // 3,658 kWh at 10 yen, less 89,800 more for gas.
    const cheap = answer({ perKwh: '10' });
    expect(Number(cheap.savingWithoutPlan)).toBe(-53_220);
    expect(planSentence(cheap).ja).toContain('プランを切り替えないと、年間約53,000円の損になります。');
  });

  test.each([
    ['100万円', '31,682', '10', 200_000, 'It should pay back in about 10 years'],
    [
      '200万円',
      '31,682',
      '20',
      -800_000,
      'After paying ¥2,000,000, and ¥31,682 a year for upkeep, in 12 years you end up about ¥800,000 short',
    ],
    ['1000000', '131682', undefined, -1_000_000, 'It does not pay back: upkeep takes all'],
  ])('at %s and %s a year, pays back in %s years', (price, upkeep, years, atTheEnd, words) => {
    const weighing = answer({ price, upkeep });
    expect([weighing.payback.years?.toString(), Number(weighing.payback.running[12].total)]).toEqual([
      years,
      atTheEnd,
    ]);
    expect(said(weighing, 'en')).toContain(words);
  });

  // 12 × 131,682 is 1,580,184.
  test.each([
    [{}, false, 'エネファームにすると', '約132,000円', 'gain'],
    [{ price: '100万' }, false, '約8年で、元が取れる見込みです。', '約580,000円', 'gain'],
    [{ price: '200万' }, true, '12年使っても、元は取れません。', '約420,000円', 'loss'],
    [{ price: '100万', upkeep: '14万' }, true, '12年使っても、元は取れません。', '約1,100,000円', 'loss'],
  ])('with the quote %j, leads with what matters most', (quote, loss, words, size, tone) => {
    const { intro, amounts } = whatIfVerdict(answer(quote));
    expect([isLoss(answer(quote)), intro.ja]).toEqual([loss, expect.stringContaining(words)]);
    expect(amounts).toMatchObject([{ size: { ja: size }, tone }]);
    expect(said(answer(quote), 'ja')).toContain('年間約132,000円安くなる');
  });

  // 12 × 131,682 is 1,580,184, and 12 × (131,682 − 30,100) is 1,218,984.
  test.each([
    [{ price: '200万' }, '1,580,000', '販売店'],
    [{ price: '159万' }, '1,580,000', '販売店'],
    [{ price: '200万', upkeep: '30100' }, '1,210,000', '販売店'],
    [{ price: '200万', upkeep: '14万' }, undefined, '見送る'],
    [{ price: '158万' }, undefined, 'ガス会社'],
  ])('with the quote %j, the price that would pay back is %s', (quote, price, next) => {
    expect(/約([\d,]+)円以下/.exec(said(answer(quote), 'ja'))?.[1]).toBe(price);
    expect(whatIfNext(answer(quote)).ja).toContain(next);
  });

  test.each([
    ['10', 'pefc'],
    ['40', 'pefc'],
    ['40', 'sofc'],
  ])('at %s yen a kWh, an unknown maker or boiler saves no more than any known one (%s)', (perKwh, unit) => {
    const unsure = answer({ perKwh, unit: 'unknown', boiler: 'unknown' });
    for (const boiler of ['conventional', 'condensing'])
      expect(Number(unsure.saving)).toBeLessThanOrEqual(Number(answer({ perKwh, unit, boiler }).saving));
    expect(unsure.saving).toEqual(
      answer({ perKwh, unit: unsure.cell.kind, boiler: unsure.cell.boiler }).saving,
    );
  });

  test('says which maker it assumes, and what the other would save', () => {
    // A PEFC's tank holds it under 10.1 × tanh(5.07 × 1.8 ÷ 10.1), or 7.3 kWh a day, against an SOFC's 10.
    expect(whatIfAssumptions(answer({ unit: 'unknown' })).map(({ ja }) => ja)).toEqual([
      'メーカーは、おトク額が小さくなるパナソニック製と仮定しています。アイシン製なら、光熱費は年間約132,000円安くなります。',
    ]);
    expect(whatIfAssumptions(answer())).toEqual([]);
  });

  test('assumes no price', () => {
    expect(answer().payback).toBeUndefined();
  });

  test('says when the plan is left out, and that a loss does not pay back', () => {
    const weighing = weighed(adviceFor(flat(60), { supplier: 'own' }, simple), flat(400), { perKwh: '10' });
    expect(verdictLines(weighing)[1].en).toContain('leaves the plan out');
    expect(whatIfVerdict(weighing).sentence.ja).toContain('年間約53,000円高くなる');
    expect(said(weighing, 'ja')).toContain('元は取れません');
  });

  test('marks the last adjustment seen as estimated, and credits the tariff’s source', () => {
    expect(
      whatIfBasis(answer({ adjustment: '' }))
        .map(({ en }) => en)
        .join(),
    ).toMatch(/−¥9\.57 \(estimated from Jul 2026\).*denkidaikeisan \(CC BY 4\.0\)/);
  });
});

test('a plan that is open without a unit is not passed off as the unit’s doing', () => {
  const advice = adviceFor(flat(120), { supplier: 'nagano-toshi-gas', roomHeating: 'yes' });
  expect(openToday(weighed(advice, flat(400))).en).toContain('Even without a fuel cell');
});

test('an owner is told the year without the unit, on the plan that would then apply', () => {
  const { months } = answer();
  const owner = adviceFor(
    months.map(({ gasAfter }) => gasAfter),
    { supplier: 'test', generator: 'fuel-cell', plan: 'cell' },
    simple,
  );
  const weighing = weighed(
    owner,
    months.map(({ kwhAfter }) => kwhAfter),
    { perKwh: '30', upkeep: '20万' },
  );
  // The same home with only the condensing boiler: 52 m³ a month on the general tariff, and 3,658 kWh more.
  expect([weighing.before.offer.id, Number(weighing.gasCostAfter)]).toEqual(['general', 152_900]);
  expect(Number(weighing.saving) / (136_800 - 152_900 + 30 * 3658)).toBeCloseTo(1, 1);
  expect(verdictLines(weighing).at(-1).en).toMatch(
    /^Upkeep is worth at most .* At ¥200,000 a year, it does not pay\.$/,
  );
});

describe('an owner who is not on the unit’s plan', () => {
  const { months } = answer();
  const owner = (plan, supplier = 'test') =>
    weighed(
      adviceFor(
        months.map(({ gasAfter }) => gasAfter),
        { supplier, generator: 'fuel-cell', plan },
        simple,
      ),
      months.map(({ kwhAfter }) => kwhAfter),
      { perKwh: '30', upkeep: '5万' },
    );

  test('is weighed on both plans', () => {
    const given = owner('general');
    // 1,169 m³ cost 12,000 + 233,800 on one and 36,000 + 116,900 on the other.
    expect([given, given.onUnitPlan].map(({ gasCostAfter }) => Number(gasCostAfter))).toEqual([
      245_800, 152_900,
    ]);
    expect(Number(given.onUnitPlan.saving.minus(given.saving))).toBe(92_900);
    expect(given.onUnitPlan.saving).toEqual(owner('cell').saving);
  });

  test('reads both in the headline, and a verdict on upkeep for each', () => {
    const { amounts, findings } = whatIfVerdict(owner('general'));
    expect(amounts).toHaveLength(2);
    expect(findings.map(({ tone }) => tone)).toEqual(['gain', 'loss', 'caution']);
    expect(said(owner('general'), 'ja')).toMatch(
      /50,000円なら見合います.*\n.*のままなら.*見合いません.*\nやめる前に/,
    );
  });

  test('has one case where there is no cheaper plan', () => {
    expect([owner('cell').onUnitPlan, owner('general', 'own').onUnitPlan]).toEqual([undefined, undefined]);
  });
});

describe.each([
  [248, [30, 30, 27, 22, 18, 15, 13, 12, 13, 17, 22, 29]],
  [472, [58, 60, 52, 42, 34, 28, 25, 23, 25, 32, 41, 52]],
])('an owner who uses %i m³ a year', (year, gas) => {
  const owner = adviceFor(gas, { generator: 'fuel-cell' });
  const input = inputFor(flat(200));

  test('is doubted with a unit that would burn it all', () => {
    const [{ field, doubt }] = evaluateFuelCell(owner, input).hindrances;
    expect([field, describeWhatIfDoubt(doubt).en]).toEqual(['unit', expect.stringContaining(`${year}`)]);
  });

  test('is never given that unit for わからない, nor a month without gas', () => {
    const unsure = weighed(owner, flat(200), { unit: 'unknown' });
    const confirmed = evaluateFuelCell(
      owner,
      withConfirmed(input, evaluateFuelCell(owner, input).hindrances[0].doubt),
    ).weighing;
    expect([unsure.cell.kind, whatIfAssumptions(unsure)[0].en]).toEqual([
      'pefc',
      expect.stringContaining('too low for Aisin'),
    ]);
    for (const { months } of [unsure, confirmed])
      expect(Math.min(...months.map(({ gasBefore }) => Number(gasBefore)))).toBeGreaterThan(3);
  });
});

test('for any home, the figures add up, exact and rounded, and nothing is negative that cannot be', () => {
  const year = (max) =>
    fc.array(fc.option(fc.nat(max), { nil: '', freq: 4 }), { minLength: 11, maxLength: 11 });
  const property = fc.property(
    fc.constantFrom(...catalog.suppliers.map(({ id }) => id)),
    fc.constantFrom('none', 'fuel-cell'),
    fc.constantFrom('pefc', 'sofc'),
    year(49),
    year(1400),
    (supplier, generator, unit, gas, kwh) => {
      const advice = adviceFor([20, ...gas], { supplier, generator });
      const given = [300, ...kwh].map((each) => (each === '' ? undefined : new Decimal(each)));
      const add = generator === 'none' ? ['fuel-cell'] : [];
      const { weighing } = weigh(advice, { add, unit, kwh: given, adjustment: new Decimal(1) });
      for (const each of [weighing, rounded(weighing)]) {
        expect(sum(Object.values(each.split)).toFixed()).toBe(each.saving.toFixed());
        expect(
          each.gasCostBefore
            .minus(each.gasCostAfter)
            .plus(each.powerCostBefore)
            .minus(each.powerCostAfter)
            .eq(each.saving),
        ).toBe(true);
        expect(each.range.low.lte(each.saving) && each.range.high.gte(each.saving)).toBe(true);
      }
      const shown = rounded(weighing);
      const costs = numbers(shown, 'gasCostBefore', 'gasCostAfter', 'totalBefore', 'totalAfter', 'saving');
      expect(costs.filter((yen) => yen % 100 !== 0)).toEqual([]);
      expect(Number(weighing.owned ? shown.gasCostAfter : shown.gasCostBefore)).toBe(
        100 * Math.round(weighing.today.verdict.now.cost.annual / 100),
      );
      expect(
        weighing.months
          .flatMap((month) => numbers(month, 'gasBefore', 'gasAfter', 'kwhAfter'))
          .every((value) => Number.isInteger(value) && value >= 0),
      ).toBe(true);
    },
  );
  fc.assert(property, { seed: 14, numRuns: 60 });
});

describe('what keeps the answer back', () => {
  const found = (input, advice = home) =>
    evaluateFuelCell(advice, input).hindrances.map((each) =>
      [each.field, each.lack?.kind ?? each.kind].join(' '),
    );

  test('each unanswered question, by its field', () => {
    expect(found(BLANK_FUEL_CELL)).toEqual(['billMonth no-month', 'billKwh no-kwh', 'unit no-unit']);
    expect(found(inputFor(flat('')))).toEqual(['months no-kwh']);
    expect(found(inputFor(flat(''), { by: 'people' }))).toEqual(['people no-people']);
  });

  test('one bill or the household’s size is enough', () => {
    const january = (more) => Number(weighed(home, flat(''), more).months[0].kwhBefore);
    // The shape has 550 in January, 445 in August and 4,709 in the year. Three in a flat use 313 a month.
    expect(january({ by: 'bill', billMonth: '8', billKwh: '８９０kWh' })).toBe(1100);
    expect(january({ by: 'people', people: '3', dwelling: 'flat' })).toBe(439);
  });

  test('an adjustment or an area that we lack is a named assumption, and never zero', () => {
    const osaka = weighed(adviceFor(flat(60), { supplier: 'osaka-gas' }), flat(400));
    // The five areas that we hold have 0.72, −8.10, −9.57, 1.86 and −7.65.
    expect(whatIfAssumptions(osaka)[0].en).toContain('the mean of other areas, −¥4.55 a kWh');
    const own = weighed(adviceFor(flat(60), { supplier: 'own' }, simple), flat(400));
    expect(whatIfAssumptions(own)[0].en).toContain('take that of Tokyo');
  });

  test.each([0, 5])('%i kWh in a month, for an owner too', (kwh) => {
    const owner = adviceFor(flat(100), { supplier: 'test', generator: 'fuel-cell' }, simple);
    const input = inputFor(flat(200).with(4, kwh));
    expect([found(input), found(input, owner)]).toEqual([['months doubt'], ['months doubt']]);
  });

  test('a figure that cannot be read', () => {
    const [bad] = evaluateFuelCell(home, inputFor(flat(400).with(2, '9,800円'))).hindrances;
    expect([bad.field, bad.calendarMonth, describeHindrance(bad).en]).toEqual([
      'months',
      3,
      '"9,800円" is not a number.',
    ]);
  });

  test('a kWh figure that looks like yen, until it is confirmed, and again when it changes', () => {
    const input = inputFor(flat(400).with(0, 9800));
    const [{ doubt }] = evaluateFuelCell(home, input).hindrances;
    const confirmed = withConfirmed(input, doubt);
    expect(found(confirmed)).toEqual([]);
    expect(found({ ...confirmed, months: input.months.with(0, '9900') })).toEqual(['months doubt']);
  });

  test.each([
    [{ price: '150' }, 'price doubt'],
    [{ price: '1650' }, 'price doubt'],
    [{ price: '150万', upkeep: '2' }, 'upkeep doubt'],
    [{ price: '150万', upkeep: 'x' }, 'upkeep bad'],
  ])('a quote of %j', (quote, hindrance) => {
    expect([found(inputFor(flat(400), quote)), answer(quote)]).toEqual([[hindrance], undefined]);
  });

  test('an engine, and a folder without the two files, which still loads', () => {
    expect(found(inputFor(flat(400)), adviceFor(flat(60), { generator: 'gas-engine' }))).toEqual([
      ' other-generator',
    ]);
    const older = loadCatalog(
      files.filter(({ path }) => !/^national\/(electricity|fuel-cell)/.test(path)),
    ).catalog;
    expect(found(inputFor(flat(400), { perKwh: '30' }), adviceFor(flat(60), {}, older))).toEqual([
      ' no-data',
    ]);
  });
});

test('every bundled supplier names an electricity area that we hold', () => {
  const areas = catalog.electricity.areas.map(({ id }) => id);
  expect(catalog.suppliers.filter(({ electricity }) => !areas.includes(electricity))).toEqual([]);
});

test.each([165, 1650, 16500])('a price of %i yen is asked about as 165万円', (typed) => {
  const [doubt] = whatIfDoubts({ kwh: [], add: ['fuel-cell'], price: new Decimal(typed) });
  expect(describeWhatIfDoubt(doubt).ja).toContain('。165万円ではありませんか');
});
