import { calendarMonthOf, type Month } from '../../engine/calendar.ts';
import { Decimal, sum, ZERO } from '../../engine/decimal.ts';
import { priceYear } from '../../engine/year.ts';
import { shiftEstimates, type UsageYear } from '../../usage/estimate.ts';
import type { Advice } from '../advice.ts';
import type { Flow, FlowModel } from './flows.ts';
import type { Range } from './payback.ts';
import type { Side } from './plans.ts';
import { powerCost, powerPriceEnds, type PowerPrice } from './power-price.ts';

// What the flows before and after cost, and where the difference comes from.

/** In yen. Electricity is without its basic charge, and kerosene is bought only before. */
export interface Costs {
  readonly gasCostBefore: Decimal;
  readonly gasCostAfter: Decimal;
  readonly powerCostBefore: Decimal;
  readonly powerCostAfter: Decimal;
  readonly keroseneCost: Decimal;
}

/** The parts sum to the saving, and any may be negative. */
export interface Split {
  /** The gas that the changes add or save, on the present plan. */
  readonly gas: Decimal;
  /** The electricity or kerosene that new heating replaces. */
  readonly replaced: Decimal;
  /** A fuel cell's electricity less the gas to make it, and its boiler. */
  readonly generating: Decimal;
  readonly boiler: Decimal;
  /** The cheapest plan or discount that the home may then take, at its new usage. */
  readonly plan: Decimal;
}

export interface Figures extends Costs {
  /** The twelve reading months, in order. */
  readonly months: readonly (Flow & Costs & { readonly month: Month })[];
  readonly electricitySaving: Decimal;
  /** A year's, before any price or upkeep, and negative for a loss. For an owner, the most that upkeep is worth. */
  readonly saving: Decimal;
  readonly range: Range;
  readonly split: Split;
  readonly savingWithoutPlan: Decimal;
}

export interface Pricing {
  readonly today: Advice;
  readonly before: Side;
  readonly after: Side;
  /** Each is absent where the question moves none of it. */
  readonly powerPrice?: PowerPrice;
  readonly kerosene?: { readonly price: Decimal; readonly given: boolean };
}

type Volume = 'gasBefore' | 'gasChanged' | 'gasCondensing' | 'gasAfter';

export const column = (flows: readonly Flow[], name: Volume): Decimal[] => flows.map((flow) => flow[name]);

function gasCost({ offer: { cost } }: Side, flows: readonly Flow[], name: Volume): Decimal {
  const rates = cost.bills.map(({ rate }) => rate);
  return priceYear(rates, column(flows, name), cost.discount?.id).annual;
}

const kwhCost = (
  price: PowerPrice | undefined,
  flow: Flow,
  name: 'kwhBefore' | 'kwhChanged' | 'kwhAfter',
): Decimal =>
  price ? powerCost(price, flow[name].plus(flow.kwhOther)).minus(powerCost(price, flow.kwhOther)) : ZERO;

const litresCost = (price: Decimal = ZERO, { litres }: Flow): Decimal => litres.times(price).floor();

const ends = (year?: UsageYear): (readonly Decimal[])[] =>
  year
    ? (year.spread > 0 ? [-year.spread, year.spread] : [0]).map((percent) => shiftEstimates(year, percent))
    : [[]];

/** The saving at each combination of the ends of estimated usage, generation, the new loads and assumed prices. */
function extremes(
  { today, before, after, powerPrice, kerosene }: Pricing,
  model: FlowModel,
  changes: boolean,
): Decimal[] {
  const { fuelCells, loads } = today.catalog;
  const generations =
    model.power && fuelCells ? [fuelCells.generation.low, fuelCells.generation.high] : [1 as const];
  const litrePrices = (kerosene && !kerosene.given ? [loads.kerosene.low, loads.kerosene.high] : [1]).map(
    (share) => kerosene?.price.times(share),
  );
  const cases = ends(today.usage).flatMap((gas) =>
    ends(model.power).flatMap((used) =>
      generations.flatMap((generation) =>
        (changes ? (['lean', 'heavy'] as const) : (['usual'] as const)).map((end) => ({
          gas,
          used,
          generation,
          end,
        })),
      ),
    ),
  );
  return cases.map(model.flows).flatMap((flows) => {
    const onGas = gasCost(before, flows, 'gasBefore').minus(gasCost(after, flows, 'gasAfter'));
    return (powerPrice ? powerPriceEnds(powerPrice) : [undefined]).flatMap((price) => {
      const onPower = sum(
        flows.map((flow) => kwhCost(price, flow, 'kwhBefore').minus(kwhCost(price, flow, 'kwhAfter'))),
      );
      return litrePrices.map((litre) =>
        onGas.plus(onPower).plus(sum(flows.map((flow) => litresCost(litre, flow)))),
      );
    });
  });
}

function monthsOf(
  { today, powerPrice, kerosene, before, after }: Pricing,
  flows: readonly Flow[],
): Figures['months'] {
  return today.comparison.year.months.flatMap((month, index) => {
    const flow = flows[calendarMonthOf(month) - 1];
    if (!flow) return [];
    return {
      ...flow,
      month,
      gasCostBefore: before.offer.cost.bills[index]?.total ?? ZERO,
      gasCostAfter: after.offer.cost.bills[index]?.total ?? ZERO,
      powerCostBefore: kwhCost(powerPrice, flow, 'kwhBefore'),
      powerCostAfter: kwhCost(powerPrice, flow, 'kwhAfter'),
      keroseneCost: litresCost(kerosene?.price, flow),
    };
  });
}

export const totalBefore = (costs: Costs): Decimal =>
  sum([costs.gasCostBefore, costs.powerCostBefore, costs.keroseneCost]);
export const totalAfter = (costs: Costs): Decimal => costs.gasCostAfter.plus(costs.powerCostAfter);

/** `changes` says that something besides a fuel cell is different. */
export function figuresOf(
  pricing: Pricing,
  model: FlowModel,
  flows: readonly Flow[],
  changes: boolean,
): Figures {
  const months = monthsOf(pricing, flows);
  const total = (name: keyof Costs): Decimal => sum(months.map((month) => month[name]));
  const costs: Costs = {
    gasCostBefore: total('gasCostBefore'),
    gasCostAfter: total('gasCostAfter'),
    powerCostBefore: total('powerCostBefore'),
    powerCostAfter: total('powerCostAfter'),
    keroseneCost: total('keroseneCost'),
  };
  const saving = totalBefore(costs).minus(totalAfter(costs));
  const onPresentPlan = (name: Volume): Decimal => gasCost(pricing.before, flows, name);
  const powerCostChanged = sum(flows.map((flow) => kwhCost(pricing.powerPrice, flow, 'kwhChanged')));
  const parts = {
    gas: costs.gasCostBefore.minus(onPresentPlan('gasChanged')),
    replaced: costs.powerCostBefore.minus(powerCostChanged).plus(costs.keroseneCost),
    boiler: onPresentPlan('gasChanged').minus(onPresentPlan('gasCondensing')),
    plan: onPresentPlan('gasAfter').minus(costs.gasCostAfter),
  };
  const others = extremes(pricing, model, changes);
  return {
    ...costs,
    months,
    electricitySaving: costs.powerCostBefore.minus(costs.powerCostAfter),
    saving,
    range: { low: Decimal.min(saving, ...others), high: Decimal.max(saving, ...others) },
    split: { ...parts, generating: saving.minus(sum(Object.values(parts))) },
    savingWithoutPlan: saving.minus(parts.plan),
  };
}
