import { say } from '../text.ts';

export const SAVE = {
  intro: say(
    'ご入力の内容と今の試算額を、この端末の中だけに保存します。',
    'Keeps these inputs and today’s figures, on this device only.',
  ),
  name: say('お名前（任意）', 'Name (optional)'),
  date: say('日付', 'Date'),
  note: say('メモ（任意）', 'Note (optional)'),
  save: say('保存する', 'Save'),
  saveOver: say('上書き保存', 'Save changes'),
  saveAsNew: say('別の記録として保存', 'Save as a new visit'),
  replacesQuote: say(
    '入力が変わっているため、上書きすると保存時の金額は今の金額に置き換わります。',
    'The inputs have changed, so saving changes replaces the quoted figures with today’s.',
  ),
  keepsQuote: say(
    '上書きしても、保存時の金額はそのまま残ります。今の金額を残すには、別の記録として保存してください。',
    'Saving changes keeps the figures first quoted. To keep today’s too, save a new visit.',
  ),
  saved: say(
    '保存しました。ページ上部の「保存した記録」から開けます。',
    'Saved. Open it from “Saved visits” at the top of the page.',
  ),
  keptBoth: say(
    'この記録は別のタブで変更されていたため、上書きせず、別の記録として保存しました。両方とも残っています。',
    'Another tab had changed this visit, so yours was saved as a new one. Both are kept.',
  ),
};
