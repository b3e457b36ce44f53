import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../src/advice/evaluate.ts';
import { inputsOf } from '../../src/advice/prospect.ts';
import { compareResponse } from '../../src/api/compare-response.ts';
import { answerQuestion, questionOf } from '../../src/api/compare.ts';
import { answerProspects } from '../../src/api/prospects.ts';
import { savingOf } from '../../src/advice/advice.ts';
import { catalog, SAMPLE_USAGE, TODAY } from '../support/catalog.ts';
import { MONTHS, rank, yearInputs } from './support.ts';

const maybe = (...choices) => fc.constantFrom(undefined, ...choices);
const HOME = {
  housing: maybe('dedicated', 'dedicated', 'mixed', 'none'),
  generator: maybe('fuel-cell', 'fuel-cell', 'gas-engine', 'none'),
  outputW: maybe(400, 700, 1000, 6000),
  meter: maybe(4, 10, 25),
  roomHeating: maybe(true, false),
  centralHeating: maybe(true, false),
  gasHeater: maybe('fan', 'ff', 'none'),
  bathDryer: maybe(true, false),
  condensingHeater: maybe(true, false),
  heaterSize: maybe(24, 61),
};
const FACTS = Object.keys(HOME);

/** A plausible year, in whole m³ or tenths. A few have gaps, or a month that cannot be true. */
const usage = fc
  .tuple(
    fc.integer({ min: 1, max: 25 }),
    fc.constantFrom(1, 1, 10),
    fc.oneof(fc.constant([]), fc.subarray(MONTHS, { maxLength: 11 })),
    fc.constantFrom(1, 1, 1, 1, 1, 1, 1, 12),
  )
  .map(([size, parts, gaps, march]) =>
    SAMPLE_USAGE.map((used, at) =>
      gaps.includes(at + 1) ? null : Math.round((used * size * parts * (at === 2 ? march : 1)) / 10) / parts,
    ),
  );

function customersOf({ plans }) {
  const contracts = plans.flatMap(({ id: plan, latest }) =>
    [undefined, ...latest.discounts.map(({ id }) => id)].map((discount) => ({ plan, discount })),
  );
  const contract = fc.oneof(fc.constant({ plan: 'general' }), fc.constantFrom(...contracts));
  return fc.array(fc.record({ home: fc.record(HOME), contract, usage }), { minLength: 6, maxLength: 6 });
}

function fileOf(customers, down) {
  const headings = `customer,plan,discount,${FACTS}`;
  const cells = ({ contract, home }, number) => [
    number,
    contract.plan,
    contract.discount,
    ...FACTS.map((fact) => home[fact]),
  ];
  const rows = down
    ? MONTHS.flatMap((month) =>
        customers.map((each, at) => [...cells(each, at), `2026-${month}`, each.usage[month - 1]]),
      )
    : customers.map((each, at) => [...cells(each, at), ...each.usage]);
  return [`${headings},${down ? 'month,usage' : MONTHS.map((month) => `2026-${month}`)}`, ...rows].join('\n');
}

const YEARS = [
  {},
  { from: '2027-04', fuel: { lng: 91_230, lpg: 87_410 } },
  { from: '2026-12', subsidy: true },
  { replay: true },
];
const SEED = 20_261_224;

/** What `compare` says of the home, in the terms of the list. */
function adviceOf(request) {
  const answer = answerQuestion(questionOf(request), catalog, TODAY);
  const { doubts, headline, months } = compareResponse(answer);
  if (doubts.length > 0) return { status: 'doubt', saving: null };
  const { lead, now } = answer.verdict;
  const common = {
    plan: headline,
    discount: lead.plan.cost.discount?.id ?? null,
    estimatedMonths: months
      .flatMap(({ month, estimated }) => (estimated ? Number(month.slice(5)) : []))
      .sort((a, b) => a - b),
  };
  if (lead.kind !== 'switch')
    return { ...common, status: lead.kind === 'unqualified' ? lead.kind : 'stay', saving: null };
  const { yen, estimated } = savingOf(answer, lead.plan.cost, now.cost);
  return {
    ...common,
    status: lead.plan.provisos.length > 0 ? 'ask' : 'switch',
    saving: String(yen),
    guide: estimated,
  };
}

