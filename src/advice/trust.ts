import type { Bill } from '../engine/bill.ts';
import type { Edition } from '../engine/tariff.ts';
import { hasRoughPrices, type YearCost } from '../engine/year.ts';
import { isKnown } from '../usage/estimate.ts';
import type { Advice } from './advice.ts';
import { ageOf } from './age.ts';

/** The one reason that matters most why a figure is only a guide (目安), and not a calculation to the yen (試算). */
export type Caveat = { readonly kind: 'usage' | 'aged' } | PriceCaveat;

export interface PriceCaveat {
  /** A `borrowed` table stood in for months that are older than it. */
  readonly kind: 'outdated' | 'estimated' | 'second-hand' | 'borrowed';
  readonly table: Edition;
  /** Which way the real figure probably lies. */
  readonly real?: 'higher' | 'lower';
  /** Some of a second-hand table's figures are our own estimates. */
  readonly partlyEstimated?: boolean;
}

export const isAboutPrices = (caveat?: Caveat): caveat is PriceCaveat =>
  caveat !== undefined && 'table' in caveat;

const OPPOSITE = { higher: 'lower', lower: 'higher' } as const;

/** The one that matters most first. */
const PRICE_CAVEATS: readonly PriceCaveat['kind'][] = ['outdated', 'estimated', 'second-hand', 'borrowed'];

const hasEstimatedRow = ({ row }: Bill): boolean => row.cited.source.grade === 'estimated';
const hasEstimatedDiscount = ({ discount }: Bill): boolean => discount?.rule.source.grade === 'estimated';

function priceCaveats({ realPrices }: Advice, { bills }: YearCost): PriceCaveat[] {
  const outdated = bills.find(({ rate }) => rate.table.reference);
  const copied = bills.find(({ rate }) => rate.edition.secondHand)?.rate.edition;
  const estimated = bills.find(hasEstimatedRow);
  const discounted = bills.find(hasEstimatedDiscount);
  const borrowed = bills.find(({ rate }) => rate.borrowedEdition);
  const caveats: PriceCaveat[] = [];
  // Revisions have raised prices far more often than they have cut them.
  if (outdated) caveats.push({ kind: 'outdated', table: outdated.rate.table, real: 'higher' });
  if (estimated && estimated.rate.table !== copied) {
    const { table } = estimated.rate;
    const real = realPrices?.plan === table.plan ? realPrices.real : estimated.row.cited.source.likely;
    caveats.push({ kind: 'estimated', table, real });
  }
  if (copied)
    caveats.push({ kind: 'second-hand', table: copied, partlyEstimated: Boolean(estimated ?? discounted) });
  else if (discounted) caveats.push({ kind: 'estimated', table: discounted.rate.edition });
  if (borrowed) caveats.push({ kind: 'borrowed', table: borrowed.rate.table });
  return caveats;
}

/** Of a year's cost, or with `against`, of what it saves on that. Nothing if the figure holds to the yen. */
export function caveatOf(advice: Advice, cost: YearCost, against?: YearCost): Caveat | undefined {
  const theirs = against ? priceCaveats(advice, against) : [];
  const own = priceCaveats(advice, cost).map((caveat) => {
    if (!against) return caveat;
    const shared = theirs.some(({ table }) => table === caveat.table);
    return { ...caveat, real: shared ? undefined : caveat.real && OPPOSITE[caveat.real] };
  });
  const all = [...own, ...theirs];
  const [first] = all.toSorted((a, b) => PRICE_CAVEATS.indexOf(a.kind) - PRICE_CAVEATS.indexOf(b.kind));
  if (first) return first;
  if (advice.usage.spread > 0) return { kind: 'usage' };
  return ageOf(advice) && { kind: 'aged' };
}

export const isGuide = (advice: Advice, cost: YearCost, against?: YearCost): boolean =>
  caveatOf(advice, cost, against) !== undefined;

/** The same rule for one bill of the year. */
export const isGuideBill = (advice: Advice, bill: Bill): boolean =>
  !isKnown(advice.usage, bill.rate.calendarMonth) || hasRoughPrices(bill) || ageOf(advice) !== undefined;
