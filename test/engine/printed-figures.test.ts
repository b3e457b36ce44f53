import { describe, expect, test } from 'vitest';
import { Decimal } from '../../src/engine/decimal.ts';
import { findSupplier } from '../../src/engine/lookup.ts';
import { rateFor } from '../../src/engine/rate.ts';
import { bill } from '../../src/index.ts';
import { catalog } from '../support/catalog.ts';
import { bands, catalogWith, edition, formula, source, table } from '../support/tariffs.ts';

// Every expected figure here was printed by a supplier, at the address given.

const one = (basic, unit) => table(bands([undefined, basic, unit]));

/** The result of each step of the fuel adjustment, by kind. */
function steps(adjustment, fuel, unit = '200') {
  const tariffs = catalogWith(
    edition('general', { prices: one('0', unit), adjustment: formula(adjustment) }),
  );
  const prices = Object.fromEntries(Object.entries(fuel).map(([name, price]) => [name, new Decimal(price)]));
  const rate = rateFor(tariffs, {
    supplier: findSupplier(tariffs, 'test'),
    plan: 'general',
    period: { end: '2022-09-15' },
    fuel: { kind: 'prices', prices },
  });
  const results = Object.fromEntries(rate.adjustment.lines.map(({ kind, result }) => [kind, String(result)]));
  return { ...results, unitPrice: rate.bands[0].unitPrice };
}

describe('宮崎ガス general tariff', () => {
  // https://miyazakigas.co.jp/?p=17716
  const january = { plan: 'miyazaki-gas/general', periodEnd: '2023-01-15', averageFuelPrice: 143_800 };

  test.each([
    [15, '348.16'],
    [50, '303.35'],
    [100, '285.77'],
  ])('January 2023: the unit price at %i m³ is %s', (usage, unitPrice) => {
    expect(bill({ ...january, usage }, catalog).unitPrice).toBe(unitPrice);
  });

  test('January 2023: 15 m³ cost 5,974, from the printed average and from the bundled fuel prices', () => {
    expect(bill({ ...january, usage: 15 }, catalog).total).toBe('5974');
    expect(bill({ ...january, averageFuelPrice: undefined, usage: 15 }, catalog).total).toBe('5974');
  });

  // http://www.miyazakigas.co.jp/?p=18600. Band A was 298.02, which is 248.46 + 49.56.
  test('August 2023: 15 m³ cost 4,772 after the bundled subsidy of 30', () => {
    const request = { plan: 'miyazaki-gas/general', periodEnd: '2023-08-15', usage: 15, adjustment: '49.56' };
    expect(bill(request, catalog)).toMatchObject({ unitPrice: '268.02', total: '4772' });
  });
});

describe('other suppliers', () => {
  // https://www.akishimagas.co.jp/topics/2021/20211005.html
  test('昭島ガス: average 55,650 and unit price 171.30', () => {
    const adjustment = { weights: { lng: '0.9545', lpg: '0.0461' }, base: '86220', per100Yen: '0.081' };
    const found = steps(adjustment, { lng: 54_980, lpg: 68_730 }, '198.48');
    expect(found['fuel-average']).toBe('55650');
    expect(found.unitPrice.toFixed(2)).toBe('171.30');
  });

  // https://www.shizuokagas.co.jp/gas/rate/calc/adj.html/
  test('静岡ガス: average 49,890, and a fall that rounds away from zero to −29.95', () => {
    const adjustment = { weights: { lng: '0.9424', propane: '0.0633' }, base: '83090', per100Yen: '0.082' };
    const found = steps(adjustment, { lng: 50_520, propane: 36_080 });
    expect(found['fuel-average']).toBe('49890');
    expect(String(found.unitPrice.minus(200))).toBe('-29.95');
  });

  // http://www.bbenergy.co.jp/info/1281622_11946.html. The base and the coefficient play no part.
  test('びわ湖ブルーエナジー: 140,760 is capped at 104,580', () => {
    const adjustment = {
      weights: { lng: '0.9783', lpg: '0.0232' },
      cap: '104580',
      base: '50000',
      per100Yen: '0.1',
    };
    expect(steps(adjustment, { lng: 141_670, lpg: 93_300 })).toMatchObject({
      'fuel-average': '140760',
      'fuel-cap': '104580',
    });
  });

  // https://komatsugas.co.jp/adjustment/
  test('小松ガス: LNG and butane average 103,340', () => {
    const adjustment = { weights: { lng: '0.9457', butane: '0.0597' }, base: '50000', per100Yen: '0.1' };
    expect(steps(adjustment, { lng: 101_840, butane: 117_780 })['fuel-average']).toBe('103340');
  });

  // https://www.tomagas.co.jp/price2/price13/
  describe('苫小牧ガス, before tax', () => {
    const tariffs = catalogWith(
      edition('general', { prices: table(bands([undefined, '950', '511.41']), 'excluded') }),
    );
    const request = { plan: 'test/general', periodEnd: '2022-08-15', usage: '7.4' };

    test('7.4 m³ cost 4,734 + 473', () => {
      expect(bill(request, tariffs)).toMatchObject({ total: '5207', tax: '473' });
    });

    test('a subsidy of 15 takes 13.64 off', () => {
      expect(bill({ ...request, subsidy: 15 }, tariffs).unitPrice).toBe('497.77');
    });
  });

  // https://gwhp.city.joetsu.niigata.jp/customer/g_price/ecotokupuran/
  test.each([
    [24, 3295, 19],
    [100, 9412, 3079],
    [250, 21_484, 8971],
  ])('上越市, with no adjustment: %i m³ cost %i and save %i', (usage, total, saving) => {
    const tariffs = catalogWith(
      edition('general', {
        prices: table(bands(['25', '374', '122.50'], ['150', '418', '120.73'], [undefined, '638', '119.27'])),
      }),
      edition('eco', { prices: one('1364', '80.48') }),
    );
    const totalOf = (plan) => bill({ plan, periodEnd: '2026-12-15', usage }, tariffs).total;
    expect([totalOf('test/eco'), totalOf('test/general')]).toEqual([String(total), String(total + saving)]);
  });

  // http://www.okagas.co.jp/Topics/Rate/090101.aspx. The surcharge is on a tax-included table, as printed.
  test.each([
    ['interest', '0.0274', 'excluded', '17'],
    ['surcharge', '3', 'included', '135'],
  ])('岡山ガス: 4,500 paid 14 days late, with %s', (kind, percent, tax, lateCharge) => {
    const payment = { deadline: { days: '30', source }, late: { kind, percent, source } };
    const tariffs = catalogWith(
      edition('general', { prices: table(bands([undefined, '4500', '0']), tax), payment }),
    );
    const request = {
      plan: 'test/general',
      periodEnd: '2022-05-10',
      usage: 0,
      dueOn: '2022-06-09',
      paidOn: '2022-06-23',
    };
    expect(bill(request, tariffs).lateCharge).toBe(lateCharge);
  });
});
