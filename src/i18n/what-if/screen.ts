import type { Hindrance } from '../../advice/what-if/evaluate.ts';
import type { Addition, Boiler, ChangeInput, FuelCellInput } from '../../advice/what-if/input.ts';
import type { Weighing } from '../../advice/what-if/weigh.ts';
import type { Decimal } from '../../engine/decimal.ts';
import type { PowerArea, UnitKind } from '../../engine/power.ts';
import { monthName, yen } from '../format.ts';
import { en, ja, say, sentences, type Text } from '../text.ts';
import { choiceNames } from './links.ts';

export const SCREEN = {
  title: say('設備や人数が変わったら', 'What if your home changed?'),
  ownerTitle: say('エネファーム、使い続けるとおトク？', 'What is your fuel cell worth?'),
  toPlans: say('今の設備でのプラン比較', 'Gas plans for your home as it is'),
  choices: say('考えているもの（いくつでも）', 'Tick any that apply'),
  ownerChoices: say('ほかの設備や、人数の変化も試せます', 'Or try other equipment, or more or fewer people'),
  builtIn: say('エネファームに内蔵', 'In your Ene-Farm'),
  has: say('お使いです', 'You have it'),
};

export const HEATER_NAMES: Record<ChangeInput['heater'], Text> = {
  fan: say('ファンヒーター', 'Fan heater'),
  ff: say('FF式', 'FF, with a flue'),
};

/** One quote covers all the equipment that is chosen, and each set of equipment keeps its own. */
export const priceHint = (additions: readonly Addition[]): Text =>
  sentences([
    additions.length > 1 &&
      say(ja`${choiceNames(additions)}の合計です。`, en`The total for ${choiceNames(additions)}.`),
    QUESTIONS.priceHint,
  ]);

export const blankMeans = (usual: string, unit: Text): Text =>
  say(
    ja`わからなければ、空欄で構いません。${usual}${unit}として計算します。`,
    en`If you do not know, leave it blank and we take ${usual} ${unit}.`,
  );

export const KWH_WAY_NAMES: Record<FuelCellInput['by'], Text> = {
  bill: say('1か月分', 'One bill'),
  months: say('1年分', 'A year'),
  people: say('わからない', 'I don’t know'),
};

export const MAKERS: Record<UnitKind, Text> = {
  pefc: say('パナソニック', 'Panasonic'),
  sofc: say('アイシン（type S）', 'Aisin (type S)'),
};

export const BOILER_CHOICES: Record<Boiler, Text> = {
  conventional: say('従来型', 'Conventional'),
  condensing: say('エコジョーズ', 'Condensing (Eco-Jozu)'),
};

export const QUESTIONS = {
  people: say('今のご家族の人数', 'People in the house now'),
  peopleAfter: say('変わったあとの人数', 'People after the change'),
  replaces: say('代わりに使わなくなる暖房', 'What would the new heating replace?'),
  heater: say('ガス暖房機の種類', 'Kind of gas heater'),
  hours: say('ガス暖房機を1日に使う時間', 'Hours of heating a day'),
  hoursUnit: say('時間', 'hours'),
  loads: say('浴室で1週間に乾かす回数', 'Loads of drying a week'),
  loadsUnit: say('回', 'loads'),
  kerosenePrice: say('灯油の価格', 'Price of kerosene'),
  kerosenePriceUnit: say('円/L', 'yen/L'),
  change: say('ご入力の内容を変える', 'Change your answers'),
  plan: say('今のガスのご契約', 'Your present gas plan'),
  planHint: say('わからなければ、そのままで構いません。', 'If you do not know, leave it as it is.'),
  unknown: KWH_WAY_NAMES.people,
  kwh: say('電気の使用量', 'Electricity use'),
  boughtHint: say(
    '電力会社から買った量です。発電した分は含めません。',
    'What you buy. Leave out what the unit generates.',
  ),
  billMonth: say('何月分', 'Month'),
  billKwh: say('使用量', 'Use'),
  monthsHint: say('わかる月だけで構いません。単位は kWh です。', 'In kWh, for the months you know.'),
  peopleHint: say('人数から、大まかに推計します。', 'We make a rough guess from it.'),
  maker: say('エネファームのメーカー', 'The unit’s maker'),
  boiler: say('今の給湯器', 'Your present boiler'),
  boilerWithout: say('やめた後の給湯器', 'The boiler that you would use without it'),
  adjustment: say('電気の燃料費調整', 'Electricity’s fuel adjustment'),
  powerPrice: say('電気の単価（空欄で構いません）', 'Electricity rates (optional)'),
  powerPriceHint: say(
    'どちらも空欄のままで計算できます。請求額の合計は、基本料金を含むため使いません。',
    'You may leave both blank. We do not use the bill’s total, as it includes a basic charge.',
  ),
  perKwh: say('1kWhあたりの電気料金', 'Price per kWh'),
  perKwhHint: say(
    '燃料費調整と再エネ賦課金を含む単価です。入力すると、こちらで計算します。',
    'With the fuel adjustment and the levy. If given, it is used in place of the tariff.',
  ),
  yenPerKwh: say('円/kWh', 'yen/kWh'),
  price: say('本体と工事の費用', 'Price, fitted'),
  priceHint: say(
    'お見積もりがあれば、補助金を引いた額をご入力ください。空欄でも構いません。',
    'Optional. From your quote, after any subsidy.',
  ),
  upkeep: say('1年あたりの維持費', 'Upkeep a year'),
  upkeepHint: say('点検や修理の費用です（任意）。', 'Optional. Inspections and repairs.'),
  ownerUpkeepHint: say(
    '空欄でも構いません。数年に一度の点検は、その年数で割ってください。給湯器の買い替え費用は計算に含みません。',
    'Optional. Divide a one-off inspection by the years it covers. A replacement boiler is not counted.',
  ),
  toResult: say('結果を見る', 'See the result'),
  toField: say('入力欄へ', 'Go to it'),
  confirm: say('このままで正しい', 'It is right'),
  retype: say('入力し直す', 'Type it again'),
};

