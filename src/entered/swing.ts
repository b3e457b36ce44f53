import { savingOf, type Advice, type Saving } from '../advice/advice.ts';
import { evaluate } from '../advice/evaluate.ts';
import type { Inputs } from '../advice/inputs.ts';
import { isGuide } from '../advice/trust.ts';
import type { Decimal } from '../engine/decimal.ts';
import { GENERAL } from '../engine/tariff.ts';
import type { Text } from '../engine/text.ts';
import { loadWith, type Shelf } from './entered.ts';
import type { Proposal } from './proposal.ts';

/** What a correction does to the answer: to a plan's saving, or with no plan on offer, to the year's cost. */
export interface Swing {
  readonly plan?: Text;
  /** A new plan has no saving from before. */
  readonly before?: Saving;
  readonly after: Saving;
  /** The change is so large that it is probably a mistake. */
  readonly large: boolean;
}

/** Half of a saving that is next to nothing is no sign of a mistake. */
const LEAST_YEN = 1000;
/** A month's fuel adjustment, taken twice or not at all, moves a year by more than a tenth. */
const SHARE_OF_YEAR = 10;

const movesBy = (before: Decimal, after: Decimal, part: number): boolean =>
  after.minus(before).abs().gte(LEAST_YEN) && after.minus(before).abs().times(part).gte(before.abs());

/** Gives `closed` for another plan than the home's own, if the home cannot take it. */
export function swingOf(
  shelf: Shelf,
  inputs: Inputs,
  { tariffs, edition }: Pick<Proposal, 'tariffs' | 'edition'>,
): Swing | 'closed' | undefined {
  if (edition.supplier !== inputs.supplier) return undefined;
  const [now, then] = [shelf.catalog, loadWith(shelf, tariffs).catalog].map(
    (catalog) => catalog && evaluate(catalog, inputs, shelf.today).advice,
  );
  if (!now || !then) return undefined;
  const isEdited = ({ id }: { readonly id: string }): boolean => id === edition.plan && id !== GENERAL;
  if (edition.plan !== inputs.plan && then.verdict.closed.some(isEdited)) return 'closed';
  const plan = then.verdict.offers.find(isEdited) ?? now.verdict.offers.find(({ id }) => id !== GENERAL);
  const savingIn = (advice: Advice): Saving | undefined => {
    const offer = advice.verdict.offers.find(({ id }) => id === plan?.id);
    return offer && savingOf(advice, offer.cost);
  };
  const [before, after] = [savingIn(now), savingIn(then)];
  if (plan && after) {
    // Today's prices for an outdated plan may rightly change everything.
    const renewed = now.verdict.offers.some((each) => each.id === edition.plan && each.edition.reference);
    return {
      plan: plan.edition.name,
      before,
      after,
      large: Boolean(before && !renewed && movesBy(before.yen, after.yen, 2)),
    };
  }
  const total = (advice: Advice): Saving => ({
    yen: advice.verdict.now.cost.annual,
    estimated: isGuide(advice, advice.verdict.now.cost),
  });
  return {
    before: total(now),
    after: total(then),
    large: movesBy(total(now).yen, total(then).yen, SHARE_OF_YEAR),
  };
}
