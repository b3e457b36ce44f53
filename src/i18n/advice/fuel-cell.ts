import { omissionsOf } from '../../advice/advice.ts';
import type { FuelCellDoubt } from '../../advice/fuel-cell/doubts.ts';
import type { Hindrance } from '../../advice/fuel-cell/evaluate.ts';
import type { Boiler } from '../../advice/fuel-cell/input.ts';
import type { Lack } from '../../advice/fuel-cell/question.ts';
import { roughSaving, rounded } from '../../advice/fuel-cell/rounded.ts';
import { leadingCase, type Split, type Weighing } from '../../advice/fuel-cell/weigh.ts';
import { roughly } from '../../advice/rounding.ts';
import { sum, type Decimal } from '../../engine/decimal.ts';
import type { UnitKind } from '../../engine/power.ts';
import { unknownMonths } from '../../usage/estimate.ts';
import { describeProblem } from '../engine/problems.ts';
import { calendarMonthName, figure, monthName, monthRuns, yen } from '../format.ts';
import { contactOf, offerName } from '../names.ts';
import { numberFault } from '../numbers.ts';
import { en, ja, list, present, say, sentences, type Text } from '../text.ts';
import { formulaWarning, FROM_SENDER, fuelBasis, guideReason, usageBasis } from './basis.ts';
import { provisoOf } from './provisos.ts';

// Every figure of the fuel-cell question is a guide.

export const about = (value: Decimal): Text => say(ja`約${yen(value.abs())}`, en`about ${yen(value.abs())}`);
/** In the order in which they are listed. */
export const SPLIT_PARTS = ['plan', 'generating', 'boiler'] as const;
export const SPLIT_NAMES: Record<keyof Split, Text> = {
  plan: say('料金プランの変更', 'The change of plan'),
  generating: say('発電（減る電気代と、増えるガス代の差）', 'Electricity saved, less the gas to make it'),
  boiler: say('給湯器の効率アップ', 'A better boiler'),
};

const BOILER_NAMES: Record<Boiler, Text> = {
  conventional: say('従来型の給湯器', 'a conventional boiler'),
  condensing: say('エコジョーズ', 'a condensing boiler'),
};

export const UNIT_NAMES: Record<UnitKind, Text> = {
  pefc: say('パナソニック製', 'Panasonic'),
  sofc: say('アイシン製', 'Aisin'),
};

function assumption(what: Text, taken: Text, other: Text, weighing: Weighing): Text {
  const { saving, after } = leadingCase(weighing);
  const size = about(roughSaving(saving));
  const plan = weighing.onUnitPlan && offerName(after.offer);
  const [loss, onPlan] = [saving.lt(0), plan ? say(ja`${plan}で`, en` on “${plan}”`) : ''];
  return say(
    ja`${what}は、おトク額が小さくなる${taken}と仮定しています。${other}なら、${onPlan}光熱費は年間${size}${loss ? '高く' : '安く'}なります。`,
    en`We assume ${taken}, the cautious choice for your home. With ${other}, your bills would ${loss ? 'rise' : 'fall'} by ${size} a year${onPlan}.`,
  );
}

/** What stands in for each わからない, and what the other answer would give. */
export function fuelCellAssumptions({ kind, boiler, otherMaker, otherBoiler }: Weighing): Text[] {
  return present([
    otherMaker &&
      assumption(say('メーカー', 'maker'), UNIT_NAMES[kind], UNIT_NAMES[otherMaker.kind], otherMaker),
    otherBoiler &&
      assumption(
        say('給湯器', 'boiler'),
        BOILER_NAMES[boiler],
        BOILER_NAMES[otherBoiler.boiler],
        otherBoiler,
      ),
  ]);
}

