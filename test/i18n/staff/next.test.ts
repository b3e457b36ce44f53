import { expect, test } from 'vitest';
import { evaluate } from '../../../src/advice/evaluate.ts';
import { sampleInputs } from '../../../src/advice/sample.ts';
import { nextStep } from '../../../src/i18n/advice/next.ts';
import { nextWithStaff } from '../../../src/i18n/staff/next.ts';
import { catalog, TODAY } from '../../support/catalog.ts';

test('a staff member’s customer is warned to confirm today’s prices exactly when a household is', () => {
  const warned = catalog.suppliers.flatMap(({ id }) =>
    ['fuel-cell', 'none'].map((generator) => {
      const { advice } = evaluate(catalog, { ...sampleInputs(catalog), supplier: id, generator }, TODAY);
      const { ja } = nextWithStaff(advice, '鈴木');
      expect(ja).toContain('担当の鈴木に');
      expect(ja.includes('今の料金')).toBe(nextStep(advice).action.ja.includes('今の料金'));
      return ja.includes('今の料金');
    }),
  );
  expect(new Set(warned)).toEqual(new Set([true, false]));
});
