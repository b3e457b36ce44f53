import type { Assumed } from '../../advice/what-if/changes.ts';
import { roughSaving } from '../../advice/what-if/rounded.ts';
import { leadingCase, type Weighing } from '../../advice/what-if/weigh.ts';
import { figure, yen } from '../format.ts';
import { offerName } from '../names.ts';
import { en, ja, present, say, type Text } from '../text.ts';
import { about, BOILER_NAMES, peopleCount, UNIT_NAMES } from './names.ts';

function assumption(what: Text, taken: Text, other: Text, weighing: Weighing): Text {
  if (weighing.cell?.misfit)
    return say(
      ja`${what}は、${taken}と仮定しています。${other}では、ガスのご使用量が少なすぎて計算が合いません。`,
      en`We assume ${taken}. Your gas use is too low for ${other}.`,
    );
  const { saving, after } = leadingCase(weighing);
  const size = about(roughSaving(saving));
  const plan = weighing.onUnitPlan && offerName(after.offer);
  const [loss, onPlan] = [saving.lt(0), plan ? say(ja`${plan}で`, en` on “${plan}”`) : ''];
  return say(
    ja`${what}は、おトク額が小さくなる${taken}と仮定しています。${other}なら、${onPlan}光熱費は年間${size}${loss ? '高く' : '安く'}なります。`,
    en`We assume ${taken}, the cautious choice for your home. With ${other}, your bills would ${loss ? 'rise' : 'fall'} by ${size} a year${onPlan}.`,
  );
}

function cellAssumptions({ cell, otherMaker: maker, otherBoiler: boiler }: Weighing): (Text | undefined)[] {
  if (!cell) return [];
  return [
    maker?.cell &&
      assumption(say('メーカー', 'maker'), UNIT_NAMES[cell.kind], UNIT_NAMES[maker.cell.kind], maker),
    boiler?.cell &&
      assumption(
        say('給湯器', 'boiler'),
        BOILER_NAMES[cell.boiler],
        BOILER_NAMES[boiler.cell.boiler],
        boiler,
      ),
  ];
}

function changeAssumptions({ change: { assumed, people, replaces, hours, loads } }: Weighing): Text[] {
  const words: Record<Assumed, Text> = {
    people: say(
      ja`今のご家族は、ガスのご使用量から${peopleCount(people)}としています。`,
      en`From your gas use, we take you to be ${peopleCount(people)}.`,
    ),
    replaces:
      replaces === 'gas-heater'
        ? say(
            'お使いのガス暖房機を、床暖房に置き換えるものとしています。',
            'We assume that it replaces your gas heater.',
          )
        : say(
            '今の暖房はエアコンで、その分を置き換えるものとしています。',
            'We assume that it replaces an air conditioner.',
          ),
    hours: say(
      `ガス暖房機は、1部屋で1日${figure(hours)}時間使うものとしています。`,
      `We assume that the heater warms one room for ${figure(hours)} hours a day.`,
    ),
    loads: say(
      `浴室での乾燥は、週${figure(loads)}回としています。`,
      `We assume ${figure(loads)} loads of drying a week.`,
    ),
    boiler: say(
      '今の給湯器は、従来型としています。',
      'We assume that your present boiler is a conventional one.',
    ),
  };
  return assumed.map((answer) => words[answer]);
}

function powerAssumptions({ powerPrice: price }: Weighing): (Text | false | undefined)[] {
  if (price?.kind !== 'tiers') return [];
  const adjustment = yen(price.adjustment, 2);
  return [
    price.areaAssumed &&
      say(
        ja`この地域の電気料金がわからないため、${price.area.name}エリアの料金としています。`,
        en`We have no electricity tariff for your area, and take that of ${price.area.name}.`,
      ),
    price.adjustmentRange &&
      say(
        ja`この地域の電気の燃料費調整がわからないため、ほかの地域の平均（1kWhあたり${adjustment}）としています。`,
        en`We have no fuel adjustment for your area’s electricity, and take the mean of other areas, ${adjustment} a kWh.`,
      ),
  ];
}

/** What stands in for each answer that was not given, and for a fuel cell, what the other answer would give. */
export const whatIfAssumptions = (weighing: Weighing): Text[] =>
  present([...changeAssumptions(weighing), ...cellAssumptions(weighing), ...powerAssumptions(weighing)]);
