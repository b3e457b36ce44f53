import { describe, expect, test } from 'vitest';
import { answerQuestion, questionOf } from '../../src/api/compare.ts';
import { bill, compare, InputError } from '../../src/index.ts';
import { casesIn } from '../support/cases.ts';
import { catalog, SAMPLE_USAGE, TODAY } from '../support/catalog.ts';

const named = (cases) => cases.map((each) => [each.name, each]);

describe('bills', () => {
  const cases = casesIn('bills-');

  test.each(named(cases.filter((each) => !each.refused)))('%s', (_, { request, expect: expected }) => {
    // A case that names its edition may be for one that is newer than the pinned tariffs.
    expect(bill(request, request.edition ? undefined : catalog)).toMatchObject(expected);
  });

  test.each(named(cases.filter((each) => each.refused)))('refuses %s', (_, { request }) => {
    expect(() => bill(request, catalog)).toThrow(InputError);
  });
});

describe('eligibility', () => {
  test.each(named(casesIn('eligibility')))('%s', (_, { plan, home, expect: eligibility, discount }) => {
    const [supplier, id] = plan.split('/');
    const { comparison } = answerQuestion(
      questionOf({ supplier, home, usage: SAMPLE_USAGE }),
      catalog,
      TODAY,
    );
    const { assessment, cost } = comparison.plans.find((each) => each.id === id);
    const found = { eligibility: assessment.eligibility, discount: cost.discount?.id ?? null };
    expect(found).toMatchObject({ eligibility, ...(discount !== undefined && { discount }) });
  });
});

describe('comparisons', () => {
  test.each(named(casesIn('comparisons')))(
    '%s',
    (_, { supplier, from, usage, home, fuel, subsidy, expect: expected }) => {
      const result = compare({ supplier, from, usage, home, fuel, subsidy }, catalog);
      expect(result.best).toBe(expected.best);
      expect(Object.fromEntries(result.plans.map((each) => [each.plan, each]))).toMatchObject(expected.plans);
    },
  );
});
