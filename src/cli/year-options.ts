import type { YearQuestion } from '../api/compare.ts';
import { figure, month, orInputError, required, type Reader } from '../api/request.ts';
import { findSupplier } from '../engine/lookup.ts';
import { FUELS, type Catalog, type Supplier } from '../engine/tariff.ts';
import { fromOptions, type parse } from './command.ts';

// The options that say whose plans are priced, and for which year.

const value = { type: 'string' } as const;

export const YEAR_OPTIONS = {
  supplier: value,
  from: value,
  lng: value,
  lpg: value,
  propane: value,
  butane: value,
  subsidy: { type: 'boolean', default: false },
} as const;

type Values = ReturnType<typeof parse<typeof YEAR_OPTIONS>>['values'] & { replay?: boolean };

/** Reads an option if it was given, under its own name. */
export const optionIn =
  <Given extends object>(values: Given) =>
  <Value>(name: keyof Given & string, read: Reader<Value>): Value | undefined =>
    values[name] === undefined ? undefined : read(values[name], `--${name}`);

export function yearFrom(values: Values): YearQuestion {
  const option = optionIn(values);
  const clash = values.replay && (['from', ...FUELS] as const).find((name) => values[name] !== undefined);
  if (clash)
    throw new Error(
      `--replay takes the last twelve months at their own fuel prices, so it cannot go with --${clash}.`,
    );
  return {
    supplier: required(values.supplier, '--supplier'),
    from: option('from', month),
    fuel: Object.fromEntries(
      FUELS.filter((fuel) => fuel in values).map((fuel) => [fuel, option(fuel, figure('fuelPrice'))]),
    ),
    subsidy: values.subsidy,
    replay: values.replay,
  };
}

/** A supplier that we do not hold counts as bad usage. */
export const supplierIn = (catalog: Catalog, id: string): Supplier =>
  fromOptions(() => orInputError(() => findSupplier(catalog, id)));

export const YEAR_HELP = `  --from YYYY-MM          first reading month to price; default next month
  --lng N, --lpg N, --propane N, --butane N
                          fuel prices in yen/t, held all year; default the latest known
  --subsidy               include the government subsidy`;

export const REPLAY_HELP =
  '  --replay                price the last twelve months, each at its own fuel prices and subsidy';
