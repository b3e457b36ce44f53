import { describe, expect, it } from 'vitest';
import { BLANK_ANSWERS } from '../../src/entered/conversion.ts';
import { editionToChange } from '../../src/entered/entered.ts';
import { openEntry } from '../../src/entered/entry.ts';
import { correctFromSlip, estimatedMonths } from '../../src/entered/slip-correction.ts';
import { BLANK_INPUTS } from '../../src/advice/inputs.ts';
import { withoutSellers } from '../../src/catalog/sellers.ts';
import { priceBill } from '../../src/engine/bill.ts';
import { Decimal } from '../../src/engine/decimal.ts';
import { findSupplier } from '../../src/engine/lookup.ts';
import { rateFor } from '../../src/engine/rate.ts';
import { assess } from '../../src/engine/eligibility.ts';
import { EQUIPMENT } from '../../src/advice/equipment.ts';
import { changedSide } from '../../src/advice/what-if/plans.ts';
import { needs, withTile } from '../../src/entered/needs.ts';
import { seasonsOf } from '../../src/entered/sheet-parts.ts';
import { swingOf } from '../../src/entered/swing.ts';
import { evaluate } from '../../src/advice/evaluate.ts';
import { wordFinding } from '../../src/i18n/advice/verdict.ts';
import { decimals, realCatalog, SAMPLE_USAGE, TODAY } from '../support/catalog.ts';
import { addPlan, BASE, billOn, edit, flat, flawsOf, planName, shelfWith, YEAR } from './support.ts';

const NAGANO = 'nagano-toshi-gas/general';
const ADJUSTED = { month: '2026-11', kind: 'adjusted', tax: 'included' };

function slip(name, [usage, basic, unit, amount], answers, shelf = shelfWith()) {
  const draft = { usage, basic, unit, amount, answers: { ...BLANK_ANSWERS, ...answers } };
  return correctFromSlip(shelf, editionToChange(shelf, planName(name)), draft, 'slip');
}

const sheet = (name, bands, answers, { shelf = shelfWith(), ...rest } = {}) =>
  edit(shelf, name, { seasons: [{ months: YEAR, bands }], answers, ...rest });

/** A new plan's conditions with the tiles of these English names ticked. */
function ticking(...labels) {
  const { conditions, prices } = openEntry(shelfWith(), planName('tokyo-gas')).document;
  const tiles = labels.map((label) => EQUIPMENT.find((tile) => tile.label.en === label));
  return {
    document: { conditions: tiles.reduce((all, tile) => withTile(all, tile, prices.source), conditions) },
  };
}

const stored = ({ proposal: { document, only } }) => document.prices.seasons[only.season].bands[only.band];

it('doubts a correction that moves the saving by half, and no smaller one', () => {
  const inputs = {
    ...BLANK_INPUTS,
    supplier: 'tsuyama-gas',
    months: SAMPLE_USAGE.map((usage) => ({ usage: String(usage) })),
  };
  const swing = (unit) =>
    swingOf(shelfWith(), inputs, slip('tsuyama-gas/general', ['88', '1944.80', unit], BASE).proposal);
  // Band C holds every month but February, 610 m³ in all, so 100 yen more on its 235.29 is 61,000 yen a year.
  const { before, after, large } = swing('335.29');
  expect(large).toBe(true);
  expect(after.yen.minus(before.yen).toNumber()).toBe(61_000);
  expect(swing('245.29').large).toBe(false);
});

describe('a user who does not know which unit price it is', () => {
  // 宮崎ガス printed 348.16 and 5,974 yen for 15 m³ in 2023-01, on a base price of 248.46.
  const unsure = { month: '2023-01', unsure: ['kind', 'tax'] };
  const correct = (unit, amount, answers = unsure) => {
    const { proposal } = slip('miyazaki-gas/general', ['15', '752.40', unit, amount], answers);
    const [band] = proposal.document.prices.seasons[0].bands;
    return { ...proposal, unit: band.unit, grade: band.source.grade };
  };

  it('has it settled by the billed amount', () => {
    expect(correct('348.16', '5974')).toMatchObject({
      unit: '248.46',
      grade: 'entered',
      guess: { proven: true, answers: { kind: 'adjusted', tax: 'included' } },
    });
  });

  it.each([
    ['348.16', 'adjusted'],
    ['248.46', 'base'],
  ])('without an amount has %s taken as %s, and graded a guess', (unit, kind) => {
    expect(correct(unit, '')).toMatchObject({
      unit: '248.46',
      grade: 'estimated',
      guess: { proven: false, answers: { kind } },
    });
  });

  it('and answers wrongly is told that the slip’s amount does not come out', () => {
    // 752.40 + (348.16 + 99.70) × 15 = 7,470.30.
    const wrong = correct('348.16', '5974', { ...unsure, kind: 'base', tax: 'included' });
    expect(String(wrong.wouldBill)).toBe('7470');
  });
});

