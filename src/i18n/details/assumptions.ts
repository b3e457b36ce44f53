import type { Month } from '../../engine/calendar.ts';
import type { TaxBasis } from '../../engine/tariff.ts';
import { monthName } from '../format.ts';
import { en, ja, say, type Text } from '../text.ts';
import { TAX_NAMES } from '../names.ts';

export const ASSUMPTIONS = {
  fuel: say('原料価格', 'Fuel prices'),
  fuelHint: say(
    'ガスの単位料金は、輸入原料の価格に合わせて毎月変わります。選んだ水準が1年続くものとして計算します。',
    'Unit prices move every month with the price of imported fuel. The level you choose is held for the year.',
  ),
  recorded: say('アプリにある値を使う', 'Use recorded prices'),
  adjustment: say('原料費調整額を入力する', 'Enter the printed adjustment'),
  prices: say('輸入価格を入力する', 'Enter import prices'),
  month: say('何月検針分の値ですか', 'For the readings of'),
  adjustmentField: say('原料費調整額（国の補助を引く前）', 'Fuel adjustment, before any subsidy'),
  pricesHint: say(
    'ガス会社の「単位料金のお知らせ」にある、3か月平均の輸入価格です。',
    'The three-month import averages in your supplier’s monthly notice.',
  ),
  stillRecorded: say(
    '入力されるまでは、アプリにある最新の値で計算します。',
    'Until you enter it, the latest recorded prices apply.',
  ),
  from: say('比べる最初の検針月', 'First reading month'),
  fromHint: say(
    '過去の1年は、結果の「この1年なら」でご覧いただけます。',
    'For the past year, see “Last year” in the result.',
  ),
  subsidy: say('国の補助（期間限定の値引き）を含める', 'Include the temporary government subsidy'),
  subsidyHint: say(
    '補助はどのプランでも1 m³あたり同じ額のため、おトク額はほとんど変わりません。',
    'The subsidy is the same per m³ on every plan, so it hardly changes the saving.',
  ),
};

export function adjustmentHint(tax: TaxBasis): Text {
  const basis = TAX_NAMES[tax];
  return say(
    ja`検針票やお知らせにある、一般料金の1 m³あたりの調整額（${basis}）です。値下げの月は「-」を付けます。「補助後」の値しかないときは、補助の額を足してください。`,
    en`The general tariff’s adjustment per m³, ${basis}, from your slip or the notice. Use “-” for a fall. If it is printed after the subsidy, add the subsidy back.`,
  );
}

export const latestRecord = (month: Month): Text =>
  say(ja`最新（${monthName(month)}）`, en`Latest (${monthName(month)})`);
export const cameWithTable = (month: Month): Text =>
  say(ja`入力した調整額（${monthName(month)}）`, en`The entered adjustment (${monthName(month)})`);
export const nextMonth = (month: Month): Text =>
  say(ja`来月（${monthName(month)}）`, en`Next month (${monthName(month)})`);
