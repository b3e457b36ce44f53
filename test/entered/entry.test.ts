import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { evaluate } from '../../src/advice/evaluate.ts';
import { BLANK_INPUTS } from '../../src/advice/inputs.ts';
import { loadCatalog } from '../../src/catalog/load.ts';
import { BLANK_ANSWERS } from '../../src/entered/conversion.ts';
import { enteredSource, withSeasons } from '../../src/entered/documents.ts';
import { withUnknownRounding } from '../../src/entered/doubted-prices.ts';
import { fromEarlierForms } from '../../src/entered/earlier-forms.ts';
import { fitInputs, generalOf, loadWith } from '../../src/entered/entered.ts';
import { openEntry, withPage } from '../../src/entered/entry.ts';
import { exportTariffs } from '../../src/entered/exchange.ts';
import { outlivedOn, outOfStep } from '../../src/entered/outlived.ts';
import { withoutSlipPrices } from '../../src/entered/slip-prices.ts';
import { correctFromSlip } from '../../src/entered/slip-correction.ts';
import { plansLacking } from '../../src/advice/verdict.ts';
import { seasonsOf } from '../../src/entered/sheet-parts.ts';
import { proposeEntry } from '../../src/entered/sheet.ts';
import { files, TODAY } from '../support/catalog.ts';
import { run, scratch } from '../support/command.ts';
import { addPlan, BASE, billOn, edit, flat, flawsOf, planName, shelfWith, YEAR } from './support.ts';

const source = enteredSource('sheet', TODAY);

const newSupplier = ({ id = 'test', answers, document, shelf = shelfWith() } = {}) =>
  edit(shelf, '', {
    owner: { format: '1', id, name: 'テストガス' },
    seasons: flat('1,000円', '２００'),
    answers: { ...BASE, ...answers },
    document,
  });
const withPlan = (tariffs, change) =>
  edit(shelfWith(tariffs), 'test', { seasons: flat('2000', '100'), answers: BASE, ...change }).proposal
    .tariffs;

/** The general tariff's year at 30 m³ a month. */
function yearOn(shelf, supplier) {
  const inputs = { ...BLANK_INPUTS, supplier, months: Array(12).fill({ usage: '30' }) };
  return evaluate(shelf.catalog, inputs, TODAY).advice.comparison.baseline.annual.toNumber();
}

/** A bundled supplier under another identifier, as if imported. */
const copyOf = (id) =>
  files
    .filter(({ path }) => path.startsWith(`${id}/`))
    .map(({ data }) => ({ ...data, ['plan' in data ? 'supplier' : 'id']: 'copy' }));

