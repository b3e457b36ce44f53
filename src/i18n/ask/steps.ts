import type { Region } from '../../engine/tariff.ts';
import { en, ja, list, say, type Text } from '../text.ts';

export const STEPS = {
  supplier: say('ガス会社', 'Gas supplier'),
  slip: say('検針票', 'Meter slip'),
  home: say('お住まいと設備', 'Home and equipment'),
  answers: say('ご入力の内容', 'Your answers'),
  unanswered: say('未入力', 'Not answered yet'),
  pickSupplier: say('お使いのガス会社はどちらですか', 'Who supplies your gas?'),
  supplierHint: say('会社名は、検針票に書かれています。', 'Its name is on your meter slip.'),
  generalOnly: say('プランの料金は未掲載です', 'We hold none of its plans'),
  notListed: say('ここにない会社をお使いの方', 'My supplier is not listed'),
  elsewhere: say('その他', 'Other'),
  entered: say('入力した会社', 'Entered by you'),
  usage: say('ご使用量', 'Usage'),
  usageChart: say('月ごとのご使用量', 'Usage by month'),
  equipment: say('お使いの設備', 'Your equipment'),
  change: say('変える', 'Change'),
};

export const REGION_NAMES: Record<Region, Text> = {
  hokkaido: say('北海道', 'Hokkaido'),
  tohoku: say('東北', 'Tohoku'),
  kanto: say('関東', 'Kanto'),
  chubu: say('中部', 'Chubu'),
  kinki: say('近畿', 'Kansai'),
  chugoku: say('中国', 'Chugoku'),
  shikoku: say('四国', 'Shikoku'),
  kyushu: say('九州', 'Kyushu'),
};

/** Under a supplier's name, for those who buy from another seller in its area. */
export const alsoCustomersOf = (sellers: readonly (Text | string)[]): Text =>
  say(ja`${list(sellers)}をお使いの方も`, en`Also if you buy from ${list(sellers)}`);

export const WELCOME = {
  title: say('ガスのプラン、変えたらいくらおトク？', 'What would another gas plan save you?'),
  sampleHint: say('入力なしで、結果の画面をご覧いただけます。', 'See a result without typing anything.'),
  points: [
    say('選べるプランを、一般料金とグラフで比べます', 'Every plan is charted against the general tariff'),
    say('月ごとの料金と、安くなる理由がわかります', 'See each month’s bill, and why a plan is cheaper'),
    say('登録は不要です。入力は端末の外へ送りません', 'No sign-up, and nothing leaves your device'),
  ],
  /** The words in the drawing of a result. It has no figures, since it prices nobody. */
  drawing: {
    headline: say('年間 ○○,○○○円 おトク', 'Save ¥○○,○○○ a year'),
    plans: [say('プランA', 'Plan A'), say('プランB', 'Plan B'), say('一般料金', 'General tariff')],
  },
};

export const IMPORT = {
  title: say('読み取った内容の確認', 'Check what was read'),
  done: say('読み込んだご使用量を入力しました。', 'The usage that was read is filled in.'),
};

/** On a supplier's own site, which has no first step to name it. */
export const forCustomersOf = (name: Text | string): Text =>
  say(
    ja`${name}のプランを変えると1年でいくらおトクになるか、検針票1枚でわかります。`,
    en`From one meter slip, see what another ${name} plan would save you in a year.`,
  );
