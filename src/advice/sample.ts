import { Decimal } from '../engine/decimal.ts';
import { assess, type Condition } from '../engine/eligibility.ts';
import type { Household } from '../engine/household.ts';
import { GENERAL, type Catalog, type Supplier } from '../engine/tariff.ts';
import { BLANK_INPUTS, type Inputs } from './inputs.ts';

/** A made-up family with a fuel cell. Its usage is the same everywhere, so that suppliers can be compared. */
const HOME = {
  housing: 'dedicated',
  generator: 'fuel-cell',
  outputW: new Decimal(700),
  meter: new Decimal(6),
} as const;
const USAGE = [96, 104, 88, 67, 49, 38, 33, 29, 31, 40, 58, 81];

const plansOpenTo = ({ plans }: Supplier, home: Household): number =>
  plans.filter(
    ({ id, latest }) =>
      id !== GENERAL &&
      latest.conditions.length > 0 &&
      assess(latest.conditions, home).eligibility === 'eligible',
  ).length;

/**
 * The family has floor heating and a bath dryer, or central heating too, where the supplier has a plan for them. It does
 * without its fuel cell where we hold plans, and none is for one.
 */
function sampleAt(supplier: Supplier): { inputs: Inputs; plans: number } {
  const needs = (kind: Condition['kind']): boolean =>
    supplier.plans.some(({ latest }) => latest.conditions.some((condition) => condition.kind === kind));
  const wantsHeating = needs('heating');
  const generates = needs('generator') || supplier.plans.length === 1;
  const heating = wantsHeating ? 'yes' : 'no';
  return {
    plans: plansOpenTo(supplier, { ...HOME, roomHeating: wantsHeating, bathDryer: wantsHeating }),
    inputs: {
      ...BLANK_INPUTS,
      supplier: supplier.id,
      housing: HOME.housing,
      generator: generates ? HOME.generator : 'none',
      output: generates ? String(HOME.outputW) : '',
      meter: String(HOME.meter),
      roomHeating: heating,
      bathDryer: heating,
      condensingHeater: 'no',
      centralHeating: needs('central-heating') ? 'yes' : 'no',
      gasHeater: 'none',
      months: USAGE.map((usage) => ({ usage: String(usage) })),
    },
  };
}

/** A sample home for each supplier that has plans, or else for the first. The one whose fuel cell and floor heating open most plans leads. */
export function sampleHomes({ suppliers }: Catalog): Inputs[] {
  const withPlans = suppliers.filter(({ plans }) => plans.length > 1);
  return (withPlans.length > 0 ? withPlans : suppliers.slice(0, 1))
    .map(sampleAt)
    .toSorted((a, b) => b.plans - a.plans)
    .map(({ inputs }) => inputs);
}
