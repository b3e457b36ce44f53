import type { FuelCellDoubt } from '../../advice/fuel-cell/doubts.ts';
import type { Hindrance } from '../../advice/fuel-cell/evaluate.ts';
import type { Boiler } from '../../advice/fuel-cell/input.ts';
import type { Range } from '../../advice/fuel-cell/payback.ts';
import type { Lack } from '../../advice/fuel-cell/question.ts';
import { rounded } from '../../advice/fuel-cell/rounded.ts';
import type { Split, Weighing } from '../../advice/fuel-cell/weigh.ts';
import { roughly } from '../../advice/rounding.ts';
import { Decimal, sum } from '../../engine/decimal.ts';
import { assess } from '../../engine/eligibility.ts';
import { describeProblem } from '../engine/problems.ts';
import { calendarMonthName, figure, monthName, monthRuns, yen } from '../format.ts';
import { contactOf, offerName } from '../names.ts';
import { numberFault } from '../numbers.ts';
import { en, ja, list, say, sentences, type Text } from '../text.ts';
import { formulaWarning, fuelBasis, guideReason, usageBasis } from './basis.ts';
import { provisoOf } from './provisos.ts';

// Every figure of the fuel-cell question is a guide.

export const about = (value: Decimal): Text => say(ja`約${yen(value.abs())}`, en`about ${yen(value.abs())}`);
const present = (texts: readonly (Text | false | undefined)[]): Text[] =>
  texts.filter((text): text is Text => Boolean(text));

export const SPLIT_NAMES: Record<keyof Split, Text> = {
  plan: say('料金プランの変更', 'The change of plan'),
  generating: say('発電（増えるガス代を引いた額）', 'Generating, less its gas'),
  boiler: say('給湯器の効率アップ', 'A better boiler'),
};

export const BOILER_NAMES: Record<Boiler, Text> = {
  conventional: say('従来型の給湯器', 'a conventional boiler'),
  condensing: say('エコジョーズ', 'a condensing boiler'),
};

export interface FuelCellHeadline {
  readonly sentence: Text;
  /** The same in parts, for a page that sets the amount large. */
  readonly intro: Text;
  readonly amount?: { readonly before: Text; readonly size: Text; readonly after: Text };
  readonly range?: Text;
}

function savingWords({ owned }: Weighing, saving: Decimal): FuelCellHeadline {
  if (saving.isZero()) {
    const sentence = say(
      'エネファームがあってもなくても、ガス代と電気代の合計はほぼ同じです。',
      'Gas and electricity together cost about the same with or without a fuel cell.',
    );
    return { sentence, intro: sentence };
  }
  const intro = say(
    `エネファーム${owned ? 'をやめると' : 'にすると'}、ガス代と電気代の合計は`,
    `${owned ? 'Without your' : 'With a'} fuel cell, gas and electricity together would cost`,
  );
  const size = about(saving);
  const after =
    saving.gt(0) === owned ? say('高くなる見込み', 'more a year') : say('安くなる見込み', 'less a year');
  return {
    sentence: say(ja`${intro}年間${size}${after}です。`, en`${intro} ${size} ${after}.`),
    intro,
    amount: { before: say('年間', ''), size, after },
  };
}

function rangeSentence({ low, high }: Range): Text | undefined {
  if (low.eq(high)) return undefined;
  if (low.lt(0) && high.gt(0))
    return say(
      ja`発電量などによって、エネファームは年間${about(high)}のおトクにも、${about(low)}の損にもなります。`,
      en`Depending on what it generates and you use, it could save ${about(high)} a year or lose ${about(low)}.`,
    );
  const [from, to] = low.lt(0) ? [high.abs(), low.abs()] : [low, high];
  return say(
    ja`発電量などによって、約${figure(from)}〜${yen(to)}の幅があります。`,
    en`Depending on what it generates and you use, the figure is ${about(from)} to ${yen(to)}.`,
  );
}

/** The yearly figure, and its range. */
export function fuelCellHeadline(weighing: Weighing): FuelCellHeadline {
  const { saving, range } = rounded(weighing);
  return { ...savingWords(weighing, saving), range: rangeSentence(range) };
}

const NOT_AT_LOW_END = say(
  'ただし、おトク額が幅の下のほうなら、元は取れません。',
  'At the low end of the range, it does not.',
);

