import { EQUIPMENT } from '../../advice/equipment.ts';
import type { Tile } from '../../advice/facts.ts';
import type { Choice } from '../../advice/what-if/input.ts';
import { FACT_OF } from '../../advice/what-if/thinking.ts';
import { en, ja, join, say, type Text } from '../text.ts';

// What the other screens say of the what-if question.

const TWO_PEOPLE = [
  'M24 22a7 7 0 1 0 0-14a7 7 0 0 0 0 14zM10 43c0-10 6-15 14-15s14 5 14 15z',
  'M46 27a5 5 0 1 0 0-10a5 5 0 0 0 0 10zM43 43h14c0-7-4-11-11-11c-2 0-4 0-5 1',
] as const;

export const CHOICE_NAMES: Record<Choice, Text> = {
  'floor-heating': say('ガス床暖房', 'floor heating'),
  'gas-heater': say('ガス暖房機', 'a gas heater'),
  'bath-dryer': say('浴室暖房乾燥機', 'a bathroom dryer'),
  'condensing-heater': say('エコジョーズ', 'an Eco-Jozu'),
  'fuel-cell': say('エネファーム', 'an Ene-Farm'),
  people: say('ご家族の人数の変化', 'more or fewer people'),
};

/** A choice is drawn as step 3 draws that equipment. */
export function tileOf(choice: Choice): Pick<Tile, 'label' | 'drawing'> {
  const tile = choice !== 'people' && EQUIPMENT.find(({ fact }) => fact === FACT_OF[choice]);
  if (!tile) return { label: say('人数が変わる', 'Household size'), drawing: TWO_PEOPLE };
  if (choice === 'bath-dryer') return { ...tile, label: say('浴室乾燥機', tile.label.en) };
  return choice === 'gas-heater' ? { ...tile, label: say('ガス暖房機', 'Gas heater') } : tile;
}

export const choiceNames = (choices: readonly Choice[]): Text =>
  join(
    choices.map((choice) => CHOICE_NAMES[choice]),
    say('・', ' and '),
  );

export const thinkingLine = (choices: readonly Choice[]): Text =>
  say(ja`検討中：${choiceNames(choices)}`, en`Thinking of ${choiceNames(choices)}`);

export const thinkingOfOne = (choice: Choice): Text =>
  say(ja`${CHOICE_NAMES[choice]}を検討中`, en`I am thinking of ${CHOICE_NAMES[choice]}`);

export const notCounted = (choices: readonly Choice[]): Text =>
  say(
    ja`これは、今の設備のままの場合の結果です。検討中の${choiceNames(choices)}は含みません。`,
    en`This result is for your home as it is. It leaves out ${choiceNames(choices)}, which you are thinking of.`,
  );

export const whatIfWith = (choices: readonly Choice[]): Text =>
  say(ja`${choiceNames(choices)}を付けたら？`, en`What if I had ${choiceNames(choices)}?`);

export const WHAT_IF_LINKS = {
  thinking: say('これから付けようか考えているものがある', 'Planning new equipment?'),
  considering: say('検討中', 'Considering'),
  next: say('次へ（付けた場合を試算）', 'Next: see what it would cost'),
  whatIf: say('設備や人数が変わったら', 'What if you had new equipment?'),
  wouldItPay: say('変わったあとの光熱費を見る', 'See your bills after the change'),
  notItsWorth: say(
    'このおトク額は、ガス料金プランどうしの差です。エネファームそのものの損得ではありません。',
    'This saving is between gas plans. It is not what your fuel cell is worth.',
  ),
  gasAlone: say(
    'この結果に、エネファームで減る電気代は含みません。',
    'This result leaves out the electricity that your fuel cell saves.',
  ),
  itsWorth: say('電気代も含めた損得を見る', 'See what it is worth, with electricity'),
};