/** Which plan the figure rests on, and what is left without it. */
export function planSentence(weighing: Weighing): Text {
  const { owned, before, after, planLeftOut, today } = weighing;
  const [from, to] = [offerName(before.offer), offerName(after.offer)];
  const contact = contactOf(today.supplier);
  const leftOut =
    planLeftOut &&
    say(
      ja`${today.supplier.name}のエネファーム向けプランは料金がわからないため、この金額には含んでいません。プランがあれば結果は大きく変わりますので、${contact}にお問い合わせください。`,
      en`We hold no fuel-cell plan of ${today.supplier.name}, so this figure leaves the plan out. One could change it greatly: ask ${contact}.`,
    );
  if (weighing.onUnitPlan)
    return say(
      ja`料金の内訳は、${to}のまま使い続ける場合のものです。`,
      en`The breakdown is for keeping the unit on “${to}”.`,
    );
  if (before.offer.id === after.offer.id && before.offer.cost.discount?.id === after.offer.cost.discount?.id)
    return leftOut || say(ja`ガスは${to}のままで計算しています。`, en`Gas stays on “${to}”.`);
  if (owned)
    return sentences([
      say(
        ja`やめると今のプランは使えず、${from}になります。`,
        en`Without it you would lose your plan, and move to “${from}”.`,
      ),
      leftOut,
    ]);
  const rest = rounded(weighing).savingWithoutPlan;
  const proviso = provisoOf(after.advice, after.offer);
  return sentences([
    say(ja`ガスを${to}に切り替えた場合の金額です。`, en`This is with gas on “${to}”.`),
    proviso && say(ja`${proviso}、このプランを選べます。`, en`${proviso}, you may take it.`),
    rest.lt(0)
      ? say(
          ja`プランを切り替えないと、年間${about(rest)}の損になります。`,
          en`Without the plan you lose ${about(rest)} a year.`,
        )
      : say(
          ja`プランを切り替えないと、おトク額は年間${about(rest)}です。`,
          en`Without the plan you save ${about(rest)} a year.`,
        ),
    leftOut,
  ]);
}

/** A saving that the home could have today, which a unit should not be credited with. */
function openToday({ today: { verdict }, owned, onUnitPlan }: Weighing): Text | undefined {
  const { lead, now } = verdict;
  if (lead.kind !== 'switch' || lead.plan.unlikely.length > 0) return undefined;
  if (lead.plan.id === onUnitPlan?.after.offer.id) return undefined;
  const [plan, size] = [offerName(lead.plan), about(roughly(now.cost.annual.minus(lead.plan.cost.annual)))];
  return owned
    ? say(
        ja`今のまま${plan}に切り替えると、ガス代は年間${size}安くなります。この分は含んでいません。`,
        en`Moving to “${plan}” as you are would save ${size} a year, which is not counted here.`,
      )
    : say(
        ja`エネファームを付けなくても、${plan}に切り替えれば年間${size}安くなります。`,
        en`Even without a fuel cell, “${plan}” would save you ${size} a year.`,
      );
}

/** What to know before acting on the figure. */
export function fuelCellNotes(weighing: Weighing): Text[] {
  const { after, planLeftOut } = weighing;
  const { advice, offer } = leadingCase(weighing).after;
  const omissions = planLeftOut ? [] : omissionsOf(after.advice);
  return present([
    openToday(weighing),
    offer.edition.warning,
    formulaWarning(advice, offer),
    ...omissions.map(({ text }) => text),
  ]);
}

function powerPriceBasis({ powerPrice: price }: Weighing): Text {
  if (price.kind === 'flat')
    return say(
      ja`電気は、入力された1kWhあたり${yen(price.perKwh)}で計算し、基本料金は含みません。`,
      en`Electricity is at your ${yen(price.perKwh)} a kWh, without its basic charge.`,
    );
  const { area, levy, lastSeen } = price;
  const adjustment = yen(price.adjustment, 2);
  const origin = lastSeen
    ? say(ja`${monthName(lastSeen.asOf)}の値による推定`, en`estimated from ${monthName(lastSeen.asOf)}`)
    : say('入力値', 'as entered');
  return say(
    ja`電気は${area.name}エリアの規制料金に、1kWhあたり燃料費調整${adjustment}（${origin}）と再エネ賦課金${yen(levy, 2)}を加えて計算し、基本料金は含みません。`,
    en`Electricity is at the ${area.name} area’s regulated tariff, with a fuel adjustment of ${adjustment} (${origin}) and the levy of ${yen(levy, 2)} a kWh, without its basic charge.`,
  );
}