test('each customer gets the advice that compare gives for that home, and the largest saving comes first', async () => {
  const statuses = new Set();
  const files = fc
    .constantFrom(...catalog.suppliers)
    .chain((each) => fc.tuple(fc.constant(each.id), customersOf(each)));
  await fc.assert(
    fc.asyncProperty(
      files,
      fc.constantFrom(...YEARS),
      fc.boolean(),
      async ([supplier, homes], year, down) => {
        const request = { supplier, ...year, withSellers: true, file: fileOf(homes, down) };
        const { customers } = await answerProspects(request, catalog, TODAY);
        expect(customers.map(({ customer }) => Number(customer)).sort()).toEqual(homes.map((_, at) => at));
        for (const listed of customers) {
          const { home, contract, usage: used } = homes[listed.customer];
          expect(listed).toMatchObject(adviceOf({ supplier, ...year, ...contract, home, usage: used }));
          expect(listed.missing.filter((fact) => home[fact] !== undefined)).toEqual([]);
          statuses.add(listed.status);
        }
        const savings = customers.map(({ saving }) => Number(saving));
        expect(savings).toEqual(savings.toSorted((a, b) => b - a));
      },
    ),
    { seed: SEED, numRuns: 80 },
  );
  expect([...statuses].sort()).toEqual(['ask', 'doubt', 'stay', 'switch', 'unqualified']);
});

test('the page gives the same saving for a customer’s answers', async () => {
  const supplier = catalog.suppliers.find(({ id }) => id === 'nagano-toshi-gas');
  await fc.assert(
    fc.asyncProperty(customersOf(supplier), async (homes) => {
      for (const prospect of (await rank(fileOf(homes, false), { supplier: supplier.id })).prospects) {
        const { lead, now } =
          evaluate(catalog, inputsOf(prospect, yearInputs(supplier.id)), TODAY).advice?.verdict ?? {};
        const saving =
          lead?.kind === 'switch' ? now.cost.annual.minus(lead.plan.cost.annual).toNumber() : undefined;
        expect([prospect.plan, prospect.saving]).toEqual([lead?.plan.id, saving]);
      }
    }),
    { seed: SEED, numRuns: 20 },
  );
});

test('where compare would not urge the plan, or lacks the plans, the list says so', async () => {
  const WORDS = {
    'add-month': 'could be a loss',
    'hardly-matters': 'hardly matters',
    'ask-plans': 'We lack the prices',
  };
  const home = { housing: 'dedicated', meter: 6, generator: 'none', centralHeating: false, gasHeater: 'ff' };
  const years = Array.from({ length: 60 }, (_, size) => [
    MONTHS.map(() => size),
    MONTHS.map((month) => (month === 9 ? size : null)),
  ]);
  const homes = years.flat().map((used) => ({ home, contract: { plan: 'general' }, usage: used }));
  const seen = new Set();
  for (const supplier of ['hokkaido-gas', 'toho-gas']) {
    const { customers } = await answerProspects({ supplier, file: fileOf(homes, false) }, catalog, TODAY);
    for (const { customer, status, reason } of customers) {
      const { action } = compareResponse(
        answerQuestion(questionOf({ supplier, home, usage: homes[customer].usage }), catalog, TODAY),
      );
      const said = Object.keys(WORDS).find((each) => reason?.en.includes(WORDS[each]));
      // A home that stays needs no warning of a loss.
      expect(said).toBe(
        action in WORDS && !(status === 'stay' && action === 'add-month') ? action : undefined,
      );
      seen.add(said);
    }
  }
  expect([...seen]).toEqual(expect.arrayContaining(Object.keys(WORDS)));
});
