import { expect, test } from 'vitest';
import { bill, compare } from '../../src/index.ts';
import { realCatalog as catalog, SAMPLE_USAGE } from '../support/catalog.ts';
import { run } from '../support/command.ts';
import { ALL_YEAR, bands, catalogWith, edition, source, table } from '../support/tariffs.ts';

const replay = (supplier, more, tariffs = catalog) =>
  compare(
    { supplier, usage: SAMPLE_USAGE, replay: true, ...more },
    { ...tariffs, fuelPrices: catalog.fuelPrices },
  );

test('the year ends with the newest fuel month, oldest first, and each month keeps its own usage', () => {
  const { months, fuelMonth, basis } = replay('miyazaki-gas');
  expect([months[0], months.at(-1)]).toEqual([
    { month: '2025-05', usage: '49', estimated: false },
    { month: '2026-04', usage: '67', estimated: false },
  ]);
  expect(fuelMonth).toBeNull();
  expect(basis.map(({ en }) => en).join(' ')).toMatch(/own fuel prices and subsidy.*May 2025 to Apr 2026/);
});

test('Nagano’s months before its first edition take that edition, and the guide says so', () => {
  const [general, cogeneration, heating] = replay('nagano-toshi-gas').plans;
  // July 2025: 91,450 × 0.9593 + 95,670 × 0.0538 → 92,880, or 70 steps of 0.0847. 1,022.55 + 169.99 × 33 = 6,632.22.
  // March 2026: 83,930 and 78,430 → 84,730, or 11 steps down, less a subsidy of 18. 2,063.99 + 130.48 × 88 = 13,546.23,
  // where the general tariff has 1,519.97 + 138.60 × 88 = 13,716.77.
  expect([heating.monthly[2], heating.monthly[10], general.monthly[10]]).toEqual(['6632', '13546', '13716']);
  for (const { guide } of [general, cogeneration, heating])
    expect(guide.en).toContain('We lack the edition in force in May 2025 to Apr 2026');
});

test.each(['hokkaido-gas', 'kanazawa', 'miyazaki-gas', 'osaka-gas', 'tokyo-gas', 'tsuyama-gas'])(
  'each month of %s is what bill gives',
  (supplier) => {
    const { months, plans } = replay(supplier);
    for (const { plan, monthly, edition: first } of plans) {
      const billed = months.map(({ month, usage }) => {
        const periodEnd = `${month}-28`;
        return bill({ plan, periodEnd, usage, edition: periodEnd < first ? first : undefined }, catalog)
          .total;
      });
      expect(monthly).toEqual(billed);
    }
  },
);

test('a revision takes over in its month, and a season on the general tariff may borrow its first edition', () => {
  const flat = (unit) => table(bands([undefined, '1000', unit]));
  const onGeneral = { tax: 'included', source, seasons: [{ months: ALL_YEAR, bands: 'general' }] };
  const tariffs = catalogWith(
    edition('general', { effective: '2025-07-01', prices: flat('200') }),
    edition('general', { effective: '2025-12-01', prices: flat('210') }),
    edition('same', { prices: onGeneral }),
  );
  const [general, same] = replay('test', { usage: Array(12).fill(10) }, tariffs).plans;
  // The subsidy was 8, 10 and 8 yen from August, and 18, 18 and 6 from February.
  const bills = [3000, 3000, 3000, 2920, 2900, 2920, 3000, 3100, 3100, 2920, 2920, 3040].map(String);
  expect([general.monthly, same.monthly]).toEqual([bills, bills]);
  expect(same.guide.en).toContain('in May 2025 to Jun 2025');
});

test('a year that needs no later edition holds to the yen', () => {
  expect(replay('tsuyama-gas').plans.map(({ guide }) => guide)).toEqual([null, null]);
});

test.each([{ from: '2027-01' }, { fuel: { lng: 90_000 } }])('it is refused together with %j', (other) => {
  expect(() => replay('kanazawa', other)).toThrow(`cannot go with ${Object.keys(other)[0]}`);
});

test('the command replays twelve months with their subsidy, and refuses a first month of its own', () => {
  const args = ['compare', '--supplier', 'nagano-toshi-gas', '--usage', '-', '--replay'];
  const input = 'month,usage\n2026-01,96\n';
  expect(run(args, { input }).stdout).toMatch(/own fuel prices and subsidy[^]*with the government subsidy/);
  expect(run([...args, '--from', '2027-01'], { input })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('cannot go with --from'),
  });
});
