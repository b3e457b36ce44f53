import { describe, expect, test } from 'vitest';
import { evaluate } from '../../src/advice/evaluate.ts';
import { BLANK_INPUTS, withMonth } from '../../src/advice/inputs.ts';
import { replayOf } from '../../src/advice/months.ts';
import { nextActionOf } from '../../src/advice/next.ts';
import { basisLine, basisOf } from '../../src/i18n/advice/basis.ts';
import { comparisonCsv } from '../../src/i18n/advice/comparison-csv.ts';
import { nextStep, notesOf } from '../../src/i18n/advice/next.ts';
import { wordFinding } from '../../src/i18n/advice/verdict.ts';
import { nextWithStaff } from '../../src/i18n/staff/next.ts';
import { rankingBasis } from '../../src/i18n/staff/prospects.ts';
import { compare } from '../../src/index.ts';
import { catalog, SAMPLE_USAGE, TODAY } from '../support/catalog.ts';
import { run, scratch } from '../support/command.ts';
import { bands, catalogWith, edition, source, table } from '../support/tariffs.ts';
import { FUEL_CELL } from './support.ts';

const YEAR = SAMPLE_USAGE.map((usage) => ({ usage: String(usage) }));
const only = (calendarMonth, month) => withMonth(BLANK_INPUTS, calendarMonth, month).months;
const adviceOn = (today, supplier, answers, tariffs = catalog) =>
  evaluate(tariffs, { ...BLANK_INPUTS, supplier, months: YEAR, ...answers }, today).advice;
const japanese = (texts) => texts.map(({ ja }) => ja).join('');

// The newest pinned fuel prices are for October 2026.
describe('as our prices age', () => {
  const on = (today, answers) => adviceOn(today, 'tsuyama-gas', { ...FUEL_CELL, ...answers });

  // The saving is that of test/cases/comparisons.jsonl.
  test('two months behind, the saving holds to the yen', () => {
    const advice = on('2026-12-31');
    expect([wordFinding(advice).amount.size.ja, nextActionOf(advice)]).toEqual(['55,158円', 'apply']);
  });

  test('three months behind, it is a guide that says why, and nobody is told to apply', () => {
    const advice = on('2027-01-01');
    expect([wordFinding(advice).amount.size.ja, nextActionOf(advice)]).toEqual(['約55,200円', 'confirm']);
    for (const text of [basisLine(advice).ja, japanese(basisOf(advice)), comparisonCsv(advice, 'ja')])
      expect(text).toContain('原料価格が3か月前のままのため、目安です。');
    expect(comparisonCsv(advice, 'ja')).not.toMatch(/55,?158/);
  });

  test('the age is said beside any other reason', () => {
    expect(basisLine(adviceOn('2027-03-01', 'osaka-gas')).ja).toMatch(/2025年12月時点.*5か月前/);
    expect(basisLine(on('2027-03-01', { months: only(2, { usage: '104' }) })).ja).toMatch(/推計.*5か月前/);
  });

  test('fuel prices that were entered keep it exact, until they age too', () => {
    const fuel = { kind: 'prices', month: '2027-03', prices: { lng: '85940', lpg: '81040' } };
    const actions = ['2027-05-31', '2027-06-01'].map((today) => nextActionOf(on(today, { fuel })));
    expect(actions).toEqual(['apply', 'confirm']);
  });

  test('an old month that was chosen, or came in a link, holds to the yen but is no ground to apply', () => {
    const advice = on(TODAY, { fuel: { kind: 'recorded', month: '2026-04' } });
    expect([wordFinding(advice).amount.size.ja, nextActionOf(advice)]).toEqual(['55,158円', 'confirm']);
  });

  test('after a year that is the first thing said, whatever was entered', () => {
    const fuel = { kind: 'prices', month: '2031-06', prices: { lng: '85940', lpg: '81040' } };
    expect(japanese(notesOf(on('2027-09-30')))).not.toContain('更新されていません');
    expect(notesOf(on('2027-10-01'))[0].ja).toContain('2026年10月のもので、1年以上更新されていません');
    expect(notesOf(on('2031-06-15', { fuel }))[0].ja).toContain('4年以上');
    expect(nextActionOf(on('2031-06-15', { fuel }))).toBe('confirm');
    expect(nextActionOf(on('2031-06-15', { plan: 'fuel-cell' }))).toBe('ask-plans');
  });

  test('a replay of past months still holds to the yen', () => {
    const advice = on('2031-06-15');
    expect(replayOf(advice, advice.verdict.lead.plan, YEAR).value.guide).toBe(false);
  });

  test('the command says the same', () => {
    const rows = SAMPLE_USAGE.map((usage, at) => `2030-${String(at + 1).padStart(2, '0')},${usage}`);
    const usage = `${scratch({ 'usage.csv': ['month,usage', ...rows].join('\n') })}/usage.csv`;
    const args = ['compare', '--supplier', 'tsuyama-gas', '--usage', usage, '--generator', 'fuel-cell'];
    const { stdout } = run(args, { env: { TEST_DAY: '2071-06-15' } });
    expect(stdout).toMatch(/^The prices behind this comparison are from/);
    expect(stdout).toMatch(/would save you about ¥[^]*before you apply/);
  });

  test.each([
    [TODAY, '国の補助は1月〜3月分のみ含む'],
    ['2031-06-15', '国の補助は、この期間の情報がないため含まず'],
  ])('on %s only the subsidy that we hold is claimed', (today, words) => {
    expect(japanese(basisOf(on(today, { subsidy: true })))).toContain(words);
  });
});

