import type { Saving } from '../advice/advice.ts';
import type { Obstacle } from '../advice/evaluate.ts';
import { calendarMonthName, monthRuns } from './format.ts';
import { describeProblem } from './engine/problems.ts';
import { savingOrLoss, savingSize } from './advice/savings.ts';
import { en, ja, say, type Text } from './text.ts';

export const RESULT = {
  title: say('試算の結果', 'Your result'),
  intro: say(
    '①〜③をご入力いただくと、選べるプランと、一般料金と比べた1年分の差額がここに出ます。',
    'Fill in steps 1 to 3 to see which plans you may take, and what each would cost in a year against the general tariff.',
  ),
  toAnswer: say('質問へ進む', 'Go to the question'),
  toField: say('入力欄へ進む', 'Go to the field'),
  makeExact: say('検針票の料金を入力して、正確にする', 'Make it exact with the prices on your slip'),
  enterPrices: say('現在の料金表を入力する', 'Enter today’s prices'),
  enterFuel: say('今月の原料費調整を入力する', 'Enter this month’s fuel adjustment'),
  rounded: say('（それぞれ概算）', '(each rounded)'),
  prices: say('料金表：', 'Prices: '),
  perYear: say('／年', ' a\u00a0year'),
  annual: say('年間のガス料金', 'Cost for the year'),
  monthly: say('月ごとの料金（円）', 'Month by month, in yen'),
  annualTable: say('年間の料金を表で見る', 'The year as a table'),
  monthlyTable: say('月ごとの料金を表で見る', 'The months as a table'),
  plan: say('プラン', 'Plan'),
  month: say('検針月', 'Month'),
  monthAndUsage: say('検針月・使用量', 'Month, usage'),
  total: say('合計', 'Total'),
  costAndDifference: say('料金と、一般料金との差', 'Cost, and against the general tariff'),
  estimatedMonths: say(
    '白抜きの点は、使用量が推計の月です。',
    'A hollow dot marks a month whose usage is estimated.',
  ),
  estimatedRows: say('＊は、使用量が推計の月です。', '* marks a month whose usage is estimated.'),
  reference: say('参考値', 'Reference only'),
  current: say('ご契約中', 'Your plan'),
  baseline: say('比較の基準', 'Baseline'),
  conditions: say('適用条件', 'Conditions'),
  discounts: say('割引（いずれか1つ）', 'Discounts (one at a time)'),
  applied: say('この試算に適用', 'Applied here'),
  eitherSide: say(
    '約款では、①と②の「いずれか」を満たすこととされています。',
    'The contract asks for “either” of ① and ②.',
  ),
  hypothetical: say(
    '今のご使用量のままで計算した場合の金額です。設備を導入するとガスの使用量は変わります。電気代と設備の費用は、この比較に含まれません。',
    'This is the cost at today’s usage. New equipment changes how much gas you use, and electricity and the equipment itself are outside this comparison.',
  ),
  slip: say('1か月分の明細を見る', 'One month’s bill, line by line'),
  beforeYouApply: say('お申し込みの前に', 'Before you apply'),
  next: say('次にすること', 'What to do next'),
  csv: say('CSVで保存', 'Save as CSV'),
  tools: say('もっと確かめる', 'Look closer'),
  billCheck: say('検針票の請求額と照らし合わせる', 'Check my bill'),
  safety: say('おトク額はどこまで確かか', 'How safe is the saving?'),
  tariffs: say('料金表を手元の資料に合わせて直す', 'Correct a tariff'),
  assumptions: say('原料価格・開始月・国の補助を変える', 'Fuel prices, first month and subsidy'),
  calculator: say(
    '1回分の料金を計算する（日割り・お支払いの遅れ）',
    'Work out one bill (part months, late payment)',
  ),
  sources: say('この試算の前提と出典', 'What this result rests on'),
};

export const MET_NAMES = {
  eligible: say('満たしています', 'Met'),
  ineligible: say('満たしていません', 'Not met'),
  unknown: say('未確認', 'Not known'),
};

export function describeObstacle(obstacle: Obstacle): Text {
  switch (obstacle.kind) {
    case 'no-supplier':
      return say('まず、ガス会社をお選びください。', 'Start by picking your gas supplier.');
    case 'no-usage':
      return say('ご使用量を、1か月分だけでもご入力ください。', 'Enter your usage, for one month at least.');
    case 'bad-month': {
      const month = calendarMonthName(obstacle.calendarMonth);
      return say(ja`${month}のご入力をお確かめください。`, en`Check what you entered for ${month}.`);
    }
    case 'doubt': {
      const months = monthRuns(obstacle.doubt.figures.map(({ calendarMonth }) => calendarMonth));
      return say(
        ja`${months}の数字をお確かめいただくと、結果を表示します。`,
        en`Check the figure for ${months} to see your result.`,
      );
    }
    case 'bad-fuel':
      return say('原料価格のご入力をお確かめください。', 'Check the fuel prices that you entered.');
    case 'refused':
      return describeProblem(obstacle.problem);
  }
}

/** Only a plan that is on offer is said to be おトク. Any other is merely worked out. */
export function versusGeneral(saving: Saving, offered: boolean): Text {
  if (saving.yen.isZero()) return say('一般料金と同額', 'The same as the general tariff');
  const gap = savingOrLoss(saving);
  if (offered || saving.yen.isNegative())
    return say(ja`一般料金より${gap}`, en`${gap} than the general tariff`);
  return say(
    ja`参考：一般料金より${savingSize(saving)}安い計算`,
    en`For reference: ${gap} than the general tariff`,
  );
}
