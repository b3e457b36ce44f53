import { say } from './text.ts';

export const PAGE = {
  tagline: say(
    'ご家庭で選べる都市ガスのプランと、一般料金より1年でいくらおトクになるかを試算します。検針票が1枚あれば十分です。',
    'See which city-gas plans your home may take, and what each would save in a year against the general tariff. One meter slip is enough.',
  ),
  sample: say('記入例で試す', 'Try a sample'),
  clearSample: say('記入例を消す', 'Clear the sample'),
  otherLanguage: say('English', '日本語'),
  loading: say('料金表を読み込んでいます…', 'Loading the tariffs…'),
  loadFailed: say(
    '料金表を読み込めませんでした。通信の状態をお確かめのうえ、もう一度お試しください。',
    'The tariffs could not be loaded. Check your connection and try again.',
  ),
  enteredLeftOut: say(
    '入力された料金表に問題があるため、そのガス会社の入力分は使っていません。',
    'There is a fault in the entered tariffs, so that supplier’s are left out.',
  ),
  privacy: say(
    '計算はこの端末の中で行い、ご入力の内容はどこにも送信しません。',
    'Everything is worked out on this device. Nothing you type is sent anywhere.',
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
  toResult: say('結果を見る', 'See result'),
};

export const SAMPLE_NOTICES = {
  whole: say('記入例（架空のご家庭）の結果です。', 'This is a sample, for a made-up family.'),
  partly: say(
    '記入例（架空のご家庭）のご使用量が残っています。',
    'This still has the sample’s made-up usage.',
  ),
};