function powerUseBasis({ power }: Weighing): Text | undefined {
  const estimated = unknownMonths(power);
  if (estimated.length === 0) return undefined;
  return estimated.length === 12
    ? say(
        '電気の使用量は、世帯人数からの大まかな推計です。',
        'Electricity use is a rough guess from the household’s size.',
      )
    : say(
        ja`${monthRuns(estimated)}の電気の使用量は推計です。`,
        en`Electricity use is estimated for ${monthRuns(estimated)}.`,
      );
}

function flowBasis({ months, kind }: Weighing): Text {
  const kwh = figure(sum(months.map((each) => each.kwhBefore.minus(each.kwhAfter))).toNearest(10));
  const gas = sum(months.map((each) => each.gasAfter.minus(each.gasBefore))).toNearest(10);
  const size = figure(gas.abs());
  return say(
    ja`${UNIT_NAMES[kind]}で、買う電気が年間約${kwh}kWh減り、ガスが約${size}m³${gas.lt(0) ? '減る' : '増える'}計算です。`,
    en`The ${UNIT_NAMES[kind]} unit saves buying about ${kwh} kWh a year, and burns about ${size} m³ ${gas.lt(0) ? 'less' : 'more'} gas.`,
  );
}

/** Why the gas prices themselves are only a guide, if they are. */
function gasPriceReason({ before, after }: Pick<Weighing, 'before' | 'after'>): Text | undefined {
  const pricesOnly = { ...after.advice, usage: { ...after.advice.usage, spread: 0 } };
  const reason = guideReason(pricesOnly, after.offer.cost, before.offer.cost);
  return reason && say(ja`ガス料金は、${reason}`, en`Gas prices: ${reason}`);
}

const MODEL = say(
  '発電量は、国の省エネ基準の計算法で求めた世帯に合わせた目安で、実測ではありません。売電は含みません。',
  'Generation is a guide, fitted to simulated homes and not to measured ones. Export to the grid is not modelled.',
);

/** The one line under the figure: what it leaves out, its fuel month and what is estimated. */
export function fuelCellBasisLine(weighing: Weighing): Text {
  const { today, owned, before, after, power, powerPrice, payback } = leadingCase(weighing);
  const estimated = list([
    say('発電量', 'generation'),
    today.usage.spread > 0 && say('ガスの使用量', 'gas use'),
    power.spread > 0 && say('電気の使用量', 'electricity use'),
    powerPrice.kind === 'tiers' &&
      powerPrice.lastSeen &&
      say('電気の燃料費調整', 'electricity’s fuel adjustment'),
  ]);
  return sentences([
    owned &&
      say(
        '年間の額に、維持費と電気の基本料金は含みません。',
        'The yearly figure leaves out upkeep and electricity’s basic charge.',
      ),
    !owned &&
      say(
        '年間の額に、本体の費用と維持費、電気の基本料金は含みません。',
        'The yearly figure leaves out the unit’s price, upkeep and electricity’s basic charge.',
      ),
    payback &&
      say(
        '金利と、今後の料金の変化は見込んでいません。',
        'Interest and future price changes are not counted.',
      ),
    say(ja`${estimated}は推計です。`, en`Estimated: ${estimated}.`),
    fuelBasis(today),
    gasPriceReason({ before, after }),
    today.sendersPrices && FROM_SENDER,
  ]);
}

/** Of “author/repository”, a household is told only the author. */
const REPOSITORY = /^([\w-]+)\/[\w.-]+/;

