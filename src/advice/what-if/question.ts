import type { Decimal } from '../../engine/decimal.ts';
import type { Household } from '../../engine/household.ts';
import type { UnitKind } from '../../engine/power.ts';
import type { Problem } from '../../engine/problem.ts';
import type { Dwelling, Occupancy } from '../../usage/occupancy.ts';
import type { Addition, Boiler, ChangeInput, Replaced } from './input.ts';

/** What would be different in the home, a fuel cell apart. Whatever is left out is assumed, and named as an assumption. */
export interface Change {
  readonly add: readonly Addition[];
  readonly people?: number;
  readonly peopleAfter?: number;
  readonly dwelling?: Dwelling;
  readonly replaces?: Replaced;
  /** What is assumed if that is not given. Default: an air conditioner. */
  readonly usuallyReplaces?: Replaced;
  readonly heater?: ChangeInput['heater'];
  readonly hours?: Decimal;
  readonly loads?: Decimal;
  readonly kerosenePrice?: Decimal;
}

/** What is asked besides the home's gas. With nothing to change, it is what an owner's fuel cell is worth. */
export interface WhatIfQuestion extends Change {
  /** A fuel cell is weighed only if this is given. */
  readonly unit?: UnitKind;
  /** Default: the kind's own. */
  readonly outputW?: Decimal;
  readonly boiler?: Boiler;
  /** The kWh bought today, January first. */
  readonly kwh: readonly (Decimal | undefined)[];
  /** Stands in when no month's kWh is given. */
  readonly occupancy?: Occupancy;
  readonly adjustment?: Decimal;
  readonly perKwh?: Decimal;
  /** An electricity price that we lack refuses the question, and is not assumed. */
  readonly strictPower?: boolean;
  readonly price?: Decimal;
  readonly upkeep?: Decimal;
}

/** Why a question has no answer. */
export type Lack =
  | {
      readonly kind:
        | 'no-choice'
        | 'no-people-after'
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

export const addsHeating = ({ add }: Pick<Change, 'add'>): boolean =>
  add.includes('floor-heating') || add.includes('gas-heater');

export const canReplaceHeater = ({ gasHeater = 'none' }: Household, add: readonly Addition[]): boolean =>
  gasHeater !== 'none' && add.includes('floor-heating');
