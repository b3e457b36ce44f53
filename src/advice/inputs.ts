import { CALENDAR_MONTHS, type Day, type Month } from '../engine/calendar.ts';
import type { Application } from '../engine/contract-dates.ts';
import { GENERAL, type Fuel } from '../engine/tariff.ts';
import type { Dwelling, HouseholdSize } from '../usage/occupancy.ts';
import { READING_FIGURES, type Reading, type ReadingFigure } from '../usage/reading.ts';
import type { FactInputs } from './facts.ts';
import type { ChangeInput, FuelCellInput } from './what-if/input.ts';

// Numbers are kept as the text that was typed, so that bad input is never lost. '' is "not answered".

/** Longer than any number, and short enough to store and to put in a link. */
export const LONGEST_TYPED = 64;

export const UNSURE = ['equipment', 'output', 'heaterSize', 'housing', 'people'] as const;
export type Unsure = (typeof UNSURE)[number];

/** What a household knows of one calendar month. */
export interface MonthInput {
  readonly usage: string;
  /** The billed yen. Stands in for a blank usage. */
  readonly amount?: string;
  /** The same month's usage a year earlier, as a slip prints it. Only steadies the estimate of other months. */
  readonly yearAgo?: string;
  readonly year?: number;
  readonly periodStart?: Day;
  readonly periodEnd?: Day;
  /** As the slip prints them, for the bill check and a correction. */
  readonly unitPrice?: string;
  readonly basicCharge?: string;
  /** The figures that were doubted, and that the user says are right. */
  readonly confirmed?: readonly ReadingFigure[];
}

export const hasFigures = ({ usage, amount, yearAgo }: MonthInput): boolean =>
  Boolean(usage || amount || yearAgo);

export type FuelInput =
  /** The catalog's prices for a month, or its latest. */
  | { readonly kind: 'recorded'; readonly month?: Month }
  | {
      readonly kind: 'prices';
      readonly month?: Month;
      readonly prices: Readonly<Partial<Record<Fuel, string>>>;
    }
  /** The general tariff's adjustment before any subsidy, in its table's tax basis: printed, or fitted to a bill. */
  | { readonly kind: 'adjustment'; readonly month?: Month; readonly yen: string; readonly fitted?: boolean };

/** The dates of an application, as typed. A date whose box is not ticked is kept, and does not count. */
export interface ApplicationInput extends Required<Application> {
  readonly movingIn: boolean;
  readonly acceptedLater: boolean;
}

/** All that a household has answered. Every result is derived from it. */
export interface Inputs extends FactInputs {
  readonly supplier: string;
  /** The user said that they do not know the meter's size. */
  readonly meterUnknown: boolean;
  /** The other questions that were answered わからない. */
  readonly unsure?: readonly Unsure[];
  readonly plan: string;
  readonly discount: string;
  /** Twelve, January first. */
  readonly months: readonly MonthInput[];
  readonly people: `${HouseholdSize}` | '';
  readonly dwelling: Dwelling;
  /** The first reading month to price, or '' for next month. */
  readonly from: Month;
  readonly fuel: FuelInput;
  readonly subsidy: boolean;
  readonly application?: ApplicationInput;
  /** 検討中: the home is thinking of a fuel cell. */
  readonly considering?: boolean;
  /** What was answered on the what-if screen: about a fuel cell, and about any other change. */
  readonly fuelCell?: Partial<FuelCellInput>;
  readonly change?: Partial<ChangeInput>;
  /** The adjustments that were entered for other suppliers, each waiting until its supplier is chosen again. */
  readonly parked?: Readonly<Record<string, FuelInput>>;
}

/** A fact that is added later needs no blank here, since an absent one is unknown too. */
export const BLANK_INPUTS: Inputs = {
  supplier: '',
  housing: '',
  generator: '',
  output: '',
  meter: '',
  meterUnknown: false,
  roomHeating: '',
  bathDryer: '',
  condensingHeater: '',
  heaterSize: '',
  plan: GENERAL,
  discount: '',
  months: CALENDAR_MONTHS.map(() => ({ usage: '' })),
  people: '',
  dwelling: 'detached',
  from: '',
  fuel: { kind: 'recorded' },
  subsidy: false,
};

/** A plan and a discount belong to the supplier before, and go. So does its printed adjustment, which is parked. */
export function withSupplier(inputs: Inputs, supplier: string): Inputs {
  if (supplier === inputs.supplier) return inputs;
  const own = inputs.fuel.kind === 'adjustment';
  const all = new Map(Object.entries({ ...inputs.parked, ...(own && { [inputs.supplier]: inputs.fuel }) }));
  const fuel = all.get(supplier) ?? (own ? BLANK_INPUTS.fuel : inputs.fuel);
  all.delete(supplier);
  const parked = all.size > 0 ? Object.fromEntries(all) : undefined;
  return { ...inputs, supplier, plan: GENERAL, discount: '', fuel, parked };
}

export function withUnsure(inputs: Inputs, question: Unsure, unsure: boolean): Inputs {
  const all = [...(inputs.unsure ?? []).filter((each) => each !== question), ...(unsure ? [question] : [])];
  return { ...inputs, unsure: all.length > 0 ? all : undefined };
}

/** A confirmation holds for the figures as they stood, and ends when one of them changes. */
export function withMonth(inputs: Inputs, calendarMonth: number, change: Partial<MonthInput>): Inputs {
  const months = inputs.months.map((month, index) => {
    if (index + 1 !== calendarMonth) return month;
    const { confirmed: _, ...unconfirmed } = month;
    // A slip's prices say nothing of the same month in another year.
    const stale = month.year &&
      change.year &&
      month.year !== change.year && { unitPrice: undefined, basicCharge: undefined };
    return {
      ...(READING_FIGURES.some((figure) => figure in change) ? unconfirmed : month),
      ...stale,
      ...change,
    };
  });
  return { ...inputs, months };
}

/** The readings' months in place of those given. The other months stay. */
export function withReadings(months: readonly MonthInput[], readings: readonly Reading[]): MonthInput[] {
  return months.map((month, index) => {
    const reading = readings.find(({ calendarMonth }) => calendarMonth === index + 1);
    if (!reading) return month;
    const { usage, amount, yearAgo, unitPrice, basicCharge, year, periodStart, periodEnd } = reading;
    const figures = Object.entries({ amount, yearAgo, unitPrice, basicCharge }).map(([name, value]) => [
      name,
      value?.toString(),
    ]);
    const given = [...figures, ...Object.entries({ year, periodStart, periodEnd })].filter(
      ([, value]) => value,
    );
    // A slip repeats last month's usage, which must not wipe what that month's own slip gave.
    const repeats = usage?.toString() === month.usage && (year ?? month.year) === (month.year ?? year);
    return { ...(repeats && month), usage: usage?.toString() ?? '', ...Object.fromEntries(given) };
  });
}
