export const DWELLINGS = ['detached', 'flat'] as const;
export type Dwelling = (typeof DWELLINGS)[number];
export const HOUSEHOLD_SIZES = [1, 2, 3, 4] as const;
export type HouseholdSize = (typeof HOUSEHOLD_SIZES)[number];

export interface Occupancy {
  readonly people: HouseholdSize;
  readonly dwelling: Dwelling;
}
