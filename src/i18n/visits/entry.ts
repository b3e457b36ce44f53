import { say } from '../text.ts';

export const VISITS = {
  list: say('保存した記録', 'Saved visits'),
  next: say('次のお客さま', 'Next customer'),
  save: say('この端末に保存', 'Save on this device'),
};
