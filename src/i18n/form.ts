import type { Generator, Housing } from '../engine/household.ts';
import { calendarMonthName } from './format.ts';
import { en, ja, say, type Text } from './text.ts';

export const SUPPLIER_FORM = {
  title: say('ガス会社', 'Gas supplier'),
  other: say('ほかのガス会社の料金表を入力する', 'Enter another supplier’s tariffs'),
  otherTitle: say('ほかのガス会社', 'Another supplier'),
  entered: say('入力した会社', 'Entered by you'),
};

export const HOME_FORM = {
  title: say('お住まいと設備', 'Home and equipment'),
  waiting: say(
    'ガス会社を選ぶと、必要な質問だけを表示します。',
    'Pick a supplier, and we ask only what its plans need.',
  ),
  yes: say('ある', 'Yes'),
  no: say('ない', 'No'),
  unknown: say('わからない', 'I don’t know'),
  otherValue: say('その他', 'Other'),
  outputHint: say(
    '本体のラベルや取扱説明書に書かれています。',
    'It is on the unit’s label and in its manual.',
  ),
  outputField: say('出力（W または kW）', 'Output, in W or kW'),
  meterHint: say(
    '検針票やメーター本体の「号数」です。給湯器の号数とは別のものです。',
    'The 号数 on your slip or on the meter, in m³/h. It is not the water heater’s size.',
  ),
  meterWhere: say(
    'メーター正面のラベルにある「使用最大流量 ○m³/h」の数字が号数です。メーターが複数ある場合は合計します。ガス会社に電話で聞くこともできます。',
    'Look on the front of the meter for its maximum flow in m³/h. Add them up if there are several. Your supplier can also tell you.',
  ),
  meterField: say('号数（m³/h）', 'Size, in m³/h'),
  roomHeatingHint: say(
    '浴室以外のお部屋の、温水式の床暖房やパネルヒーターです。',
    'Floor or panel heating in a room other than the bathroom.',
  ),
  heaterHint: say(
    '熱効率90%以上の給湯器です。本体に表示があります。',
    'An Eco-Jozu, at least 90% efficient. The unit’s label says so.',
  ),
  heaterField: say('号数', 'Size'),
  plan: say('今のご契約', 'Your present plan'),
  planHint: say(
    '検針票の「契約種別」です。わからなければ一般料金のままで構いません。',
    'It is on your slip. If unsure, leave the general tariff.',
  ),
  discount: say('今の割引', 'Your present discount'),
  noDiscount: say('なし', 'None'),
};

export const HOUSING_NOTES: Record<Housing, Text> = {
  dedicated: say('住まいだけ', '専用住宅'),
  mixed: say('店舗・事務所つき', '併用住宅'),
  none: say('店舗・事務所だけ', 'Business only'),
};

export const GENERATOR_NOTES: Partial<Record<Generator, Text>> = {
  'fuel-cell': say('エネファーム', 'Ene-Farm'),
  'gas-engine': say('エコウィルなど', 'Ecowill and others'),
};

export const sizeName = (size: string): Text => say(`${size}号`, size);

export const USAGE_FORM = {
  title: say('ご使用量', 'Gas usage'),
  hint: say(
    '検針票の「ご使用量」（m³）を、わかる月だけご入力ください。1か月分からでも、残りは推計します。',
    'Enter the m³ on your meter slips for the months you know. One is enough: we estimate the rest.',
  ),
  estimated: say('推計', 'est.'),
  overwrite: say(
    '点線の欄は推計です。実際の値で上書きできます。',
    'Dashed fields are estimates. Type over them if you know better.',
  ),
  clear: say('ご使用量をすべて消す', 'Clear all usage'),
  cleared: say('ご使用量を消しました。', 'The usage is cleared.'),
  imported: say('読み込んだご使用量を入力しました。', 'The usage that was read is filled in.'),
  slip: say('検針票1枚・請求額から入力する', 'From one slip or a billed amount'),
  slipMonth: say('検針月', 'Month of the reading'),
  slipUsage: say('今回のご使用量', 'This month’s usage'),
  slipAmount: say('ご請求額（税込）', 'Billed amount, with tax'),
  slipAmountHint: say(
    'ご使用量がわからないときは、請求額から推計します。',
    'If you do not know the usage, we work it back from this.',
  ),
  slipPrevious: say('前月のご使用量', 'Last month’s usage'),
  slipYearAgo: say('前年同月のご使用量', 'Same month last year'),
  slipMore: say(
    '次の2つも検針票に載っています。入力すると推計が確かになります。',
    'A slip also prints these two. They make the estimate better.',
  ),
  anotherSlip: say('別の月の検針票も入力する', 'Add a slip for another month'),
  nothing: say('検針票なしで、人数から推計する', 'No slip? Estimate from household size'),
  people: say('ご家族の人数', 'People in the household'),
  dwelling: say('建物', 'Building'),
  detached: say('一戸建て', 'House'),
  flat: say('集合住宅', 'Flat'),
  file: say('ファイルから読み込む・貼り付ける', 'From a file, or paste a table'),
  fileHint: say(
    'ガス会社の会員サイトや家計簿の CSV・Excel（xlsx）・テキストを読み込めます。この画面にドロップするか、表をコピーして月の欄に貼り付けることもできます。',
    'Use a CSV, Excel (xlsx) or text file from your supplier’s site or your account book. You can also drop it on this page, or paste a table into any month.',
  ),
  paste: say('検針票の写真やメールの文字を貼り付ける', 'Paste the text of a photo or an e-mail'),
  pasteHere: say('コピーした文字', 'The text that you copied'),
  photoHint: say(
    '写真やメールの文字を長押しして全体をコピーし（Androidの写真は「レンズ」から）、下の欄を長押しして貼り付けます。',
    'Press and hold the text in a photo or an e-mail (for a photo on Android, use Lens), copy it all, and paste it below.',
  ),
  readPasted: say('この文字を読み取る', 'Read this text'),
  pickFile: say('ファイルを選ぶ', 'Choose a file'),
  preview: say('読み取った内容の確認', 'Check what was read'),
};

export const peopleName = (count: number, most: boolean): Text =>
  most ? say(`${count}人以上`, `${count} or more`) : say(`${count}人`, String(count));

export function inMonth(calendarMonth: number, message: Text): Text {
  return say(
    ja`${calendarMonthName(calendarMonth)}：${message}`,
    en`${calendarMonthName(calendarMonth)}: ${message}`,
  );
}