export function adjustmentHint({ adjustment }: PowerArea): Text {
  return sentences([
    say(
      '電気の明細にある単価です。マイナス（▲）も付けてください。',
      'The 燃料費調整 rate on your bill, with its minus sign if it has one.',
    ),
    !adjustment &&
      say('空欄なら、ほかの地域の平均で仮定します。', 'Left blank, the mean of other areas stands in.'),
    adjustment &&
      say(
        ja`空欄なら、${monthName(adjustment.source.asOf)}の${yen(adjustment.price, 2)}で推定します。`,
        en`Left blank, it is estimated at ${yen(adjustment.price, 2)}, as in ${monthName(adjustment.source.asOf)}.`,
      ),
  ]);
}

export const makeIt = (value: Decimal): Text => say(ja`${yen(value)}に直す`, en`Make it ${yen(value)}`);

/** Points to a figure whose own message stands beside its field. */
export function pointTo({ field }: Hindrance): Text {
  if (field === 'price') return say('本体と工事の費用をお確かめください。', 'Please check the price.');
  if (field === 'upkeep') return say('維持費をお確かめください。', 'Please check the upkeep.');
  return say('ご入力の数字をお確かめください。', 'Please check the marked figure.');
}

export const RESULT = {
  title: say('変わったあとの光熱費', 'Your bills after the change'),
  waiting: say('あと少しで、結果が出ます', 'Nearly there'),
  pastePlan: say('そのプランの料金表を貼り付ける', 'Paste that plan’s price table'),
  toPrice: say('お見積もりの金額を入れる', 'Enter the price'),
  toUpkeep: say('維持費を入れる', 'Enter the upkeep'),
  next: say('次にすること：', 'What to do next: '),
  assumed: say('仮定', 'Assumed'),
  powerSource: say('電気料金の出典を見る', 'The source of the electricity prices'),
  costs: say('1年間の光熱費', 'A year’s bills'),
  gas: say('ガス', 'Gas'),
  power: say('電気', 'Electricity'),
  heatingPower: say('エアコン暖房の電気', 'Air conditioner’s heating'),
  kerosene: say('灯油', 'Kerosene'),
  split: say('差額の内訳（年間）', 'Where the year’s difference comes from'),
  byMonth: say('月ごとの光熱費', 'Each month’s bills'),
  leftOut: say('含まず', 'left out'),
  total: say('合計', 'In all'),
  payback: say('元は取れる？', 'Does it pay back?'),
  years: say('使った年数（年）', 'Years of use'),
  running: say('費用を引いた累計（円）', 'Running total, after the price (yen)'),
  range: say('幅', 'Range'),
  whiskers: say('縦の線は、おトク額の幅です。', 'The thin lines show the range.'),
  months: say('月ごとの使用量と料金', 'Month by month'),
  month: say('月', 'Month'),
  gasVolume: say('ガス m³', 'Gas m³'),
  gasCost: say('ガス代', 'Gas ¥'),
  kwh: say('電気 kWh', 'kWh'),
  powerCost: say('電気代', 'Power ¥'),
  keroseneCost: say('灯油代', 'Kerosene ¥'),
  basis: say('この試算の前提', 'What the figures rest on'),
  proposal: say('エネファームの試算書', 'Fuel-cell estimate'),
  changeProposal: say('光熱費の試算書', 'Estimate of your bills after a change'),
  figures: say('試算の条件と年間の使用量', 'The answers, and a year’s use'),
};

/** The names of the two sides. */
export const sidesOf = ({ changes }: Pick<Weighing, 'changes'>): { before: Text; after: Text } =>
  changes
    ? { before: say('今', 'Now'), after: say('変わったあと', 'After') }
    : {
        before: say('エネファームなし', 'Without a fuel cell'),
        after: say('エネファームあり', 'With a fuel cell'),
      };

export const upperAndLower = ({ before, after }: ReturnType<typeof sidesOf>): Text =>
  say(
    ja`上が「${before}」、下が「${after}」です。料金は100円単位の目安です。`,
    en`The upper figure is “${before}” and the lower “${after}”. Costs are to the nearest ¥100.`,
  );

export const lifeMark = (years: number): Text => say(`耐用年数 ${years}年`, `Stated life: ${years} years`);

export const afterYears = (years: number, total: Decimal): Text =>
  say(ja`${years}年後 ${yen(total)}`, en`year ${years}: ${yen(total)}`);

/** A gain or a loss, in a word and not only by its sign. What comfort costs is no loss, so a change is more or less. */
export function gainOrLoss(value: Decimal, { changes }: Pick<Weighing, 'changes'>): Text {
  if (value.isZero()) return say('差額なし', 'no difference');
  const size = yen(value.abs());
  if (changes)
    return value.gt(0) ? say(ja`約${size} 減`, en`~${size} less`) : say(ja`約${size} 増`, en`~${size} more`);
  return value.gt(0) ? say(ja`約${size} 得`, en`~${size} gain`) : say(ja`約${size} 損`, en`~${size} loss`);
}
