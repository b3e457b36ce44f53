import { describe, expect, test } from 'vitest';
import { bill, compare, InputError } from '../../src/index.ts';
import { casesIn } from '../support/cases.ts';
import { catalog, SAMPLE_USAGE } from '../support/catalog.ts';

const named = (cases) => cases.map((each) => [each.name, each]);
const planIn = (result, name) => result.plans.find(({ plan }) => plan === name);

describe('bills', () => {
  const cases = casesIn('bills-');

  test.each(named(cases.filter((each) => !each.refused)))('%s', (_, { request, expect: expected }) => {
    expect(bill(request, catalog)).toMatchObject(expected);
  });

  test.each(named(cases.filter((each) => each.refused)))('refuses %s', (_, { request }) => {
    expect(() => bill(request, catalog)).toThrow(InputError);
  });
});

describe('eligibility', () => {
  test.each(named(casesIn('eligibility')))('%s', (_, { plan, home, expect: eligibility, discount }) => {
    const [supplier] = plan.split('/');
    const result = compare({ supplier, home, usage: SAMPLE_USAGE, from: '2027-01' }, catalog);
    expect(planIn(result, plan)).toMatchObject({ eligibility, ...(discount !== undefined && { discount }) });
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
