import { owed, priceAt, type Trial } from './trial.ts';
import type { Bill } from '../bill.ts';
import { sum, type Decimal } from '../decimal.ts';
import { PRICE_STEP } from '../fuel-adjustment.ts';
import { attempt } from '../problem.ts';
import { isInexact } from '../source.ts';

/**
 * How far, in yen/t, one of our fuel prices may lie from the supplier's. Derived LNG's covers the worst miss that
 * docs/data-sources.md reports. The other margins here are our judgement.
 */
const MARGIN = {
  lng: { derived: 300, estimated: 3000 },
  second: { derived: 2000, estimated: 10_000 },
};
/** Derived LNG prices of earlier months miss the printed ones by more. */
const CLOSE_FROM = '2024-01';
const EARLY_MARGIN = 1500;
/** This much is added to the margin for a formula that was fitted to printed prices. */
const FITTED_MARGIN = 200;

/** The bill's average fuel price, and how far off it may be. Nothing, if its prices are all published. */
export function marginOnAverage(trial: Trial, bill: Bill): { average: Decimal; margin: Decimal } | undefined {
  const average = bill.rate.adjustment.lines.find((line) => line.kind === 'fuel-average');
  if (!average?.grade) return undefined;
  const early =
    trial.period.end < CLOSE_FROM &&
    average.parts.some(({ fuel, grade }) => fuel === 'lng' && isInexact(grade));
  const margin = sum(
    average.parts.map(({ fuel, weight, grade }) =>
      weight.times(isInexact(grade) ? MARGIN[fuel === 'lng' ? fuel : 'second'][grade] : 0),
    ),
  )
    .plus(average.cited?.source.grade === 'estimated' ? FITTED_MARGIN : 0)
    .plus(early ? EARLY_MARGIN : 0);
  return { average: average.result, margin: margin.plus(PRICE_STEP) };
}

/** Whether the slip's amount lies within what the bill's derived or estimated fuel prices leave open. */
export function nearlyReproduces(trial: Trial, bill: Bill): boolean {
  const open = marginOnAverage(trial, bill);
  if (!open) return false;
  const at = (way: number): Decimal | undefined => {
    const price = open.average.plus(open.margin.times(way));
    return attempt(() => owed(trial, priceAt(trial, { kind: 'average', price }))).value;
  };
  return Boolean(at(-1)?.lte(trial.amount) && at(1)?.gte(trial.amount));
}
