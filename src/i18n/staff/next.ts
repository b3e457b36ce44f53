import type { Advice } from '../../advice/advice.ts';
import { nextActionOf } from '../../advice/next.ts';
import { nextStep } from '../advice/next.ts';
import { say, sentences, type Text } from '../text.ts';

export const askStaff = (staff: string): Text =>
  say(`ご不明な点は、担当の${staff}にお申し付けください。`, `Ask ${staff} if you have any questions.`);

/** The next step for a household that has a staff member to turn to. */
export function nextWithStaff(advice: Advice, staff: string): Text {
  const action = nextActionOf(advice);
  if (action === 'report')
    return say(
      `ご契約の変更は、担当の${staff}にお申し付けください。`,
      `Ask ${staff} to change your contract.`,
    );
  if (action === 'nothing')
    return sentences([say('お手続きは不要です。', 'There is nothing to do.'), askStaff(staff)]);
  // The staff member can neither take these steps for the household, nor answer for another seller.
  if (['check-plan', 'add-month', 'hardly-matters', 'ask-seller'].includes(action))
    return sentences([nextStep(advice).action, askStaff(staff)]);
  if (action === 'ask-plans')
    return say(`選べるプランは、担当の${staff}にお尋ねください。`, `Ask ${staff} which plans you may take.`);
  return action !== 'apply'
    ? say(
        `申し込む前に、今の料金と条件をお確かめください。ご確認もお申し込みも、担当の${staff}にお申し付けください。`,
        `Confirm today’s prices and conditions before you apply. Ask ${staff} for both.`,
      )
    : say(
        `お申し込みは、担当の${staff}にお申し付けください。自動では切り替わりません。`,
        `To apply, tell ${staff}. Nothing changes by itself.`,
      );
}
