import type { UnitKind } from '../../engine/power.ts';
import type { Advice } from '../advice.ts';
import type { Boiler } from './input.ts';
import type { FuelCellQuestion } from './question.ts';
import { leadingCase, weigh, type Weighed, type Weighing } from './weigh.ts';

/** Of the units and boilers that the home may have, weighs the pair that saves it least. */
export function weighCautiously(
  today: Advice,
  question: Omit<FuelCellQuestion, 'unit' | 'boiler'>,
  units: readonly UnitKind[],
  boilers: readonly (Boiler | undefined)[],
): Weighed {
  const all: Weighing[] = [];
  for (const unit of units)
    for (const boiler of boilers) {
      const weighed = weigh(today, { ...question, unit, boiler });
      if (weighed.lack) return weighed;
      all.push(weighed.weighing);
    }
  const [least] = all.toSorted((a, b) => leadingCase(a).saving.cmp(leadingCase(b).saving));
  if (!least) return { lack: { kind: 'no-unit' } };
  const otherMaker = all.find(({ kind, boiler }) => kind !== least.kind && boiler === least.boiler);
  const otherBoiler = all.find(({ kind, boiler }) => kind === least.kind && boiler !== least.boiler);
  return {
    weighing: {
      ...least,
      otherMaker,
      otherBoiler,
      boilerAssumed: least.boilerAssumed || Boolean(otherBoiler),
    },
  };
}
