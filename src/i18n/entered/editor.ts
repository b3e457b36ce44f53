import { FACTS, type FactRow } from '../../advice/facts.ts';
import type { Month } from '../../engine/calendar.ts';
import type { Requirement } from '../../engine/eligibility.ts';
import { APPLIANCE_KINDS, APPLIANCES, type Appliance } from '../../engine/household.ts';
import { STEPS } from '../ask/steps.ts';
import { CONTROLS } from '../controls.ts';
import { DETAILS } from '../details/details.ts';
import { monthName } from '../format.ts';
import { en, ja, say, type Text } from '../text.ts';
import { CORRECTION } from './correction.ts';

export const EDITOR = {
  addPlan: say('ここにないプランを追加する', 'Add a plan that is not here'),
  supplierName: say('ガス会社の名前', 'Supplier’s name'),
  planName: say('プランの名前', 'Plan’s name'),
  keptName: say(
    '貼り付けた表からは、名前を読み取れませんでした。この名前でよいか、お確かめください。',
    'The pasted table gave no name. Make sure that this one is right for it.',
  ),
  takeName: say('この名前にする', 'Use that name'),
  replaces: say('同じ名前のプランを、この料金表に置き換えます。', 'This replaces the plan of the same name.'),
  age: say('この料金表は、いつのものですか', 'How old is this table?'),
  older: say('改定前のもの・わからない', 'From before the revision, or not sure'),
  olderNote: say('当時の原料費調整の式で、目安を出します', 'Gives a guide, by the fuel formula of that time'),
  recent: say('改定後のもの', 'From after the revision'),
  planDetails: say('適用条件・原料費調整など（任意）', 'Conditions, fuel adjustment and more (optional)'),
  generalDetails: say('原料費調整・割引など（任意）', 'Fuel adjustment, discounts and more (optional)'),
  effective: say('実施日', 'Effective date'),
  effectiveHint: say('わからなければ、空欄で構いません。', 'Leave it blank if you do not know.'),
  startsLate: say(
    '一般料金の実施日が、比べる最初の検針月より後になっています。',
    'The general tariff takes effect after the first month that is compared.',
  ),
  id: say('ファイルでの識別名', 'Identifier in exported files'),
  idHint: say(
    '書き出すときのフォルダー名です（半角の英小文字・数字・ハイフン）。空欄なら自動で付けます。',
    'The folder’s name: lower-case letters, digits and hyphens. If blank, we make one.',
  ),
  save: say('この内容で保存する', 'Save these prices'),
  supplierSaved: say(
    '一般料金を保存しました。続けて、比べたいプランをご入力ください。',
    'The general tariff is saved. Next, enter a plan to compare with it.',
  ),
  toResult: say('結果を見る', 'See the result'),
  toUsage: say('先にご使用量を入力する', 'Enter your usage first'),
  clear: say('この料金表の入力を消す', 'Clear this form'),
  cleared: say('入力途中の内容を消しました。', 'What you had typed was cleared.'),
  pastedOver: say(
    '貼り付けた料金表を、下の表に入れました。まだ保存していません。お確かめのうえ、いちばん下のボタンで保存してください。',
    'The pasted prices have replaced those in the form, but are not saved yet. Check them, and save at the foot of the form.',
  ),
  resume: say('編集にもどる', 'Back to the form'),
};

export const AUDIENCE = {
  question: say('このプランは、どなたが申し込めますか', 'Who may take this plan?'),
  equipment: say('お申し込みに必要な設備', 'Equipment that it needs'),
  equipmentHint: say(
    'ご自宅の設備ではなく、プランの条件にある設備をお選びください。',
    'Tick what the plan asks for, whether or not your home has it.',
  ),
};

export const AUDIENCES = [
  {
    value: 'some',
    label: say('決まった設備のあるご家庭', 'Homes with certain equipment'),
    note: say('床暖房、エネファームなど', 'Such as floor heating or Ene-Farm'),
  },
  { value: 'anyone', label: say('どのご家庭でも', 'Any home') },
  {
    value: 'unknown',
    label: CONTROLS.unknown,
    note: say('申し込めるとは限らないプランとして比べます', 'It is compared, but may not be open to you'),
  },
] as const;

export const unsavedEdit = (name: Text | string): Text =>
  say(
    ja`「${name}」の編集は、まだ保存していません。この結果は、編集する前の料金によるものです。`,
    en`Your changes to “${name}” are not saved, so this result has the prices from before them.`,
  );

export const pastedName = (name: string): Text =>
  say(
    `貼り付けたのは「${name}」の料金表のようです。プランが合っているか、お確かめください。`,
    `The pasted prices seem to be those of “${name}”. Make sure that this is the plan you mean.`,
  );

