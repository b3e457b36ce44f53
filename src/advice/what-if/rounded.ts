import { Decimal, sum, ZERO } from '../../engine/decimal.ts';
import { roughly, roughTotal } from '../rounding.ts';
import type { Payback, Range } from './payback.ts';
import type { Costs, Split } from './costs.ts';
import { comesAnyway, planOpenToday, type Weighing } from './weigh.ts';

/** A weighing's figures as they are shown. The costs come to the saving, and so does the split. */
export interface Rounded extends Costs {
  readonly totalBefore: Decimal;
  readonly totalAfter: Decimal;
  readonly saving: Decimal;
  readonly range: Range;
  readonly split: Split;
  readonly savingWithoutPlan: Decimal;
}

/** A what-if rests on a model of the home, so its saving keeps only two digits. It is no finer than the totals beside it. */
export function roughSaving(value: Decimal): Decimal {
  return value.abs().lt(10_000) ? roughTotal(value) : value.toNearest(1000, Decimal.ROUND_HALF_UP);
}

/** Savings less price and upkeep, after some years. Each year adds its error, so two digits are all that hold. */
export const roughBalance = (value: Decimal): Decimal =>
  value.abs().lt(1000) ? roughTotal(value) : value.toSignificantDigits(2);

/** For a quote that does not pay back: the price that would, rounded down to 万円, if there is one. */
export function breakEvenPrice({ payback }: Weighing): Decimal | undefined {
  const end = payback?.running.at(-1);
  if (!payback || !end || payback.withinLife) return undefined;
  const price = payback.price.plus(end.total).div(10_000).floor().times(10_000);
  return price.gt(0) ? price : undefined;
}

/** A month's share of a year's figure. */
export const roughMonthly = (yearly: Decimal): Decimal => roughly(yearly.div(12));

/** A part that is nought stays so, and the change's own part takes up the rounding. */
function splitOf({ split, cell }: Weighing, saving: Decimal, replaced: Decimal): Split {
  const parts = {
    gas: roughSaving(split.gas),
    replaced: cell ? roughSaving(split.replaced) : replaced,
    generating: roughSaving(split.generating),
    boiler: roughSaving(split.boiler),
    plan: roughSaving(split.plan),
  };
  const own = cell ? 'generating' : 'gas';
  return { ...parts, [own]: parts[own].plus(saving).minus(sum(Object.values(parts))) };
}

/** Today's gas is rounded as the plain answer rounds it, and the other side's follows from the saving. */
export function rounded(weighing: Weighing): Rounded {
  const saving = roughSaving(weighing.saving);
  const powerCostBefore = roughTotal(weighing.powerCostBefore);
  const powerCostAfter = roughTotal(weighing.powerCostAfter);
  const keroseneCost = roughTotal(weighing.keroseneCost);
  const otherSaving = powerCostBefore.minus(powerCostAfter).plus(keroseneCost);
  const split = splitOf(weighing, saving, otherSaving);
  const onGas = saving.minus(otherSaving);
  const gasCostBefore = weighing.owned
    ? roughTotal(weighing.gasCostAfter).plus(onGas)
    : roughTotal(weighing.gasCostBefore);
  const totalBefore = sum([gasCostBefore, powerCostBefore, keroseneCost]);
  return {
    gasCostBefore,
    gasCostAfter: gasCostBefore.minus(onGas),
    powerCostBefore,
    powerCostAfter,
    keroseneCost,
    totalBefore,
    totalAfter: totalBefore.minus(saving),
    saving,
    range: { low: roughSaving(weighing.range.low), high: roughSaving(weighing.range.high) },
    split,
    savingWithoutPlan: saving.minus(split.plan),
  };
}

/** The parts of the split that this question has, in the order in which they are listed. */
export function partsOf({ changes, cell, change }: Weighing): (keyof Split)[] {
  const has = {
    gas: changes,
    replaced: change.replaces === 'air-conditioner' || change.replaces === 'kerosene',
    generating: cell,
    boiler: cell,
    plan: true,
  };
  return (Object.keys(has) as (keyof Split)[]).filter((part) => has[part]);
}

/** On what is known so far, the change costs more than it saves. An owner's is judged by the figure shown. */
export function isLoss(weighing: Weighing): boolean {
  const { owned, saving, upkeep, payback } = weighing;
  if (!owned) return saving.minus(comesAnyway(weighing)).lte(upkeep ?? 0) || payback?.withinLife === false;
  const shown = roughSaving(saving);
  return shown.lte(0) || shown.lt(upkeep ?? 0);
}

/** Whether an owner's upkeep is worth paying. It is `at-risk` if it pays, but not at the low end of the range. */
export function upkeepFinding(weighing: Weighing): 'never' | 'not-given' | 'too-dear' | 'at-risk' | 'pays' {
  const { saving, range } = rounded(weighing);
  const { upkeep } = weighing;
  if (saving.lte(0)) return 'never';
  if (!upkeep) return 'not-given';
  if (isLoss(weighing)) return 'too-dear';
  return upkeep.gt(range.low) ? 'at-risk' : 'pays';
}

/** Why no price could be earned back, if none could. */
export function whyNeverPays(weighing: Weighing): 'bills' | 'upkeep' | undefined {
  const { upkeep } = weighing;
  const saving = weighing.saving.minus(comesAnyway(weighing));
  if (saving.lte(0)) return 'bills';
  return upkeep?.gte(saving) ? 'upkeep' : undefined;
}

/** One end of the range gives the other answer to whether the unit pays back within its life. */
export function isPaybackInDoubt({ withinLife, running }: Payback): boolean {
  const end = running.at(-1);
  return Boolean(withinLife ? end?.low.lt(0) : end?.high.gte(0));
}

/** The whole years in which a saving pays the price back. They follow from the figures as they are shown. */
export function yearsShown(weighing: Weighing, saving: Decimal): Decimal | undefined {
  const { payback, byPeople, upkeep } = weighing;
  const net = roughSaving(saving)
    .minus(roughSaving(byPeople))
    .minus(roughly(planOpenToday(weighing)?.saving ?? ZERO))
    .minus(upkeep ?? 0);
  return payback && net.gt(0) ? Decimal.max(payback.price.div(net).round(), 1) : undefined;
}
