import { say, type Text } from '../text.ts';

export const DETAILS = {
  prices: say('料金表：', 'Prices: '),
  perYear: say('／年', ' a\u00a0year'),
  month: say('検針月', 'Month'),
  total: say('合計', 'Total'),
  current: say('ご契約中', 'Your plan'),
  conditions: say('適用条件', 'Conditions'),
  discounts: say('割引（いずれか1つ）', 'Discounts (one at a time)'),
  applied: say('この試算に適用', 'Applied here'),
  eitherSide: say(
    '約款では、①と②の「いずれか」を満たすこととされています。両方が必要とも読めるため、片方だけのときはガス会社にお確かめください。',
    'The contract asks for “either” of ① and ②. It may mean both, so ask the supplier if you meet only one.',
  ),
  beforeYouApply: say('お申し込みの前に', 'Before you apply'),
  yourTerms: say('ご契約の決まり', 'The terms of your plan'),
  assumptions: say('原料価格・開始月・国の補助を変える', 'Change fuel prices, first month or subsidy'),
  bill: say('1か月分の料金を確かめる', 'Check a month’s bill'),
  calculators: say('日付や精算額を計算する', 'Work out dates or a clawback'),
  sources: say('この試算の前提と出典', 'What this result rests on'),
  correct: say('料金表を直す', 'Correct a tariff'),
};

/** How many letters a closed select shows on a small phone. A Japanese character is as wide as two. */
const SELECT_FITS = 30;

/** A select cannot wrap, so a name that it would clip is written out beside it. */
export const ifClipped = (name: string): Text | undefined =>
  name.replace(/[^ -~]/g, '__').length > SELECT_FITS ? say(`選択中：${name}`, `Chosen: ${name}`) : undefined;

export const MET_NAMES = {
  eligible: say('満たしています', 'Met'),
  ineligible: say('満たしていません', 'Not met'),
  unknown: say('未確認', 'Not known'),
};
