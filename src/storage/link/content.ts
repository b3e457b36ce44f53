import type { TariffDocument, TariffFile } from '../../catalog/files.ts';
import { loadEntered } from '../../catalog/load.ts';
import { yearOf } from '../../engine/calendar.ts';
import type { Advice } from '../../advice/advice.ts';
import { readingMonth } from '../../usage/estimate.ts';
import { BLANK_INPUTS, type MonthInput } from '../../advice/inputs.ts';
import { snapshotSchema } from '../snapshot-schema.ts';
import { tariffsOf, type Snapshot } from '../snapshot.ts';

// What a link and a hand-over file both carry.

export type OpenFault = 'cut-off' | 'too-large' | 'damaged' | 'newer' | 'bad-tariffs' | 'other-file';
export type Opened =
  | { readonly snapshot: Snapshot; readonly fault?: undefined }
  | { readonly snapshot?: undefined; readonly fault: OpenFault };

/** A file may be this large, and so may a link once it is inflated. */
export const MOST_BYTES = 1_000_000;

/** Spells out whatever the inputs leave to today's date, so that the figures are the same next month. */
export function snapshotToSend({ inputs, tariffs }: Snapshot, advice: Advice): Snapshot {
  const { comparison, fuel, today } = advice;
  const months = inputs.months.map((month, index) =>
    month.amount
      ? { ...month, year: yearOf(readingMonth({ calendarMonth: index + 1, year: month.year }, today)) }
      : month,
  );
  return {
    inputs: {
      ...inputs,
      months,
      parked: undefined,
      from: comparison.year.assumptions.from,
      fuel: fuel.kind === 'recorded' ? { kind: 'recorded', month: fuel.month } : inputs.fuel,
    },
    tariffs: tariffsOf(tariffs, inputs.supplier),
  };
}

function packMonth({ usage, ...rest }: MonthInput): string | MonthInput {
  const given = Object.entries(rest).filter(([, value]) => value);
  return given.length > 0 ? { usage, ...Object.fromEntries(given) } : usage;
}

/** Leaves out blank fields, and writes a month that has only its usage as that text. */
export function pack({ inputs, tariffs }: Snapshot): { inputs: object; tariffs?: readonly TariffDocument[] } {
  const given = Object.entries({ ...inputs, months: inputs.months.map(packMonth) }).filter(
    ([field, value]) => value !== BLANK_INPUTS[field as keyof typeof BLANK_INPUTS],
  );
  return { inputs: Object.fromEntries(given), tariffs: tariffs.length > 0 ? tariffs : undefined };
}

export function unpack(packed: unknown, bundled: readonly TariffFile[]): Opened {
  const { inputs, tariffs } = Object(packed) as { inputs?: { months?: unknown }; tariffs?: unknown };
  if (!Array.isArray(inputs?.months)) return { fault: 'damaged' };
  const months = inputs.months.map((month: unknown) =>
    typeof month === 'string' ? { usage: month } : month,
  );
  const { data: snapshot } = snapshotSchema.safeParse({ inputs: { ...inputs, months }, tariffs });
  if (!snapshot) return { fault: 'damaged' };
  if (snapshot.tariffs.length === 0) return { snapshot };

  const { catalog, faults } = loadEntered(bundled, snapshot.tariffs);
  if (catalog) return { snapshot };
  return { fault: faults.some(({ code }) => code === 'newer-format') ? 'newer' : 'bad-tariffs' };
}
