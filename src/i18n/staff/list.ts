import { figure } from '../format.ts';
import { en, ja, say, type Text } from '../text.ts';

export const LIST = {
  empty: say(
    '保存した記録はまだありません。結果の下の「この端末に保存」で保存できます。',
    'Nothing is saved yet. Use “Save on this device” below a result.',
  ),
  search: say('名前・メモ・日付で探す', 'Search names, notes and dates'),
  more: say('さらに表示', 'Show more'),
  noResult: say('入力の途中', 'Unfinished'),
  open: say('開く', 'Open'),
  duplicate: say('複製', 'Duplicate'),
  remove: say('削除', 'Delete'),
  removed: say('削除しました。', 'Deleted.'),
  copy: say('（コピー）', ' (copy)'),
  unsaved: say(
    '今の入力は保存されていません。この記録を開くと、画面から消えます。',
    'What you have typed is not saved, and opening this visit replaces it.',
  ),
  saveAndOpen: say('保存してから開く', 'Save it, then open'),
  discardAndOpen: say('保存せずに開く', 'Open without saving'),
};

export function countLine(found: number, all: number): Text {
  if (found === all) return say(ja`${figure(all)}件`, en`${figure(all)} saved`);
  return found === 0
    ? say('当てはまる記録はありません。', 'No visit matches.')
    : say(ja`${figure(all)}件中 ${figure(found)}件`, en`${figure(found)} of ${figure(all)}`);
}
