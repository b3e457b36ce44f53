import { say } from '../text.ts';

export const STAFF = {
  title: say('スタッフ用メニュー', 'Staff menu'),
  list: say('訪問の記録', 'Saved visits'),
  save: say('訪問を記録する', 'Save the visit'),
  next: say('次のお客さま（入力を消す）', 'Next customer (clears the answers)'),
  undo: say('保存せずに消した入力を元に戻す', 'Bring back the answers cleared without saving'),
  prospects: say('訪問先を探す', 'Whom to visit'),
  outcomes: say('訪問の成果', 'Outcomes'),
  office: say('事務所用', 'For the office'),
  outOfSight: say(
    'お客さまに画面が見えていないことをお確かめください。',
    'Make sure that the customer cannot see the screen.',
  ),
  settings: say('担当者と公開アドレス', 'Your name, and the public address'),
  leave: say('スタッフ用の表示をやめる', 'Turn staff mode off'),
  isOff: say('スタッフ用の表示は、オフになっています。', 'Staff mode is off.'),
  enter: say('スタッフ用の表示にする', 'Turn staff mode on'),
  address: say('公開アドレス', 'Public address'),
  addressHint: say(
    'ガス料金くらべをインターネットで公開しているアドレスです。リンクと、提案書のQRコードに使います。',
    'Where Gas Kurabe is published on the internet. Links and the proposal’s QR code use it.',
  ),
  badAddress: say(
    'https:// または http:// で始まるアドレスを、空白やパスワードを含めずにご入力ください。',
    'Enter an address that starts with https:// or http://, without spaces or a password.',
  ),
  loopbackAddress: say(
    'このアドレスは、ほかの端末からは開けません。',
    'No other device can open this address.',
  ),
  staffHint: say(
    'いずれも任意です。担当者名は提案書と訪問の記録に、連絡先は提案書に載ります。お客さまに送るリンクには入りません。',
    'All are optional. Your name and contact are printed on the proposal, and your name goes on the visits you save. Neither goes into a customer’s link.',
  ),
  staffName: say('担当者名', 'Your name'),
  staffContact: say('会社名・連絡先（電話番号など）', 'Company, and phone or other contact'),
};

/** What each covered screen would show, and the button that shows it. */
export const COVERED = {
  list: {
    shows: say(
      'ほかのお客さまのお名前とメモが表示されます。',
      'This shows other households’ names and notes.',
    ),
    uncover: say('記録を表示する', 'Show the visits'),
  },
  prospects: {
    shows: say(
      'ほかのお客さまのお名前とご住所が表示されます。',
      'This shows other households’ names and addresses.',
    ),
    uncover: say('一覧を表示する', 'Show the customers'),
  },
  outcomes: {
    shows: say('担当者ごとの成果が表示されます。', 'This shows each staff member’s results.'),
    uncover: say('成果を表示する', 'Show the outcomes'),
  },
};