describe('a slip of a month whose fuel prices we lack', () => {
  // 935 + 264 × 30 = 8,855. With 264 as the base price, 935 + (264 + 8.80) × 30 = 9,119.
  const correct = (answers, amount = '8855') =>
    slip('kanazawa/general', ['30', '935', '264', amount], {
      month: '2026-11',
      adjustment: '8.8',
      ...answers,
    }).proposal;

  it('is held against its own adjustment', () => {
    expect(correct(ADJUSTED).wouldBill).toBeUndefined();
    expect(String(correct(ADJUSTED, '9855').wouldBill)).toBe('8855');
  });

  it.each([
    ['8855', 'adjusted'],
    ['9119', 'base'],
  ])('that bills %s yen has its price proven %s', (amount, kind) => {
    expect(correct({ unsure: ['kind', 'tax'] }, amount).guess).toMatchObject({
      proven: true,
      answers: { kind, tax: 'included' },
    });
  });

  it('is not faulted over another month’s fuel', () => {
    expect(correct({ ...BASE, month: '2026-11' }, '9119').wouldBill).toBeUndefined();
  });
});

describe('a pasted plan', () => {
  const paste = (seasons, change) => addPlan(seasons, change).proposal;
  /** 15 m³ in January, with fuel at today's base price of 84,950. */
  const smallBill = ({ tariffs }) => {
    const { catalog } = shelfWith(tariffs);
    const rate = rateFor(catalog, {
      supplier: findSupplier(catalog, 'tokyo-gas'),
      plan: 'plan-1',
      period: { end: '2027-01-15' },
      fuel: { kind: 'average', price: new Decimal(84950) },
      subsidy: new Decimal(0),
    });
    return String(priceBill(rate, new Decimal(15)).total);
  };
  const GUIDE = { grade: 'estimated', likely: 'higher' };

  it('takes the general tariff’s formula, and leaves open who may take it', () => {
    const { tariffs, edition } = paste(flat('1500', '140'));
    expect(String(edition.adjustment.base.price)).toBe('84950');
    // 1,500 + (140 + 20.13) × 30 = 6,303.90.
    expect(String(billOn(tariffs, 'tokyo-gas/plan-1', '2027-01-15', 30, '20.13').total)).toBe('6303');
    expect(assess(edition.conditions, {}).eligibility).toBe('unknown');
  });

  it('cannot be saved with a season whose months the page did not give', () => {
    const outcome = addPlan(seasonsOf(flat('759', '160', []), false));
    expect([outcome.proposal, flawsOf(outcome)]).toEqual([undefined, ['prices.seasons.0.months: empty']]);
  });

  it('needs the equipment that is ticked, and either of two generators', () => {
    const { conditions } = paste(
      flat('1500', '140'),
      ticking('Ene-Farm', 'Ecowill', 'Floor heating'),
    ).edition;
    const homes = [
      { generator: 'none', roomHeating: true },
      { generator: 'fuel-cell', roomHeating: false, centralHeating: false },
      { generator: 'gas-engine', roomHeating: true },
    ];
    expect(homes.map((home) => assess(conditions, home).eligibility)).toEqual([
      'ineligible',
      'ineligible',
      'unknown',
    ]);
  });

  it.each(EQUIPMENT.map(({ label }) => label.en))('can be for %s, and then for anyone again', (label) => {
    const { conditions } = paste(flat('1500', '140'), ticking(label)).document;
    expect(EQUIPMENT.filter((tile) => needs(conditions, tile)).map((tile) => tile.label.en)).toEqual([label]);
    expect(ticking(label, label)).toEqual(ticking());
  });

  it('for a fuel cell prices the home with the unit, and not the home without', () => {
    const { tariffs } = paste(flat('1500', '140'), ticking('Ene-Farm'));
    const inputs = { ...BLANK_INPUTS, supplier: 'tokyo-gas', months: Array(12).fill({ usage: '50' }) };
    const planWith = (generator) => {
      const { advice } = evaluate(shelfWith(tariffs).catalog, inputs, TODAY);
      return changedSide(advice, { generator }, Array(12).fill(new Decimal(50))).offer.edition.plan;
    };
    expect(['fuel-cell', 'none'].map(planWith)).toEqual(['plan-1', 'gas-one']);
  });

  it('without a name is told from another by its number', () => {
    const { tariffs } = paste(flat('1600', '139'), { tariffs: paste(flat('1500', '140')).tariffs });
    expect(tariffs.map(({ name }) => name.ja)).toEqual(['入力したプラン1', '入力したプラン2']);
  });

  it('takes the fuel formula of its time if its prices are from before the revision', () => {
    const old = paste(flat('759', '145.31'));
    expect(old).toMatchObject({ tooCheap: false, predates: '2026-11-01' });
    expect(old.edition.prices.seasons[0].bands[0].source).toMatchObject(GUIDE);
    // (84,950 − 57,250) ÷ 100 × 0.0891 = 24.68, and 759 + (145.31 + 24.68) × 15 = 3,308.85.
    expect(smallBill(old)).toBe('3308');
  });

  it('says in the headline that it is old, until a table of the same name replaces it', () => {
    const add = (tariffs, name, seasons) => paste(seasons, { tariffs, document: { name } }).tariffs;
    const remark = (tariffs) => {
      const inputs = { ...BLANK_INPUTS, supplier: 'tokyo-gas', months: Array(12).fill({ usage: '15' }) };
      const { catalog } = shelfWith(tariffs);
      const own = { ...catalog, suppliers: catalog.suppliers.map(withoutSellers) };
      return wordFinding(evaluate(own, { ...inputs, condensingHeater: 'no' }, TODAY).advice).remark?.ja;
    };
    const old = add([], '暖房', flat('759', '145.31'));
    const renewed = add(old, '暖房', flat('909', '165'));
    expect([remark(old), remark(renewed)]).toEqual([expect.stringContaining('改定前'), undefined]);
    expect([renewed.length, add(old, '床暖', flat('909', '165')).length]).toEqual([1, 2]);
  });

  it('keeps today’s formula, as a doubted guide, if the user says that it is today’s', () => {
    const recent = paste(flat('759', '145.31'), { recent: true });
    expect(recent).toMatchObject({ tooCheap: true, predates: '2026-11-01' });
    expect(recent.edition.prices.seasons[0].bands[0].source).toMatchObject(GUIDE);
    // 759 + 145.31 × 15 = 2,938.65.
    expect(smallBill(recent)).toBe('2938');
  });

  it('is known to be old by a season other than the month of pasting', () => {
    const [summer, rest] = [['7', '8'], YEAR.filter((month) => month !== '7' && month !== '8')];
    expect(paste([...flat('759', '145.31', summer), { months: rest, bands: 'general' }]).predates).toBe(
      '2026-11-01',
    );
  });

  it('is doubted if it takes 8% off a small month under every formula, and else is not', () => {
    // The general tariff has 909 + 170.81 × 15 = 3,471. These have 2,259 (2,629 by the old formula) and 3,384.
    const [cheap, usual] = [paste(flat('759', '100')), paste(flat('909', '165'))];
    expect([cheap.tooCheap, cheap.predates, usual.tooCheap]).toEqual([true, undefined, undefined]);
  });

  it('does not lose its saving to a guess of the tax', () => {
    // At 15 m³ the general tariff has 909 + 170.81 × 15 = 3,471, and this 3,159, or with a tenth added, 3,474.
    const pasted = (answers) => paste(flat('759', '160'), { answers: { ...BASE, ...answers } });
    const { guess, edition } = pasted({ tax: '', unsure: ['tax'] });
    expect(guess).toMatchObject({ proven: false, answers: { tax: 'included' } });
    expect(String(edition.prices.seasons[0].bands[0].unit)).toBe('160');
    expect(String(pasted({ tax: 'excluded' }).edition.prices.seasons[0].bands[0].unit)).toBe('176');
  });
});

