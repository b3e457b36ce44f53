import type { Fact } from '../engine/household.ts';
import type { Text } from '../engine/text.ts';
import type { FactInputs } from './facts.ts';
import { BLANK_INPUTS, type Inputs } from './inputs.ts';
import type { Status } from './outlook.ts';

/** One customer of a billing file. It is plain data, so a worker can send it to the page. */
export interface Prospect {
  readonly customer: string;
  readonly name: string;
  readonly address: string;
  readonly staff: string;
  /** Its first line in the file, and in a workbook its sheet. */
  readonly line: number;
  readonly sheet?: string;
  readonly status: Status;
  /** The present contract, by identifiers without the supplier. A plan that cannot be read is absent. */
  readonly presentPlan?: string;
  readonly presentDiscount?: string;
  /** The contract that the advice is about. A doubt or an error has none. */
  readonly plan?: string;
  readonly discount?: string;
  /** Whole yen a year against the present contract. Only `switch` and `ask` have one. */
  readonly saving?: number;
  /** The saving is a guide, and must not be shown to the yen. */
  readonly guide: boolean;
  /** The facts to ask for at the door. */
  readonly missing: readonly Fact[];
  /** The saving assumes only what holds for nearly every home, and no equipment that is not on record. */
  readonly likely: boolean;
  /** What an `ask` assumes, a caution on the saving, or the cause of an `unqualified`, a `doubt` or an `error`. */
  readonly reason?: Text;
  /** Twelve figures in m³, January first. A month that the file lacks is '', and is estimated. */
  readonly usage: readonly string[];
  readonly facts: FactInputs;
}

/** The answers with which the page gives this customer's advice. `year` has the supplier and how the year is priced. */
export function inputsOf(
  { facts, usage, presentPlan = BLANK_INPUTS.plan, presentDiscount = '' }: Prospect,
  year: Pick<Inputs, 'supplier'> & Partial<Pick<Inputs, 'from' | 'fuel' | 'subsidy'>>,
): Inputs {
  const months = usage.map((figure) => ({ usage: figure }));
  return { ...BLANK_INPUTS, ...year, ...facts, plan: presentPlan, discount: presentDiscount, months };
}