/** Every statement that must accompany the figure. */
export function fuelCellBasis(weighing: Weighing): Text[] {
  const { today, owned, before, boiler, boilerAssumed, payback, upkeep, unit, powerPrice } = weighing;
  const gasUse = usageBasis(today);
  const [plan, heater] = [offerName(before.offer), BOILER_NAMES[boiler]];
  const credit =
    powerPrice.kind === 'tiers' ? powerPrice.area.source.document?.replace(REPOSITORY, '$1') : undefined;
  return present([
    say(
      ja`エネファームなし（${plan}、${heater}${boilerAssumed ? 'と仮定' : ''}）の場合と比べています。`,
      en`Against the home without a fuel cell, on “${plan}” and ${boilerAssumed ? 'assuming' : 'with'} ${heater}.`,
    ),
    flowBasis(weighing),
    MODEL,
    owned &&
      say(
        '発電量は買った電気の量から逆算しており、買う量が少ないご家庭ほど不確かです。撤去や給湯器の交換の費用は含みません。',
        'It is worked back from the kWh bought, and is least sure for a home that buys little. Removal and a new boiler are not counted.',
      ),
    today.sendersPrices && FROM_SENDER,
    gasPriceReason(leadingCase(weighing)),
    gasUse && say(ja`ガスは、${gasUse}`, en`Gas: ${gasUse}`),
    powerUseBasis(weighing),
    fuelBasis(today),
    powerPriceBasis(weighing),
    credit !== undefined &&
      say(`電気料金の出典：${credit}`, `Electricity prices are adapted from ${credit}.`),
    payback && !upkeep && say('点検や修理の費用は含んでいません。', 'No upkeep is counted.'),
    payback &&
      unit.life.source.note &&
      say(ja`耐用年数：${unit.life.source.note}`, en`The unit’s life: ${unit.life.source.note}`),
  ]);
}

export function describeFuelCellDoubt(doubt: FuelCellDoubt): Text {
  if (doubt.kind === 'in-man') {
    const name = doubt.of === 'price' ? say('価格', 'The price') : say('維持費', 'Upkeep');
    return say(
      ja`${name}が${yen(doubt.value)}になっています。${figure(doubt.fix.div(10_000))}万円ではありませんか。`,
      en`${name} is ${yen(doubt.value)}. Did you mean ${yen(doubt.fix)}?`,
    );
  }
  const month = calendarMonthName(doubt.calendarMonth);
  return say(
    ja`${month}の${figure(doubt.value)}kWhは、ご家庭の電気としては多すぎます。請求額（円）ではありませんか。`,
    en`${figure(doubt.value)} kWh in ${month} is more than a home uses. Is it the bill in yen?`,
  );
}

const LACKS: Record<Exclude<Lack['kind'], 'unpriced'>, Text> = {
  'no-unit': say(
    'エネファームのメーカーを選んでください。「わからない」でも計算できます。',
    'Choose the unit’s maker, or “I don’t know”.',
  ),
  'no-kwh': say(
    '電気の使用量（kWh）を、1か月分以上入力してください。',
    'Enter the kWh of at least one month.',
  ),
  'no-month': say('何月分の電気かを選んでください。', 'Choose the month of the electricity bill.'),
  'no-people': say('ご家族の人数を選んでください。', 'Choose the size of your household.'),
  'no-adjustment': say(
    'この地域の燃料費調整がわかりません。電気の明細にある燃料費調整の単価か、1kWhあたりの料金を入力してください。',
    'We have no fuel adjustment (燃料費調整) for this area’s electricity. Give the one on your bill, or a price per kWh.',
  ),
  'no-area': say(
    'この地域の電気料金がわかりません。1kWhあたりの料金を入力してください。',
    'We have no electricity tariff for this supplier’s area. Give a price per kWh.',
  ),
  'no-data': say(
    '電気料金やエネファームのデータがないため、計算できません。',
    'These tariffs lack the electricity or fuel-cell data.',
  ),
  'other-generator': say(
    'ガスエンジンやガスタービンからの買い替えは計算できません。',
    'We cannot weigh a fuel cell for a home that has a gas engine or a turbine.',
  ),
};

export const describeLack = (lack: Lack): Text =>
  lack.kind === 'unpriced' ? describeProblem(lack.problem) : LACKS[lack.kind];

/** The message beside a field. */
export function describeHindrance(hindrance: Hindrance): Text {
  if (hindrance.kind === 'missing') return describeLack(hindrance.lack);
  if (hindrance.kind === 'doubt') return describeFuelCellDoubt(hindrance.doubt);
  return numberFault(hindrance.fault, hindrance.quantity, hindrance.text);
}
