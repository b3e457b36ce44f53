import type { Inputs } from '../advice/inputs.ts';
import { daysBetween, dayInJapan, type Day } from '../engine/calendar.ts';
import { groupBy } from '../engine/group.ts';
import { customerKey, isSameCustomer } from './customer.ts';
import { newId, sameData } from './records.ts';
import {
  LONGEST_ADDRESS,
  LONGEST_NAME,
  newestFirst,
  newVisit,
  type Expectation,
  type Visit,
} from './visit.ts';

// The office plans visits and a tablet makes them. `customer.ts` says how both know a customer.

/** A tablet's list stays quick with this many, and their file is far below a backup's limit. */
export const MOST_PLANNED = 5000;

/** A customer who was visited this shortly before the office made its list is not called on again. */
const REST_DAYS = 90;

export const isResting = ({ date, outcome }: Call, day: Day): boolean =>
  outcome !== 'absent' && daysBetween(date, day) <= REST_DAYS;

/** A customer whom the office has picked. */
export interface Picked {
  readonly customerNumber: string;
  readonly name?: string;
  readonly address?: string;
  readonly staff?: string;
  readonly inputs: Inputs;
  readonly planned: Expectation;
}

const upTo = (length: number, text?: string): string | undefined => text?.slice(0, length) || undefined;

export const planVisit = ({ customerNumber, name, address, staff, ...home }: Picked, now: number): Visit =>
  newVisit(
    {
      ...home,
      customerNumber: upTo(LONGEST_NAME, customerNumber),
      name: upTo(LONGEST_NAME, name) ?? '',
      address: upTo(LONGEST_ADDRESS, address),
      staff: upTo(LONGEST_NAME, staff),
      date: dayInJapan(now),
      note: '',
      tariffs: [],
    },
    now,
  );

const keyOf = ({ id, inputs, customerNumber }: Visit): string =>
  customerNumber ? customerKey(inputs.supplier, customerNumber) : id;

export const madeOf = (visits: readonly Visit[]): Visit[] => visits.filter(({ planned }) => !planned);

/** Gives the visits at which somebody was at home. */
export const metOf = (visits: readonly Visit[]): Visit[] =>
  madeOf(visits).filter(({ outcome }) => outcome !== 'absent');

/** What the ranking needs of a visit that was made: whose it was, and how it went. */
export interface Call extends Pick<Visit, 'name' | 'address' | 'date' | 'outcome'> {
  readonly key: string;
}

function callOf(visit: Visit): Call {
  const { name, address, date, outcome } = visit;
  return { key: keyOf(visit), name, address, date, outcome };
}

/** The latest call comes first. */
export const callsOf = (visits: readonly Visit[]): Call[] => madeOf(visits).sort(newestFirst).map(callOf);

/** A household's first application since it last withdrew one. Its calls are given latest first. */
export function applicationAmong<Made extends Pick<Visit, 'outcome'>>(
  calls: readonly Made[],
): Made | undefined {
  const withdrawal = calls.findIndex(({ outcome }) => outcome === 'withdrawn');
  return calls
    .slice(0, withdrawal < 0 ? undefined : withdrawal)
    .findLast(({ outcome }) => outcome === 'applied');
}

/** Two tablets may spell one name with different spaces or widths. */
export const staffKey = ({ staff = '' }: Visit): string => staff.normalize('NFKC').replace(/\s/g, '');

/** These are the office's plans for several staff members, and one tablet should not take them all unasked. */
export const isForSeveral = (visits: readonly Visit[]): boolean =>
  visits.every(({ planned }) => planned) && groupBy(visits, staffKey).size > 1;

/** Gives the test of whether a visit is a planned one that one of these visits has already carried out. */
export function carriedOutBy(visits: readonly Visit[]): (visit: Visit) => boolean {
  const ids = new Set(madeOf(visits).map(({ id }) => id));
  const calls = groupBy(callsOf(visits), ({ key }) => key);
  return (visit) =>
    visit.planned !== undefined &&
    (ids.has(visit.id) ||
      (calls.get(keyOf(visit)) ?? []).some(
        (call) => isSameCustomer(call, visit) && isResting(call, visit.date),
      ));
}

/** The planned visit that has this customer number, whatever its name. */
export function plannedFor(
  visits: readonly Visit[],
  supplier: string,
  customerNumber: string,
): Visit | undefined {
  const key = customerKey(supplier, customerNumber);
  return visits.find((visit) => visit.planned && keyOf(visit) === key);
}

/** What importing a file does to the device's planned visits. */
export interface PlannedMerge {
  readonly added: Visit[];
  /** Each is from a later list, and takes the place of the planned visit with its id. */
  readonly updated: Visit[];
  /** How many were planned here already. */
  known: number;
  /** How many were left out, because the customer has been visited. */
  visited: number;
}

const contentOf = ({ name, address, staff, inputs, planned }: Visit): unknown => [
  name,
  address,
  staff,
  inputs,
  planned,
];

/** `here` holds the visits that were made too, and `takenIds` the ids of all records. */
export function mergePlanned(
  here: readonly Visit[],
  takenIds: readonly unknown[],
  incoming: readonly Visit[],
): PlannedMerge {
  const taken = new Set(takenIds);
  const isCarriedOut = carriedOutBy(here);
  const waiting = new Map(here.filter(({ planned }) => planned).map((visit) => [keyOf(visit), visit]));
  const merge: PlannedMerge = { added: [], updated: [], known: 0, visited: 0 };

  for (const visit of incoming) {
    const old = waiting.get(keyOf(visit));
    if (isCarriedOut(visit)) merge.visited += 1;
    else if (old && (visit.savedAt <= old.savedAt || sameData(contentOf(old), contentOf(visit))))
      merge.known += 1;
    else {
      // It is the old one's next revision. If two tablets both make the visit, that shared past tells the office to keep both.
      const stored = old
        ? newVisit(visit, visit.savedAt, old)
        : { ...visit, id: taken.has(visit.id) ? newId() : visit.id };
      taken.add(stored.id);
      waiting.set(keyOf(visit), stored);
      merge[old ? 'updated' : 'added'].push(stored);
    }
  }
  return merge;
}
