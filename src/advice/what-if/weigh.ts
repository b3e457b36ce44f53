import { Decimal, ZERO } from '../../engine/decimal.ts';
import type { Household } from '../../engine/household.ts';
import type { FuelCellUnit, UnitKind } from '../../engine/power.ts';
import { attempt } from '../../engine/problem.ts';
import { shiftEstimates, type UsageYear } from '../../usage/estimate.ts';
import type { Advice } from '../advice.ts';
import type { Offer } from '../offers.ts';
import { factsAfter, settle, type Settled } from './changes.ts';
import { column, figuresOf, type Figures, type Pricing } from './costs.ts';
import { addingUnit, changing, removingUnit, type FlowModel } from './flows.ts';
import type { Boiler } from './input.ts';
import { paybackOf, type Payback } from './payback.ts';
import {
  changedSide,
  cheapestWithoutUnit,
  holdsFuelCellPlan,
  presentSide,
  staying,
  unitPlanSide,
  type Side,
} from './plans.ts';
import { powerAreaOf, powerPriceOf } from './power-price.ts';
import type { Lack, WhatIfQuestion } from './question.ts';

/** The fuel cell that is weighed. */
export interface Cell {
  readonly kind: UnitKind;
  readonly unit: FuelCellUnit;
  /** The boiler of the home without it. */
  readonly boiler: Boiler;
  readonly boilerAssumed: boolean;
  readonly power: UsageYear;
  /** We hold no fuel-cell plan of this supplier's. */
  readonly planLeftOut: boolean;
  /** An owner's gas is too little for what this unit would generate. */
  readonly misfit: boolean;
}

/** A home's year before and after a change. For an owner's fuel cell, "before" is without the unit. */
export interface Weighing extends Pricing, Figures {
  readonly change: Settled;
  /** Something besides a fuel cell is different. */
  readonly changes: boolean;
  readonly cell?: Cell;
  /** It weighs the fuel cell that the home has. */
  readonly owned: boolean;
  /** What more or fewer people save beside new equipment. */
  readonly byPeople: Decimal;
  readonly upkeep?: Decimal;
  /** Present with a price, and never for an owner. */
  readonly payback?: Payback;
  /** For an owner who is not on the cheaper plan that the unit opens: the same question on that plan. */
  readonly onUnitPlan?: Weighing;
  /** Where the user does not know the maker or the boiler: the one that was not assumed. */
  readonly otherMaker?: Weighing;
  readonly otherBoiler?: Weighing;
}

/** The case that is told first. */
export const leadingCase = (weighing: Weighing): Weighing => weighing.onUnitPlan ?? weighing;

export type Weighed = { weighing: Weighing; lack?: undefined } | { weighing?: undefined; lack: Lack };

/** A plan that the home could move to today, which the change should not be credited with. */
export function planOpenToday({
  today: { verdict },
  onUnitPlan,
}: Weighing): { offer: Offer; saving: Decimal } | undefined {
  const { lead, now } = verdict;
  if (lead.kind !== 'switch' || lead.plan.unlikely.length > 0) return undefined;
  if (lead.plan.id === onUnitPlan?.after.offer.id) return undefined;
  return { offer: lead.plan, saving: now.cost.annual.minus(lead.plan.cost.annual) };
}

/** The part of the saving that comes without buying anything, and so pays nothing back. */
export const comesAnyway = (weighing: Weighing): Decimal =>
  weighing.owned ? ZERO : weighing.byPeople.plus(planOpenToday(weighing)?.saving ?? 0);

/** A quote changes no saving, so it is laid over a weighing and each of its other cases. */
export function withQuote(weighing: Weighing, quote: Pick<WhatIfQuestion, 'price' | 'upkeep'>): Weighing {
  const { owned, cell, onUnitPlan, otherMaker, otherBoiler } = weighing;
  const anyway = comesAnyway(weighing);
  const saving = weighing.saving.minus(anyway);
  const range = { low: weighing.range.low.minus(anyway), high: weighing.range.high.minus(anyway) };
  const { price, upkeep } = quote;
  return {
    ...weighing,
    upkeep,
    payback:
      price && !owned ? paybackOf(price, upkeep ?? ZERO, saving, range, cell?.unit.life.years) : undefined,
    onUnitPlan: onUnitPlan && withQuote(onUnitPlan, quote),
    otherMaker: otherMaker && withQuote(otherMaker, quote),
    otherBoiler: otherBoiler && withQuote(otherBoiler, quote),
  };
}

export const hasOtherGenerator = ({ generator }: Household): boolean =>
  generator === 'gas-engine' || generator === 'gas-turbine';

