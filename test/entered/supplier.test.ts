import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { BLANK_INPUTS } from '../../src/advice/inputs.ts';
import { edited, enteredSource, withSeasons } from '../../src/entered/documents.ts';
import { fitInputs } from '../../src/entered/entered.ts';
import { exportTariffs } from '../../src/entered/exchange.ts';
import { blankSupplier, buildSupplier, draftOfSupplier } from '../../src/entered/supplier.ts';
import { files, TODAY } from '../support/catalog.ts';
import { run, scratch } from '../support/command.ts';
import { billOn, flawsOf, shelfWith, YEAR } from './support.ts';

const source = enteredSource('sheet', TODAY);
const build = (draft, shelf = shelfWith()) => buildSupplier(shelf, draft, source);

function typed({ answers, plan, general, id = 'test' } = {}) {
  const draft = structuredClone(blankSupplier('一般料金', source));
  Object.assign(draft.supplier, { id, name: 'テストガス' });
  Object.assign(draft.answers, { kind: 'base', tax: 'included' }, answers);
  Object.assign(draft.general.prices.seasons[0].bands[0], { basic: '1,000円', unit: '２００' });
  Object.assign(draft.plans[0].document.prices.seasons[0].bands[0], { basic: '2000', unit: '100' });
  Object.assign(draft.general, general);
  Object.assign(draft.plans[0].document, { name: 'プラン' }, plan);
  return draft;
}

/** A bundled supplier under another identifier, as if imported. */
const copyOf = (id) =>
  files
    .filter(({ path }) => path.startsWith(`${id}/`))
    .map(({ data }) => ({ ...data, ['plan' in data ? 'supplier' : 'id']: 'copy' }));

describe('a new supplier', () => {
  it('names every blank field and assumes no answer', () => {
    const outcome = build(blankSupplier('一般料金', source));
    expect(outcome.gaps).toEqual(['kind', 'tax']);
    expect(flawsOf(outcome)).toEqual([
      'supplier.name: missing',
      'general.prices.seasons.0.bands.0.basic: missing',
      'general.prices.seasons.0.bands.0.unit: missing',
      'plans.0.name: missing',
      'plans.0.prices.seasons.0.bands.0.basic: missing',
      'plans.0.prices.seasons.0.bands.0.unit: missing',
    ]);
  });

  it('with no date prices an earlier slip, and shows no date when it is edited', () => {
    const { tariffs } = build(typed()).ready;
    // 1,000 + 200 × 20.
    expect(billOn(tariffs, 'test/general', '2026-01-31', 20).total.toNumber()).toBe(5000);
    const shelf = shelfWith(tariffs);
    const draft = draftOfSupplier(shelf, 'test');
    expect([draft.general.effective, draft.plans[0].document.effective]).toEqual(['', '']);
    expect(build(draft, shelf).ready.tariffs).toEqual(tariffs);
  });

  it('is exported as a folder that passes `check`', () => {
    const folder = scratch(unzipSync(exportTariffs(build(typed()).ready.tariffs)));
    expect(run(['check', folder])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Valid files: 3.'),
    });
  });

  it('keeps a date that was given', () => {
    const { tariffs } = build(typed({ general: { effective: '2026-04-01' } })).ready;
    expect(draftOfSupplier(shelfWith(tariffs), 'test').general.effective).toBe('2026-04-01');
  });

  it('prices a plan that is the general tariff less a capped percentage, before tax', () => {
    const discount = {
      id: 'd',
      name: '割引',
      rates: [{ percent: '5%', cap: '2,000' }],
      rounding: 'down',
      automatic: 'true',
      source,
    };
    const prices = { tax: 'included', source, seasons: [{ months: YEAR, bands: 'general' }] };
    const { tariffs } = build(
      typed({ answers: { tax: 'excluded' }, plan: { prices, discounts: [discount] } }),
    ).ready;
    // 1,000 + 200 × 20 = 5,000; less 250; × 1.1 = 5,225. At 300 m³: 61,000 less the cap of 2,000; × 1.1 = 64,900.
    expect(
      [20, 300].map((usage) => billOn(tariffs, 'test/plan-1', '2027-01-31', usage).total.toNumber()),
    ).toEqual([5225, 64900]);
  });

  it('shares the general formula, and stores base prices for adjusted ones', () => {
    const adjustment = {
      average: { weights: { lng: '１', lpg: '' }, cap: '', source },
      base: { price: '80,000', source },
      rate: { per100Yen: '0.081', plusTax: 'true', source },
    };
    const answers = { kind: 'adjusted', month: '2026-04', subsidised: 'yes' };
    const { editions } = build(typed({ answers, general: { adjustment } })).ready;
    // 85,940 − 80,000 → 59 steps × 0.0891 = 5.2569 → 5.25. The subsidy is 6.
    expect(editions.map(({ prices }) => prices.seasons[0].bands[0].unit.toString())).toEqual([
      '200.75',
      '100.75',
    ]);
    expect(editions[1].adjustment).toEqual(editions[0].adjustment);
  });

  it('never takes another supplier’s identifier', () => {
    expect(flawsOf(build(typed({ id: 'kanazawa' })))).toEqual(['supplier.id: repeated']);
    const first = build(typed({ id: '' })).ready;
    const second = build(typed({ id: '' }), shelfWith(first.tariffs)).ready;
    expect(shelfWith(second.tariffs).catalog.suppliers).toHaveLength(
      shelfWith().catalog.suppliers.length + 2,
    );
  });

  it('refuses an output condition with no limit, and a general tariff that starts too late', () => {
    expect(
      flawsOf(build(typed({ plan: { conditions: [{ kind: 'output', atMost: ' ', source }] } }))),
    ).toEqual(['plans.0.conditions.0: missing']);
    expect(build(typed({ general: { effective: '2027-02-01' } })).objection).toBe('starts-late');
  });
});

