import { Decimal, ZERO } from '../../engine/decimal.ts';
import type { Electricity, FuelCellUnit } from '../../engine/power.ts';
import { usageIn, type YearlyUsage } from '../../engine/year.ts';
import type { UsageYear } from '../../usage/estimate.ts';
import { fromUse, withUnitRunning } from './generation.ts';
import { powerYear } from './power-year.ts';
import type { FuelCellQuestion } from './question.ts';

/** One month's m³ and kWh bought. "Before" is always without the unit, and "after" with it. */
export interface Flow {
  readonly gasBefore: Decimal;
  /** With the unit's boiler alone. */
  readonly gasCondensing: Decimal;
  readonly gasAfter: Decimal;
  readonly kwhBefore: Decimal;
  readonly kwhAfter: Decimal;
}

/** How a home's figures of today become both sides of the question. */
export interface FlowModel {
  /** The kWh that the home uses. */
  readonly power: UsageYear;
  /** January first, from today's gas, the kWh used, and generation as a share of the model's. */
  readonly flows: (gas: YearlyUsage, used: YearlyUsage, generation: Decimal | 1) => Flow[];
}

/** `share` is a condensing boiler's gas over that of the boiler without the unit. */
type Modeller = (
  electricity: Electricity,
  unit: FuelCellUnit,
  share: Decimal,
  question: FuelCellQuestion,
  gas: YearlyUsage,
) => FlowModel | undefined;

const wholeKwh = (kwh: number, generation: Decimal | 1): Decimal =>
  new Decimal(Math.round(kwh * Number(generation)));

export const addingUnit: Modeller = (electricity, unit, share, { kwh, occupancy }) => {
  const power = powerYear(electricity, kwh, occupancy);
  const model = fromUse(unit);
  const flows: FlowModel['flows'] = (gas, used, generation) =>
    gas.map((gasBefore, index) => {
      const kwhBefore = usageIn(used, index + 1);
      const boiler = gasBefore.times(share);
      const modelled = model(index + 1, kwhBefore.toNumber(), boiler.toNumber());
      const avoided = Decimal.min(wholeKwh(modelled, generation), kwhBefore.floor());
      return {
        gasBefore,
        gasCondensing: share.eq(1) ? gasBefore : boiler.round(),
        gasAfter: boiler.plus(avoided.times(unit.gasPerKwh)).round(),
        kwhBefore,
        kwhAfter: kwhBefore.minus(avoided),
      };
    });
  return power && { power, flows };
};

export const removingUnit: Modeller = (electricity, unit, share, { kwh, occupancy }, gasToday) => {
  const [fromBought, fromUsed] = [withUnitRunning(unit, 'bought'), withUnitRunning(unit, 'used')];
  const power = powerYear(
    electricity,
    kwh.map((bought, index) =>
      bought?.plus(
        wholeKwh(fromBought(index + 1, bought.toNumber(), usageIn(gasToday, index + 1).toNumber()), 1),
      ),
    ),
    occupancy,
  );
  const flows: FlowModel['flows'] = (gas, used, generation) =>
    gas.map((gasAfter, index) => {
      const use = usageIn(used, index + 1);
      const kwhAfter =
        kwh[index] ??
        Decimal.max(use.minus(wholeKwh(fromUsed(index + 1, use.toNumber(), gasAfter.toNumber()), 1)), ZERO);
      const avoided = wholeKwh(use.minus(kwhAfter).toNumber(), generation);
      const boiler = Decimal.max(gasAfter.minus(avoided.times(unit.gasPerKwh)), ZERO);
      return {
        gasBefore: boiler.div(share).round(),
        gasCondensing: boiler.round(),
        gasAfter,
        kwhBefore: kwhAfter.plus(avoided),
        kwhAfter,
      };
    });
  return power && { power, flows };
};
