import type { PowerPrice } from '../../advice/what-if/power-price.ts';
import { leadingCase, type Cell, type Weighing } from '../../advice/what-if/weigh.ts';
import { sum } from '../../engine/decimal.ts';
import { unknownMonths } from '../../usage/estimate.ts';
import { figure, monthName, monthRuns, volume, yen } from '../format.ts';
import { offerName } from '../names.ts';
import { en, ja, list, present, say, sentences, type Text } from '../text.ts';
import { FROM_SENDER, fuelBasis, guideReason, usageBasis } from '../advice/basis.ts';
import { BOILER_NAMES, UNIT_NAMES } from './names.ts';

function powerPriceBasis(price: PowerPrice): Text {
  if (price.kind === 'flat')
    return say(
      ja`電気は、入力された1kWhあたり${yen(price.perKwh)}で計算し、基本料金は含みません。`,
      en`Electricity is at your ${yen(price.perKwh)} a kWh, without its basic charge.`,
    );
  const { area, levy, lastSeen } = price;
  const adjustment = yen(price.adjustment, 2);
  const origin = lastSeen
    ? say(ja`${monthName(lastSeen.asOf)}の値による推定`, en`estimated from ${monthName(lastSeen.asOf)}`)
    : price.adjustmentRange
      ? say('仮定', 'assumed')
      : say('入力値', 'as entered');
  return say(
    ja`電気は${area.name}エリアの規制料金に、1kWhあたり燃料費調整${adjustment}（${origin}）と再エネ賦課金${yen(levy, 2)}を加えて計算し、基本料金は含みません。`,
    en`Electricity is at the ${area.name} area’s regulated tariff, with a fuel adjustment of ${adjustment} (${origin}) and the levy of ${yen(levy, 2)} a kWh, without its basic charge.`,
  );
}

