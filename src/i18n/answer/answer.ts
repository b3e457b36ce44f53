import type { Obstacle } from '../../advice/evaluate.ts';
import { describeProblem } from '../engine/problems.ts';
import { calendarMonthName, monthRuns } from '../format.ts';
import { en, ja, say, type Text } from '../text.ts';

export const ANSWER = {
  title: say('結果', 'Your result'),
  next: say('次にすること', 'What to do next'),
  script: say('こうお伝えください', 'Say, or show, this'),
  phoneOnSlip: say('電話番号は、検針票にあります。', 'The telephone number is on your slip.'),
  addPlan: say('プランの料金表を貼り付けて比べる', 'Paste a plan’s price table to compare it'),
  onThatPlan: say('はい、そのプランです', 'Yes, that is my plan'),
  update: say(
    'インターネットにつないでページを開き直すと、新しい版があればお知らせします。',
    'Open this page again while online, and it will tell you if there is a newer version.',
  ),
  print: say('印刷する', 'Print'),
  addAnother: say('比べるプランを追加する', 'Add a plan to compare'),
  send: say('家族やスマホに送る', 'Send to someone'),
  save: say('訪問を記録する', 'Save the visit'),
  details: say('くわしく見る', 'Look closer'),
  conditions: say('お申し込みの条件と注意点', 'Conditions and terms'),
  terms: say('ご契約の条件と注意点', 'Conditions and terms'),
  sources: say('計算の前提・料金の修正', 'Assumptions and corrections'),
  toEquipment: say('ラベルを見たので、設備を選び直す', 'I have looked: change my equipment'),
  toField: say('入力欄へ進む', 'Go to the field'),
  nothingToPrint: say('印刷できる試算は、まだありません。', 'There is no result to print yet.'),
};

export const website = (name: Text): Text => say(ja`${name}のホームページ`, en`${name}’s website`);

export function describeObstacle(obstacle: Obstacle): Text {
  switch (obstacle.kind) {
    case 'no-supplier':
      return say('まず、ガス会社をお選びください。', 'Start by picking your gas supplier.');
    case 'no-usage':
      return say(
        'ご使用量かご請求額（検針票がなければご家族の人数）をご入力ください。',
        'Enter a usage or an amount, or with no slip, your household’s size.',
      );
    case 'bad-month': {
      const month = calendarMonthName(obstacle.calendarMonth);
      return say(ja`${month}のご入力をお確かめください。`, en`Check what you entered for ${month}.`);
    }
    case 'doubt': {
      const months = monthRuns(obstacle.doubt.figures.map(({ calendarMonth }) => calendarMonth));
      return say(
        ja`${months}の数字をお確かめいただくと、結果を表示します。`,
        en`Check the figure for ${months} to see your result.`,
      );
    }
    case 'bad-fuel':
      return say('原料価格のご入力をお確かめください。', 'Check the fuel prices that you entered.');
    case 'refused':
      return describeProblem(obstacle.problem);
  }
}

export const stillOn = (plan: Text): Text => say(ja`いいえ、${plan}です`, en`No, I am on the ${plan}`);

export function addUsageFor(calendarMonth: number): Text {
  const month = calendarMonthName(calendarMonth);
  return say(ja`${month}のご使用量を入力する`, en`Add usage for ${month}`);
}

export const editEntered = (name: Text | string): Text =>
  say(ja`入力した「${name}」を編集する`, en`Edit “${name}”, which you entered`);
