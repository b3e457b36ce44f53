import type { Month } from '../../../engine/calendar.ts';
import type { Clawback } from '../../../engine/clawback.ts';
import { gradeOf } from '../../../engine/year.ts';
import { monthName } from '../../format.ts';
import { amount } from '../../advice/savings.ts';
import { en, ja, list, say, type Text } from '../../text.ts';

export const CLAWBACK = {
  title: say('条件を外れた場合の精算額を試算する', 'What you would owe if you stopped qualifying'),
  lost: say('満たさなくなった条件', 'No longer qualifying for'),
  plan: say('プランの条件', 'The plan'),
  discount: say('割引の条件', 'A discount'),
  held: say('受けていた割引', 'Discount that was billed'),
  kept: say('まだ条件を満たす割引', 'Discount you still qualify for'),
  none: say('なし', 'None'),
  caption: say('月ごとの精算額（円）', 'Clawback by month, in yen'),
  head: [
    say('検針月', 'Month'),
    say('支払済（円）', 'Paid (¥)'),
    say('本来（円）', 'Due (¥)'),
    say('差額（円）', 'Gap (¥)'),
  ],
};

export const earliestMonth = (month: Month): Text =>
  say(
    ja`さかのぼる期間に上限はありません。ここで計算できるのは${monthName(month)}検針分からです。`,
    en`The contract sets no limit on how far back it goes. We can price bills from ${monthName(month)}.`,
  );

export function owedText({ owed, months }: Clawback, estimated: boolean): Text {
  if (owed.isZero()) {
    return say(
      'お支払い済みの額が本来の料金を下回らないため、追加のお支払いはありません。返金の定めは約款にありません。',
      'You paid no less than was due, so nothing is owed. The contract promises no refund.',
    );
  }
  const size = amount(owed, estimated);
  return say(
    ja`精算額は、${months.length}か月分で${size}です。`,
    en`You would owe ${size} for ${months.length} ${months.length === 1 ? 'month' : 'months'}.`,
  );
}

/** What the figures rest on, and each thing that stood in for one we lack. */
export function clawbackBasis({ months }: Clawback): Text[] {
  const borrowed = [...new Set(months.flatMap(({ borrowedFuel }) => borrowedFuel ?? []))];
  const estimatedTable = (side: 'paid' | 'due'): boolean =>
    gradeOf(months.map((month) => month[side])) === 'estimated';
  const nearest = borrowed.length <= 3 ? list(borrowed.map(monthName)) : undefined;
  return [
    say(
      '各月の使用量は入力した1年分と同じとし、国の補助がある月は補助を引いています。実際は、お支払い済みの額で精算されます。',
      'Each month takes the usage you gave for it, and the government subsidy where there is one. The real clawback uses what you actually paid.',
    ),
    borrowed.length > 0 &&
      say(
        ja`※の月は原料価格がわからないため、最も近い月${nearest ? ja`（${nearest}）` : ''}の価格による推定です。`,
        en`※ We have no fuel prices for this month, so it is estimated from the nearest known${nearest ? en` (${nearest})` : ''}.`,
      ),
    months.some(({ borrowedEdition }) => borrowedEdition) &&
      say(
        '当時の一般料金表がない月は、後の版で代用しています。差額にはその間の料金改定も含まれ、実際と大きく異なることがあります。',
        'Where we lack the general tariff of the time, a later one stands in. The gap then includes the price revisions in between, and may be far off.',
      ),
    estimatedTable('paid')
      ? say(
          'このプランの料金表は推定のため、実際の精算額とは異なります。',
          'This plan’s prices are an estimate, so the real clawback will differ.',
        )
      : estimatedTable('due') &&
        say(
          '一般料金は推定の料金表で計算しているため、実際の精算額とは異なります。',
          'The general tariff is an estimate, so the real clawback will differ.',
        ),
  ].filter((text) => text !== false);
}
