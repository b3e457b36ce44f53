import type { Weighing } from '../advice/what-if/weigh.ts';
import { calendarMonthOf } from '../engine/calendar.ts';
import { expiryWarning } from '../i18n/advice/basis.ts';
import { whatIfBasis } from '../i18n/what-if/basis.ts';
import { openToday, planSentence, plansLeftOut, whatIfNotes } from '../i18n/what-if/plans.ts';
import { verdictLines } from '../i18n/what-if/verdict.ts';
import { present, sentences, type Text } from '../i18n/text.ts';
import { isKnown } from '../usage/estimate.ts';
import { fullName, rangeOf } from './compare-response.ts';
import type { FuelCellAnswer } from './fuel-cell.ts';

/** docs/command-line.md describes each field. "Before" is without the unit and "after" with it, for an owner too. */
export interface FuelCellResponse {
  readonly months: readonly {
    readonly month: string;
    readonly gasBefore: string;
    readonly gasAfter: string;
    readonly kwhBefore: string;
    readonly kwhAfter: string;
    readonly gasEstimated: boolean;
    readonly kwhEstimated: boolean;
  }[];
  readonly owned: boolean;
  readonly plan: string;
  readonly discount: string | null;
  readonly planBefore: string;
  readonly planLeftOut: boolean;
  readonly gasCostBefore: string;
  readonly gasCostAfter: string;
  readonly electricityCostBefore: string;
  readonly electricityCostAfter: string;
  readonly electricitySaving: string;
  readonly saving: string;
  readonly savingRange: readonly [string, string];
  readonly split: { readonly plan: string; readonly generating: string; readonly boiler: string };
  readonly savingWithoutPlan: string;
  readonly onUnitPlan: {
    readonly plan: string;
    readonly discount: string | null;
    readonly saving: string;
    readonly savingRange: readonly [string, string];
  } | null;
  readonly lifeYears: number;
  readonly paybackYears: string | null;
  readonly paysBackWithinLife: boolean | null;
  readonly runningTotal: readonly string[] | null;
  readonly verdict: Text;
  readonly basis: readonly Text[];
  readonly doubts: readonly Text[];
  readonly notes: readonly Text[];
}

/** What a program is told besides the verdict and its basis. */
export const notesOf = (weighing: Weighing): Text[] =>
  present([
    planSentence(weighing),
    expiryWarning(weighing.today),
    openToday(weighing),
    ...whatIfNotes(weighing),
  ]);

export function fuelCellResponse(answer: FuelCellAnswer): FuelCellResponse {
  const { today, cell, before, after, range, split, payback, onUnitPlan } = answer;
  return {
    months: answer.months.map(({ month, gasBefore, gasAfter, kwhBefore, kwhAfter }) => ({
      month,
      gasBefore: String(gasBefore),
      gasAfter: String(gasAfter),
      kwhBefore: String(kwhBefore),
      kwhAfter: String(kwhAfter),
      gasEstimated: !isKnown(today.usage, calendarMonthOf(month)),
      kwhEstimated: !isKnown(cell.power, calendarMonthOf(month)),
    })),
    owned: answer.owned,
    plan: fullName(after.offer),
    discount: after.offer.cost.discount?.id ?? null,
    planBefore: fullName(before.offer),
    planLeftOut: cell.planLeftOut,
    gasCostBefore: String(answer.gasCostBefore),
    gasCostAfter: String(answer.gasCostAfter),
    electricityCostBefore: String(answer.powerCostBefore),
    electricityCostAfter: String(answer.powerCostAfter),
    electricitySaving: String(answer.electricitySaving),
    saving: String(answer.saving),
    savingRange: rangeOf(range),
    split: { plan: String(split.plan), generating: String(split.generating), boiler: String(split.boiler) },
    savingWithoutPlan: String(answer.savingWithoutPlan),
    onUnitPlan: onUnitPlan
      ? {
          plan: fullName(onUnitPlan.after.offer),
          discount: onUnitPlan.after.offer.cost.discount?.id ?? null,
          saving: String(onUnitPlan.saving),
          savingRange: rangeOf(onUnitPlan.range),
        }
      : null,
    lifeYears: cell.unit.life.years,
    paybackYears: payback?.years?.toString() ?? null,
    paysBackWithinLife: payback?.withinLife ?? null,
    runningTotal: payback?.running.map(({ total }) => String(total)) ?? null,
    verdict: sentences(verdictLines(answer)),
    basis: whatIfBasis(answer),
    doubts: answer.doubts,
    notes: [...notesOf(answer), ...plansLeftOut(answer)],
  };
}