test('the office’s list claims no subsidy that we lack, and says how old its fuel prices are', () => {
  const { supplier, fuel, comparison } = adviceOn('2031-06-15', 'tsuyama-gas');
  const basis = { supplier, fuel, months: comparison.year.months, today: '2031-06-15', subsidised: [] };
  expect(rankingBasis(basis).en).toMatch(/56 months old\. Priced with no government subsidy/);
});

describe('where the estimated months could turn the verdict round', () => {
  const september = (usage, answers) =>
    adviceOn(TODAY, 'hokkaido-gas', {
      gasHeater: 'ff',
      generator: 'none',
      months: only(9, { usage }),
      ...answers,
    });

  test('a winter month is asked for, and nobody is told to apply', () => {
    const advice = september('20');
    expect(wordFinding(advice).sentence.ja).toMatch(/おトクです。.*割高になることもあります/);
    for (const { ja } of [nextStep(advice).action, nextWithStaff(advice, '佐藤')]) {
      expect(ja).toMatch(/^決める前に、(12|1|2)月のご使用量.*割高（最大で約/);
      expect(ja).not.toContain('申し込み');
    }
  });

  test('a year that is known settles it', () => {
    expect(nextActionOf(september('', { months: YEAR }))).toBe('apply');
  });

  test('no single slip is told to apply with a loss in its range, or to stay with a real gain in it', () => {
    const seen = new Set();
    for (let usage = 4; usage <= 40; usage += 1) {
      const home = { gasHeater: 'ff', generator: 'none', centralHeating: false };
      const months = Array.from({ length: 12 }, (_, at) => (at === 8 ? usage : null));
      const { action, plans } = compare({ supplier: 'hokkaido-gas', home, usage: months }, catalog);
      const [low, high] = plans.find(({ plan }) => plan.endsWith('ff-heating')).savingRange.map(Number);
      expect(action === 'apply' && low < 0).toBe(false);
      expect(action === 'nothing' && high >= 1000).toBe(false);
      seen.add(action);
    }
    expect([...seen]).toEqual(expect.arrayContaining(['nothing', 'add-month', 'apply']));
  });
});

