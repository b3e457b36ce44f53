import type { Grade } from '../../engine/source.ts';
import { dayName, monthName } from '../format.ts';
import { en, ja, say, type Text } from '../text.ts';

export const SOURCES = {
  basis: say('計算の前提', 'Assumptions'),
  sources: say('数字の出典', 'Where the figures come from'),
  method: say(
    '12回分の請求を、各月のご使用量・期限内のお支払い・一定の原料価格で計算しています。割引は、条件を満たすもののうち最も有利な1つを適用しています。',
    'We price twelve bills, each at that month’s usage, paid on time, with fuel prices held flat. Each plan takes the best discount that the home qualifies for.',
  ),
  stored: say(
    '料金表と原料価格は過去に公表された資料によるもので、現在も同じであることは確認できていません。',
    'The tariffs and fuel prices come from documents published in the past. None is confirmed as in force today.',
  ),
  notCovered: say(
    '電気代、設備の購入・保守の費用、期間限定のキャンペーンは含みません。',
    'Electricity, the cost of equipment and its upkeep, and limited offers are not covered.',
  ),
  impartial: say(
    'ガス料金くらべは、どのガス会社・販売会社からも報酬を受け取らず、どの会社も優遇しません。このページに収録したプランを、計算した料金の順に並べています。',
    'No supplier or seller pays Gas Kurabe, and it favours none. The plans that this page holds are ranked by their calculated cost alone.',
  ),
  discount: say('割引', 'Discount'),
  prices: say('料金表', 'Prices'),
  adjustment: say('原料費調整', 'Fuel adjustment'),
  rounding: say('端数処理', 'Rounding'),
  national: say('全国共通の数値', 'National figures'),
  filled: say('（近い月の値で補ったもの）', '(filled in from the nearest months)'),
  tax: say('消費税', 'Consumption tax'),
  climate: say('使用量の推計に使った気温', 'Temperatures behind the usage estimate'),
  grades: say('確かさの区分', 'What the grades mean'),
};

export const GRADE_MEANINGS: Record<Grade, Text> = {
  contract: say('プランの約款に書かれている値', 'Stated in the plan’s contract'),
  published: say('ガス会社や国が公表した値', 'In the supplier’s or the government’s own notice'),
  entered: say('検針票や料金表から入力された値', 'Typed in from a bill or a price sheet'),
  derived: say('公表された値から計算した値', 'Calculated from published figures'),
  estimated: say('資料がないため、代わりに用いた値', 'A stand-in for a figure that we do not have'),
};

/** A site's operator may well be a supplier, and has chosen what the site holds. */
export const chosenBy = (operator: string): Text =>
  say(
    `このページは${operator}が運営し、収録するプランも同社が選んでいます。順位は、計算した料金だけで決まります。`,
    `${operator} runs this page, and chose the plans that it holds. They are ranked by their calculated cost alone.`,
  );

export const asOf = (day: string): Text => say(ja`${dayName(day)}時点`, en`as of ${dayName(day)}`);
export const fuelPricesOf = (month: string): Text =>
  say(ja`原料価格（${monthName(month)}検針分）`, en`Fuel prices for ${monthName(month)}`);
export const subsidyIn = (month: string): Text =>
  say(ja`国の補助（${monthName(month)}検針分）`, en`Subsidy for ${monthName(month)}`);
