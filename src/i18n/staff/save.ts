import type { Outcome, Reason, Visit } from '../../storage/visit.ts';
import { dayName } from '../format.ts';
import { en, ja, say, type Text } from '../text.ts';

export const SAVE = {
  intro: say(
    'ご入力の内容と今の試算額を、この端末の中だけに保存します。訪問日のほかは、空欄でも構いません。',
    'Keeps these inputs and today’s figures, on this device only. All but the date may be left blank.',
  ),
  name: say('お名前', 'Name'),
  whose: say('どなたの記録ですか', 'Whose visit is this?'),
  whoseHint: say(
    'お名前を入れたあとで、ご入力の内容が変わっています。新しいお客さまなら、前のお客さまの設備やお住まいの内容が残っていないかもお確かめください。',
    'The answers have changed since the name was typed. For a new customer, check too that none of the last one’s equipment or other answers is left.',
  ),
  leftOut: say(
    '前のお客さまの入力（ご使用量、今のご契約、検討中の機器など）が残っていたため、計算から外しました。お使いの設備はそのままですので、お確かめください。',
    'What was still the last customer’s, such as a month’s usage, the present plan or a quote for equipment, is left out. The equipment stays as it was, so check it.',
  ),
  replacesCustomer: say(
    'お名前が、保存したときと違います。上書き（訂正）すると、前の記録は残りません。別の方なら「別のお客さまとして記録する」を押してください。',
    'The name differs from the saved visit’s, and saving changes would replace that visit. For somebody else, press “Save as another customer”.',
  ),
  answersKept: say(
    'ご使用量と設備は、前のお客さまのままです。',
    'The usage and the equipment are still the saved customer’s.',
  ),
  another: say('新しいお客さま', 'A new customer'),
  same: say('同じお客さま（入力を直した）', 'The same customer, corrected'),
  asAnother: say('別のお客さまとして記録する', 'Save as another customer'),
  nothing: say('記録する入力は、まだありません。', 'There are no answers to save yet.'),
  toSlip: say('検針票の入力へ', 'Go to the slip'),
  date: say('訪問日', 'Date of the visit'),
  customerNumber: say('お客さま番号', 'Customer number'),
  address: say('ご住所', 'Address'),
  staff: say('担当者', 'Staff member'),
  outcome: say('商談の結果', 'Outcome'),
  reason: say('見送りの理由', 'Reason for declining'),
  appliedFor: say('お申し込みのプラン', 'Plan applied for'),
  notWithdrawn: say(
    '「見送り」では、以前のお申し込みは取り消されません。取り消すときは「申込の取り消し」をお選びください。',
    '“Declined” leaves an earlier application standing. To take one back, choose “Application withdrawn”.',
  ),
  followUp: say('次回の連絡日', 'Follow up on'),
  followUpHint: say('連絡が済んだら、空欄に戻してください。', 'Clear it once you have been in touch.'),
  followUpEarly: say(
    '訪問日より前になっています。訪問日以降の日にするか、空欄にしてください。',
    'That is before the visit. Give a day from the visit on, or leave it blank.',
  ),
  showNote: say('メモを開く', 'Open the note'),
  note: say('メモ', 'Note'),
  save: say('保存する', 'Save'),
  asReturn: say('再訪問として記録する', 'Save as a return visit'),
  returnHint: say(
    '再訪問や、後日いただいたお返事（お申し込み・取り消し）は、商談の結果を選んでから「再訪問として記録する」で保存してください。前回の記録を残して今日の日付で記録し、期日の来た連絡日は消えます。',
    'For a second call, or a later application or withdrawal, choose the outcome and press “Save as a return visit”. It takes today’s date, keeps the earlier visit, and clears a follow-up that is due.',
  ),
  anothersNumber: say(
    'このお客さま番号は訪問予定にありますが、お名前かご住所が一致しません。番号と合わせてお確かめください。このまま保存すると、予定は残ります。',
    'A planned visit has this customer number, but another name or address. Check all three. If you save as it is, that visit stays planned.',
  ),
  saveOver: say('上書き保存', 'Save changes'),
  replacesQuote: say(
    '入力が変わっているため、上書きすると保存時の金額は今の金額に置き換わります。',
    'The inputs have changed, so saving changes replaces the quoted figures with today’s.',
  ),
  keepsQuote: say(
    '上書きしても、保存時の金額はそのまま残ります。',
    'Saving changes keeps the figures first quoted.',
  ),
  saved: say('保存しました。', 'Saved.'),
  keptBoth: say(
    'この記録は別のタブで変更されていたため、上書きせず、別の記録として保存しました。両方とも残っています。',
    'Another tab had changed this visit, so yours was saved as a new one. Both are kept.',
  ),
};

/** It names the day, since an outcome that is saved this way counts for that day. */
export const correctVisitOf = ({ date }: Pick<Visit, 'date'>): Text =>
  say(ja`${dayName(date)}の記録を訂正する`, en`Correct the visit of ${dayName(date)}`);

export function isPlanned({ name }: Pick<Visit, 'name'>): Text {
  const whose = name && ` (${name})`;
  return say(
    `訪問予定にあるお客さま${name && `（${name}）`}です。空欄のご住所と担当者は、予定から引き継ぎます。`,
    `This customer${whose} has a planned visit. A blank address or staff member is taken from it.`,
  );
}

export const OUTCOME_NAMES: Record<Outcome | '', Text> = {
  applied: say('申し込み', 'Applied'),
  thinking: say('検討中', 'Thinking it over'),
  declined: say('見送り', 'Declined'),
  withdrawn: say('申込の取り消し', 'Application withdrawn'),
  absent: say('不在', 'Nobody home'),
  '': say('未記入', 'Not recorded'),
};

export const REASON_NAMES: Record<Reason | '', Text> = {
  'small-saving': say('おトク額が小さい', 'Saving too small'),
  content: say('今のままでよい', 'Happy as they are'),
  conditions: say('条件が合わない', 'Conditions do not suit'),
  cost: say('機器の費用が高い', 'Equipment costs too much'),
  rival: say('他社・オール電化を検討', 'Another supplier, or all-electric'),
  moving: say('引っ越し・建て替え', 'Moving or rebuilding'),
  other: say('その他', 'Other'),
  '': OUTCOME_NAMES[''],
};