function upkeepSentence(weighing: Weighing): Text {
  const { saving, range } = rounded(weighing);
  const { upkeep } = weighing;
  if (saving.lte(0))
    return say(
      '光熱費だけで見ると、点検や修理にお金をかけても元は取れません。',
      'On energy bills alone, no spending on upkeep pays.',
    );
  const worth = say(
    ja`点検や修理にかけて見合うのは、年間${about(saving)}までです。`,
    en`Upkeep is worth at most ${about(saving)} a year.`,
  );
  if (!upkeep) return worth;
  return sentences([
    worth,
    upkeep.gt(saving)
      ? say(ja`年間${yen(upkeep)}では、元は取れません。`, en`At ${yen(upkeep)} a year, it does not pay.`)
      : say(ja`年間${yen(upkeep)}なら見合います。`, en`At ${yen(upkeep)} a year, it pays.`),
    upkeep.lte(saving) && upkeep.gt(range.low) && NOT_AT_LOW_END,
  ]);
}

const wholeYears = (years: Decimal): string => figure(Decimal.max(years.ceil(), 1));

const UPKEEP_TAKES_ALL = say(
  '維持費が光熱費の下がる分を打ち消すため、元は取れません。',
  'It does not pay back: upkeep takes all that it saves.',
);

/** Whether it pays back, or for an owner, what upkeep is worth. */
export function paybackSentence(weighing: Weighing): Text {
  const { owned, payback, unit, saving, upkeep } = weighing;
  if (owned) return upkeepSentence(weighing);
  if (saving.lte(0))
    return say('光熱費が下がらないため、元は取れません。', 'It does not pay back, as the bills do not fall.');
  if (upkeep?.gte(saving)) return UPKEEP_TAKES_ALL;
  if (!payback)
    return say(
      '本体と工事の費用は含んでいません。元が取れるかどうかは、お見積もりの金額で決まります。',
      'This leaves out the unit and its fitting. Whether it pays back depends on the price in your quote.',
    );
  const life = unit.life.years;
  const { years, withinLife, running } = payback;
  const [end] = running.slice(-1);
  if (!years || !end) return UPKEEP_TAKES_ALL;
  const whole = wholeYears(years);
  const left = about(roughly(end.total.toSignificantDigits(2)));
  if (withinLife)
    return sentences([
      say(
        `約${whole}年で元が取れる見込みです（耐用年数は${life}年）。`,
        `It should pay back in about ${whole} ${whole === '1' ? 'year' : 'years'}, within its life of ${life}.`,
      ),
      end.low.lt(0) && NOT_AT_LOW_END,
    ]);
  return sentences([
    say(
      ja`耐用年数の${life}年では、元は取れません。${life}年たっても${left}の持ち出しです。`,
      en`It does not pay back within its life of ${life} years, and leaves you ${left} short.`,
    ),
    end.high.gte(0) &&
      say('おトク額が幅の上のほうなら、元が取れます。', 'At the high end of the range, it does.'),
  ]);
}

