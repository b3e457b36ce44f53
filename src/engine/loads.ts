import type { Decimal } from './decimal.ts';
import type { Source } from './source.ts';

// The catalog's account of what a home burns gas for. tariffs/national/equipment.yaml explains each figure.
// All but the prices are floats, since they feed a model whose results become whole m³.

/** Monthly mean temperatures in °C, January first. */
export type Temperatures = readonly number[];

/** Figures with their source, and the ends of their range as shares of them. */
type Ranged<Names extends string> = Readonly<Record<Names | 'low' | 'high', number>> & {
  readonly source: Source;
};

export interface Loads {
  readonly hotWater: Ranged<'below' | 'warmest' | 'lag'> & {
    readonly detached: readonly number[];
    readonly flat: readonly number[];
    readonly climate: Temperatures;
  };
  readonly floorHeating: Ranged<
    'below' | 'perDegreeDay' | 'peopleExponent' | 'seasonBelow' | 'lag' | 'kwhPerM3'
  >;
  readonly gasHeater: Ranged<'m3' | 'kwh' | 'litres' | 'usualHours'> & { readonly climate: Temperatures };
  readonly bathDryer: Ranged<'m3PerLoad' | 'usualLoads'>;
  readonly condensingHeater: Ranged<'hotWater' | 'heating'>;
  readonly generator: Readonly<
    Record<'fuelCellYear' | 'withHotWater' | 'withCooling' | 'coolingAbove' | 'engineShare', number>
  > & { readonly climate: Temperatures; readonly source: Source };
  readonly kerosene: Ranged<never> & {
    readonly national: Decimal;
    readonly prefectures: readonly { readonly id: string; readonly price: Decimal }[];
  };
}
