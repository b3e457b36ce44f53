import { withUnsure, type Inputs, type YesNo } from './inputs.ts';

export const EQUIPMENT = ['fuel-cell', 'gas-engine', 'roomHeating', 'bathDryer', 'condensingHeater'] as const;
export type Equipment = (typeof EQUIPMENT)[number];

/** A gas turbine shares the engine's picture. */
export function equipmentOf(inputs: Inputs): Equipment[] {
  const generator = inputs.generator === 'gas-turbine' ? 'gas-engine' : inputs.generator;
  return EQUIPMENT.filter((each) =>
    each === 'fuel-cell' || each === 'gas-engine' ? generator === each : inputs[each] === 'yes',
  );
}

export const hasNoEquipment = (inputs: Inputs): boolean =>
  inputs.generator === 'none' &&
  [inputs.roomHeating, inputs.bathDryer, inputs.condensingHeater].every((each) => each === 'no');

/** What is not ticked is absent, or with `unsure`, unknown. Of two generators, the one ticked last counts. */
export function withEquipment(inputs: Inputs, ticked: readonly Equipment[], unsure: boolean): Inputs {
  const answer = (each: Equipment): YesNo => (ticked.includes(each) ? 'yes' : unsure ? '' : 'no');
  const chosen = ticked.findLast((each) => each === 'fuel-cell' || each === 'gas-engine');
  const same = chosen && equipmentOf(inputs).includes(chosen);
  return {
    ...withUnsure(inputs, 'equipment', unsure),
    generator: same ? inputs.generator : (chosen ?? (unsure ? '' : 'none')),
    roomHeating: answer('roomHeating'),
    bathDryer: answer('bathDryer'),
    condensingHeater: answer('condensingHeater'),
  };
}
