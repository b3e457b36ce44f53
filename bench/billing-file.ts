import { CALENDAR_MONTHS } from '../src/engine/calendar.ts';
import { newHouseholds, newRandom } from './households.ts';

// A made-up billing file for any supplier. A tenth of its customers lack some months, and a fifth have no equipment on record.

const HEADINGS =
  'お客さま番号,氏名,住所,担当,料金プラン,住宅区分,発電設備,発電出力(W),メーター号数,床暖房,浴室暖房乾燥機,エコジョーズ';

function* customers(count: number): Generator<{ cells: string; usage: (number | '')[] }> {
  const [random, nextHousehold] = [newRandom(2), newHouseholds()];
  const pick = (...choices: string[]): string => choices[Math.floor(random() * choices.length)] ?? '';
  for (let number = 1; number <= count; number += 1) {
    const generator = pick(
      'なし,',
      'なし,',
      'なし,',
      'エネファーム,700',
      'エネファーム,750',
      'エコウィル,1000',
    );
    const equipment = `${generator},${pick('4', '6', '10', '')},${pick('有', '無')},${pick('有', '無')},${pick('有', '無')}`;
    const who = `${String(number).padStart(10, '0')},見本 ${number},見本市山北${number % 97}丁目${number}番地,担当${number % 40}`;
    const housing = pick('専用住宅', '専用住宅', '専用住宅', '併用住宅', '');
    const movedIn = random() < 0.1 ? Math.ceil(random() * 11) : 0;
    yield {
      cells: `${who},一般料金,${housing},${random() < 0.2 ? ',,,,,' : equipment}`,
      usage: nextHousehold().map((usage, index) => (index < movedIn ? '' : usage)),
    };
  }
}

/** A row for each customer. */
export function* monthsAcross(count: number): Generator<string> {
  yield `${HEADINGS},${CALENDAR_MONTHS.map((month) => `2026年${month}月`).join()}\r\n`;
  for (const { cells, usage } of customers(count)) yield `${cells},${usage.join()}\r\n`;
}

/** A row for each customer and month, one month after another, so that no customer's rows are together. */
export function* monthsDown(count: number): Generator<string> {
  yield `${HEADINGS},検針年月,使用量\r\n`;
  for (const month of CALENDAR_MONTHS) {
    for (const { cells, usage } of customers(count))
      yield `${cells},${202_600 + month},${usage[month - 1]}\r\n`;
  }
}
