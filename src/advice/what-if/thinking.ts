import type { Fact } from '../../engine/household.ts';
import { FACTS, typedFact } from '../facts.ts';
import type { Inputs } from '../inputs.ts';
import { ADDITIONS, CHOICES, type Addition, type Choice } from './input.ts';

// "Have" and "thinking of" are different answers. The facts of a home say what it has, and only they reach the board.

/** The fact that each addition changes. */
export const FACT_OF = {
  'floor-heating': 'roomHeating',
  'gas-heater': 'gasHeater',
  'bath-dryer': 'bathDryer',
  'condensing-heater': 'condensingHeater',
  'fuel-cell': 'generator',
} as const satisfies Record<Addition, Fact>;

/** `answerTo` gives a fact as it was typed or as it was read. A fuel cell comes with a condensing boiler. */
export function hasAlready(answerTo: (fact: Fact) => unknown, addition: Addition): boolean {
  const has = (fact: Fact): boolean =>
    [true, 'yes', 'fan', 'ff', 'fuel-cell'].includes(answerTo(fact) as string);
  if (addition === 'floor-heating' && has('centralHeating')) return true;
  return has(FACT_OF[addition]) || (addition === 'condensing-heater' && has('generator'));
}

export const hasTicked = (inputs: Inputs, choice: Choice): boolean =>
  choice !== 'people' && hasAlready((fact) => typedFact(inputs, fact), choice);

/** What the home is thinking of. It cannot be thinking of what it has. */
export const thinkingOf = (inputs: Inputs): Choice[] =>
  CHOICES.filter(
    (choice) =>
      (choice === 'fuel-cell' ? inputs.considering : inputs.change?.choices?.includes(choice)) &&
      !hasTicked(inputs, choice),
  );

export const additionsIn = (choices: readonly Choice[]): Addition[] =>
  ADDITIONS.filter((addition) => choices.includes(addition));

/** The what-if screen has something to weigh: a change, or the fuel cell that the home has. */
export const hasWhatIf = (inputs: Inputs): boolean =>
  thinkingOf(inputs).length > 0 || inputs.generator === 'fuel-cell';

/** A home that is thinking of something has none of it, and the plain comparison treats it so. */
export function withThinking(inputs: Inputs, choices: readonly Choice[]): Inputs {
  const lacking = additionsIn(choices)
    .map((addition) => FACT_OF[addition])
    .filter((fact) => !typedFact(inputs, fact))
    .map((fact) => [FACTS[fact].field, FACTS[fact].kind === 'choice' ? 'none' : 'no']);
  const others = CHOICES.filter((choice) => choice !== 'fuel-cell' && choices.includes(choice));
  const { choices: _, ...answers } = inputs.change ?? {};
  const change = others.length > 0 ? { ...answers, choices: others } : answers;
  return {
    ...inputs,
    ...(Object.fromEntries(lacking) as Partial<Inputs>),
    considering: choices.includes('fuel-cell') || undefined,
    change: Object.keys(change).length > 0 ? change : undefined,
  };
}

export const toggleThinking = (inputs: Inputs, choice: Choice): Inputs => {
  const now = thinkingOf(inputs);
  return withThinking(
    inputs,
    now.includes(choice) ? now.filter((each) => each !== choice) : [...now, choice],
  );
};
