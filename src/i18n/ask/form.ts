import type { SlipFigure } from '../../advice/slip.ts';
import type { Housing } from '../../engine/household.ts';
import { DWELLINGS, HOUSEHOLD_SIZES } from '../../usage/occupancy.ts';
import { calendarMonthName } from '../format.ts';
import { DATE_FIELD_NAMES } from '../names.ts';
import { labelled, say, type Text } from '../text.ts';

export const HOME_FORM = {
  title: say('お使いの設備を選んでください', 'Tick the equipment that you have'),
  none: say('どれもない', 'None of these'),
  unsure: say('わからないものがある', 'I don’t know about some of these'),
  boxHint: say(
    'エネファームやエコウィルは、屋外にある大きな箱形の機器です。正面のラベルに名前があります。',
    'An Ene-Farm (エネファーム) or Ecowill (エコウィル) is a large box outside, with its name on the front.',
  ),
  optional: say('ここから下は、おわかりになる範囲でお選びください。', 'Below, answer only what you know.'),
  turbine: say('発電設備はガスタービン式', 'The generator is a gas turbine'),
  yes: say('ある', 'Yes'),
  no: say('ない', 'No'),
  otherValue: say('その他', 'Other'),
  output: say('発電出力', 'Rated output'),
  outputHint: say('本体のラベルに書かれています。', 'It is on the unit’s label.'),
  outputField: say('出力（W または kW）', 'Output, in W or kW'),
  meter: say('ガスメーターの号数', 'Meter size'),
  meterInBrief: say('メーター', 'Meter size'),
  meterHint: say(
    '検針票の「号数」か、メーター正面の「○m³/h」の数字です。',
    'The 号数 on your slip, or the m³/h on the front of the meter.',
  ),
  meterField: say('号数（メーターが複数なら合計）', 'Size in m³/h, summed if there are several'),
  heater: say('給湯器の号数', 'Water heater’s size'),
  heaterField: say('号数', 'Size'),
  housing: say('お住まいの種類', 'Type of home'),
  housingInBrief: say('お住まい', 'Home'),
  plan: say('今のご契約', 'Your present plan'),
  planInBrief: say('今のご契約', 'Plan now'),
  planHint: say(
    '検針票の「契約種別」です。わからなければ一般料金のままで構いません。',
    'It is on your slip. If unsure, leave the general tariff.',
  ),
  discount: say('今の割引', 'Your present discount'),
  noDiscount: say('なし', 'None'),
  toResult: say('結果を見る', 'See the result'),
};

export const HOUSING_CHOICES: Record<Housing, Text> = {
  dedicated: say('住まいだけ', 'Home only'),
  mixed: say('店舗・事務所つき', 'Home and business'),
  none: say('店舗・事務所だけ', 'Business only'),
};

export const sizeName = (size: string): Text => say(`${size}号`, size);

export const SLIP_FIELDS: Record<SlipFigure, { readonly label: Text }> = {
  usage: { label: say('ご使用量', 'Usage') },
  amount: { label: say('ご請求額', 'Billed amount') },
  previous: { label: say('前月のご使用量', 'Last month’s usage') },
  yearAgo: { label: say('前年同月のご使用量', 'Same month last year') },
  basicCharge: { label: say('基本料金', 'Basic charge') },
  unitPrice: { label: say('単位料金', 'Unit price') },
  periodStart: { label: DATE_FIELD_NAMES.periodStart },
  periodEnd: { label: DATE_FIELD_NAMES.periodEnd },
};

