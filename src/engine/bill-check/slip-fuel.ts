import type { Trial } from './trial.ts';
import { strayFigures, type Check } from './check.ts';
import { monthOf, type Day, type Month } from '../calendar.ts';
import { adjust, cutAdjustment } from '../fuel-adjustment.ts';
import { findPlan, taxRateOn } from '../lookup.ts';
import { attempt } from '../problem.ts';
import type { Grade } from '../source.ts';
import { GENERAL } from '../tariff.ts';
import { levelForTable } from '../year.ts';

/** A level of fuel prices that a slip has shown, in the form in which the year takes it. */
export interface SlipFuel {
  readonly kind: 'adjustment';
  readonly month: Month;
  /** The general tariff's adjustment before any subsidy, in its table's tax basis. */
  readonly yen: string;
  readonly fitted: boolean;
}

/**
 * Only a table of these grades can show a fuel level. With any other, the apparent level may be the table's own error.
 */
const TRUSTED: readonly Grade[] = ['contract', 'published', 'derived'];

export function slipFuelOf(trial: Trial, check: Check, today: Day): SlipFuel | undefined {
  const { catalog, supplier, period } = trial;
  const { rate, row } = check.bill;
  const month = monthOf(period.end);
  const general = findPlan(supplier, GENERAL).latest;
  const formula = general.adjustment;
  if (!formula || !rate.table.adjustment || !TRUSTED.includes(row.cited.source.grade)) return undefined;
  if (strayFigures(trial, check).length > 0) return undefined;

  const fitted = check.kind === 'fitted';
  const fit = fitted || check.kind === 'own-price' ? check.fit : undefined;
  // A fit to a table that has probably been revised measures the revision.
  if (!fit?.single || fit.likelihood === 'unlikely' || (fitted && rate.table.reference)) return undefined;
  return attempt((): SlipFuel => {
    const level = levelForTable(
      catalog,
      { kind: 'adjustment', yen: fit.low.rate.adjustment.yen },
      rate,
      general,
    );
    const { yen } = adjust(formula, level, taxRateOn(catalog, today).percent);
    return { kind: 'adjustment', month, yen: String(cutAdjustment(yen, formula)), fitted };
  }).value;
}
