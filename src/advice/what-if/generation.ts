import type { Curve, FuelCellUnit } from '../../engine/power.ts';
import { DAYS } from '../../usage/loads.ts';

// The kWh that a unit saves a home from buying in a month. These are floats, rounded to whole kWh before pricing.

/** From a calendar month's kWh and m³. */
export type Generation = (calendarMonth: number, kwh: number, gas: number) => number;

function along(curve: Curve | undefined): (value: number) => number {
  if (!curve) return () => Infinity;
  const [from, slope, ceiling] = [Number(curve.from), Number(curve.slope), Number(curve.ceiling)];
  return (value) => (ceiling > 0 ? ceiling * Math.tanh((slope * Math.max(value - from, 0)) / ceiling) : 0);
}

/** From the kWh that the home uses, and the gas that it would burn with only a condensing boiler. */
export function fromUse({ byUse, byHeat, outputW }: FuelCellUnit): Generation {
  const [use, heat, rated] = [along(byUse), along(byHeat), (outputW.toNumber() * 24) / 1000];
  return (calendarMonth, kwh, gas) => {
    const days = DAYS[calendarMonth - 1] ?? 30;
    return Math.min(kwh, days * Math.min(rated, use(kwh / days), heat(gas / days)));
  };
}

/** About the model's own error in a month, in kWh. */
const TOLERANCE = 8;
const STEP = 2;
/** More than any kind generates in a month. */
const MOST = 750;

/**
 * For a home that has the unit, from its gas and from the kWh that it buys, or uses. A unit that covers nearly all
 * the use leaves the same small bill at many levels of use, so this is the mean of all that agree with the model.
 */
export function withUnitRunning(unit: FuelCellUnit, given: 'bought' | 'used'): Generation {
  const [model, gasPerKwh] = [fromUse(unit), unit.gasPerKwh.toNumber()];
  return (calendarMonth, kwh, gas) => {
    let [weights, total] = [0, 0];
    for (let avoided = STEP; avoided <= MOST && avoided * gasPerKwh <= gas; avoided += STEP) {
      const use = given === 'bought' ? kwh + avoided : kwh;
      const miss = (model(calendarMonth, use, gas - avoided * gasPerKwh) - avoided) / TOLERANCE;
      // In proportion to the figure itself, since a unit that generates nothing also agrees with a small bill.
      const weight = avoided * Math.exp(-(miss ** 2) / 2);
      weights += weight;
      total += weight * avoided;
    }
    // Where no figure agrees, the gas is too little for the unit, which then makes all that it can.
    return weights > 0 ? total / weights : gas / gasPerKwh;
  };
}