describe('a new supplier', () => {
  it('names every blank field and assumes no answer', () => {
    const outcome = edit(shelfWith(), '');
    expect(outcome.gaps).toEqual(['kind', 'tax']);
    expect(flawsOf(outcome)).toEqual([
      'owner.name: missing',
      'prices.seasons.0.bands.0.basic: missing',
      'prices.seasons.0.bands.0.unit: missing',
    ]);
  });

  it('with no date prices an earlier slip, and shows no date when it is edited', () => {
    const { tariffs } = newSupplier().proposal;
    // 1,000 + 200 × 20.
    expect(billOn(tariffs, 'test/general', '2026-01-31', 20).total.toNumber()).toBe(5000);
    expect(openEntry(shelfWith(tariffs), planName('test/general')).document.effective).toBe('');
    expect(edit(shelfWith(tariffs), 'test/general').proposal.tariffs).toEqual(tariffs);
  });

  it('is exported as a folder that passes `check`', () => {
    const folder = scratch(unzipSync(exportTariffs(withPlan(newSupplier().proposal.tariffs))));
    expect(run(['check', folder])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Valid files: 3.'),
    });
  });

  it('keeps a date that was given', () => {
    const { tariffs } = newSupplier({ document: { effective: '2026-04-01' } }).proposal;
    expect(openEntry(shelfWith(tariffs), planName('test/general')).document.effective).toBe('2026-04-01');
  });

  it('prices a plan that is the general tariff less a capped percentage, before tax', () => {
    const rates = [{ percent: '5%', cap: '2,000' }];
    const discounts = [{ id: 'd', name: '割引', rates, rounding: 'down', automatic: 'true', source }];
    const answers = { ...BASE, tax: 'excluded' };
    const tariffs = withPlan(newSupplier({ answers }).proposal.tariffs, {
      seasons: [{ months: YEAR, bands: 'general' }],
      answers,
      document: { discounts },
    });
    // 1,000 + 200 × 20 = 5,000; less 250; × 1.1 = 5,225. At 300 m³: 61,000 less the cap of 2,000; × 1.1 = 64,900.
    expect(
      [20, 300].map((usage) => billOn(tariffs, 'test/plan-1', '2027-01-31', usage).total.toNumber()),
    ).toEqual([5225, 64900]);
  });

  it('shares its formula with its plans, also when that comes later, and stores base prices for adjusted ones', () => {
    const adjustment = {
      average: { weights: { lng: '１', lpg: '' }, cap: '', source },
      base: { price: '80,000', source },
      rate: { per100Yen: '0.081', plusTax: 'true', source },
    };
    const answers = { kind: 'adjusted', month: '2026-04', subsidised: 'yes' };
    // 85,940 − 80,000 → 59 steps × 0.0891 = 5.2569 → 5.25. The subsidy is 6.
    expect(newSupplier({ answers, document: { adjustment } }).proposal.document.prices.seasons).toEqual(
      flat('1000.00', '200.75'),
    );
    const shelf = shelfWith(withPlan(newSupplier().proposal.tariffs));
    const { tariffs } = edit(shelf, 'test/general', { document: { adjustment } }).proposal;
    expect(tariffs.flatMap((each) => each.adjustment?.base.price ?? [])).toEqual(['80000', '80000']);
  });

  it('never takes another supplier’s identifier', () => {
    expect(flawsOf(newSupplier({ id: 'kanazawa' }))).toEqual(['owner.id: repeated']);
    const first = newSupplier({ id: '' }).proposal;
    const second = newSupplier({ id: '', shelf: shelfWith(first.tariffs) }).proposal;
    expect(shelfWith(second.tariffs).catalog.suppliers).toHaveLength(
      shelfWith().catalog.suppliers.length + 2,
    );
  });

  it('refuses an output condition with no limit, and a general tariff that starts too late', () => {
    const conditions = [{ kind: 'output', atMost: ' ', source }];
    expect(flawsOf(addPlan(flat('900', '165'), { document: { conditions } }))).toEqual([
      'conditions.0.atLeast: missing',
    ]);
    expect(newSupplier({ document: { effective: '2027-02-01' } }).startsLate).toBe(true);
  });
});

