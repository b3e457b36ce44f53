import { costOf, isPriced, type PlanResult, type PricedPlan } from '../engine/comparison.ts';
import type { Decimal } from '../engine/decimal.ts';
import type { Condition } from '../engine/eligibility.ts';
import { APPLIANCE_KINDS } from '../engine/household.ts';
import { GENERAL } from '../engine/tariff.ts';
import type { Advice } from './advice.ts';
import type { Offer } from './offers.ts';
import { pairOf } from './rounding.ts';
import { isGuide } from './trust.ts';

/** One plan's year, as the chart shows it. */
export interface Bar {
  /** It names the plan and its discount, since a home that could add a discount has two bars of one plan. */
  readonly key: string;
  readonly plan: PricedPlan;
  /** A plan that the home cannot take has no offer. */
  readonly offer?: Offer;
  /** The plan's place among the supplier's, where the general tariff is 0. It decides the plan's colour. */
  readonly place: number;
  readonly yen: Decimal;
  /** What it saves on the general tariff. A loss is negative. */
  readonly saving: Decimal;
  /** Both amounts are rounded. */
  readonly guide: boolean;
  /** The home is billed this way today. */
  readonly current: boolean;
}

export interface Board {
  /** The plans that the home may take, cheapest first. The general tariff is one of them. */
  readonly open: readonly Bar[];
  /** The plans that the home cannot take, cheapest first. */
  readonly closed: readonly Bar[];
  readonly unpriced: readonly PlanResult[];
  readonly general: Bar;
  /** The bar that the tabs and the proposal are about until the user chooses another. */
  readonly featured: Bar;
}

const keyOf = ({ id, cost }: PlanResult): string =>
  cost?.discount && !cost.discount.automatic ? `${id}/${cost.discount.id}` : id;

const cheapestFirst = (a: Bar, b: Bar): number => a.plan.cost.annual.cmp(b.plan.cost.annual);

export function boardOf(advice: Advice): Board {
  const { comparison, verdict } = advice;
  const { baseline, plans, year } = comparison;
  const { lead, now, offers } = verdict;
  const billed = lead.kind === 'unqualified' ? { ...lead.held, cost: lead.paid } : now;

  const barOf = (plan: PricedPlan, offer?: Offer): Bar => {
    const { cost } = plan;
    const guide = isGuide(advice, cost, baseline);
    const { after: yen, saving } = pairOf(baseline.annual, cost.annual, guide);
    return {
      key: keyOf(plan),
      plan,
      offer,
      place: plans.findIndex(({ id }) => id === plan.id),
      yen,
      saving,
      guide,
      current: offer ? keyOf(plan) === keyOf(billed) : plan.id === billed.id,
    };
  };

  const plainGeneral: Offer = {
    ...(offers.find(({ id }) => id === GENERAL) ?? now),
    cost: costOf(year.general, comparison.usage, baseline),
    provisos: [],
    unlikely: [],
  };
  const general = barOf(plainGeneral, plainGeneral);
  const others = new Map([...offers, now].map((offer) => [keyOf(offer), offer]));
  others.delete(GENERAL);
  const open = [general, ...[...others.values()].map((offer) => barOf(offer, offer))].toSorted(cheapestFirst);

  const rival = 'rival' in lead && now.id === GENERAL ? lead.rival : undefined;
  return {
    open,
    closed: verdict.closed
      .filter(isPriced)
      .map((plan) => barOf(plan))
      .toSorted(cheapestFirst),
    unpriced: verdict.closed.filter((plan) => !isPriced(plan)),
    general,
    featured: open.find(({ key }) => key === keyOf(rival ?? lead.plan)) ?? general,
  };
}

const EQUIPMENT_KINDS: readonly Condition['kind'][] = [
  'generator',
  'heating',
  'condensing-heater',
  ...APPLIANCE_KINDS,
];

export const failedBy = ({ assessment }: PlanResult): Condition[] =>
  assessment.conditions
    .filter(({ eligibility }) => eligibility === 'ineligible')
    .map(({ condition }) => condition);

/** Equipment is all that keeps the home from the plan. A home with no generator fails a limit on its output too. */
export function lacksOnlyEquipment(plan: PlanResult): boolean {
  const failed = failedBy(plan).map(({ kind }) => kind);
  return failed.every(
    (kind) => EQUIPMENT_KINDS.includes(kind) || (kind === 'output' && failed.includes('generator')),
  );
}

/** The bar that the user chose. If an answer has since changed its discount, it is the same plan's new bar. */
export function chosenBar({ open, closed, featured }: Board, key: string = ''): Bar {
  const bars = [...open, ...closed];
  const [plan] = key.split('/');
  return bars.find((bar) => bar.key === key) ?? bars.find((bar) => bar.plan.id === plan) ?? featured;
}
