import type { Split } from '../../advice/what-if/costs.ts';
import type { Boiler, Replaced } from '../../advice/what-if/input.ts';
import type { Weighing } from '../../advice/what-if/weigh.ts';
import type { Decimal } from '../../engine/decimal.ts';
import type { UnitKind } from '../../engine/power.ts';
import { yen } from '../format.ts';
import { en, ja, join, say, type Text } from '../text.ts';
import { choiceNames } from './links.ts';

// Every figure of the what-if question is a guide.

export const about = (value: Decimal): Text => say(ja`約${yen(value.abs())}`, en`about ${yen(value.abs())}`);

export const BOILER_NAMES: Record<Boiler, Text> = {
  conventional: say('従来型の給湯器', 'a conventional boiler'),
  condensing: say('エコジョーズ', 'a condensing boiler'),
};

export const UNIT_NAMES: Record<UnitKind, Text> = {
  pefc: say('パナソニック製', 'Panasonic'),
  sofc: say('アイシン製', 'Aisin'),
};

export const REPLACED_NAMES: Record<Replaced, Text> = {
  'air-conditioner': say('エアコン', 'An air conditioner'),
  kerosene: say('灯油の暖房', 'Kerosene'),
  'gas-heater': say('ガス暖房機', 'My gas heater'),
  nothing: say('今の暖房は減らさない', 'Nothing: it is extra'),
};

export function splitName(part: keyof Split, { change, split }: Weighing): Text {
  const names = {
    gas: split.gas.gt(0)
      ? say('ガスの使用量が減る分', 'Less gas used')
      : say('ガスの使用量が増える分', 'More gas used'),
    replaced:
      change.replaces === 'kerosene'
        ? say('灯油を買わなくなる分', 'Kerosene no longer bought')
        : say('エアコンの電気代が減る分', 'The air conditioner’s electricity'),
    generating: say('発電（減る電気代と、増えるガス代の差）', 'Electricity saved, less the gas to make it'),
    boiler: say('給湯器の効率アップ', 'A better boiler'),
    plan: say('料金プラン・割引の変更', 'The change of plan or discount'),
  };
  return names[part];
}

export const peopleCount = (people: number): Text =>
  say(`${people}人`, `${people} ${people === 1 ? 'person' : 'people'}`);

/** The change in a few words, for a list or a column. */
export const subjectName = ({ change: { add, people, peopleAfter }, owned }: Weighing): Text =>
  join(
    [
      (owned || add.length > 0) && choiceNames(owned ? ['fuel-cell'] : add),
      (peopleAfter !== people || (add.length === 0 && !owned)) &&
        join([peopleCount(people), peopleCount(peopleAfter)], ' → '),
    ],
    say('、', ', '),
  );
