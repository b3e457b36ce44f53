import type { Visit } from '../../storage/visit.ts';
import { say, type Text } from '../text.ts';

export const STORAGE = {
  draftUnstored: say(
    'ご入力の内容をこの端末に残せません（空き容量の不足か、ブラウザの設定のため）。比較はこのまま使えますが、ページを閉じると入力は消えます。',
    'What you type cannot be kept on this device: its storage is full or blocked. The comparison still works, but closing the page loses your input.',
  ),
  tariffsUnstored: say(
    '入力した料金表をこの端末に残せません（空き容量の不足か、ブラウザの設定のため）。ページを閉じるまでは計算に使えます。',
    'The entered tariffs cannot be kept on this device: its storage is full or blocked. They apply until you close the page.',
  ),
  draftUnreadable: say(
    '前回の入力を読み取れませんでした（壊れているか、新しい版で保存されています）。データは消さずに残してあり、「スタッフの方へ」の「訪問の記録」から書き出せます。',
    'Your last input could not be read: it is damaged or from a newer version. It has been kept, and “Saved visits”, under “For staff”, can export it.',
  ),
  tariffsUnreadable: say(
    '入力した料金表のうち、読み取れないものがあり、計算に使っていません。データは消さずに残してあり、「スタッフの方へ」の「訪問の記録」から書き出せます。',
    'An entered tariff could not be read and is not being used. It has been kept, and “Saved visits”, under “For staff”, can export it.',
  ),
  stopTelling: say('今後は表示しない', 'Do not show again'),
  inherited: say('前回の入力が残っています。', 'This is what was entered last time.'),
  startAfresh: say('最初からやり直す', 'Start afresh'),
  cleared: say('前の入力を消しました。', 'The earlier answers have been cleared.'),
  tariffsStay: say(
    'ご自身で入力した料金表は残っています。削除は「料金表を直す」の画面でできます。',
    'The tariffs that you entered are still here. You can delete them under “Correct a tariff”.',
  ),
  closed: {
    sample: say('記入例に書き込んだ内容を閉じました。', 'What you typed over the sample has been closed.'),
    received: say(
      '受け取った試算を、変更した内容ごと閉じました。',
      'The comparison that you received and changed has been closed.',
    ),
  },
  carryOn: say('続きを見る', 'Carry on'),
  forget: say('完全に消す', 'Erase them for good'),
  erased: say('この端末のデータをすべて消去しました。', 'Everything has been erased from this device.'),
  visitsLeft: say(
    '入力と料金表は消去しましたが、保存した記録の置き場所を開けず、消去できませんでした。ブラウザの設定から、このサイトのデータを削除してください。',
    'Your input and tariffs have been erased, but the store of saved visits could not be opened to erase it. Delete this site’s data in the browser’s settings.',
  ),
};

export const visitName = ({ name }: Pick<Visit, 'name'>): Text =>
  name ? say(name, name) : say('お名前なし', 'No name');

export function storageFailure(error: unknown): Text {
  switch (error instanceof DOMException && error.name) {
    case 'QuotaExceededError':
      return say(
        '端末の空き容量が足りず、保存できませんでした。不要な記録や写真などを削除して、もう一度お試しください。比較はこのまま使えます。',
        'The device’s storage is full, so nothing was saved. Delete visits or files that you do not need, and try again. The comparison still works.',
      );
    case 'SecurityError':
      return say(
        'このブラウザでは記録を読み書きできません。サイトのデータ（Cookie）を保存しない設定になっていないかお確かめください。比較はこのまま使えます。',
        'This browser is not letting visits be read or saved. Check for a setting that blocks site data or cookies. The comparison still works.',
      );
    default:
      return say(
        '記録の読み書きに失敗しました。もう一度お試しください。続くときは、端末の空き容量を確かめて、ページを開き直してください。比較はこのまま使えます。',
        'Visits could not be read or saved just now. Try again. If it goes on, check the device’s free space and open the page again. The comparison still works.',
      );
  }
}