describe('editing', () => {
  it.each(['kanazawa', 'miyazaki-gas', 'nagano-toshi-gas', 'tsuyama-gas'])(
    'keeps every field of an imported %s',
    (id) => {
      const shelf = shelfWith(copyOf(id));
      for (const { plan, reference } of shelf.tariffs.filter((each) => each.plan)) {
        const { tariffs } = edit(shelf, `copy/${plan}`, reference && { generalFormula: false }).proposal;
        expect(tariffs).toHaveLength(shelf.tariffs.length);
        expect(tariffs).toEqual(expect.arrayContaining(shelf.tariffs));
      }
    },
  );

  it('writes a condition’s figure as a file does', () => {
    const conditions = [{ kind: 'output', atMost: '０．７kW', source }];
    const { document } = addPlan(flat('909', '165'), { document: { conditions } }).proposal;
    expect(document.conditions[0].atMost).toBe('700');
  });

  it('keeps older editions', () => {
    const documents = copyOf('tsuyama-gas');
    const older = { ...documents.find(({ plan }) => plan === 'fuel-cell'), effective: '2017-04-01' };
    const { tariffs } = edit(shelfWith([...documents, older]), 'copy/fuel-cell', {
      seasons: flat('900', '150'),
    }).proposal;
    expect([tariffs.length, tariffs.includes(older)]).toEqual([documents.length + 1, true]);
  });

  it('lets go of a plan or a supplier that has gone', () => {
    const inputs = { ...BLANK_INPUTS, supplier: 'test', plan: 'plan-1' };
    expect(fitInputs(inputs, shelfWith(newSupplier().proposal.tariffs).catalog).plan).toBe('general');
    expect(fitInputs(inputs, shelfWith().catalog).supplier).toBe('');
  });

  it('changes a pasted plan in place, under a new name too', () => {
    const first = addPlan(flat('909', '165')).proposal;
    const shelf = shelfWith(first.tariffs);
    expect(openEntry(shelf, planName('tokyo-gas/plan-1')).document.prices.seasons).toEqual(
      flat('909', '165'),
    );
    const { tariffs } = edit(shelf, 'tokyo-gas/plan-1', {
      seasons: flat('909', '166'),
      document: { name: '暖房' },
    }).proposal;
    expect(tariffs.map(({ plan, name }) => [plan, name])).toEqual([['plan-1', '暖房']]);
    // 909 + 166 × 10.
    expect(billOn(tariffs, 'tokyo-gas/plan-1', '2027-01-15', 10).total.toNumber()).toBe(2569);
  });

  it('drops the doubt on an old table once today’s prices are typed over it', () => {
    const old = addPlan(flat('759', '145.31')).proposal;
    const shelf = shelfWith(old.tariffs);
    expect(edit(shelf, 'tokyo-gas/plan-1').proposal.tariffs).toEqual(old.tariffs);
    const { document } = edit(shelf, 'tokyo-gas/plan-1', { seasons: flat('909', '165') }).proposal;
    expect([document.prices.seasons, document.adjustment.base.price]).toEqual([flat('909', '165'), '84950']);
  });

  it('takes a contract’s authority from a changed figure, and from no other', () => {
    const shelf = shelfWith(copyOf('nagano-toshi-gas'));
    const name = 'copy/hot-water-heating';
    const [first, ...rest] = openEntry(shelf, planName(name)).document.discounts;
    const discounts = [{ ...first, rates: [{ percent: '9' }] }, ...rest];
    const { document } = edit(shelf, name, { document: { discounts } }).proposal;
    expect([document.prices, ...document.discounts].map((part) => part.source.grade)).toEqual([
      'contract',
      'entered',
      ...rest.map(() => 'contract'),
    ]);
  });

  it('keeps a discount whose rounding is not known as an estimate', () => {
    const discounts = [
      {
        id: 'd',
        name: '割',
        rates: [{ percent: '3' }],
        rounding: 'down',
        source: withUnknownRounding(source),
      },
    ];
    const { edition } = addPlan(flat('909', '165'), { document: { discounts } }).proposal;
    expect(edition.discounts[0].source.grade).toBe('estimated');
  });

  it('moves a month between seasons', () => {
    const before = [{ months: YEAR }, { months: [] }];
    const after = withSeasons(before, [before[0], { months: ['1', '12'] }]);
    expect(after[0].months).toEqual(YEAR.slice(1, -1));
    expect(withSeasons(after, [after[1]])[0].months).toEqual(YEAR);
  });
});

it('a plan that was pasted for a kind of equipment ends the notice that we lack one', () => {
  const conditions = [{ kind: 'heating', where: 'room', source }];
  const { tariffs } = addPlan(flat('909', '165'), { document: { conditions } }).proposal;
  const inputs = {
    ...BLANK_INPUTS,
    supplier: 'tokyo-gas',
    roomHeating: 'yes',
    generator: 'fuel-cell',
    months: Array(12).fill({ usage: '30' }),
  };
  const lacking = (entered) =>
    plansLacking(evaluate(shelfWith(entered).catalog, inputs, TODAY).advice).map(
      (each) => each.conditions[0].kind,
    );
  expect([lacking([]), lacking(tariffs)]).toEqual([['heating', 'generator'], ['generator']]);
});

it('prices from a slip go when its month turns out to be wrong, and another slip’s stay', () => {
  const correct = (tariffs, usage, title) => {
    const shelf = shelfWith(tariffs);
    const answers = { ...BLANK_ANSWERS, ...BASE };
    return correctFromSlip(
      shelf,
      generalOf(shelf, 'nagano-toshi-gas'),
      { usage, basic: '1100', unit: '170', answers },
      title,
    ).proposal.tariffs;
  };
  const without = (tariffs) => withoutSlipPrices(shelfWith(tariffs), 'nagano-toshi-gas', 'December');
  const november = correct([], '10', 'November');
  expect([
    without(correct([], '40', 'December')),
    without(correct(november, '40', 'December')),
    without(november),
  ]).toEqual([[], november, undefined]);
});

