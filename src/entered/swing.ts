import type { TariffDocument } from '../catalog/files.ts';
import { cheapest, isPriced } from '../engine/comparison.ts';
import { GENERAL } from '../engine/tariff.ts';
import type { Text } from '../engine/text.ts';
import { savingOf, type Saving } from '../advice/advice.ts';
import { evaluate } from '../advice/evaluate.ts';
import type { Inputs } from '../advice/inputs.ts';
import { loadWith, type Shelf } from './entered.ts';

export interface Swing {
  readonly plan: Text;
  readonly before: Saving;
  readonly after: Saving;
}

/** Half of a saving that is next to nothing is no sign of a mistake. */
const LEAST_YEN = 1000;

/** How other tariffs would move the saving of the best plan open to the home, if by half or more. */
export function swingOf(shelf: Shelf, inputs: Inputs, tariffs: readonly TariffDocument[]): Swing | undefined {
  const [now, then] = [shelf.catalog, loadWith(shelf, tariffs).catalog].map(
    (catalog) => catalog && evaluate(catalog, inputs, shelf.today).advice,
  );
  if (!now || !then) return undefined;
  // Today's prices for an outdated plan may rightly change everything.
  const plan = cheapest(
    now.comparison.plans
      .filter(isPriced)
      .filter(
        ({ id, assessment, edition }) =>
          id !== GENERAL && assessment.eligibility !== 'ineligible' && !edition.reference,
      ),
  );
  const cost = then.comparison.plans.find(({ id }) => id === plan?.id)?.cost;
  if (!plan || !cost) return undefined;
  const [before, after] = [savingOf(now, plan.cost), savingOf(then, cost)];
  const moved = after.yen.minus(before.yen).abs();
  return moved.gte(LEAST_YEN) && moved.times(2).gte(before.yen.abs())
    ? { plan: plan.edition.name, before, after }
    : undefined;
}
