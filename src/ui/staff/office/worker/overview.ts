import type { Status } from '../../../../advice/outlook.ts';
import type { Prospect } from '../../../../advice/prospect.ts';
import { Decimal, sum } from '../../../../engine/decimal.ts';
import type { Total } from '../../../../storage/outcomes.ts';

/** How sure a saving is: known, resting on what holds for nearly every home, or resting on equipment that is not on record. */
export const CERTAINTIES = ['switch', 'likely', 'unlikely'] as const;
export type Certainty = (typeof CERTAINTIES)[number];

export function certaintyOf({ status, likely }: Prospect): Certainty | undefined {
  if (status === 'ask') return likely ? 'likely' : 'unlikely';
  return status === 'switch' ? status : undefined;
}

/** How many homes there are of each of `CERTAINTIES`. */
type Counts = readonly number[];

/** The savings from `from` yen to below `to`. The last band may have no end. */
export interface SavingBand {
  readonly from: number;
  readonly to?: number;
  readonly counts: Counts;
}

/** A whole file in a few figures. */
export interface Overview {
  readonly customers: number;
  readonly statuses: Readonly<Partial<Record<Status, number>>>;
  readonly unlikely: number;
  /** What all the homes that are known to qualify would save. */
  readonly saving: { readonly yen: string } & Pick<Total, 'guide'>;
  readonly hasGuides: boolean;
  readonly bands: readonly SavingBand[];
  /** The plans that would save some home something, the commonest first. */
  readonly plans: readonly { readonly plan: string; readonly counts: Counts }[];
  readonly staff: readonly string[];
}

const MOST_BANDS = 10;
/** A file whose staff column has more names than this has something else in it, and a list of them would be no use. */
const MOST_STAFF = 1000;

const countsOf = (some: readonly Prospect[]): Counts =>
  CERTAINTIES.map((certainty) => some.filter((each) => certaintyOf(each) === certainty).length);

/** The smallest round step, of 1, 2 or 5 with zeros after it, that reaches `top`. */
function stepFor(top: number): number {
  for (let power = 100; ; power *= 10) {
    const step = [power, 2 * power, 5 * power].find((each) => each * MOST_BANDS > top);
    if (step) return step;
  }
}

/** The top hundredth does not set the scale, or one large shop would squeeze every home into the first band. */
function bandsOf(savers: readonly Prospect[]): SavingBand[] {
  const savingAt = (place: number): number => savers[place]?.saving ?? 0;
  const top = savingAt(Math.floor(savers.length / 100));
  const step = stepFor(top);
  const last = Math.floor(top / step);
  const bandOf = ({ saving = 0 }: Prospect): number => Math.min(Math.floor(saving / step), last);
  return Array.from({ length: savers.length > 0 ? last + 1 : 0 }, (_, band) => ({
    from: band * step,
    to: band === last && savingAt(0) >= (band + 1) * step ? undefined : (band + 1) * step,
    counts: countsOf(savers.filter((each) => bandOf(each) === band)),
  }));
}

/** `prospects` are in the ranking's order, the largest saving first. */
export function overviewOf(prospects: readonly Prospect[]): Overview {
  const statuses: Partial<Record<Status, number>> = {};
  for (const { status } of prospects) statuses[status] = (statuses[status] ?? 0) + 1;
  const savers = prospects.filter(certaintyOf);
  const sure = savers.filter(({ status }) => status === 'switch');
  const homesFor = (plan: string): Prospect[] => savers.filter((each) => each.plan === plan);
  const staff = [...new Set(prospects.map((each) => each.staff))];
  return {
    customers: prospects.length,
    statuses,
    unlikely: savers.filter((each) => certaintyOf(each) === 'unlikely').length,
    saving: {
      yen: sum(sure.map(({ saving = 0 }) => new Decimal(saving))).toFixed(),
      guide: sure.some(({ guide }) => guide),
    },
    hasGuides: savers.some(({ guide }) => guide),
    bands: bandsOf(savers),
    plans: [...new Set(savers.map(({ plan = '' }) => plan))]
      .map((plan) => ({ plan, homes: homesFor(plan) }))
      .sort((a, b) => b.homes.length - a.homes.length)
      .map(({ plan, homes }) => ({ plan, counts: countsOf(homes) })),
    staff: staff.length > MOST_STAFF ? [] : staff.sort(new Intl.Collator('ja', { numeric: true }).compare),
  };
}