/** The same in one line, to stand under the saving. */
export function paybackBrief({ payback, saving, upkeep, unit }: Weighing): Text {
  if (saving.lte(upkeep ?? 0)) return say('元は取れません', 'It does not pay back');
  if (!payback?.years) return say('本体の費用を引く前の額です', 'This is before its price');
  const [life, whole] = [unit.life.years, wholeYears(payback.years)];
  return payback.withinLife
    ? say(`約${whole}年で元が取れる見込み`, `It pays back in about year ${whole}`)
    : say(`耐用${life}年では元は取れません`, `No payback in its ${life} years`);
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
  if (from.ja === to.ja)
    return leftOut || say(ja`ガスは${to}のままで計算しています。`, en`Gas stays on the plan “${to}”.`);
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
    say(ja`ガスを${to}に切り替えた場合の金額です。`, en`This is with gas on the plan “${to}”.`),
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
function openToday({ today: { verdict }, owned }: Weighing): Text | undefined {
  const { lead, now } = verdict;
  if (lead.kind !== 'switch' || lead.plan.unlikely.length > 0) return undefined;
  const [plan, size] = [offerName(lead.plan), about(roughly(now.cost.annual.minus(lead.plan.cost.annual)))];
  return owned
    ? say(
        ja`今のまま${plan}に切り替えると、ガス代は年間${size}安くなります。この分は含んでいません。`,
        en`Moving to the plan “${plan}” as you are would save ${size} a year, which is not counted here.`,
      )
    : say(
        ja`エネファームを付けなくても、${plan}に切り替えれば年間${size}安くなります。`,
        en`Even without a fuel cell, the plan “${plan}” would save you ${size} a year.`,
      );
}

/** What to know before acting on the figure. */
export function fuelCellNotes(weighing: Weighing): Text[] {
  const { today, after, planLeftOut } = weighing;
  const omissions = planLeftOut ? [] : today.supplier.notCovered;
  return present([
    openToday(weighing),
    after.offer.edition.warning,
    formulaWarning(after.advice, after.offer),
    ...omissions
      .filter(({ conditions }) => assess(conditions, after.advice.home).eligibility !== 'ineligible')
      .map(({ text }) => text),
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
  const estimated = power.months.flatMap(({ basis }, index) => (basis === 'known' ? [] : [index + 1]));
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

function flowBasis({ months, unit }: Weighing): Text {
  const kwh = figure(sum(months.map((each) => each.kwhBefore.minus(each.kwhAfter))).toNearest(10));
  const gas = sum(months.map((each) => each.gasAfter.minus(each.gasBefore))).toNearest(10);
  const size = figure(gas.abs());
  return say(
    ja`${unit.name}で、買う電気が年間約${kwh}kWh減り、ガスが約${size}m³${gas.lt(0) ? '減る' : '増える'}計算です。`,
    en`The ${unit.name} unit saves buying about ${kwh} kWh a year, and burns about ${size} m³ ${gas.lt(0) ? 'less' : 'more'} gas.`,
  );
}

/** Why the gas prices themselves are only a guide, if they are. */
function gasPriceReason({ before, after }: Pick<Weighing, 'before' | 'after'>): Text | undefined {
  const pricesOnly = { ...after.advice, usage: { ...after.advice.usage, spread: 0 } };
  const reason = guideReason(pricesOnly, after.offer.cost, before.offer.cost);
  return reason && say(ja`ガス料金は、${reason}`, en`Gas prices: ${reason}`);
}

const FROM_SENDER = say(
  'ガスの料金表や原料価格の一部は、リンクを送った方が入力したものです。',
  'Some of the gas prices are the sender’s own: they came in the link.',
);

const MODEL = say(
  '発電量は、国の省エネ基準の計算法で求めた世帯に合わせた目安で、実測ではありません。売電は含みません。',
  'Generation is a guide, fitted to simulated homes and not to measured ones. Export to the grid is not modelled.',
);

/** The one line under the figure: what it leaves out, its fuel month and what is estimated. */
export function fuelCellBasisLine({ today, owned, before, after, power, powerPrice }: Weighing): Text {
  const estimated = list([
    say('発電量', 'generation'),
    today.usage.spread > 0 && say('ガスの使用量', 'gas use'),
    power.spread > 0 && say('電気の使用量', 'electricity use'),
    powerPrice.kind === 'tiers' &&
      powerPrice.lastSeen &&
      say('電気の燃料費調整', 'electricity’s fuel adjustment'),
  ]);
  return sentences([
    owned
      ? say(
          '維持費と、電気の基本料金は含みません。',
          'Before upkeep, and without electricity’s basic charge.',
        )
      : say(
          '本体の費用と維持費、電気の基本料金は含みません。',
          'Before the unit’s price and upkeep, and without electricity’s basic charge.',
        ),
    say(ja`${estimated}は推計です。`, en`Estimated: ${estimated}.`),
    fuelBasis(today),
    gasPriceReason({ before, after }),
    today.sendersPrices && FROM_SENDER,
  ]);
}

/** Every statement that must accompany the figure. */
export function fuelCellBasis(weighing: Weighing): Text[] {
  const { today, owned, before, after, boiler, boilerAssumed, payback, upkeep, unit, powerPrice } = weighing;
  const gasUse = usageBasis(today);
  const [plan, heater] = [offerName(before.offer), BOILER_NAMES[boiler]];
  const { document } = powerPrice.kind === 'tiers' ? powerPrice.area.source : {};
  return present([
    say(
      ja`エネファームなし（${plan}、${heater}${boilerAssumed ? 'と仮定' : ''}）の場合と比べています。`,
      en`Against the home without a fuel cell, on the plan “${plan}” and ${boilerAssumed ? 'assuming' : 'with'} ${heater}.`,
    ),
    flowBasis(weighing),
    MODEL,
    owned &&
      say(
        '発電量は買った電気の量から逆算しており、買う量が少ないご家庭ほど不確かです。撤去や給湯器の交換の費用は含みません。',
        'It is worked back from the kWh bought, and is least sure for a home that buys little. Removal and a new boiler are not counted.',
      ),
    today.sendersPrices && FROM_SENDER,
    gasPriceReason({ before, after }),
    gasUse && say(ja`ガスは、${gasUse}`, en`Gas: ${gasUse}`),
    powerUseBasis(weighing),
    fuelBasis(today),
    powerPriceBasis(weighing),
    document !== undefined && say(`電気料金の出典：${document}`, `Electricity prices: ${document}.`),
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
      ja`${name}が${yen(doubt.value)}になっています。${figure(doubt.value)}万円ではありませんか。`,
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
  'no-unit': say('エネファームのメーカーを選んでください。', 'Choose the unit’s maker.'),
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
