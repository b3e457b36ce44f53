import { en, ja, say, sentences, type Text } from './text.ts';

export const PAGE = {
  tagline: say(
    '検針票1枚で、都市ガスのプランを変えると1年でいくらおトクになるかがわかります。',
    'From one meter slip, see what another city-gas plan would save you in a year.',
  ),
  sample: say('記入例で試す', 'Try a sample'),
  clearSample: say('記入例を消す', 'Clear the sample'),
  nextSample: say('次の例を見る', 'Next sample'),
  samples: say('記入例のガス会社', 'The sample’s supplier'),
  otherLanguage: say('English', '日本語'),
  loading: say('料金表を読み込んでいます…', 'Loading the tariffs…'),
  loadFailed: say(
    '料金表を読み込めませんでした。通信の状態をお確かめのうえ、もう一度お試しください。',
    'The tariffs could not be loaded. Check your connection and try again.',
  ),
  tooOld: say(
    'お使いのブラウザは古いため、このページを表示できません。端末やブラウザを更新するか、別の端末でお開きください（iOS 16.4、Chrome 111、Firefox 115 以降に対応）。',
    'This browser is too old for this page. Update the device or the browser, or use another. It needs iOS 16.4, Chrome 111 or Firefox 115.',
  ),
  enteredLeftOut: say(
    '入力された料金表に問題があるため、そのガス会社の入力分は使っていません。',
    'There is a fault in the entered tariffs, so that supplier’s are left out.',
  ),
  offline: say('オフラインでのご利用', 'Offline use'),
  offlineReady: say(
    'オフラインの準備ができました。電波のないところでも使えます。',
    'Ready for offline use: it works with no signal.',
  ),
  updateReady: say(
    '新しい版（料金表またはアプリ）が届いています。ご都合のよいときに更新してください。',
    'A new release or new prices have arrived. Update when it suits you.',
  ),
  update: say('更新する', 'Update'),
  startAfresh: say('入力を消して最初から', 'Clear and start again'),
  tryOwn: say('はじめから試算する', 'Start a new comparison'),
  openFile: say('受け取ったファイルを開く', 'Open a file you were sent'),
  forStaff: say('スタッフの方へ', 'For staff'),
  staff: say('スタッフ', 'Staff'),
};

/** `operator` runs this site, and may well be the supplier. */
export const footnote = (operator?: string): Text =>
  sentences([
    operator
      ? say(
          `このページは${operator}が運営しています。結果は試算で、実際のご請求額ではありません。`,
          `This page is run by ${operator}. Its result is an estimate, not a bill.`,
        )
      : say('ガス会社の公式の試算ではありません。', 'This is not the supplier’s own quote.'),
    say('ご入力の内容は、この端末の外には送りません。', 'Nothing you type leaves this device.'),
  ]);

export const sampleAt = (supplier: Text | string): Text =>
  say(ja`${supplier}の、架空のご家庭の例です。`, en`A made-up ${supplier} home.`);

/** Whose answers are on the screen, when they are not the user's own. */
export const ORIGIN = {
  sample: say('架空の例', 'A made-up home.'),
  fromSample: say('記入例をもとにしたご入力です。', 'These answers began as the sample.'),
  sampleUsage: say(
    '記入例（架空のご家庭）のご使用量を含みます。',
    'This includes the sample’s made-up usage.',
  ),
  received: say('受け取った試算です。', 'This was sent to you.'),
  fromReceived: say('受け取った試算を変更しています。', 'This was sent to you, and you have changed it.'),
  back: say('自分の入力に戻る', 'Back to my own entries'),
  drop: say('自分の分だけにする', 'Keep only mine'),
  restore: say('ほかの月を戻す', 'Bring them back'),
};

const ORIGIN_NAMES = {
  sample: say('記入例', 'the sample'),
  received: say('受け取った試算', 'what was sent to you'),
};

export const monthsKept = (kind: keyof typeof ORIGIN_NAMES, count: number): Text =>
  say(
    ja`${ORIGIN_NAMES[kind]}のご使用量が${count}か月分残っていて、計算に使っています。`,
    en`The result still uses ${count} ${count === 1 ? 'month' : 'months'} of usage from ${ORIGIN_NAMES[kind]}.`,
  );

export const monthsDropped = (kind: keyof typeof ORIGIN_NAMES): Text =>
  say(
    ja`${ORIGIN_NAMES[kind]}のほかの月は外して、ご入力の分だけで計算しています。`,
    en`The other months of ${ORIGIN_NAMES[kind]} are left out, so only your own figures count.`,
  );
