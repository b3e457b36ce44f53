import type { Decimal } from './decimal.ts';
import type { Cited } from './source.ts';

export const PERIOD_KINDS = ['regular', 'opening', 'closing'] as const;
export type PeriodKind = (typeof PERIOD_KINDS)[number];

export interface ProrationRule extends Cited {
  readonly monthDays: number;
  readonly regularUpTo: number;
  readonly openingOrClosingUpTo: number;
  readonly longFrom: number;
}

export interface PaymentRule {
  /** Days counted from the day after the reading, then moved past holidays. */
  readonly deadline: Cited & { readonly days: number };
  readonly late: Cited & {
    /** `surcharge` raises the charge once. `interest` runs by the day on the amount before tax. */
    readonly kind: 'surcharge' | 'interest';
    readonly percent: Decimal;
    /** Nothing is charged within so many days of the deadline. After them, every day late counts. */
    readonly graceDays?: number;
    readonly waivedIfSupplierDelayed?: boolean;
  };
}

export interface StartRule extends Cited {
  readonly countsFrom: 'acceptance' | 'application';
  /** Whether a reading on that very day is the one that starts the plan. */
  readonly sameDayCounts: boolean;
  /** A new supply starts on the plan from its first day: always, or if accepted by then. */
  readonly moveIn?: 'always' | 'if-accepted';
}

export interface TermRule extends Cited {
  readonly months: number;
  /** The term ends at the reading this many months after the month of the change, or of the application. */
  readonly countsFrom: 'change' | 'application';
}

/** The supplier may refuse one who left the plan less than `months` before the new start. */
export interface ReapplyBar extends Cited {
  readonly months: number;
  readonly after: 'any-leaving' | 'leaving-in-term' | 'leaving-in-first-year';
  /** Having left another optional plan counts too. */
  readonly fromOtherPlans?: boolean;
  /** Applying for another optional plan is barred too. */
  readonly toOtherPlans?: boolean;
}

/** Clauses that carry no figure of their own. `i18n` words each. */
export const PROVISIONS = [
  'inspection',
  'ends-without-inspection',
  'report-removal',
  'ends-when-unqualified',
  'may-end-when-unqualified',
  'arrears',
  'arrears-bar-general',
  'cancel-at-next-reading',
  'cancel-by-agreement',
  'cancel-with-own-reading',
  'cancel-by-general-terms',
  'leave-on-revision',
  'whole-basic-charge-on-closing',
  'clawback',
  'discount-clawback',
  'discount-at-next-reading',
] as const;
export type Provision = (typeof PROVISIONS)[number];

export interface Terms {
  readonly start?: StartRule;
  readonly term?: TermRule;
  readonly reapplyBar?: ReapplyBar;
  /** The supplier may refuse a move to another optional plan in this time. */
  readonly changeBar?: Cited & { readonly during: 'term' | 'first-year' };
  readonly provisions?: Readonly<Partial<Record<Provision, Cited>>>;
}
