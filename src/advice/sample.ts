import { Decimal } from '../engine/decimal.ts';
import { assess } from '../engine/eligibility.ts';
import { GRADES } from '../engine/source.ts';
import { GENERAL, type Catalog, type Supplier } from '../engine/tariff.ts';
import { BLANK_INPUTS, type Inputs } from './inputs.ts';

/** A made-up family with a fuel cell. */
const HOME = {
  housing: 'dedicated',
  generator: 'fuel-cell',
  outputW: new Decimal(700),
  meter: new Decimal(6),
} as const;
const USAGE = [96, 104, 88, 67, 49, 38, 33, 29, 31, 40, 58, 81];

/** The sample home, at the supplier with the best-attested general tariff of those that have a plan for it. */
export function sampleInputs(catalog: Catalog): Inputs {
  const rank = ({ plans }: Supplier): number =>
    GRADES.findIndex((grade) => grade === plans[0]?.latest.prices.source.grade);
  const suits = ({ plans }: Supplier): boolean =>
    plans.some(
      ({ id, latest }) => id !== GENERAL && assess(latest.conditions, HOME).eligibility === 'eligible',
    );
  const [supplier] = catalog.suppliers.filter(suits).toSorted((a, b) => rank(a) - rank(b));
  return {
    ...BLANK_INPUTS,
    supplier: (supplier ?? catalog.suppliers[0])?.id ?? '',
    housing: HOME.housing,
    generator: HOME.generator,
    output: String(HOME.outputW),
    meter: String(HOME.meter),
    roomHeating: 'no',
    bathDryer: 'no',
    condensingHeater: 'no',
    months: USAGE.map((usage) => ({ usage: String(usage) })),
  };
}