describe('editing', () => {
  it.each(['kanazawa', 'miyazaki-gas', 'nagano-toshi-gas', 'tsuyama-gas'])(
    'keeps every field of an imported %s',
    (id) => {
      const shelf = shelfWith(copyOf(id));
      const { tariffs } = build(draftOfSupplier(shelf, 'copy'), shelf).ready;
      expect(tariffs).toHaveLength(shelf.tariffs.length);
      expect(tariffs).toEqual(expect.arrayContaining(shelf.tariffs));
    },
  );

  it('keeps older editions, and drops them with their plan', () => {
    const documents = copyOf('tsuyama-gas');
    const older = { ...documents.find(({ plan }) => plan === 'fuel-cell'), effective: '2017-04-01' };
    const shelf = shelfWith([...documents, older]);
    const draft = draftOfSupplier(shelf, 'copy');
    expect(build(draft, shelf).ready.tariffs).toContainEqual(older);
    const { tariffs } = build({ ...draft, plans: [] }, shelf).ready;
    expect(tariffs).toHaveLength(2);
    const inputs = { ...BLANK_INPUTS, supplier: 'copy', plan: 'fuel-cell' };
    expect(fitInputs(inputs, shelfWith(tariffs).catalog).plan).toBe('general');
    expect(fitInputs(inputs, shelfWith().catalog).supplier).toBe('');
  });

  it('takes a contract’s authority from a changed figure, and upgrades no estimate', () => {
    expect(edited({ source: { grade: 'contract' }, clause: '§1' }, source)).toEqual({ source });
    expect(edited({ source: { grade: 'estimated' } }, source).source.grade).toBe('estimated');
  });

  it('moves a month between seasons', () => {
    const before = [{ months: YEAR }, { months: [] }];
    const after = withSeasons(before, [before[0], { months: ['1', '12'] }]);
    expect(after[0].months).toEqual(YEAR.slice(1, -1));
    expect(withSeasons(after, [after[1]])[0].months).toEqual(YEAR);
  });
});
