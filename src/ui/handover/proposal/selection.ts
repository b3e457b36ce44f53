import type { PlanResult } from '../../../engine/comparison.ts';
import { GENERAL } from '../../../engine/tariff.ts';
import type { Advice } from '../../../advice/advice.ts';
import { seriesOf, type Series } from '../../charts/series.ts';

const MOST_BARS = 5;
const MOST_COLUMNS = 3;

/** The plans that one page has room for. */
export interface Selection {
  /** The optional plan that the verdict is about: the one to take, keep, ask about or leave. */
  readonly featured?: PlanResult;
  readonly bars: readonly Series[];
  readonly columns: readonly Series[];
  readonly leftOut: number;
}

export function selectionOf(advice: Advice): Selection {
  const { verdict, comparison, contract } = advice;
  const { lead } = verdict;
  const held = comparison.plans.find(({ id }) => id === contract.plan);
  const featured = [lead.plan, lead.kind === 'stay' ? lead.rival : held].find(
    (plan) => plan && plan.id !== GENERAL,
  );
  const needed = [GENERAL, featured?.id, contract.plan];
  const rank = ({ plan, muted }: Series): number =>
    needed.includes(plan.id)
      ? needed.indexOf(plan.id)
      : needed.length + Number(muted) + Number(plan.edition.reference ?? false);
  const ranked = seriesOf(advice).toSorted(
    (a, b) => rank(a) - rank(b) || a.plan.cost.annual.cmp(b.plan.cost.annual),
  );
  const bars = ranked.slice(0, MOST_BARS);
  // A plan that is no offer gets a column only if the general tariff would stand alone.
  const columns = ranked.filter((series, place) => place < 2 || rank(series) <= needed.length);
  return {
    featured,
    bars,
    columns: columns.slice(0, MOST_COLUMNS),
    leftOut: comparison.plans.length - bars.length,
  };
}
