import { FACTS } from '../../advice/facts.ts';
import type { Requirement } from '../../engine/eligibility.ts';
import { APPLIANCE_KINDS, APPLIANCES, type Appliance } from '../../engine/household.ts';
import { en, ja, say, type Text } from '../text.ts';

export const GENERAL_NAME = say('一般料金', 'General tariff');

export const SUPPLIER = {
  intro: say(
    'ガス会社の料金表を見ながら、一般料金と、比べたいプランをご入力ください。途中で戻っても、続きから入力できます。',
    'With the supplier’s price sheet at hand, enter its general tariff and the plans to compare. If you go back, you can carry on later.',
  ),
  fromFile: say('料金表のファイルをお持ちの場合', 'If you have a tariff file'),
  add: say('ガス会社を追加する', 'Add a supplier'),
  name: say('ガス会社の名前', 'Supplier’s name'),
  baseOnly: say(
    '単位料金には、基準単位料金（原料費調整の前の単価）をご入力ください。',
    'Unit prices here are base unit prices, before the fuel adjustment.',
  ),
  plan: say('プラン', 'Plan'),
  planName: say('プランの名前', 'Plan’s name'),
  addPlan: say('プランを増やす', 'Add a plan'),
  planDetails: say('適用条件・割引など（任意）', 'Conditions, discounts and more (optional)'),
  generalDetails: say('原料費調整・割引など（任意）', 'Fuel adjustment, discounts and more (optional)'),
  effective: say('実施日', 'Effective date'),
  generalEffectiveHint: say('わからなければ、空欄で構いません。', 'Leave it blank if you do not know.'),
  planEffectiveHint: say('空欄なら、一般料金と同じ日にします。', 'If blank, the general tariff’s.'),
  id: say('ファイルでの識別名', 'Identifier in exported files'),
  idHint: say(
    '書き出すときのフォルダー名です（半角の英小文字・数字・ハイフン）。空欄なら自動で付けます。',
    'The folder’s name: lower-case letters, digits and hyphens. If blank, we make one.',
  ),
  save: say('保存して比べる', 'Save and compare'),
  discard: say('入力をやめる', 'Discard'),
  discarded: say('入力途中の内容を消しました。', 'What you had typed was discarded.'),
};

export const OBJECTIONS = {
  'starts-late': say(
    '一般料金の実施日が、比べる最初の検針月より後になっています。',
    'The general tariff takes effect after the first month that is compared.',
  ),
  'mixed-formulas': say(
    '原料費調整の式がプランごとに違うときは、基準単位料金でご入力ください。',
    'Where plans have different fuel formulas, please enter base unit prices.',
  ),
};

export const ownTax = (basis: Text): Text =>
  say(ja`このプランの金額は${basis}です。`, en`This plan’s prices are ${basis.en}.`);

export const FORMULA = {
  given: say('原料費調整の式を入力する', 'Enter the fuel adjustment formula'),
  hint: say(
    '約款の「単位料金の調整」にあります。入力しない場合は、基準単位料金のままで比べます。',
    'It is in the contract under 単位料金の調整. Without it, we compare at base unit prices.',
  ),
  asGeneral: say('原料費調整は一般料金と同じ', 'Same fuel adjustment as the general tariff'),
  weights: say(
    '平均原料価格の係数（使う原料だけ）',
    'Weights in the average fuel price (only the fuels used)',
  ),
  base: say('基準平均原料価格', 'Base fuel price'),
  cap: say('平均原料価格の上限（任意）', 'Cap on the average price (optional)'),
  rate: say('100円あたりの調整額', 'Adjustment per ¥100 of change'),
  plusTax: say('その調整額に「×（1＋消費税率）」は付いていますか', 'Is that multiplied by (1 + tax rate)?'),
  yes: say('付いている', 'Yes'),
  no: say('付いていない', 'No'),
};

export const DISCOUNT = {
  title: say('割引', 'Discount'),
  add: say('割引を追加する', 'Add a discount'),
  unread: say(
    '貼り付けたページには割引の記載がありますが、割引は読み取っていません。ご家庭で受けられる割引があれば、下の「割引を追加する」からご入力ください。入力しなければ、割引なしで計算します。',
    'The pasted page mentions a discount, which we have not read. If your home gets one, enter it with “Add a discount” below. Otherwise we price the plan without it.',
  ),
  name: say('割引の名前', 'Discount’s name'),
  rate: say('割引率', 'Rate'),
  percent: say('割引率', 'Percent off'),
  cap: say('1か月の上限（任意）', 'Monthly cap (optional)'),
  someMonths: say('月を限る', 'Only in some months'),
  addRate: say('季節で割引率を分ける', 'Add a rate for other months'),
  rounding: say('割引額の1円未満', 'Fractions of a yen in the discount'),
  down: say('切り捨て', 'Rounded down'),
  up: say('切り上げ', 'Rounded up'),
  automatic: say('申し込まなくても適用される', 'Applies to everyone on the plan'),
  beforeAdjustment: say('原料費調整の前の料金から割り引く', 'Taken of the charge before the fuel adjustment'),
  noneAtZero: say('使用量が0 m³の月は割引なし', 'None in a month of 0 m³'),
  addCondition: say('割引の条件を追加する', 'Add a condition for the discount'),
};

export const CONDITION = {
  title: say('条件', 'Condition'),
  add: say('適用条件を追加する', 'Add a condition'),
  kind: say('条件の種類', 'Kind of condition'),
  oneOf: say('対象になるもの', 'Which qualify'),
  atLeast: say('この出力以上', 'At least'),
  atMost: say('この出力以下', 'At most'),
  under: say('この出力未満', 'Under'),
  needsLimit: say('出力をどれか1つはご入力ください。', 'Please give at least one limit.'),
  meter: say('号数の上限', 'Largest meter size'),
  onlyFor: say('この上限がかかるお住まい', 'The limit applies to'),
  anyHome: say('すべて', 'Every home'),
  heater: say('号数の上限（任意）', 'Largest size (optional)'),
  text: say('条件の内容', 'The condition'),
  where: say('使う場所', 'Where'),
  room: say('浴室以外の部屋', 'A room other than the bathroom'),
  bathroom: say('浴室（浴室暖房乾燥機）', 'The bathroom'),
  anywhere: say('どちらでもよい', 'Either'),
};

export const CONDITION_KINDS: Record<Requirement['kind'], Text> = {
  housing: FACTS.housing.name,
  generator: FACTS.generator.name,
  output: FACTS.outputW.name,
  meter: FACTS.meter.name,
  heating: FACTS.roomHeating.name,
  'condensing-heater': FACTS.condensingHeater.name,
  ...(Object.fromEntries(APPLIANCE_KINDS.map((kind) => [kind, FACTS[APPLIANCES[kind].fact].name])) as Record<
    Appliance,
    Text
  >),
  stated: say('そのほか（文章で書く）', 'Anything else, in words'),
};
