import type { Inputs } from '../inputs.ts';
import { MOST_CONFIRMED, type FuelCellInput } from './input.ts';

export const BLANK_FUEL_CELL: FuelCellInput = {
  by: 'bill',
  billMonth: '',
  billKwh: '',
  months: Array.from({ length: 12 }, () => ''),
  people: '',
  dwelling: '',
  adjustment: '',
  perKwh: '',
  unit: '',
  boiler: '',
  price: '',
  upkeep: '',
  confirmed: [],
};

export const fuelCellOf = ({ fuelCell }: Pick<Inputs, 'fuelCell'>): FuelCellInput => ({
  ...BLANK_FUEL_CELL,
  ...fuelCell,
});

/** Keeps only what differs from the blank, so that a link stays short. */
export function withFuelCell(inputs: Inputs, change: Partial<FuelCellInput>): Inputs {
  const given = Object.entries({ ...inputs.fuelCell, ...change }).filter(([field, value]) =>
    Array.isArray(value) ? value.some(Boolean) : value !== BLANK_FUEL_CELL[field as keyof FuelCellInput],
  );
  return { ...inputs, fuelCell: given.length > 0 ? Object.fromEntries(given) : undefined };
}

export function withConfirmed(input: FuelCellInput, { key }: { readonly key: string }): FuelCellInput {
  return { ...input, confirmed: [...input.confirmed, key].slice(-MOST_CONFIRMED) };
}