describe('a second paste', () => {
  const shelf = shelfWith();
  const { bands } = flat('909', '165')[0];
  const paste = (entry, name, months, stated) =>
    withPage(shelf, entry, seasonsOf([{ months, bands }], false), { name, stated, discount: false });
  const first = paste(openEntry(shelf, planName('tokyo-gas')), '暖房プラン', [12, 1], {
    tax: 'excluded',
    kind: 'base',
  });
  const changed = (document) => ({ ...first, document: { ...first.document, ...document } });

  it('keeps nothing of another plan: its name, seasons, answers or discounts', () => {
    const { document, answers } = paste(changed({ discounts: [{ id: 'd' }] }), undefined, undefined, {});
    expect([document.name, document.prices.seasons, document.discounts]).toEqual([
      '',
      flat('909', '165'),
      undefined,
    ]);
    expect([answers.tax, answers.kind]).toEqual(['', '']);
  });

  it('keeps a name that the user typed, with its discounts', () => {
    const { document } = paste(
      changed({ name: 'うちの', discounts: [{ id: 'd' }] }),
      '発電プラン',
      undefined,
      {},
    );
    expect([document.name, document.discounts]).toEqual(['うちの', [{ id: 'd' }]]);
  });
});

describe('a printed adjustment', () => {
  const answers = { kind: 'adjusted', tax: 'included', month: '2026-12', adjustment: '25' };
  const corrected = (more) =>
    edit(shelfWith(), 'miyazaki-gas/general', {
      seasons: flat('1000', '300'),
      answers: { ...answers, ...more },
    }).proposal;

  it('prices a new supplier’s year, on the page and in the command that reads its export', () => {
    const { tariffs } = newSupplier({ answers }).proposal;
    // The printed prices bill 1,000 + 200 × 30 = 7,000 a month.
    expect(yearOn(shelfWith(tariffs), 'test')).toBe(84_000);
    const folder = scratch(unzipSync(exportTariffs(tariffs)));
    const usage = scratch({
      'usage.csv': `month,usage\n${YEAR.map((month) => `2026-${month},30`).join('\n')}`,
    });
    const options = ['--tariffs', folder, '--supplier', 'test', '--usage', `${usage}/usage.csv`];
    const { stdout } = run(['compare', ...options, '--json']);
    expect(JSON.parse(stdout).plans[0].annual).toBe('84000');
  });

  it('may be unknown for a new supplier, and giving it later changes no bill', () => {
    const unknown = { ...answers, adjustment: '' };
    const tariffs = withPlan(newSupplier({ answers: unknown }).proposal.tariffs, { answers: unknown });
    const given = edit(shelfWith(tariffs), 'test/general', { answers: { ...answers, adjustment: '12.5' } })
      .proposal.tariffs;
    const inputs = { ...BLANK_INPUTS, supplier: 'test', months: Array(12).fill({ usage: '30' }) };
    // 1,000 + 200 × 30 and 2,000 + 100 × 30 a month.
    for (const each of [tariffs, given])
      expect(
        evaluate(shelfWith(each).catalog, inputs, TODAY).advice.comparison.plans.map(({ cost }) =>
          Number(cost.annual),
        ),
      ).toEqual([84_000, 60_000]);
    expect(openEntry(shelfWith(given), planName('test/plan-1'))).toMatchObject({
      document: { prices: { seasons: flat('2000.00', '100') } },
      answers: { kind: 'adjusted', month: '2026-12', adjustment: '12.5' },
    });
  });

  it('that is unknown lets only the same month’s prices be compared', () => {
    const unknown = { ...answers, adjustment: '' };
    const general = newSupplier({ answers: unknown }).proposal.tariffs;
    const unlike = (given) =>
      outOfStep(withPlan(general, { answers: given, document: { name: '暖房' } }), 'test');
    expect([unknown, { ...unknown, month: '2026-11' }, BASE].map(unlike)).toEqual([[], ['暖房'], ['暖房']]);
  });

  it('and a subsidy are put back when the table is opened again, which then saves unchanged', () => {
    const subsidised = { ...answers, month: '2026-09', subsidised: 'yes', adjustmentSubsidised: 'no' };
    const { tariffs } = newSupplier({ answers: subsidised }).proposal;
    // 200 + 18 − 25 is stored.
    expect(tariffs[1].prices.seasons).toEqual(flat('1000.00', '193.00'));
    expect(openEntry(shelfWith(tariffs), planName('test/general')).document.prices.seasons).toEqual(
      flat('1000.00', '200'),
    );
    expect(edit(shelfWith(tariffs), 'test/general').proposal.tariffs).toEqual(tariffs);
  });

  it('is part of its correction, and is left out if the user says so', () => {
    // 1,000 + 300 × 30 = 10,000 a month.
    expect(yearOn(shelfWith(corrected().tariffs), 'miyazaki-gas')).toBe(120_000);
    expect(corrected({ priceYear: false }).document.printedAdjustment).toBeUndefined();
  });

  /** The same device after the site has changed one of its files. */
  function later(tariffs, path, change) {
    const changed = files.map((file) =>
      file.path.startsWith(path) ? { ...file, data: change(file.data) } : file,
    );
    const bundled = { files: changed, catalog: loadCatalog(changed).catalog };
    return { ...shelfWith(), bundled, tariffs, catalog: loadWith({ bundled }, tariffs).catalog };
  }
  const home = { supplier: 'miyazaki-gas', fuel: BLANK_INPUTS.fuel };
  const newFuel = (rows) => [...rows, { ...rows.at(-1), reading_month: '2027-01' }];

  it('is outlived by the site’s newer fuel prices, and goes without its correction', () => {
    const { tariffs, document } = corrected();
    expect(outlivedOn(shelfWith(tariffs), home)).toBeUndefined();
    expect(outlivedOn(later(tariffs, 'national/fuel-prices', newFuel), home)).toMatchObject({
      plans: [],
      fuel: { typed: '2026-12', site: '2027-01' },
      tariffs: [expect.not.objectContaining({ printedAdjustment: document.printedAdjustment })],
    });
  });

  it('that was typed for the year is outlived too, unless its supplier has no formula', () => {
    const fuel = { kind: 'adjustment', month: '2026-12', yen: '25' };
    const shelf = later(newSupplier().proposal.tariffs, 'national/fuel-prices', newFuel);
    expect(outlivedOn(shelf, { ...home, fuel }).fuelInput).toEqual({ kind: 'recorded' });
    expect(outlivedOn(shelf, { supplier: 'test', fuel })).toBeUndefined();
  });

  it('and its correction are outlived by a new price of the site’s, and not by a new note', () => {
    const { tariffs, document } = corrected();
    const withPrices = (change) => (data) => ({ ...data, prices: { ...data.prices, ...change } });
    const outlived = (entered, change) =>
      outlivedOn(later(entered, 'miyazaki-gas/general', withPrices(change)), home);
    expect(outlived(tariffs, { seasons: flat('800', '250') })).toMatchObject({
      plans: [document.name],
      tariffs: [],
    });
    expect(outlived(tariffs, { source: { ...source, grade: 'published' } })).toBeUndefined();
    // An earlier release kept no checksum.
    const unmarked = [{ ...document, corrects: undefined }];
    expect(outlived(unmarked, { source: { ...source, asOf: '2027-01-05' } }).tariffs).toEqual([]);
  });
});

