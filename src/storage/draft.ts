import { BLANK_INPUTS, hasFigures, withSupplier, type Inputs, type MonthInput } from '../advice/inputs.ts';
import { supplierOf, type TariffDocument } from '../catalog/files.ts';
import { sameData } from './records.ts';
import { tariffsOf } from './snapshot.ts';
import type { TypedNotes, Visit } from './visit.ts';

/** What is typed into forms and not yet saved, by each form's name. A form whose shape changes takes a new name. */
export type Forms = Readonly<Record<string, unknown>>;

/** The saved visit that a draft was opened from, or was saved as. */
export interface OpenVisit {
  readonly id: string;
  readonly revision: string;
  /** The visit's own entered tariffs stand in while the device has none for its supplier. */
  readonly borrowed: readonly TariffDocument[];
  /** The salesperson's supplier and fuel prices, which an old visit's must not displace for good. */
  readonly resume?: Inputs;
  /** Staff picked it from the list, and so have said whose it is. */
  readonly reopened?: boolean;
  /** A slip has since been typed or pasted over its usage, and staff have not said whose. */
  readonly newSlip?: boolean;
}

/** Where a draft came from, if its answers are not the user's own. */
export interface Origin {
  readonly kind: 'sample' | 'received';
  /** The answers as they came. */
  readonly inputs: Inputs;
  /** A received comparison brings its own entered tariffs, in place of the device's. */
  readonly tariffs?: readonly TariffDocument[];
  readonly tariffsEdited?: boolean;
  /** The fragment that it came in. */
  readonly link?: string;
}

/** Everything that belongs to one household. It comes and goes whole, so nothing is left behind for the next. */
export interface Draft {
  readonly inputs: Inputs;
  /** The name, number and notes that staff typed, or that its visit holds. */
  readonly notes?: Partial<TypedNotes>;
  /** The answers as they stood when the notes were last known to be this household's. */
  readonly notedFor?: Inputs;
  readonly forms?: Forms;
  readonly visit?: OpenVisit;
  readonly origin?: Origin;
}

export interface Households {
  /** The household on the screen. */
  readonly draft: Draft;
  /** The user's own, which waits untouched behind a sample or a received comparison. */
  readonly waiting?: Draft;
}

export const BLANK_DRAFT: Draft = { inputs: BLANK_INPUTS };

/** The supplier and the fuel prices belong to the salesperson's day, and not to one household. */
const salesPart = ({ supplier, fuel, parked }: Inputs): Inputs => ({
  ...BLANK_INPUTS,
  supplier,
  fuel,
  parked,
});

export const hasHousehold = (inputs: Inputs): boolean =>
  inputs.months.some(({ usage }) => usage) || !sameData(inputs, salesPart(inputs));

/** The user has put something into this draft. A sample or a link that was only looked at can simply be opened again. */
export function hasWork({ inputs, notes = {}, origin }: Draft): boolean {
  if (Object.keys(notes).length > 0 || origin?.tariffsEdited) return true;
  if (!origin) return hasHousehold(inputs);
  // Trying other equipment on the sample is play. It becomes work with usage of the user's own.
  return origin.kind === 'sample'
    ? !sameData(inputs.months, origin.inputs.months)
    : !sameData(inputs, origin.inputs);
}

/** What is left for the next customer. */
export function nextInputs({ inputs, visit }: Draft): Inputs {
  if (!visit?.resume) return salesPart(inputs);
  const { resume, borrowed } = visit;
  return resume.supplier || borrowed.length > 0 ? resume : withSupplier(resume, inputs.supplier);
}

/** The device's own tariffs for a supplier always come before a visit's copy. */
export const borrowedOf = (
  own: readonly TariffDocument[],
  borrowed: readonly TariffDocument[] = [],
): TariffDocument[] => borrowed.filter((document) => tariffsOf(own, supplierOf(document)).length === 0);

const usageFigures = ({ months, people }: Inputs): string[] => [
  people,
  ...months.flatMap(({ usage, amount = '' }) => [usage, amount]),
];

/**
 * Staff may correct a figure, or they may type the next household over the last. The notes stay with a correction, which
 * leaves most of the usage as it was. Otherwise they are held back until staff say whose they are. So they are after a
 * new month, or a slip over a saved visit, since either may as well be the next household's.
 */
export function areNotesTheirs({ inputs, notedFor, visit }: Draft): boolean {
  if (!notedFor) return !visit;
  const now = usageFigures(inputs);
  const kept = usageFigures(notedFor).flatMap((figure, at) => (figure ? [figure === now[at]] : []));
  const changed = kept.filter((same) => !same).length;
  const allowed = visit?.newSlip ? 0 : Math.max(0, Math.ceil(kept.length / 2) - 1);
  const had = notedFor.months.map(hasFigures);
  const added = hasHousehold(notedFor) && inputs.months.some((month, at) => hasFigures(month) && !had[at]);
  return inputs.supplier === notedFor.supplier && changed <= allowed && !added;
}

/** The name that a proposal may carry. */
export const nameOf = (draft: Draft): string => (areNotesTheirs(draft) ? (draft.notes?.name ?? '') : '');

/** A planned visit has only the customer's particulars. Its day and its staff member are settled when it is made. */
export function notesOfVisit(visit: Visit): Partial<TypedNotes> {
  const { name, date, note, customerNumber = '', address = '', staff = '', followUp = '' } = visit;
  const customer = { name, customerNumber, address };
  if (visit.planned) return customer;
  return {
    ...customer,
    date,
    note,
    staff,
    outcome: visit.outcome ?? '',
    reason: visit.reason ?? '',
    followUp,
  };
}

/** The draft holds work that none of these visits does. */
export function isUnsaved(draft: Draft, visits: readonly Visit[]): boolean {
  const visit = visits.find(({ id }) => id === draft.visit?.id);
  if (!visit) return hasWork(draft);
  const notes = notesOfVisit(visit);
  return !sameData(visit.inputs, draft.inputs) || !sameData(notes, { ...notes, ...draft.notes });
}

/** The usage is still exactly the sample's or the sender's. */
export const hasOriginsUsage = ({ inputs, origin }: Draft): boolean =>
  origin !== undefined && sameData(inputs.months, origin.inputs.months);

/** The calendar months that came with a sample or a link: those that are still as they came, and those now blank. */
export function monthsOfOrigin({ inputs, origin }: Draft): { kept: number[]; dropped: number[] } {
  const given = (origin?.inputs.months ?? []).flatMap((month, at) =>
    hasFigures(month) ? [{ month, at }] : [],
  );
  const where = (holds: (now: MonthInput | undefined, then: MonthInput) => boolean): number[] =>
    given.filter(({ month, at }) => holds(inputs.months[at], month)).map(({ at }) => at + 1);
  return {
    kept: where(sameData),
    dropped: where((now) => !now || !hasFigures(now)),
  };
}

/** The entered tariffs that price the household on the screen. */
export const enteredTariffs = (
  own: readonly TariffDocument[],
  borrowed?: readonly TariffDocument[],
  received?: readonly TariffDocument[],
): readonly TariffDocument[] => received ?? [...own, ...borrowedOf(own, borrowed)];