describe('one slip', () => {
  it('finds the published base price behind a published adjusted one', () => {
    // 宮崎ガス printed 348.16 for band A in 2023-01, and 248.46 as its base: (143,800 − 40,710) → 1,030 steps × 0.0968 = 99.704.
    const outcome = slip('miyazaki-gas/general', ['15', '752.40', '348.16'], {
      ...ADJUSTED,
      month: '2023-01',
      adjustment: '99.704',
    });
    expect(stored(outcome)).toMatchObject({ basic: '752.40', unit: '248.46' });
    expect(
      billOn(outcome.proposal.tariffs, 'miyazaki-gas/general', '2023-01-20', 15, '99.704').total.toNumber(),
    ).toBe(5974);
  });

  it('uses recorded fuel prices where there is no printed adjustment, and rounds a fall away from zero', () => {
    // 2026-03: 83,930 × 0.9273 + 78,430 × 0.0775 = 83,906.6 → 83,910; 89,530 less is −5,620 → −56 steps × 0.082 = −4.592 → −4.60.
    const outcome = slip('kanazawa/general', ['30', '900', '220'], {
      month: '2026-03',
      kind: 'adjusted',
      tax: 'excluded',
      subsidised: 'no',
    });
    expect(stored(outcome).unit).toBe('224.60');
    expect(outcome.proposal.yearAdjustment).toBeUndefined();
  });

  it.each([
    // The subsidy of 2026-09 is 18: 160 + 18 − 5 = 173.
    [{ subsidised: 'yes', adjustment: '5', adjustmentSubsidised: 'no' }, '173.00'],
    [{ subsidised: 'yes', adjustment: '-13', adjustmentSubsidised: 'yes' }, '173.00'],
    [{ subsidised: 'yes', subsidy: '10', adjustment: '5', adjustmentSubsidised: 'no' }, '165.00'],
    [{ subsidised: 'no', adjustment: '5', adjustmentSubsidised: 'no' }, '155.00'],
  ])('keeps the subsidy apart: %o', (answers, base) => {
    const shelf = { ...shelfWith(), catalog: realCatalog };
    const outcome = slip(NAGANO, ['40', '1100', '160'], { ...ADJUSTED, month: '2026-09', ...answers }, shelf);
    expect(stored(outcome).unit).toBe(base);
    expect(outcome.proposal.document.printedAdjustment).toEqual({ month: '2026-09', yen: '5' });
  });

  it('keeps a before-tax table before tax', () => {
    // 915.2 / 1.1 = 832; 248.446 / 1.1 = 225.86; subsidy 18 / 1.1 = 16.36; adjustment 11 / 1.1 = 10. 225.86 + 16.36 − 10 = 232.22.
    const answers = {
      ...ADJUSTED,
      month: '2026-09',
      subsidised: 'yes',
      adjustment: '11',
      adjustmentSubsidised: 'no',
    };
    const outcome = slip('kanazawa/general', ['20', '915.2', '248.446'], answers);
    expect(stored(outcome)).toMatchObject({ basic: '832.00', unit: '232.22' });
    expect(
      billOn(outcome.proposal.tariffs, 'kanazawa/general', '2026-09-30', 20, 10, 18).row.unitPrice.toString(),
    ).toBe('225.86');
  });

  it('adds tax for a table that includes it', () => {
    expect(stored(slip(NAGANO, ['40', '1000', '150.01'], { ...BASE, tax: 'excluded' }))).toMatchObject({
      basic: '1100.00',
      unit: '165.011',
    });
  });

  it.each([
    [{}, ['month', 'kind', 'tax']],
    [ADJUSTED, ['adjustment']],
    [{ ...ADJUSTED, month: '2026-09', adjustment: '5' }, ['subsidised', 'adjustmentSubsidised']],
    [{ ...ADJUSTED, subsidised: 'yes', adjustment: '5', adjustmentSubsidised: 'no' }, ['subsidy']],
  ])('assumes no answer: %o', (answers, gaps) => {
    expect(slip(NAGANO, ['40', '1100', '160'], answers)).toEqual({ gaps, faults: [] });
  });

  it('grades one band only, and adds a second slip to the same document', () => {
    const first = slip(NAGANO, ['76', '1100', '170'], BASE).proposal;
    // 26 to 76 m³ is proven. January to March and December use more.
    expect(estimatedMonths(first.edition, decimals(SAMPLE_USAGE))).toEqual([1, 2, 3, 12]);
    const { tariffs, edition } = slip(NAGANO, ['77', '1600', '163'], BASE, shelfWith(first.tariffs)).proposal;
    expect(tariffs).toHaveLength(1);
    expect(edition.prices.seasons[0].bands.map(({ source }) => source?.grade)).toEqual([
      undefined,
      'entered',
      'entered',
      undefined,
    ]);
    expect(estimatedMonths(edition, decimals(SAMPLE_USAGE))).toEqual([]);
  });

  it('sets the band in the season of the slip', () => {
    const { only, document } = slip(
      'nagano-toshi-gas/hot-water-heating',
      ['10', '850', '171'],
      BASE,
    ).proposal;
    expect(only).toEqual({ season: 1, band: 0 });
    expect(document.prices.seasons[0].bands[0].basic).toBe('859.00');
  });

  it('refuses a slip from before the revision, and a base price below zero', () => {
    expect(slip(NAGANO, ['40', '1100', '160'], { ...BASE, month: '2026-06' }).revisedOn).toBe('2026-07-01');
    expect(flawsOf(slip(NAGANO, ['40', '1100', '16'], { ...ADJUSTED, adjustment: '20' }))).toEqual([
      'prices.seasons.0.bands.1.unit: number',
    ]);
  });
});