describe('a slip that is another contract’s', () => {
  // April 2026 for 67 m³ is 17,396 yen on the general tariff and 10,451 on エコeプラン: see the slip check's tests.
  const withSlip = (amount, answers, more) =>
    adviceOn(TODAY, 'miyazaki-gas', {
      ...FUEL_CELL,
      months: only(4, { usage: '67', amount, year: 2026, ...more }),
      ...answers,
    });

  test('makes the headline a question, and the saving only what holds otherwise', () => {
    const advice = withSlip('10451');
    const { intro, amount, sentence } = wordFinding(advice);
    expect([intro.ja, amount]).toEqual(['今のご契約は、すでにエコeプランではありませんか？', undefined]);
    expect(sentence.ja).toMatch(/1円まで一致します。一般料金をご契約の場合は、.*おトクです/);
    expect(nextStep(advice).action.ja).toContain('契約種別');
  });

  test('is asked about the other way round too', () => {
    expect(withSlip('17396', { plan: 'eco-e' }).billedAs.contract.plan).toBe('general');
  });

  test.each([
    ['the present plan’s amount', () => withSlip('17396')],
    ['an amount that is no plan’s', () => withSlip('14000')],
    ['a yes', () => withSlip('10451', { plan: 'eco-e' })],
    ['a no', () => withSlip('10451', {}, { confirmed: ['amount'] })],
  ])('is not asked about after %s', (_, advice) => {
    expect(advice().billedAs).toBeUndefined();
  });

  test('goes by the newest slip, since the plan may have changed', () => {
    const months = withMonth({ months: only(4, { usage: '67', amount: '10451', year: 2026 }) }, 5, {
      usage: '67',
      // The same prices, without April's subsidy of 6 yen/m³.
      amount: String(17_396 + 6 * 67),
      year: 2026,
    }).months;
    expect(withSlip('', { months }).billedAs).toBeUndefined();
  });

  test('finds another seller', () => {
    // 1,223.46 + (129.65 + 19.51) × 30.
    const { billedAs } = adviceOn(TODAY, 'osaka-gas', { months: only(5, { usage: '30', amount: '5698' }) });
    expect(billedAs).toMatchObject({ contract: { plan: 'kepco' }, exact: true });
  });

  test('is asked about by the command', () => {
    const input = 'month,usage,amount\n2026-04,67,10451\n';
    const args = [
      'compare',
      '--supplier',
      'miyazaki-gas',
      '--usage',
      '-',
      '--generator',
      'fuel-cell',
      '--json',
    ];
    expect(JSON.parse(run(args, { input }).stdout)).toMatchObject({
      action: 'check-plan',
      verdict: { en: expect.stringMatching(/^Are you on the .* already\?/) },
    });
  });
});

describe('a slight saving', () => {
  const saving = (perMonth, terms) => {
    const priced = (basic) => table(bands([undefined, String(basic), '150']));
    const tariffs = catalogWith(
      edition('general', { prices: priced(1000) }),
      edition('plan', { prices: priced(1000 - perMonth), terms }),
    );
    return compare({ supplier: 'test', usage: SAMPLE_USAGE }, tariffs);
  };

  test('of 996 yen hardly matters, and one of 1,008 is worth applying for', () => {
    expect(saving(83)).toMatchObject({
      action: 'hardly-matters',
      verdict: { en: expect.stringMatching(/¥996 a year. That hardly matters/) },
      next: { en: 'The gap is under ¥1,000 a year, so there is little reason to change.' },
    });
    expect(saving(84).action).toBe('apply');
  });

  test('on an estimate that probably understates it, is not the last word', () => {
    const advice = adviceOn(TODAY, 'nagano-toshi-gas', {
      housing: 'dedicated',
      generator: 'none',
      roomHeating: 'yes',
      bathDryer: 'no',
      condensingHeater: 'no',
      months: only(12, { usage: '62' }),
    });
    expect(nextStep(advice).action.ja).toMatch(/1,000円未満.*1年のあいだ.*もっと大きいかもしれません/);
  });

  test('is set against the year for which the plan binds', () => {
    const term = { months: '12', countsFrom: 'change', source };
    expect(saving(24, { term }).next.en).toContain('would also bind you for a year');
  });
});

test('the headline’s own amount and discount are given where it assumes an open discount', () => {
  const discount = {
    id: 'home',
    name: 'Home discount',
    rates: [{ percent: '10' }],
    rounding: 'down',
    source,
    conditions: [{ kind: 'housing', oneOf: ['dedicated'], source }],
  };
  const tariffs = catalogWith(
    edition('general', { prices: table(bands([undefined, '1000', '150'])) }),
    edition('plan', { prices: table(bands([undefined, '980', '150'])), discounts: [discount] }),
  );
  // 980 + 150 × 20 = 3,980 saves 20 a month, and 398 more with the discount.
  expect(compare({ supplier: 'test', usage: Array(12).fill(20) }, tariffs)).toMatchObject({
    headline: 'test/plan',
    headlineDiscount: 'home',
    headlineAnnual: String(3582 * 12),
    headlineSaving: String(418 * 12),
    verdict: { en: expect.stringContaining('¥5,016') },
    plans: [{}, { discount: null, saving: '240' }],
  });
});
