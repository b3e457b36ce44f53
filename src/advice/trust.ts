import type { Bill } from '../engine/bill.ts';
import type { Edition } from '../engine/tariff.ts';
import { hasRoughPrices, type YearCost } from '../engine/year.ts';
import { isKnown, type UsageYear } from '../usage/estimate.ts';

/** The one reason that matters most why a figure is only a guide (目安), and not a calculation to the yen (試算). */
export type Caveat =
  | { readonly kind: 'usage' }
  | {
      /** A `borrowed` table stood in for months that are older than it. */
      readonly kind: 'outdated' | 'estimated' | 'borrowed';
      readonly table: Edition;
      /** Which way the real figure probably lies. */
      readonly real?: 'higher' | 'lower';
    };

const OPPOSITE = { higher: 'lower', lower: 'higher' } as const;

function priceCaveats({ bills }: Pick<YearCost, 'bills'>): Exclude<Caveat, { kind: 'usage' }>[] {
  const outdated = bills.find(({ rate }) => rate.table.reference);
  const estimated = bills.find(({ row }) => row.cited.source.grade === 'estimated');
  const borrowed = bills.find(({ rate }) => rate.borrowedEdition);
  return [
    // Revisions have raised prices far more often than they have cut them.
    ...(outdated ? [{ kind: 'outdated', table: outdated.rate.table, real: 'higher' } as const] : []),
    ...(estimated
      ? [{ kind: 'estimated', table: estimated.rate.table, real: estimated.row.cited.source.likely } as const]
      : []),
    ...(borrowed ? [{ kind: 'borrowed', table: borrowed.rate.table } as const] : []),
  ];
}

/** Of a year's cost, or with `against`, of what it saves on that. Nothing if the figure holds to the yen. */
export function caveatOf(usage: UsageYear, cost: YearCost, against?: YearCost): Caveat | undefined {
  const theirs = against ? priceCaveats(against) : [];
  const own = priceCaveats(cost).map((caveat) => {
    if (!against) return caveat;
    const shared = theirs.some(({ table }) => table === caveat.table);
    return { ...caveat, real: shared ? undefined : caveat.real && OPPOSITE[caveat.real] };
  });
  const all = [...own, ...theirs];
  return (
    all.find(({ kind }) => kind === 'outdated') ??
    all.find(({ kind }) => kind === 'estimated') ??
    all[0] ??
    (usage.spread > 0 ? { kind: 'usage' } : undefined)
  );
}

export const isGuide = (usage: UsageYear, cost: YearCost, against?: YearCost): boolean =>
  caveatOf(usage, cost, against) !== undefined;

/** The same rule for one bill of the year. */
export const isGuideBill = (usage: UsageYear, bill: Bill): boolean =>
  !isKnown(usage, bill.rate.calendarMonth) || hasRoughPrices(bill);