describe('a whole sheet', () => {
  const bands = [
    { name: 'A', upTo: '２０', basic: '９００円', unit: '180.50' },
    { name: 'B', basic: '1,300', unit: '160.50' },
  ];

  it('prices from its own month, and leaves earlier bills to the bundled edition', () => {
    const { tariffs } = sheet(NAGANO, bands, BASE).proposal;
    // 1,300 + 160.50 × 30 = 6,115.
    expect(billOn(tariffs, NAGANO, '2026-12-05', 30).total.toNumber()).toBe(6115);
    expect(billOn(tariffs, NAGANO, '2026-11-30', 30).row.cited.source.grade).toBe('estimated');
  });

  it('reaches back to the first month compared, but never under the bundled edition', () => {
    const dated = (from) => sheet(NAGANO, bands, BASE, { shelf: shelfWith([], from) }).proposal.document;
    expect(dated('2026-09').effective).toBe('2026-09-01');
    expect(dated('2026-06')).toMatchObject({ effective: '2026-05-30', billsFrom: '2026-07-01' });
  });

  it('takes the place of an earlier entry', () => {
    const shelf = shelfWith(slip(NAGANO, ['40', '1100', '170'], BASE).proposal.tariffs);
    expect(sheet(NAGANO, bands, BASE, { shelf }).proposal.tariffs.map(({ effective }) => effective)).toEqual([
      '2026-12-01',
    ]);
  });

  it('makes a reference plan current, on the formula that the user names', () => {
    const name = 'nagano-toshi-gas/cogeneration';
    const old = editionToChange(shelfWith(), planName(name));
    const { edition } = sheet(name, bands, BASE).proposal;
    expect([edition.reference, edition.warning, edition.changeovers]).toEqual([undefined, undefined, []]);
    expect(edition).toMatchObject({ conditions: old.conditions, payment: old.payment, terms: old.terms });
    expect(edition.prices.source).toEqual({
      grade: 'entered',
      asOf: '2026-12-21',
      document: '利用者が入力した料金表',
    });
    expect(edition.adjustment.base.price.toNumber()).toBe(85860);
    expect(
      sheet(name, bands, BASE, { generalFormula: false }).proposal.edition.adjustment.base.price.toNumber(),
    ).toBe(39560);
  });

  it('takes a printed adjustment off every band', () => {
    const { document } = sheet(NAGANO, bands, { ...ADJUSTED, adjustment: '▲2.5' }).proposal;
    expect(document.prices.seasons[0].bands.map(({ unit }) => unit)).toEqual(['183.00', '163.00']);
  });

  it('starts without any of our figures, and points at faulty fields', () => {
    const shelf = shelfWith();
    expect(
      JSON.stringify(openEntry(shelf, planName('kanazawa/general')).document.prices.seasons),
    ).not.toMatch(/620|upTo/);
    const faulty = [
      { ...bands[0], basic: ' ' },
      { ...bands[1], unit: '1,5' },
    ];
    expect(flawsOf(sheet(NAGANO, faulty, BASE))).toEqual([
      'prices.seasons.0.bands.0.basic: missing',
      'prices.seasons.0.bands.1.unit: number',
    ]);
  });
});
