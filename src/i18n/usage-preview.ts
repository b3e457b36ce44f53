import { say } from './text.ts';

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
  othersKept: say('ここにない月は、今のままです。', 'Months not listed stay as they are.'),
  apply: say('この内容で入力する', 'Use these figures'),
};