export const USAGE_FORM = {
  title: say('検針票の数字をご入力ください', 'Enter the figures on your meter slip'),
  either: say(
    '下の2つは、どちらか一方だけでも、おおよその数字でも結構です。ご請求額は、ガス料金だけの額です。',
    'Either figure below is enough, even roughly. The amount is for gas alone, with tax.',
  ),
  slipMonth: say('何月分ですか', 'Which month is it for?'),
  more: say('検針票のほかの数字も入れる', 'Add more from the slip'),
  moreHint: say(
    '載っているものだけで構いません。試算がより確かになります。',
    'Only what your slip prints. Each makes the result surer.',
  ),
  otherMonth: say('選んだ月の日付ではありません。', 'That day is not in the month you chose.'),
  anotherSlip: say('別の月の検針票も入力する', 'Add a slip for another month'),
  otherWays: say('ほかの入れ方', 'Other ways'),
  next: say('次へ', 'Next'),
  months: say('1年分のご使用量を入れる', 'Enter a year’s usage'),
  monthsHint: say(
    'わかる月だけで構いません。残りは推計します。単位は m³ です。',
    'In m³, for the months you know. We estimate the rest.',
  ),
  estimated: say('推計', 'est.'),
  overwrite: say(
    '点線の欄は、設備と地域の気温からの推計です。実際の値で上書きできます。',
    'Dashed fields are estimated from your equipment and climate. Type over them if you know better.',
  ),
  clear: say('ご使用量をすべて消す', 'Clear all usage'),
  cleared: say('ご使用量を消しました。', 'The usage is cleared.'),
  people: say('ご家族の人数', 'People in the household'),
  dwelling: say('建物', 'Building'),
  detached: say('一戸建て', 'House'),
  flat: say('集合住宅', 'Flat'),
  pasteHere: say('コピーした文字', 'The text that you copied'),
  photoHint: say(
    '写真やメールの文字を長押しして全体をコピーし（Androidの写真は「レンズ」から）、下の欄を長押しして貼り付けます。',
    'Press and hold the text in a photo or an e-mail (for a photo on Android, use Lens), copy it all, and paste it below.',
  ),
  readPasted: say('この文字を読み取る', 'Read this text'),
  pickFile: say('ファイルを選ぶ', 'Choose a file'),
  nothing: say('検針票がない・わからない', 'No slip, or I don’t know'),
  size: say('ご家族の人数から推計します', 'We estimate from your household’s size'),
  amount: say('1か月のガス代は、どのくらいですか', 'Roughly what do you pay for gas in a month?'),
  amountMonth: say('何月ごろの金額ですか', 'In which month was that?'),
  amountMonthHint: say(
    '「冬」なら2月、「夏」なら8月をお選びください。',
    'For winter choose February, and for summer, August.',
  ),
  amountUnused: say(
    'この月はご使用量も入力済みのため、そちらで計算します。金額は、照らし合わせるためだけに使います。',
    'This month’s usage is entered too, and the result uses that. The amount is only checked against it.',
  ),
  useAmount: say('ご使用量を消して、金額から推計する', 'Clear the usage, and estimate from the amount'),
  sizeUnused: say(
    'ご使用量かご請求額が入力済みのため、そちらから推計します。人数は、ガスの試算には使いません。',
    'Some usage or an amount is already entered, and the estimate rests on that. Household size is not used for gas.',
  ),
  useSize: say(
    '入力済みの月を消して、人数から推計する',
    'Clear those months, and estimate from household size',
  ),
  roughAmount: say('だいたいの金額ならわかる', 'I know roughly what I pay'),
  assumedPeople: say('2人暮らしとして推計します。', 'We assume a household of two.'),
  paste: say('写真の文字やファイルから読み込む', 'Paste text, or open a file'),
  fileHint: say(
    'ガス会社の会員サイトや家計簿の、CSV・Excel のファイルも読み込めます。この画面にドロップしても構いません。',
    'A CSV or Excel file from your supplier’s site or your account book works too. You can drop it on this page.',
  ),
};

export const monthsGiven = (count: number): Text =>
  say(`${count}か月分を入力済み`, `${count} months entered`);

export const peopleName = (count: number, most: boolean): Text =>
  most ? say(`${count}人以上`, `${count} or more`) : say(`${count}人`, String(count));

export const PEOPLE_OPTIONS = HOUSEHOLD_SIZES.map((count) => ({
  value: `${count}` as const,
  label: peopleName(count, count === HOUSEHOLD_SIZES.at(-1)),
}));
export const DWELLING_OPTIONS = DWELLINGS.map((value) => ({ value, label: USAGE_FORM[value] }));

export function inMonth(calendarMonth: number, message: Text): Text {
  return labelled(calendarMonthName(calendarMonth), message);
}