/** The boiler without a unit, unless the user says. An owner who stops generating still has the unit's condensing one. */
export const usualBoiler = ({ generator, condensingHeater }: Household): Boiler =>
  generator === 'fuel-cell' || condensingHeater ? 'condensing' : 'conventional';

/** The flows with the fuel cell of the question, if it has one. */
function modelOf(
  today: Advice,
  change: Settled,
  question: WhatIfQuestion,
): { model: FlowModel; cell?: Cell } | Lack {
  const { home, catalog } = today;
  const { electricity, fuelCells } = catalog;
  if (!question.unit) return { model: changing(today, change) };
  if (hasOtherGenerator(home)) return { kind: 'other-generator' };
  if (!electricity || !fuelCells) return { kind: 'no-data' };

  const owned = home.generator === 'fuel-cell';
  const kind = fuelCells.units[question.unit];
  const unit = { ...kind, outputW: question.outputW ?? kind.outputW };
  const boiler = question.boiler ?? usualBoiler(home);
  const share = boiler === 'condensing' ? new Decimal(1) : fuelCells.condensing.share;
  const unitModel = { electricity, unit, share, generation: fuelCells.generation };
  const model = owned
    ? removingUnit(today, unitModel, question)
    : addingUnit(today, change, unitModel, question);
  if (!model?.power) return { kind: 'no-kwh' };
  const cell = {
    kind: question.unit,
    unit,
    boiler,
    boilerAssumed: !question.boiler && (owned || home.condensingHeater === undefined),
    power: model.power,
    planLeftOut: !holdsFuelCellPlan(today),
    misfit: model.misfit ?? false,
  };
  return { model, cell };
}

/** Yen/L in the supplier's prefecture, or else in the whole country. */
export const kerosenePriceOf = ({ catalog: { loads }, supplier }: Advice): Decimal =>
  loads.kerosene.prefectures.find(({ id }) => id === supplier.prefecture)?.price ?? loads.kerosene.national;

/** What a change would save the home in a year, or what the fuel cell that it has does save. */
export function weigh(today: Advice, question: WhatIfQuestion): Weighed {
  const change = settle(today, question);
  const found = modelOf(today, change, question);
  if ('kind' in found) return { lack: found };
  const { model, cell } = found;

  const { electricity } = today.catalog;
  const area = powerAreaOf(today);
  const movesPower = cell !== undefined || change.replaces === 'air-conditioner';
  const powerPrice = movesPower && electricity ? powerPriceOf(electricity, area, question) : undefined;
  if (movesPower && !powerPrice)
    return { lack: { kind: !electricity ? 'no-data' : area ? 'no-adjustment' : 'no-area' } };
  const litre = {
    price: question.kerosenePrice ?? kerosenePriceOf(today),
    given: Boolean(question.kerosenePrice),
  };
  const kerosene = change.replaces === 'kerosene' ? litre : undefined;
  const owned = cell !== undefined && today.home.generator === 'fuel-cell';
  const changes =
    question.peopleAfter !== undefined || change.add.some((addition) => addition !== 'fuel-cell');
  const both = change.peopleAfter !== change.people && change.add.length > 0;
  const peopleAlone = both ? weigh(today, { ...question, add: [], unit: undefined }).weighing : undefined;
  const byPeople = peopleAlone?.split.gas ?? ZERO;

  const { value: weighing, problem } = attempt((): Weighing => {
    const used = cell ? shiftEstimates(cell.power, 0) : [];
    const flows = model.flows({ gas: today.comparison.usage, used, generation: 1, end: 'usual' });
    const between = (before: Side, after: Side): Weighing => {
      const pricing = { today, powerPrice, kerosene, before, after };
      return {
        ...pricing,
        ...figuresOf(pricing, model, flows, changes),
        change,
        changes,
        cell,
        owned,
        byPeople,
      };
    };
    const present = presentSide(today);
    if (!owned) {
      const unit: Household = cell ? { generator: 'fuel-cell', outputW: cell.unit.outputW } : {};
      return between(
        present,
        changedSide(today, { ...factsAfter(change), ...unit }, column(flows, 'gasAfter')),
      );
    }
    const without = cheapestWithoutUnit(today, column(flows, 'gasBefore'));
    const cheaper = unitPlanSide(today);
    return { ...between(staying(without), present), onUnitPlan: cheaper && between(without, cheaper) };
  });
  return problem ? { lack: { kind: 'unpriced', problem } } : { weighing: withQuote(weighing, question) };
}
