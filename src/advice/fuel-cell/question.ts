import type { Decimal } from '../../engine/decimal.ts';
import type { UnitKind } from '../../engine/power.ts';
import type { Problem } from '../../engine/problem.ts';
import type { Occupancy } from '../../usage/occupancy.ts';
import type { Boiler } from './input.ts';

/** What is asked besides the home's gas. */
export interface FuelCellQuestion {
  readonly unit: UnitKind;
  /** Default: the kind's own. */
  readonly outputW?: Decimal;
  readonly boiler?: Boiler;
  /** The kWh bought today, January first. */
  readonly kwh: readonly (Decimal | undefined)[];
  /** Stands in when no month's kWh is given. */
  readonly occupancy?: Occupancy;
  readonly adjustment?: Decimal;
  readonly perKwh?: Decimal;
  readonly price?: Decimal;
  readonly upkeep?: Decimal;
}

/** Why a question has no answer. */
export type Lack =
  | {
      readonly kind:
        | 'no-unit'
        | 'no-kwh'
        | 'no-month'
        | 'no-people'
        /** We never saw the area's 燃料費調整. */
        | 'no-adjustment'
        /** We hold no electricity tariff for the supplier's area. */
        | 'no-area'
        /** The catalog lacks the electricity or the fuel-cell file. */
        | 'no-data'
        /** The home's gas and electricity are those of an engine or a turbine, which we cannot take out. */
        | 'other-generator';
    }
  | { readonly kind: 'unpriced'; readonly problem: Problem };
