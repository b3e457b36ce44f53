import { en, ja, say, type Text } from './text.ts';

export const CONTROLS = {
  loading: say('読み込んでいます…', 'Loading…'),
  partFailed: say(
    'この部分を表示できませんでした。ご入力の内容はそのまま残っています。',
    'This part could not be shown. What you entered is still there.',
  ),
  notLoaded: say(
    'この機能を読み込めませんでした。通信の状態を確かめて、ページを読み込み直してください。',
    'This could not be loaded. Check your connection and reload the page.',
  ),
  retry: say('もう一度試す', 'Try again'),
  back: say('もどる', 'Back'),
  toResult: say('結果にもどる', 'Back to the result'),
  unknown: say('わからない', 'I don’t know'),
  unanswered: say('未回答', 'Not answered'),
  close: say('閉じる', 'Close'),
  cancel: say('やめる', 'Cancel'),
  undo: say('元に戻す', 'Undo'),
};

export const UNITS = {
  yen: say('円', 'yen'),
  volume: 'm³',
  yenPerVolume: say('円/m³', 'yen/m³'),
  yenPerTonne: say('円/t', 'yen/t'),
};

export function notADate(field: Text | string): Text {
  return say(
    ja`「${field}」には、実在する日付を年・月・日までご入力ください。`,
    en`“${field}” needs a real date, with year, month and day.`,
  );
}

export const IN_LINE_APP = say(
  'LINEの中では、印刷や保存ができないことがあります。何も起きないときは、画面のメニューから「ブラウザで開く」をお選びください。',
  'Inside LINE, printing and saving may do nothing. If so, choose “Open in browser” from its menu.',
);
