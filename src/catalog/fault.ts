import type { Month } from '../engine/calendar.ts';
import type { Decimal } from '../engine/decimal.ts';
import type { NumberFault, Quantity } from '../engine/quantity.ts';

export type Flaw =
  | { code: 'syntax'; detail: string; wideSpaceAt?: number }
  | { code: 'two-documents'; line: number }
  | { code: 'not-one-of'; given: string; allowed: string[] }
  | { code: 'number'; fault: NumberFault; quantity: Quantity; given: string }
  | { code: 'not-whole'; given: string; min: number; max: number }
  | {
      code:
        'not-a-day' | 'not-a-month' | 'not-an-id' | 'not-a-url' | 'not-a-phone' | 'repeated' | 'newer-format';
      given: string;
    }
  | { code: 'wrong-shape'; expected: string }
  | { code: 'too-long'; limit: number }
  | { code: 'too-few'; least: number }
  | { code: 'no-season' | 'two-seasons'; calendarMonth: number }
  | { code: 'wrong-path'; expected: string }
  | {
      code:
        | 'missing'
        | 'empty'
        | 'unknown-field'
        | 'comma-in-figure'
        | 'not-text'
        | 'unknown-file'
        | 'missing-file'
        | 'unordered-bands'
        | 'closed-top-band'
        | 'open-lower-band'
        | 'no-source'
        | 'no-document'
        | 'no-clause'
        | 'no-note'
        | 'before-effective'
        | 'not-for-general'
        | 'no-general-tariff'
        | 'too-few-fuels';
    };

/** A figure that probably is not true, given its meaning or the figures around it. */
type Typo =
  | { code: 'band-jump'; edge: Decimal; yen: Decimal }
  | { code: 'unusual'; value: Decimal; least: number; most: number }
  | { code: 'no-adjustment' | 'lone-adjustment' | 'taxed-twice' }
  | { code: 'fraction'; value: Decimal }
  | { code: 'other-formula'; own: string; general: string; generalPath: string }
  | { code: 'replaces-month'; value: Decimal; bundled: Decimal }
  | { code: 'fuel-jump'; value: Decimal; neighbour: Decimal; month: Month }
  | { code: 'assumed-subsidy'; value: Decimal }
  | { code: 'future-month'; month: Month };

type Staleness =
  | { code: 'stale-fuel'; month: Month; age: number }
  | { code: 'stale-prices'; month: Month; years: number }
  /** The page can price the plan only from `month` on. `general` says that the plan is the general tariff. */
  | { code: 'not-in-force'; month: Month; general: boolean };

/** Where in the tariff files something was found. An empty `field` means the whole file. */
export interface Place {
  readonly path: string;
  readonly field: readonly (string | number)[];
}

/** A reason to refuse the files. `i18n` words each. */
export type Fault = Place & Flaw;

/** Something that a tariff clerk should look at, though the files can be used. */
export type Warning = Place & (Typo | Staleness);
