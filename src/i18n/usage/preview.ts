import { monthRuns } from '../format.ts';
import { en, ja, say, type Text } from '../text.ts';

export const willReplace = (calendarMonths: readonly number[]): Text =>
  say(
    ja`入力済みの${monthRuns(calendarMonths)}は、この内容に置き換わります。`,
    en`This replaces what you entered for ${monthRuns(calendarMonths)}.`,
  );

export const namesOtherSupplier = (printed: string, chosen: Text): Text =>
  say(
    ja`この検針票には「${printed}」とありますが、お選びのガス会社は${chosen}です。このまま入力すると${chosen}の料金で計算しますので、ガス会社をお確かめください。`,
    en`This slip names ${printed}, but the supplier you chose is ${chosen}. These figures will be priced as its gas, so please check the supplier.`,
  );

export const PREVIEW = {
  reading: say('読み取っています…', 'Reading…'),
  unreadable: say(
    'ファイルを開けませんでした。もう一度選び直してください。',
    'The file could not be opened. Please choose it again.',
  ),
  unchanged: say('ご入力の内容は変わっていません。', 'Your inputs are unchanged.'),
  table: say('読み取ったご使用量', 'Usage that was read'),
  month: say('検針月', 'Month'),
  usage: say('ご使用量', 'Usage'),
  amount: say('請求額', 'Amount'),
  othersCleared: say(
    'ここにない月は空欄にして、推計します。',
    'Months not listed are left blank and estimated.',
  ),
  othersKept: say(
    '入力済みのほかの月は、そのまま残ります。',
    'The other months that you entered stay as they are.',
  ),
  period: say('ご使用期間', 'Period'),
  readOn: say('検針日', 'Read on'),
  unitPrice: say('単位料金', 'Unit price'),
  basicCharge: say('基本料金', 'Basic charge'),
  meter: say('メーターの号数', 'Meter size'),
  plan: say('ご契約', 'Plan'),
  planUnmatched: say('「今のご契約」は、一覧からお選びください。', 'Choose your present plan from the list.'),
  apply: say('この内容で入力する', 'Use these figures'),
};
