import type { Day, Month } from './calendar.ts';
import type { Decimal } from './decimal.ts';
import type { Fuel } from './tariff.ts';

/** Why something cannot be priced or dated. `i18n` words each. */
export type Problem =
  | {
      code: 'unknown-supplier' | 'unknown-plan' | 'unknown-discount' | 'unknown-edition';
      given: string;
      known: string[];
    }
  | { code: 'no-edition'; day: Day; earliest: Day }
  | { code: 'earlier-edition'; effective: Day; clause?: string; presumed: boolean }
  | { code: 'no-fuel-prices'; month: Month }
  | { code: 'missing-fuel'; fuel: Fuel }
  | { code: 'no-tax-rate'; day: Day }
  | { code: 'no-payment-rule' | 'no-clawback-rule' | 'needs-period-start' | 'negative-unit-price' }
  | { code: 'period-too-long'; days: number; limit: number }
  | { code: 'too-early'; field: DateField; day: Day; other: DateField; otherDay: Day }
  | { code: 'not-next-reading'; day: Day; otherDay: Day }
  | { code: 'months-reversed'; from: Month; through: Month }
  | { code: 'beyond-holidays'; day: Day; lastYear: number }
  | { code: 'amount-too-small'; least: Decimal }
  | { code: 'amount-too-large'; usage: number };

export type DateField =
  | 'periodStart'
  | 'periodEnd'
  | 'paidOn'
  | 'dueOn'
  | 'appliedOn'
  | 'acceptedOn'
  | 'nextReading'
  | 'moveIn'
  | 'noticeOn';

export class Refusal extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.code);
    this.name = 'Refusal';
    this.problem = problem;
  }
}

export type Attempt<Value> = { value: Value; problem?: undefined } | { value?: undefined; problem: Problem };

/** Turns a refusal into a value. Any other error is a fault of ours and is thrown on. */
export function attempt<Value>(work: () => Value): Attempt<Value> {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof Refusal) return { problem: error.problem };
    throw error;
  }
}

export function requireOrder(other: DateField, otherDay: Day, field: DateField, day: Day): void {
  if (day < otherDay) throw new Refusal({ code: 'too-early', field, day, other, otherDay });
}