function powerUseBasis({ power }: Cell): Text | undefined {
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

function unitBasis({ months }: Weighing, { kind }: Cell): Text {
  const kwh = figure(sum(months.map((each) => each.kwhChanged.minus(each.kwhAfter))).toNearest(10));
  const gas = sum(months.map((each) => each.gasAfter.minus(each.gasChanged))).toNearest(10);
  const size = figure(gas.abs());
  return say(
    ja`${UNIT_NAMES[kind]}で、買う電気が年間約${kwh}kWh減り、ガスが約${size}m³${gas.lt(0) ? '減る' : '増える'}計算です。`,
    en`The ${UNIT_NAMES[kind]} unit saves buying about ${kwh} kWh a year, and burns about ${size} m³ ${gas.lt(0) ? 'less' : 'more'} gas.`,
  );
}

/** The gas that the changes add or save, what they replace, and where each load's figure comes from. */
function changeBasis({ months, change, today, kerosene, cell }: Weighing): (Text | false | undefined)[] {
  const { loads } = today.catalog;
  const { add, people, peopleAfter } = change;
  const gas = sum(months.map((each) => each.gasChanged.minus(each.gasBefore)));
  const kwh = sum(months.map((each) => each.kwhBefore.minus(each.kwhChanged))).toNearest(10);
  const litres = sum(months.map((each) => each.litres)).toNearest(10);
  const surveyed = monthName(loads.kerosene.source.asOf);
  return [
    sentences([
      say(
        `${cell ? 'エネファーム以外で、' : ''}ガスが年間約${volume(gas.abs())}${gas.lt(0) ? '減る' : '増える'}計算です。`,
        `${cell ? 'The fuel cell apart, the' : 'The'} home burns about ${volume(gas.abs())} ${gas.lt(0) ? 'less' : 'more'} gas a year.`,
      ),
      kwh.gt(0) &&
        say(
          `エアコンの電気は約${figure(kwh)}kWh減ります。`,
          `The air conditioner uses about ${figure(kwh)} kWh less.`,
        ),
      litres.gt(0) &&
        say(`灯油は約${figure(litres)}L減ります。`, `It buys about ${figure(litres)} L less kerosene.`),
    ]),
    add.includes('floor-heating') && loads.floorHeating.source.note,
    (add.includes('gas-heater') || change.replaces === 'gas-heater') && loads.gasHeater.source.note,
    add.includes('bath-dryer') && loads.bathDryer.source.note,
    add.includes('condensing-heater') && !cell && loads.condensingHeater.source.note,
    peopleAfter !== people && loads.hotWater.source.note,
    peopleAfter !== people &&
      say(
        '人数の変化は、給湯と調理のガスだけに見込んでいます。',
        'The number of people changes only the gas for hot water and cooking.',
      ),
    kerosene &&
      say(
        ja`灯油は1Lあたり${yen(kerosene.price)}（${kerosene.given ? '入力値' : ja`${surveyed}の資源エネルギー庁の調査`}）で計算しています。`,
        en`Kerosene is at ${yen(kerosene.price)} a litre, ${kerosene.given ? 'as entered' : en`from the government’s survey of ${surveyed}`}.`,
      ),
  ];
}

/** Why the gas prices themselves are only a guide, if they are. */
function gasPriceReason({
  before,
  after,
  changes,
}: Pick<Weighing, 'before' | 'after' | 'changes'>): Text | undefined {
  const pricesOnly = { ...after.advice, usage: { ...after.advice.usage, spread: 0 } };
  const [was, will] = [before.offer.cost, after.offer.cost];
  // A change may cost more, so its reason speaks of the prices, and not of a saving.
  const reason = changes
    ? (guideReason(pricesOnly, will) ?? guideReason(pricesOnly, was))
    : guideReason(pricesOnly, will, was);
  return reason && say(ja`ガス料金は、${reason}`, en`Gas prices: ${reason}`);
}

const MODEL = say(
  '発電量は、国の省エネ基準の計算法で求めた世帯に合わせた目安で、実測ではありません。売電は含みません。',
  'Generation is a guide, fitted to simulated homes and not to measured ones. Export to the grid is not modelled.',
);

/** The one line under the figure: what it leaves out, its fuel month and what is estimated. */
export function whatIfBasisLine(weighing: Weighing): Text {
  const { today, owned, before, after, cell, changes, powerPrice, payback } = leadingCase(weighing);
  const estimated = list([
    changes && say('使用量の増減', 'the change in usage'),
    cell && say('発電量', 'generation'),
    today.usage.spread > 0 && say('今のガスの使用量', 'today’s gas use'),
    Boolean(cell?.power.spread) && say('電気の使用量', 'electricity use'),
    powerPrice?.kind === 'tiers' &&
      powerPrice.lastSeen &&
      say('電気の燃料費調整', 'electricity’s fuel adjustment'),
  ]);
  const leftOut = list([
    weighing.change.add.length > 0 && say('本体と工事の費用', 'the fitted price'),
    (owned || weighing.change.add.length > 0) && say('維持費', 'upkeep'),
    powerPrice && say('電気の基本料金', 'electricity’s basic charge'),
  ]);
  return sentences([
    leftOut.ja && say(ja`光熱費に、${leftOut}は含みません。`, en`The bills leave out: ${leftOut}.`),
    payback &&
      say(
        '金利と、今後の料金の変化は見込んでいません。',
        'Interest and future price changes are not counted.',
      ),
    say(ja`${estimated}は推計です。`, en`Estimated: ${estimated}.`),
    fuelBasis(today),
    gasPriceReason({ before, after, changes }),
    today.sendersPrices && FROM_SENDER,
  ]);
}

/** Of “author/repository”, a household is told only the author. */
const REPOSITORY = /^([\w-]+)\/[\w.-]+/;

function cellBasis(weighing: Weighing, cell: Cell): (Text | false | undefined)[] {
  const { owned, before, payback } = weighing;
  const { boiler, boilerAssumed, unit } = cell;
  const [plan, heater] = [offerName(before.offer), BOILER_NAMES[boiler]];
  return [
    say(
      ja`エネファームなし（${plan}、${heater}${boilerAssumed ? 'と仮定' : ''}）の場合と比べています。`,
      en`Against the home without a fuel cell, on “${plan}” and ${boilerAssumed ? 'assuming' : 'with'} ${heater}.`,
    ),
    unitBasis(weighing, cell),
    MODEL,
    owned &&
      say(
        '発電量は買った電気の量から逆算しており、買う量が少ないご家庭ほど不確かです。撤去や給湯器の交換の費用は含みません。',
        'It is worked back from the kWh bought, and is least sure for a home that buys little. Removal and a new boiler are not counted.',
      ),
    powerUseBasis(cell),
    payback &&
      unit.life.source.note &&
      say(ja`耐用年数：${unit.life.source.note}`, en`The unit’s life: ${unit.life.source.note}`),
  ];
}

/** Every statement that must accompany the figure. */
export function whatIfBasis(weighing: Weighing): Text[] {
  const { today, cell, changes, payback, upkeep, powerPrice } = weighing;
  const gasUse = usageBasis(today);
  const credit =
    powerPrice?.kind === 'tiers' ? powerPrice.area.source.document?.replace(REPOSITORY, '$1') : undefined;
  return present([
    ...(changes ? changeBasis(weighing) : []),
    ...(cell ? cellBasis(weighing, cell) : []),
    today.sendersPrices && FROM_SENDER,
    gasPriceReason(leadingCase(weighing)),
    gasUse && say(ja`ガス：${gasUse}`, en`Gas: ${gasUse}`),
    fuelBasis(today),
    powerPrice && powerPriceBasis(powerPrice),
    credit !== undefined &&
      say(`電気料金の出典：${credit}`, `Electricity prices are adapted from ${credit}.`),
    payback && !upkeep && say('点検や修理の費用は含んでいません。', 'No upkeep is counted.'),
  ]);
}
