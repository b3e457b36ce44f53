import type { Inputs } from '../inputs.ts';
import { MOST_CONFIRMED, type ChangeInput, type Choice, type FuelCellInput } from './input.ts';
import { additionsIn, thinkingOf } from './thinking.ts';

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

const BLANK_CHANGE: ChangeInput = {
  choices: [],
  people: '',
  peopleAfter: '',
  replaces: '',
  heater: 'fan',
  hours: '',
  loads: '',
  kerosenePrice: '',
  prices: {},
};

/** All that the what-if screen has been told. Its `price` is the quote for the equipment that is chosen now. */
export interface Answers {
  readonly choices: readonly Choice[];
  readonly cell: FuelCellInput;
  readonly change: ChangeInput;
  readonly price: string;
}

/** The name of a set of additions among the quotes. */
const quoteKey = (inputs: Inputs): string => additionsIn(thinkingOf(inputs)).join('+');

export function answersOf(inputs: Inputs): Answers {
  const [cell, change] = [
    { ...BLANK_FUEL_CELL, ...inputs.fuelCell },
    { ...BLANK_CHANGE, ...inputs.change },
  ];
  const key = quoteKey(inputs);
  const price = key === 'fuel-cell' ? cell.price : (change.prices[key] ?? '');
  return { choices: thinkingOf(inputs), cell, change, price };
}

/** Keeps only what differs from the blank, so that a link stays short. */
function given<Form extends object>(blank: Form, answers: Partial<Form>): Partial<Form> | undefined {
  const kept = Object.entries(answers).filter(([field, value]: [string, unknown]) =>
    typeof value === 'object'
      ? Object.values(value ?? {}).some(Boolean)
      : value !== blank[field as keyof Form],
  );
  return kept.length > 0 ? (Object.fromEntries(kept) as Partial<Form>) : undefined;
}

export const withFuelCell = (inputs: Inputs, answers: Partial<FuelCellInput>): Inputs => ({
  ...inputs,
  fuelCell: given(BLANK_FUEL_CELL, { ...inputs.fuelCell, ...answers }),
});

export const withChange = (inputs: Inputs, answers: Partial<ChangeInput>): Inputs => ({
  ...inputs,
  change: given(BLANK_CHANGE, { ...inputs.change, ...answers }),
});

export const withPrice = (inputs: Inputs, price: string): Inputs =>
  quoteKey(inputs) === 'fuel-cell'
    ? withFuelCell(inputs, { price })
    : withChange(inputs, { prices: { ...inputs.change?.prices, [quoteKey(inputs)]: price } });

export function withConfirmed(input: FuelCellInput, { key }: { readonly key: string }): FuelCellInput {
  return { ...input, confirmed: [...input.confirmed, key].slice(-MOST_CONFIRMED) };
}
