import type { CheckedSlip } from '../../advice/slip-check.ts';
import { isMatch } from '../../engine/bill-check/check.ts';
import type { Bill } from '../../engine/bill.ts';
import { isPricedFromItsSlip } from '../entered/correction.ts';
import { yen } from '../format.ts';
import { planName } from '../names.ts';
import { en, ja, say, type Text } from '../text.ts';

export const CHECK_LINE = {
  why: say('理由を見る・料金を直す', 'See why, or correct our prices'),
  takePlan: say('今のご契約をこれに直す', 'Make that my present plan'),
};

export function checkLine({ trial, check: { value: check } }: CheckedSlip): { text: Text; agrees: boolean } {
  if (!check || check.kind === 'fitted' || check.kind === 'unexplained')
    return {
      agrees: false,
      text: say('この月のご請求額は、こちらでは確かめられません。', 'We cannot confirm this month’s bill.'),
    };
  if ((isMatch(check) || check.kind === 'near') && isPricedFromItsSlip(check.bill))
    return {
      agrees: true,
      text: say(
        '料金は、この検針票に合わせてあります。別の月の検針票も入れると、正しいかどうかを確かめられます。',
        'The prices were set from this slip. Another month’s slip would show whether they are right.',
      ),
    };
  if (isMatch(check))
    return {
      agrees: true,
      text:
        check.kind === 'own-price'
          ? say(
              '検針票の単価で計算すると、ご請求額と一致します。',
              'At the slip’s own unit price, our calculation matches your bill.',
            )
          : say(
              '検針票のご請求額は、こちらの計算と1円まで一致します。',
              'Your bill matches our calculation to the yen.',
            ),
    };
  const by = yen(trial.amount.minus(check.bill.total).abs());
  if (check.kind === 'near')
    return {
      agrees: true,
      text: say(
        ja`検針票のご請求額は、こちらの計算とほぼ一致します（差は${by}）。`,
        en`Your bill is within ${by} of our calculation.`,
      ),
    };
  const more = trial.amount.gt(check.bill.total);
  return {
    agrees: false,
    text: say(
      ja`検針票のご請求額は、こちらの計算より${by}${more ? '高く' : '安く'}なっています。`,
      en`Your bill is ${by} ${more ? 'more' : 'less'} than we make it.`,
    ),
  };
}

export function onOtherPlan({ rate, discount }: Bill): Text {
  const name = planName(rate.edition, discount?.rule);
  return say(ja`${name}の料金なら合います。`, en`It fits the ${name}.`);
}
