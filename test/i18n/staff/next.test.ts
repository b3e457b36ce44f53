import { expect, test } from 'vitest';
import { evaluate } from '../../../src/advice/evaluate.ts';
import { MIYAZAKI_SAMPLE } from '../../advice/support.ts';
import { nextStep } from '../../../src/i18n/advice/next.ts';
import { nextWithStaff } from '../../../src/i18n/staff/next.ts';
import { QUOTE_WORDS } from '../../../src/i18n/staff/quote.ts';
import { quoteOf } from '../../../src/storage/quoting.ts';
import { evaluated } from '../../advice/support.ts';
import { catalog, TODAY } from '../../support/catalog.ts';

test('a staff member’s customer is warned to confirm today’s prices exactly when a household is', () => {
  const warned = catalog.suppliers.flatMap(({ id }) =>
    ['fuel-cell', 'none'].map((generator) => {
      const { advice } = evaluate(catalog, { ...MIYAZAKI_SAMPLE, supplier: id, generator }, TODAY);
      const { ja } = nextWithStaff(advice, '鈴木');
      expect(ja).toContain('担当の鈴木に');
      expect(ja.includes('今の料金')).toBe(nextStep(advice).action.ja.includes('今の料金'));
      return ja.includes('今の料金');
    }),
  );
  expect(new Set(warned)).toEqual(new Set([true, false]));
});

test('a home with the equipment for a plan that we lack is not told to stay, on the page or in its visit', () => {
  const adviceFor = (roomHeating) => evaluated('tsuyama-gas', { generator: 'none', roomHeating }).advice;
  const [heated, plain] = [adviceFor('yes'), adviceFor('no')];
  const { sentence, brief } = quoteOf(QUOTE_WORDS, heated).verdict;
  expect(sentence.ja).toMatch(/^津山ガスの一般料金では、.*床暖房向けのプランもあり/);
  expect(brief.ja).toContain('比べていないプランあり');
  expect(nextStep(heated).action.ja).toBe('津山ガスに、選べるプランをお尋ねください。');
  expect(nextWithStaff(heated, '鈴木').ja).toBe('選べるプランは、担当の鈴木にお尋ねください。');
  expect(quoteOf(QUOTE_WORDS, plain).verdict.brief.ja).toBe('今のままがおすすめ');
});
