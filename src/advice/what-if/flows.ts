import { Decimal, ZERO } from '../../engine/decimal.ts';
import type { Electricity, FuelCells, FuelCellUnit } from '../../engine/power.ts';
import { usageIn, type YearlyUsage } from '../../engine/year.ts';
import type { UsageYear } from '../../usage/estimate.ts';
import type { HouseholdSize } from '../../usage/occupancy.ts';
import type { Advice } from '../advice.ts';
import { changedYear, leastGas, type End, type Settled } from './changes.ts';
import { fromUse, withUnitRunning } from './generation.ts';
import { powerYear } from './power-year.ts';
import type { WhatIfQuestion } from './question.ts';

/** What a home buys in one month, before and after. For an owner of a fuel cell, "before" is without the unit. */
export interface Flow {
  readonly gasBefore: Decimal;
  /** After every change but a fuel cell. */
  readonly gasChanged: Decimal;
  /** With the fuel cell's boiler too, but not yet its generating. */
  readonly gasCondensing: Decimal;
  readonly gasAfter: Decimal;
  /** With a fuel cell these are all the kWh bought. Without one they are only the heating's, on top of `kwhOther`. */
  readonly kwhBefore: Decimal;
  readonly kwhChanged: Decimal;
  readonly kwhAfter: Decimal;
  readonly kwhOther: Decimal;
  /** The kerosene that is no longer bought. */
  readonly litres: Decimal;
}

/** The figures that a range moves. Generation is a share of the model's. */
export interface Case {
  readonly gas: YearlyUsage;
  readonly used: YearlyUsage;
  readonly generation: Decimal | 1;
  readonly end: End;
}

/** How a home's figures of today become both sides of the question. */
export interface FlowModel {
  /** The kWh that the home uses. Only a fuel cell needs them. */
  readonly power?: UsageYear;
  /** The twelve months, January first. */
  readonly flows: (figures: Case) => Flow[];
  /** An owner's gas is too little for what this unit would generate. */
  readonly misfit?: boolean;
}

/** `share` is a condensing boiler's gas over that of the boiler without the unit. */
export interface UnitModel {
  readonly electricity: Electricity;
  readonly unit: FuelCellUnit;
  readonly share: Decimal;
  readonly generation: FuelCells['generation'];
}

const wholeKwh = (kwh: number, generation: Decimal | 1): Decimal =>
  new Decimal(Math.round(kwh * Number(generation)));

/** A change with no fuel cell. The heating's kWh are priced on top of the mildest month of such a household. */
export function changing(today: Advice, change: Settled): FlowModel {
  const { electricity } = today.catalog;
  const occupancy = { people: Math.min(change.people, 4) as HouseholdSize, dwelling: change.dwelling };
  const typical = electricity && powerYear(electricity, [], occupancy);
  const kwhOther = typical ? Decimal.min(...typical.months.map(({ usage }) => usage)) : ZERO;
  return {
    flows: ({ gas, end }) =>
      changedYear(today, change, gas, end).map(({ gas: after, kwh, litres }, index) => ({
        gasBefore: usageIn(gas, index + 1),
        gasChanged: after,
        gasCondensing: after,
        gasAfter: after,
        kwhBefore: kwh,
        kwhChanged: ZERO,
        kwhAfter: ZERO,
        kwhOther,
        litres,
      })),
  };
}

/** A new fuel cell, in the home as the other changes leave it. */
export function addingUnit(
  today: Advice,
  change: Settled,
  { electricity, unit, share }: UnitModel,
  { kwh, occupancy }: WhatIfQuestion,
): FlowModel | undefined {
  const power = powerYear(electricity, kwh, occupancy);
  const model = fromUse(unit);
  const flows: FlowModel['flows'] = ({ gas, used, generation, end }) =>
    changedYear(today, change, gas, end).map((changed, index) => {
      const kwhBefore = usageIn(used, index + 1);
      // An air conditioner cannot have used more than this month stands above the mildest.
      const kwhChanged = Decimal.max(kwhBefore.minus(changed.kwh), Decimal.min(...used));
      const boiler = changed.gas.minus(changed.heaterGas).times(share);
      const modelled = model(index + 1, kwhChanged.toNumber(), boiler.toNumber());
      const avoided = Decimal.min(wholeKwh(modelled, generation), kwhChanged.floor());
      const condensing = boiler.plus(changed.heaterGas);
      return {
        gasBefore: usageIn(gas, index + 1),
        gasChanged: changed.gas,
        gasCondensing: share.eq(1) ? changed.gas : condensing.round(),
        gasAfter: condensing.plus(avoided.times(unit.gasPerKwh)).round(),
        kwhBefore,
        kwhChanged,
        kwhAfter: kwhChanged.minus(avoided),
        kwhOther: ZERO,
        litres: changed.litres,
      };
    });
  return power && { power, flows };
}

/** A unit that stood idle for a month or two still fits its home. */
const MOST_MONTHS_SHORT = 2;

/** An owner's home without its fuel cell. The unit is never given gas that the hot water must have taken. */
export function removingUnit(
  today: Advice,
  { electricity, unit, share, generation: range }: UnitModel,
  { kwh, occupancy }: WhatIfQuestion,
): FlowModel | undefined {
  const least = leastGas(today);
  const spare = (gas: YearlyUsage, index: number): number =>
    Math.max(Number(usageIn(gas, index + 1)) - (least[index] ?? 0), 0);
  const most = (gas: YearlyUsage, index: number): number =>
    Math.floor(spare(gas, index) / Number(unit.gasPerKwh));
  const generated = (given: 'bought' | 'used', figure: Decimal, gas: YearlyUsage, index: number): number =>
    Math.min(
      Math.round(withUnitRunning(unit, given)(index + 1, Number(figure), Number(usageIn(gas, index + 1)))),
      most(gas, index),
    );

  const gasToday = today.comparison.usage;
  const power = powerYear(
    electricity,
    kwh.map((bought, index) => bought?.plus(generated('bought', bought, gasToday, index))),
    occupancy,
  );
  if (!power) return undefined;
  const flows: FlowModel['flows'] = ({ gas, used, generation }) =>
    gas.map((gasAfter, index) => {
      const use = usageIn(used, index + 1);
      const kwhAfter = kwh[index] ?? Decimal.max(use.minus(generated('used', use, gas, index)), ZERO);
      const avoided = Decimal.min(wholeKwh(use.minus(kwhAfter).toNumber(), generation), most(gas, index));
      const boiler = gasAfter.minus(avoided.times(unit.gasPerKwh));
      const [gasBefore, kwhBefore] = [boiler.div(share).round(), kwhAfter.plus(avoided)];
      return {
        gasBefore,
        gasChanged: gasBefore,
        gasCondensing: boiler.round(),
        gasAfter,
        kwhBefore,
        kwhChanged: kwhBefore,
        kwhAfter,
        kwhOther: ZERO,
        litres: ZERO,
      };
    });

  const model = fromUse(unit);
  const short = flows({
    gas: gasToday,
    used: power.months.map(({ usage }) => usage),
    generation: 1,
    end: 'usual',
  }).filter(
    ({ kwhBefore, kwhAfter, gasCondensing }, index) =>
      Number(kwhBefore.minus(kwhAfter)) <
      Number(range.low) * model(index + 1, Number(kwhBefore), Number(gasCondensing)),
  );
  return { power, flows, misfit: short.length > MOST_MONTHS_SHORT };
}
