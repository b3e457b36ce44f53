import { calendarMonthOf } from '../engine/calendar.ts';
import { sentences, type Text } from '../i18n/text.ts';
import { whatIfAssumptions } from '../i18n/what-if/assumptions.ts';
import { whatIfBasis } from '../i18n/what-if/basis.ts';
import { verdictLines } from '../i18n/what-if/verdict.ts';
import { isKnown } from '../usage/estimate.ts';
import { fullName, rangeOf } from './compare-response.ts';
import { notesOf } from './fuel-cell-response.ts';
import type { WhatIfAnswer } from './fuel-cell.ts';

/** docs/command-line.md describes each field. Every amount is a guide. */
export interface WhatIfResponse {
  readonly months: readonly {
    readonly month: string;
    readonly gasBefore: string;
    readonly gasAfter: string;
    readonly kwhSaved: string;
    readonly litresSaved: string;
    readonly gasEstimated: boolean;
  }[];
  readonly planBefore: string;
  readonly plan: string;
  readonly discount: string | null;
  readonly gasCostBefore: string;
  readonly gasCostAfter: string;
  readonly otherSaving: string;
  readonly saving: string;
  readonly savingRange: readonly [string, string];
  readonly split: { readonly usage: string; readonly plan: string };
  readonly paybackYears: string | null;
  readonly verdict: Text;
  readonly assumptions: readonly Text[];
  readonly basis: readonly Text[];
  readonly doubts: readonly Text[];
  readonly notes: readonly Text[];
}

export function whatIfResponse(answer: WhatIfAnswer): WhatIfResponse {
  const { today, before, after, range, payback } = answer;
  return {
    months: answer.months.map(({ month, gasBefore, gasAfter, kwhBefore, kwhAfter, litres }) => ({
      month,
      gasBefore: String(gasBefore),
      gasAfter: String(gasAfter),
      kwhSaved: String(kwhBefore.minus(kwhAfter)),
      litresSaved: String(litres),
      gasEstimated: !isKnown(today.usage, calendarMonthOf(month)),
    })),
    planBefore: fullName(before.offer),
    plan: fullName(after.offer),
    discount: after.offer.cost.discount?.id ?? null,
    gasCostBefore: String(answer.gasCostBefore),
    gasCostAfter: String(answer.gasCostAfter),
    otherSaving: String(answer.electricitySaving.plus(answer.keroseneCost)),
    saving: String(answer.saving),
    savingRange: rangeOf(range),
    split: { usage: String(answer.savingWithoutPlan), plan: String(answer.split.plan) },
    paybackYears: payback?.years?.toString() ?? null,
    verdict: sentences(verdictLines(answer)),
    assumptions: whatIfAssumptions(answer),
    basis: whatIfBasis(answer),
    doubts: answer.doubts,
    notes: notesOf(answer),
  };
}
