import { sum, type Decimal } from '../../engine/decimal.ts';
import { roughly, roughTotal } from '../rounding.ts';
import type { Range } from './payback.ts';
import type { Costs, Split, Weighing } from './weigh.ts';

/** A weighing's figures as they are shown. The costs come to the saving, and so does the split. */
export interface Rounded extends Costs {
  readonly totalBefore: Decimal;
  readonly totalAfter: Decimal;
  readonly electricitySaving: Decimal;
  readonly saving: Decimal;
  readonly range: Range;
  readonly split: Split;
  readonly savingWithoutPlan: Decimal;
}

/** The plan and the boiler stay nought when they are, so generating takes up the rounding. */
function splitOf({ plan, boiler }: Split, saving: Decimal): Split {
  const [byPlan, byBoiler] = [roughly(plan), roughly(boiler)];
  return { plan: byPlan, generating: saving.minus(byPlan).minus(byBoiler), boiler: byBoiler };
}

export function rounded(weighing: Weighing): Rounded {
  const saving = roughly(weighing.saving);
  const split = splitOf(weighing.split, saving);
  const [gasCostBefore, powerCostBefore] = [
    roughTotal(weighing.gasCostBefore),
    roughTotal(weighing.powerCostBefore),
  ];
  const totalBefore = sum([gasCostBefore, powerCostBefore]);
  const totalAfter = totalBefore.minus(saving);
  const powerCostAfter = roughTotal(weighing.powerCostAfter);
  return {
    gasCostBefore,
    gasCostAfter: totalAfter.minus(powerCostAfter),
    powerCostBefore,
    powerCostAfter,
    totalBefore,
    totalAfter,
    electricitySaving: powerCostBefore.minus(powerCostAfter),
    saving,
    range: { low: roughly(weighing.range.low), high: roughly(weighing.range.high) },
    split,
    savingWithoutPlan: saving.minus(split.plan),
  };
}
