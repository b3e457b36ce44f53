import type { Assumed } from '../../advice/what-if/changes.ts';
import type { Addition } from '../../advice/what-if/input.ts';
import { addsHeating } from '../../advice/what-if/question.ts';
import { breakEvenPrice } from '../../advice/what-if/rounded.ts';
import type { Weighing } from '../../advice/what-if/weigh.ts';
import { sum } from '../../engine/decimal.ts';
import { figure, yen } from '../format.ts';
import { en, ja, present, say, type Text } from '../text.ts';
import { WHAT_IF_LINKS } from './links.ts';
import { peopleCount, REPLACED_NAMES, subjectName, UNIT_NAMES } from './names.ts';
import { plansLeftOut } from './plans.ts';
import { BOILER_CHOICES, QUESTIONS, RESULT } from './screen.ts';

export function whatIfNext(weighing: Weighing): Text {
  const { owned, payback, change } = weighing;
  if (!owned && change.add.length === 0)
    return say(
      '人数が変わったあとの検針票で、もう一度お比べください。',
      'Compare again with a slip from after the change.',
    );
  if (owned)
    return say(
      '今後の点検や修理の費用を確かめて、上の金額とお比べください。数年に一度の点検は、その年数で割ります。',
      'Ask what inspections and repairs will cost from now on, and set that against the figure above. Divide a one-off inspection by the years it covers.',
    );
  // A plan that we left out could turn a loss round, so it is asked about first.
  if (payback?.withinLife === false && plansLeftOut(weighing).length === 0)
    return breakEvenPrice(weighing)
      ? say(
          '契約の前に、値引きや補助金で費用がどこまで下がるかを、販売店にお尋ねください。',
          'Before you sign, ask the seller how far a discount or a subsidy can bring the price down.',
        )
      : say(
          '節約が目的なら、見送るか、給湯器だけを替える見積もりとお比べください。',
          'If your aim is to save money, leave it, or compare a quote for a new boiler alone.',
        );
  return payback
    ? say(
        '契約の前に、ガス料金プランの今の料金と条件を、ガス会社にお確かめください。',
        'Before you sign, ask your supplier for the gas plan’s present prices and conditions.',
      )
    : say(
        '本体と工事の費用、補助金、毎年の維持費を、書面の見積もりでお確かめください。',
        'Get a written quote with the fitted price, any subsidy and the yearly upkeep.',
      );
}

const NOT_GIVEN = say('未入力', 'Not given');

const marked = (name: Text, assumed: boolean): Text =>
  assumed ? say(ja`${name}（仮定）`, en`${name}, assumed`) : name;

/** What the figures were worked out from. */
export function enteredRows(weighing: Weighing): [Text, Text | string][] {
  const { months, cell, otherMaker, owned, payback, upkeep, change } = weighing;
  const year = (name: 'gasBefore' | 'gasAfter' | 'kwhBefore' | 'kwhAfter' | 'litres'): string =>
    figure(sum(months.map((month) => month[name])).round());
  const isAssumed = (answer: Assumed): boolean => change.assumed.includes(answer);
  const has = (addition: Addition): boolean => change.add.includes(addition);
  return present<[Text, Text | string]>([
    !owned && [WHAT_IF_LINKS.considering, subjectName(weighing)],
    has('floor-heating') && [
      say('ご家族', 'Household'),
      marked(peopleCount(change.people), isAssumed('people')),
    ],
    addsHeating(change) && [
      say('置き換える暖房', 'It replaces'),
      marked(REPLACED_NAMES[change.replaces], isAssumed('replaces')),
    ],
    has('gas-heater') && [
      say('暖房機を使う時間', 'Heater'),
      marked(
        say(`1日${figure(change.hours)}時間`, `${figure(change.hours)} hours a day`),
        isAssumed('hours'),
      ),
    ],
    has('bath-dryer') && [
      say('浴室での乾燥', 'Drying'),
      marked(say(`週${figure(change.loads)}回`, `${figure(change.loads)} loads a week`), isAssumed('loads')),
    ],
    cell && [say('機種', 'Unit'), marked(UNIT_NAMES[cell.kind], Boolean(otherMaker))],
    cell && [
      say('比べる給湯器', 'Boiler without it'),
      marked(BOILER_CHOICES[cell.boiler], cell.boilerAssumed),
    ],
    [RESULT.gas, `${year('gasBefore')} → ${year('gasAfter')} m³`],
    weighing.powerPrice && [
      cell ? say('買う電気', 'Electricity bought') : RESULT.heatingPower,
      `${year('kwhBefore')} → ${year('kwhAfter')} kWh`,
    ],
    weighing.kerosene && [RESULT.kerosene, `${year('litres')} → 0 L`],
    change.add.length > 0 && [QUESTIONS.price, payback ? yen(payback.price) : NOT_GIVEN],
    cell && [QUESTIONS.upkeep, upkeep ? yen(upkeep) : NOT_GIVEN],
  ]);
}
