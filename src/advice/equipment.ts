import { factsNeeded } from '../engine/eligibility.ts';
import { APPLIANCES, type Appliance, type Fact } from '../engine/household.ts';
import type { Customer } from '../usage/estimate.ts';
import { FACT_ROWS, FACTS, typedFact, type Tile } from './facts.ts';
import { withUnsure, type Inputs } from './inputs.ts';

export interface Equipment extends Tile {
  readonly fact: Fact;
}

/** The tiles of step 3. */
export const EQUIPMENT: readonly Equipment[] = FACT_ROWS.flatMap(([fact, { tiles = [] }]) =>
  tiles.map((tile) => ({ ...tile, fact })),
);

const TILED = [...new Set(EQUIPMENT.map(({ fact }) => fact))];

const absent = (fact: Fact): string => (FACTS[fact].kind === 'choice' ? 'none' : 'no');

export const equipmentOf = (inputs: Inputs): Equipment[] =>
  EQUIPMENT.filter(({ fact, answers }) => answers.includes(typedFact(inputs, fact)));

export const hasNoEquipment = (inputs: Inputs): boolean =>
  TILED.every((fact) => typedFact(inputs, fact) === absent(fact));

/** What is not ticked is absent, or with `unsure`, unknown. Of two tiles for one fact, the one ticked last counts. */
export function withEquipment(inputs: Inputs, ticked: readonly Equipment[], unsure: boolean): Inputs {
  const answerTo = (fact: Fact): string => {
    const [tile, given] = [ticked.findLast((each) => each.fact === fact), typedFact(inputs, fact)];
    if (!tile) return unsure ? '' : absent(fact);
    return tile.answers.includes(given) ? given : tile.answers[0];
  };
  return {
    ...withUnsure(inputs, 'equipment', unsure),
    ...Object.fromEntries(TILED.map((fact) => [FACTS[fact].field, answerTo(fact)])),
  };
}

/** The tiles that meet a condition on an appliance. */
export const equipmentFor = ({ kind, oneOf }: { kind: Appliance; oneOf?: readonly string[] }): Equipment[] =>
  EQUIPMENT.filter(
    ({ fact, answers: [answer] }) => fact === APPLIANCES[kind].fact && (oneOf?.includes(answer) ?? true),
  );

/** What the supplier's plans and discounts need to know of this home, in the order asked. */
export function factsToAsk({ supplier, home }: Customer): Fact[] {
  const editions = supplier.plans.flatMap((plan) => plan.editions);
  const conditions = editions
    .flatMap((edition) => [edition, ...edition.discounts])
    .flatMap((each) => each.conditions);
  const needed = factsNeeded(conditions, home);
  return FACT_ROWS.map(([fact]) => fact).filter((fact) => needed.has(fact));
}
