import { say } from '../text.ts';

export const VISITS = {
  list: say('保存した記録', 'Saved visits'),
  next: say('次のお客さま', 'Next customer'),
  onToNext: say('画面を消して、次の訪問へ', 'Clear the screen for the next visit'),
  save: say('この端末に保存', 'Save on this device'),
};