describe('a form that an earlier release left half filled', () => {
  it('for a supplier opens as its general tariff, with its plan to follow', () => {
    const tab = JSON.parse(readFileSync('test/storage/samples/tab-v1.json', 'utf8')).forms['gas-kurabe:tab'];
    const forms = { ...JSON.parse(tab).forms, 'tariffs:supplier:/plan-1:pasted:0': '基本料金' };
    const { 'plan:/': entry, ...gone } = fromEarlierForms(shelfWith(), forms);
    expect(Object.keys(gone)).toEqual(['tariffs:supplier', 'tariffs:supplier:/plan-1:pasted:0']);
    expect([entry.owner.name, entry.document.plan, entry.next.pasted]).toEqual([
      'わがまちガス',
      'general',
      { year: '基本料金' },
    ]);
  });

  it('for a pasted plan can be saved with all that it held', () => {
    const answers = { ...BLANK_ANSWERS, ...BASE };
    const entries = fromEarlierForms(shelfWith(), {
      'tariffs:name:tokyo-gas': '発電',
      'tariffs:sheet:tokyo-gas/': {
        seasons: flat('909', '165'),
        answers,
        generalFormula: true,
        needs: ['generator:fuel-cell'],
      },
    });
    expect(proposeEntry(shelfWith(), entries['plan:tokyo-gas/']).proposal.document).toMatchObject({
      name: '発電',
      prices: { seasons: flat('909', '165') },
      conditions: [{ kind: 'generator', oneOf: ['fuel-cell'] }, { kind: 'stated' }],
    });
  });
});
