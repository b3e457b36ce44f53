import { monthOf, type Month } from '../engine/calendar.ts';
import { Decimal, sum } from '../engine/decimal.ts';
import { groupBy } from '../engine/group.ts';
import { byHousehold } from './customer.ts';
import { applicationAmong, madeOf, metOf, staffKey } from './planned.ts';
import { whatIfOf } from './quote.ts';
import {
  isRefusal,
  newestFirst,
  REASONS,
  savingOfVisit,
  type Outcome,
  type Reason,
  type Visit,
} from './visit.ts';

/** A visit is `superseded` if another one to its household gives the household's outcome and saving. */
export interface Counted extends Visit {
  readonly superseded?: boolean;
}

/** Each household has one outcome: its first application that was not withdrawn, or else its latest visit. */
export function onceEach(visits: readonly Visit[]): Counted[] {
  const superseded = new Set(
    byHousehold(metOf(visits).sort(newestFirst)).flatMap((theirs) => {
      const standing = applicationAmong(theirs) ?? theirs[0];
      return theirs.filter((visit) => visit !== standing);
    }),
  );
  return visits.map((visit) => (superseded.has(visit) ? { ...visit, superseded: true } : visit));
}

const standingOf = (visits: readonly Counted[]): Counted[] => visits.filter(({ superseded }) => !superseded);

/** Yearly savings added up as the customers were told them. The total is a guide if any of them was. */
export interface Total {
  readonly yen: Decimal;
  readonly guide: boolean;
}

/**
 * How some visits went. A planned one counts only under `planned`, and a call with nobody at home only under `absent`.
 * A withdrawal counts as declined.
 */
export interface Tally extends Readonly<
  Record<Exclude<Outcome, 'withdrawn'> | 'unrecorded' | 'superseded', number>
> {
  readonly visits: number;
  readonly planned: number;
  /** Applications for every hundred visits. It is absent if there was no visit. */
  readonly rate?: Decimal;
  /** The visits at which equipment was weighed. Its savings are of another kind, and are in neither total. */
  readonly whatIfs: { readonly visits: number; readonly applied: number };
  readonly quoted: Total;
  /** The part of `quoted` that was told to those who applied. */
  readonly quotedToApplicants: Total;
}

function totalOf(visits: readonly Visit[]): Total {
  const told = visits.flatMap((visit) => savingOfVisit(visit) ?? []);
  return { yen: sum(told.map(({ yen }) => new Decimal(yen))), guide: told.some(({ guide }) => guide) };
}

const hasWhatIf = ({ quote }: Visit): boolean => whatIfOf(quote) !== undefined;

export function tallyOf(all: readonly Counted[]): Tally {
  const made = metOf(all);
  const standing = standingOf(made);
  const planned = all.length - madeOf(all).length;
  const ending = (wanted?: Outcome): Visit[] => standing.filter(({ outcome }) => outcome === wanted);
  const applied = ending('applied');
  return {
    visits: made.length,
    planned,
    absent: all.length - made.length - planned,
    whatIfs: {
      visits: made.filter(hasWhatIf).length,
      applied: applied.filter(hasWhatIf).length,
    },
    applied: applied.length,
    thinking: ending('thinking').length,
    declined: standing.filter(({ outcome }) => isRefusal(outcome)).length,
    unrecorded: ending().length,
    superseded: made.length - standing.length,
    rate: made.length > 0 ? new Decimal(applied.length).times(100).div(made.length) : undefined,
    quoted: totalOf(standing),
    quotedToApplicants: totalOf(applied),
  };
}

/** The member with the most applications comes first. `staff` is empty for the visits that name nobody. */
export const byStaff = (visits: readonly Counted[]): (Tally & { key: string; staff: string })[] =>
  [...groupBy(visits, staffKey)]
    .map(([key, theirs]) => ({ key, staff: theirs[0]?.staff ?? '', ...tallyOf(theirs) }))
    .sort((a, b) => b.applied - a.applied || b.visits - a.visits || a.key.localeCompare(b.key, 'ja'));

/** The months in which visits were made, oldest first. */
export const byMonth = (visits: readonly Counted[]): (Tally & { month: Month })[] =>
  [...groupBy(madeOf(visits), ({ date }) => monthOf(date))]
    .map(([month, those]) => ({ month, ...tallyOf(those) }))
    .sort((a, b) => (a.month < b.month ? -1 : 1));

/** Why visits were declined, the commonest reason first. Those without one come last. */
export function byReason(visits: readonly Counted[]): { reason: Reason | ''; count: number }[] {
  const declined = standingOf(visits).filter(({ outcome }) => isRefusal(outcome));
  const counted = (reason: Reason | ''): { reason: Reason | ''; count: number } => ({
    reason,
    count: declined.filter((visit) => (visit.reason ?? '') === reason).length,
  });
  return [...REASONS.map(counted).sort((a, b) => b.count - a.count), counted('')].filter(
    ({ count }) => count > 0,
  );
}
