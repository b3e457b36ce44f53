import { expect, test } from 'vitest';
import { sharedSeasons, stretches } from '../../src/engine/break-even.ts';
import { answerQuestion, questionOf } from '../../src/api/compare.ts';
import { costsIf, fuelRecordsByPrice } from '../../src/engine/what-if.ts';
import { formulaWarning } from '../../src/i18n/advice/basis.ts';
import { breakEvenWords, seasonTitle } from '../../src/i18n/answer/why.ts';
import { catalog, SAMPLE_USAGE, TODAY } from '../support/catalog.ts';
import { bands, catalogWith, edition, formula, table } from '../support/tariffs.ts';

const advise = (request, tariffs = catalog) => answerQuestion(questionOf(request), tariffs, TODAY);

test('Kanazawa’s plan is dearer at 16 to 26 m³ in winter, and only then', () => {
  const { comparison } = advise({ supplier: 'kanazawa', usage: SAMPLE_USAGE });
  const seasons = sharedSeasons(comparison.plans[1].cost.bills, comparison.year.general);
  const words = seasons.map(({ plan, general }) =>
    breakEvenWords(stretches(plan, general), true).en.replaceAll('\u00a0', ' '),
  );
  expect(seasons.map((season) => seasonTitle(season).ja)).toEqual([
    '冬期（12月〜3月）',
    '冬期以外（4月〜11月）',
  ]);
  // The gap is widest at 25 m³: (620 + 247.96 × 25) − (832 + 233.86 × 25) = 140.5 before tax, about 155 with it.
  expect(words[0]).toMatch(/^From 27 m³ .* At 16 to 26 m³ it costs more .* about ¥1[56]0 a month\.$/);
  expect(words[1]).toBe('From 16 m³ a month it is cheaper than the general tariff.');
});

// The plan is 10 yen/m³ cheaper at the base price, but only the general tariff's adjustment is capped.
const adjustment = { weights: { lng: '1' }, base: '85940', per100Yen: '0.1', plusTax: 'false' };
const capped = catalogWith(
  edition('general', {
    prices: table(bands([undefined, '1000', '200'])),
    adjustment: formula({ ...adjustment, cap: '100000' }),
  }),
  edition('free', { prices: table(bands([undefined, '1000', '190'])), adjustment: formula(adjustment) }),
);

test('a saving moves with usage, and turns into a loss past the baseline’s cap', () => {
  const advice = advise({ supplier: 'test', usage: Array(12).fill(50) }, capped);
  const [, plan] = advice.comparison.plans;
  const records = fuelRecordsByPrice(capped);
  const saving = (whatIf) => String(costsIf(capped, advice.comparison, plan, whatIf).cost.saving);

  expect([saving({ usagePercent: -20 }), saving({}), saving({ usagePercent: 20 })]).toEqual([
    '4800',
    '6000',
    '7200',
  ]);
  expect([records[0].month, records.at(-1).month]).toEqual(['2021-01', '2023-01']);
  // At LNG 152,790 the plan rises by 66.8 and the general tariff by 14.0: (10 − 52.8) × 600 m³.
  expect([saving({ fuel: records[0] }), saving({ fuel: records.at(-1) })]).toEqual(['6000', '-25680']);
  expect(formulaWarning(advice, plan).en).toContain('different caps');
});

test('only a plan on another formula gets the formula warning', () => {
  const advice = advise({ supplier: 'nagano-toshi-gas', usage: SAMPLE_USAGE });
  const [, cogeneration, heating] = advice.comparison.plans;
  expect(formulaWarning(advice, cogeneration).en).toContain('different fuel formulas');
  expect(formulaWarning(advice, heating)).toBeUndefined();
});
