import { expect, test } from 'vitest';
import { rank, sample } from './support.ts';

// The savings were worked out from the contract, apart from the engine.
const RIGHT = [
  ['0001-02', 'switch', 58_917],
  ['0001-01', 'switch', 55_162],
  ['0001-04', 'ask', 55_162],
  ['0001-06', 'unqualified', undefined],
  ['0001-07', 'doubt', undefined],
  ['0001-08', 'error', undefined],
  ['0001-03', 'stay', undefined],
  ['0001-05', 'stay', undefined],
];

test('ranks eight customers, and says what to ask and what is wrong', async () => {
  const ranking = await rank(sample('customers-cp932.csv'));
  const { prospects, columns } = ranking;
  expect(prospects.map(({ customer, status, saving }) => [customer, status, saving])).toEqual(RIGHT);
  expect(prospects[2]).toMatchObject({ name: '見本 四', staff: '南地区', missing: ['meter'], guide: false });
  expect(prospects[4].reason.en).toMatch(/^Line 10: 3,456.m³ for Mar/);
  expect(prospects[5].reason.ja).toBe('11行目：2月の使用量「-104」はマイナスの値です。');
  expect(columns).toMatchObject({
    line: 3,
    months: 'across',
    taken: { customer: [0], meter: [7], jan: [8] },
  });
  expect(structuredClone(ranking)).toEqual(ranking);
});
