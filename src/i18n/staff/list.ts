import { dayInJapan, type Day } from '../../engine/calendar.ts';
import { Decimal } from '../../engine/decimal.ts';
import type { Quote } from '../../storage/quote.ts';
import type { AppliedFor, Expectation, Visit } from '../../storage/visit.ts';
import { about } from '../advice/savings.ts';
import { dayName, figure } from '../format.ts';
import { en, ja, labelled, present, say, type Text } from '../text.ts';

export const LIST = {
  empty: say(
    '保存した記録はまだありません。結果の下の「訪問を記録する」で保存できます。',
    'Nothing is saved yet. Use “Save the visit” below a result.',
  ),
  search: say('名前・住所・番号・メモ・日付で探す', 'Search name, address, number, note or date'),
  all: say('すべて', 'All'),
  choose: say('お選びください', 'Choose one'),
  noMatch: say('当てはまる記録はありません。', 'No visit matches.'),
  more: say('さらに表示', 'Show more'),
  noResult: say('入力の途中', 'Unfinished'),
  open: say('開く', 'Open'),
  remove: say('削除', 'Delete'),
  removed: say('削除しました。', 'Deleted.'),
  unsaved: say(
    '今の入力は、まだ保存していません。この記録を開くと、画面から消えます。',
    'What you have typed is not saved, and opening this visit replaces it.',
  ),
  bringBack: say('別の記録として戻す', 'Bring it back as its own visit'),
  saveAndOpen: say('保存してから開く', 'Save it, then open'),
  discardAndOpen: say('保存せずに開く', 'Open without saving'),
};

export const PLANNED = {
  tag: say('訪問予定', 'Planned'),
  made: say('訪問済み', 'Visited'),
  load: say('訪問予定を読み込む', 'Import planned visits'),
  cleared: say('訪問予定をすべて削除しました。', 'All planned visits have been deleted.'),
};

export const plannedCount = (count: number): Text =>
  say(`訪問予定 ${figure(count)}件`, `${figure(count)} planned`);

export const clearPlannedLine = (count: number): Text =>
  say(`訪問予定（${figure(count)}件）をすべて削除`, `Delete all planned visits (${figure(count)})`);

export function expectationLines({ plan, saving, remark }: Expectation): Text[] {
  const size = saving && about(new Decimal(saving.yen), saving.guide);
  const expected = size && say(ja`年間${size}おトクの見込み`, en`Expected to save ${size} a year`);
  return present([expected && (plan ? labelled(plan, expected) : expected), remark]);
}

export function yearlySaving({ saving }: AppliedFor): Text {
  const size = about(new Decimal(saving.yen), saving.guide);
  return say(ja`年間${size}おトク`, en`Save ${size} a year`);
}

export function countLine(found: number, all: number, none: Text): Text {
  if (found === all) return say(`${figure(all)}件`, `${figure(all)} in all`);
  return found === 0
    ? none
    : say(`${figure(all)}件中 ${figure(found)}件`, `${figure(found)} of ${figure(all)}`);
}

export const visitedOn = (day: Day): Text => say(ja`${dayName(day)}訪問`, en`Visited ${dayName(day)}`);

export const particularsOf = ({ date, quote, customerNumber, staff, planned }: Visit): (Text | string)[] =>
  [
    !planned && visitedOn(date),
    quote?.supplier,
    customerNumber && `No. ${customerNumber}`,
    staff && say(`担当：${staff}`, `Staff: ${staff}`),
    planned && say(ja`${dayName(date)}作成`, en`Listed ${dayName(date)}`),
  ].flatMap((part) => part || []);

/** The verdict in brief, led by the plan that was proposed. */
export function briefOf({ verdict, plans }: Quote): Text {
  const proposed = verdict.kind === 'switch' ? plans.find(({ id }) => id === verdict.plan) : undefined;
  return proposed ? labelled(proposed.name, verdict.brief) : verdict.brief;
}

export const dueCount = (count: number): Text => say(ja`要連絡 ${figure(count)}件`, en`${figure(count)} due`);

export const followUpOn = (day: Day, due: boolean): Text =>
  due
    ? say(ja`要連絡 ${dayName(day)}`, en`Due ${dayName(day)}`)
    : say(ja`次回 ${dayName(day)}`, en`Follow up ${dayName(day)}`);

export const setAsideLine = ({ savedAt }: Visit): Text =>
  say(
    ja`バックアップを読み込んだ際に、${dayName(dayInJapan(savedAt))}に保存した内容を、別に残してあります。`,
    en`An import set aside the form of this visit that was saved on ${dayName(dayInJapan(savedAt))}.`,
  );
