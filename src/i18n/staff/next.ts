import { mustConfirm, type Advice } from '../../advice/advice.ts';
import { say, sentences, type Text } from '../text.ts';

export const askStaff = (staff: string): Text =>
  say(`ご不明な点は、担当の${staff}にお申し付けください。`, `Ask ${staff} if you have any questions.`);

/** The next step for a household that has a staff member to turn to. */
export function nextWithStaff(advice: Advice, staff: string): Text {
  const { lead } = advice.verdict;
  if (lead.kind === 'unqualified')
    return say(
      `ご契約の変更は、担当の${staff}にお申し付けください。`,
      `Ask ${staff} to change your contract.`,
    );
  if (lead.kind === 'stay')
    return sentences([say('お手続きは要りません。', 'There is nothing to do.'), askStaff(staff)]);
  if (lead.kind === 'no-plans')
    return say(`選べるプランは、担当の${staff}にお尋ねください。`, `Ask ${staff} which plans you may take.`);
  return mustConfirm(advice)
    ? say(
        `申し込む前に、今の料金と条件をお確かめください。ご確認もお申し込みも、担当の${staff}にお申し付けください。`,
        `Confirm today’s prices and conditions before you apply. Ask ${staff} for both.`,
      )
    : say(
        `お申し込みは、担当の${staff}にお申し付けください。自動では切り替わりません。`,
        `To apply, tell ${staff}. Nothing changes by itself.`,
      );
}
