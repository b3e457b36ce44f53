import type { Provision } from '../../../engine/terms.ts';
import { say, type Text } from '../../text.ts';

export const PROVISION_TEXTS: Record<Provision, Text> = {
  inspection: say(
    '条件を満たしているかの確認で訪問があったときは、正当な理由がない限り、立ち入りに応じる必要があります。',
    'You must let the supplier in to check that the home qualifies, unless you have good reason not to.',
  ),
  'ends-without-inspection': say(
    '応じない場合は、お申し込みが通りません。契約中なら解約となり、一般料金に戻ります。',
    'If you do not, the application is refused, or the plan ends and the general tariff applies.',
  ),
  'report-removal': say(
    '機器を外すなどして条件を満たさなくなったら、すぐにガス会社へ知らせる必要があります。',
    'You must tell the supplier at once if you remove the equipment or otherwise stop qualifying.',
  ),
  'ends-when-unqualified': say(
    '条件を満たさなくなると、プランは自動的に終わり、一般料金に戻ります。',
    'If the home stops qualifying, the plan ends by itself and the general tariff applies.',
  ),
  'may-end-when-unqualified': say(
    '条件を満たさなくなると、ガス会社から解約されることがあります。',
    'If the home stops qualifying, the supplier may end the plan.',
  ),
  arrears: say(
    'このガス会社に、期限を過ぎた未払いの料金があるとき。',
    'You have an overdue bill with this supplier.',
  ),
  'arrears-bar-general': say(
    'このプランの料金を期限後も払わないまま、一般料金に戻ろうとするとき。',
    'You ask to go back to the general tariff while a bill on this plan is overdue.',
  ),
  'cancel-at-next-reading': say(
    'ガスの使い方が変わったときなどは、解約を申し出られます。解約日は、申し出が届いてから最初の検針日（当日を含む）です。翌日からは一般料金の扱いになることがあります。',
    'You can cancel when, for example, your use of gas changes. The plan ends at the first reading on or after the day your notice arrives, and the supplier may then put you on the general tariff.',
  ),
  'cancel-by-agreement': say(
    '期間の途中でも、ガスの使い方や約款が変わったときは、ガス会社と話し合って変更・解約できます。',
    'If your use of gas or the contract changes, you can agree with the supplier to change or end it during the term.',
  ),
  'cancel-with-own-reading': say(
    '決まった契約期間はなく、解約する日まで続きます。一般料金に戻るときは、解約日に検針があります。',
    'There is no fixed term: the plan runs until the day you cancel. If you go back to the general tariff, the meter is read that day.',
  ),
  'cancel-by-general-terms': say(
    '期間の途中でやめる場合の解約日は、このプランの約款に定めがありません。ガス会社にお確かめください。',
    'This plan’s contract does not say when a cancellation during the term takes effect. Ask the supplier.',
  ),
  'leave-on-revision': say(
    '料金などの条件は改定されることがあります。ご同意いただけない場合は解約できます。',
    'Prices and terms can be revised. If you object, you can cancel.',
  ),
  'whole-basic-charge-on-closing': say(
    'ご自身の都合などで途中解約した月や、ガスを一時止めた月も、基本料金は日割りにならず1か月分かかります。',
    'A month in which you leave early or suspend the gas pays the whole basic charge.',
  ),
  clawback: say(
    '条件を満たさないまま使い続けると、その時点までさかのぼって、一般料金との差額を請求されます（精算）。',
    'If you stay on the plan without qualifying, you owe the difference from the general tariff, all the way back to when you stopped qualifying.',
  ),
  'discount-clawback': say(
    '割引の条件を外れた場合も、さかのぼって、受けられたはずの割引（なければ割引なし）との差額を請求されます。',
    'Likewise for a discount: you owe the difference from the discount that you did qualify for, or from none.',
  ),
  'discount-at-next-reading': say(
    '割引は別にお申し込みが必要で、1種類だけ選べます。始まる日の決め方はプランと同じで、種類の変更も検針日の翌日からです。申し出後の最初の検針日か、プランの解約日で終わります。',
    'A discount needs its own application, and you can hold one at a time. It starts by the same rule as the plan, and changes the day after a reading. It ends at the first reading from your notice, or with the plan.',
  ),
};