/** The editor's title and first lines, by what it holds. */
export const editorWords = (
  holds: 'supplier' | 'plan' | 'edit' | 'correction',
  supplier: Text | string,
  plan: Text | string,
): { title: Text; intro: Text } =>
  ({
    supplier: {
      title: STEPS.notListed,
      intro: say(
        'はじめに、ガス会社のホームページにある「一般料金」の料金表をご入力ください。比べたいプランは、そのあとで入力します。',
        'First enter the general tariff (一般料金) from your supplier’s website. The plans to compare come next.',
      ),
    },
    plan: {
      title: EDITOR.addPlan,
      intro: say(
        ja`${supplier}のホームページで、比べたいプランの料金表をコピーしてください。お申し込みの条件は、ガス会社にお確かめください。`,
        en`Copy the plan’s price table from the website of ${supplier}. Ask them whether your home qualifies.`,
      ),
    },
    edit: {
      title: say(ja`「${plan}」を編集する`, en`Edit “${plan}”`),
      intro: say(
        ja`${supplier}の料金表です。数字を直すか、新しい料金表を貼り付けてください。`,
        en`This is a tariff of ${supplier}. Change its figures, or paste a new table.`,
      ),
    },
    correction: { title: DETAILS.correct, intro: CORRECTION.intro },
  })[holds];

export const savedPlan = (name: Text): Text =>
  say(
    ja`「${name}」の料金を保存し、計算し直しました。`,
    en`The prices of “${name}” are saved, and the comparison uses them.`,
  );

export const printedFor = (month: Month): Text =>
  say(ja`${monthName(month)}検針分の原料費調整額`, en`Fuel adjustment for ${monthName(month)}`);

export const FORMULA = {
  given: say('原料費調整の式を入力する', 'Enter the fuel adjustment formula'),
  hint: say('約款の「単位料金の調整」にあります。', 'It is in the contract under 単位料金の調整.'),
  printedHint: say(
    '1 m³あたりの、国の補助を引く前の額です。この額も式もない場合は、基準単位料金のままで比べます。',
    'Per m³, before any subsidy. With neither this nor a formula, we compare at base unit prices.',
  ),
  asGeneral: say('原料費調整は一般料金と同じ', 'Same fuel adjustment as the general tariff'),
  weights: say(
    '平均原料価格の係数（使う原料だけ）',
    'Weights in the average fuel price (only the fuels used)',
  ),
  base: say('基準平均原料価格', 'Base fuel price'),
  cap: say('平均原料価格の上限（任意）', 'Cap on the average price (optional)'),
  rate: say('100円あたりの調整額（円/m³）', 'Adjustment per ¥100 of change (yen/m³)'),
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
  unknown: CONTROLS.unknown,
  automatic: say('申し込まなくても適用される', 'Applies to everyone on the plan'),
  beforeAdjustment: say('原料費調整の前の料金から割り引く', 'Taken of the charge before the fuel adjustment'),
  noneAtZero: say('使用量が0 m³の月は割引なし', 'None in a month of 0 m³'),
  addCondition: say('割引の条件を追加する', 'Add a condition for the discount'),
};

export const CONDITION = {
  title: say('条件', 'Condition'),
  add: say('適用条件を追加する', 'Add a condition'),
  kind: say('条件の種類', 'Kind of condition'),
};

type Fields = Record<string, { label: Text; names?: Record<string, Text> }>;

const oneOf = (names: Record<string, Text>): Fields => ({
  oneOf: { label: say('対象になるもの', 'Which qualify'), names },
});

const CONDITION_FIELDS: Record<Exclude<Requirement['kind'], Appliance>, Fields> = {
  housing: oneOf(FACTS.housing.names),
  generator: oneOf(FACTS.generator.names),
  output: {
    atLeast: { label: say('この出力以上', 'At least') },
    atMost: { label: say('この出力以下', 'At most') },
    under: { label: say('この出力未満', 'Under') },
  },
  meter: {
    atMost: { label: say('号数の上限', 'Largest meter size') },
    onlyFor: {
      label: say('この上限がかかるお住まい', 'The limit applies to'),
      names: { '': say('すべて', 'Every home'), ...FACTS.housing.names },
    },
  },
  heating: {
    where: {
      label: say('使う場所', 'Where'),
      names: {
        room: say('浴室以外の部屋', 'A room other than the bathroom'),
        bathroom: say('浴室（浴室暖房乾燥機）', 'The bathroom'),
        anywhere: say('どちらでもよい', 'Either'),
      },
    },
  },
  'condensing-heater': { atMost: { label: say('号数の上限（任意）', 'Largest size (optional)') } },
  stated: { text: { label: say('条件の内容', 'The condition') } },
};

/** The words for each field that a user may fill in for this kind of condition. */
export function conditionFields(kind: Requirement['kind']): Fields {
  const appliance = APPLIANCE_KINDS.find((each) => each === kind);
  if (!appliance) return CONDITION_FIELDS[kind as Exclude<typeof kind, Appliance>];
  const row: FactRow = FACTS[APPLIANCES[appliance].fact];
  return row.kind === 'choice' ? oneOf(row.names) : {};
}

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
