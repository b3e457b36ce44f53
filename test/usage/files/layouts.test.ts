import { expect, it } from 'vitest';
import { field, notesOf, problemOf, read } from './support.ts';

const OWN = '2026年2月分 / ご使用量 88m3 / ご請求金額 22,640円';

it.each([
  `${OWN} / 標準家庭（ご使用量30m3）の3月分のガス料金は6,120円です`,
  '88m3 / ご使用量 / 22,640円 / ご請求金額 / 2026年2月分',
  '**2026年2月分** / **ご使用量**: 88m3 / **ご請求金額**: **22,640円**',
  '2026年2月分 / ご使用量・・・・・88m3 / ご請求金額......22,640円',
  `${OWN} / 今回指示数 3.516 / 前回指示数 3.428`,
  'ご使用期間 自 1月14日 至 2月12日 / ご使用量 88m3 / ご請求金額 22,640円',
  `${OWN} / 点検予定 2026年5月`,
  `${OWN} / 契約使用量 600m3 / 冬期 12月分～4月分`,
  '2026年2月分 / 検針日 指示数 使用量 / 前回 1月13日 3,368 79m3 / 今回 2月12日 3,456 88m3 / ご請求金額 22,640円',
  '2026年2月分 / ご使用量 / 88 / m3 / ご請求金額 / 22,640 / 円',
  '2026年2月分 / ご使用量 88m / 3 / ご請求金額 22,640円',
  '検針日 / ご使用量 / ご請求金額 / 見本ガス / 2026/2/12 / 88m3 / 22,640円',
  `${OWN} / 料金表 A 0～20m3 B 20～80m3 C 80m3超`,
  '2026年2月分 / ご使用量(前年同月) 88m3(71m3) / ご請求金額 22,640円',
  `${OWN} / 取替前指示数 3,400 / 取替後指示数 0`,
])('finds February in the slip %s', (text) => {
  expect([field(read(text))[2], field(read(text), 'amount')[2]]).toEqual(['88', '22640']);
  expect(Object.keys(field(read(text))).filter((month) => month !== '1')).toEqual(['2']);
});

it('keeps the part headed 前回ご請求 for its own month', () => {
  const outcome = read(`${OWN} / 前回ご請求（1月分） / ご使用量 79m3 / ご請求金額 20,100円`);
  expect(field(outcome)).toEqual({ 1: '79', 2: '88' });
});

it('leaves out a block of zeros that was never billed', () => {
  const outcome = read(`${OWN} / 2026年3月分 / ご使用量 0m3 / ご請求金額 0円`);
  expect(field(outcome)).toEqual({ 2: '88' });
  expect(notesOf(outcome)).toContainEqual({ code: 'not-billed', calendarMonths: [3] });
});

it('refuses a form on which LP gas is ticked', () => {
  expect(problemOf(read(`□都市ガス ■LPガス / ${OWN}`))).toEqual({ code: 'lp-gas' });
});

it.each([
  '2026年11月分 / ご使用量 / 供給地点番号 / 045',
  '見本ガス / ご使用量のお知らせ / 2026年11月分 / ご使用量 / 供給地点番号 / 045 / 1234 / 567',
  '2026年11月分 / ご使用量 / お客さま番号 / 045 / ご請求金額 / 次回検針日',
])('takes no usage from a slip that lost its figures: %s', (text) => {
  expect(read(text).kind).toBe('refused');
});

it.each([
  '| 月 | 使用量 | / |---|---| / | 1月 | **74** | / | 2月 | 81 | / | 3月 | 69 |',
  '| | 1月 | 2月 | 3月 | / |---|---|---|---| / | 使用量 | 74 | 81 | 69 |',
  '| 使用量 | 金額 | / |---|---|---| / | 1月 | 74 | 18294 | / | 2月 | 81 | 19911 | / | 3月 | 69 | 17139 |',
  '検針月 / 使用量 / 1月 / 74m3 / 明細 / 2月 / 81m3 / 明細 / 3月 / 69m3 / 明細',
  '月\t使用量\t金額 / 1月\t74 / (前年 70)\t18294 / 2月\t81 / (前年 90)\t19911 / 3月\t69 / (前年 60)\t17139',
  '月,使用量(前年) / 1月,74(70) / 2月,81(90) / 3月,69(60)',
  '月,似たご家庭の使用量,使用量 / 1月,50,74 / 2月,52,81 / 3月,48,69',
  '■CO2排出量 / 月,今年 / 1月,165 / 2月,181 / 3月,154 / ■使用量 / 月,今年 / 1月,74 / 2月,81 / 3月,69',
])('finds three months in the table %j', (text) => {
  expect(field(read(text))).toEqual({ 1: '74', 2: '81', 3: '69' });
});

it('believes a unit that stands under its table', () => {
  expect(read('月,ガス / 1月,165 / 2月,181 / 3月,154 / 単位:kg').kind).toBe('refused');
});

it('leaves out the month in which the old meter and the new each have a row', () => {
  const text =
    '検針日,指示数,備考 / 2026/1/13,3368, / 2026/2/12,3456, / 2026/3/2,3500,旧メーター / 2026/3/12,25,新メーター / 2026/4/13,75,';
  expect(field(read(text))).toEqual({ 2: '88', 4: '50' });
});

it('takes a gas heater in an account book for no bill', () => {
  const text =
    '日付,内容,金額 / 2026/1/20,見本ガス,-18294 / 2026/1/25,ガスファンヒーター,-32800 / 2026/2/20,見本ガス,-19911 / 2026/2/22,スーパー,-3200';
  expect(field(read(text), 'amount')).toEqual({ 1: '18294', 2: '19911' });
});
