import { priceBill } from '../engine/bill.ts';
import { lastDayOf } from '../engine/calendar.ts';
import { Decimal, numberOf } from '../engine/decimal.ts';
import { nearestRate } from '../engine/nearest-rate.ts';
import { attempt } from '../engine/problem.ts';
import { BEYOND_ANY_HOME, climbsLikeDial } from '../usage/dial-series.ts';
import { readingMonth, usageOfReading, type Customer } from '../usage/estimate.ts';
import { READING_FIGURES, type Reading, type ReadingFigure } from '../usage/reading.ts';
import { MANY_TIMES, seasonOf } from '../usage/seasons.ts';
import { usageLimitsOf } from './usage-limits.ts';

// Figures that probably are not true. docs/inputs.md says where the limits come from.

/** One figure of one month. `usage` is the m³ that it stands for, which for an amount is worked back. */
export interface Doubted {
  readonly calendarMonth: number;
  readonly figure: ReadingFigure;
  readonly value: Decimal;
  readonly usage: Decimal;
}

export type Doubt = {
  readonly figures: readonly [Doubted, ...Doubted[]];
  /** The figure without its last digit, if that would fit. */
  readonly tenth?: Decimal;
} &
  /** Month after month higher, oldest first. */
  (
    | { readonly kind: 'dial-series' }
    /** More than a home uses. `asYen`: each would do as the month's bill. */
    | { readonly kind: 'too-large'; readonly asYen: boolean }
    /** Many times the months around it. */
    | { readonly kind: 'spike'; readonly beside: Doubted }
    /** No plan would bill this amount for the month's usage. */
    | { readonly kind: 'amount'; readonly usage: Decimal; readonly usual: Decimal }
  );

/** Summer is held to less against winter, down to 1.4 times: hardly any home burns more in August than in February. */
const LEAST_SEASON_RATIO = 0.35;
/** Under this, a month cannot move the saving far, whatever its neighbours. */
const SMALL = 50;
/** A month under this share of the household's middle month was spent away from home. */
const AWAY = 3;
/** Hardly any bill is less. */
const FEWEST_YEN = 1000;
const FLOAT_ERROR = 1e-9;

/** Sizes are only held against one another, so floats will do. */
const sizeOf = ({ usage }: Doubted): number => numberOf(usage);
/** What a large home uses, so that it needs no other month to bear it out. */
const isOrdinary = (each: Doubted): boolean => sizeOf(each) <= Math.max(100, seasonOf(each) * 60);
const dwarfs = (one: Doubted, other: Doubted): boolean =>
  sizeOf(one) >
  sizeOf(other) * MANY_TIMES * Math.max(LEAST_SEASON_RATIO, seasonOf(one) / seasonOf(other)) + FLOAT_ERROR;

function tenthOf({ figure, value }: Doubted, others: readonly Doubted[]): Decimal | undefined {
  const tenth = value.divToInt(10);
  const fits =
    others.length > 0 ? others.some(({ usage }) => usage.times('1.5').gte(tenth)) : value.lt(FEWEST_YEN);
  return figure !== 'amount' && fits ? tenth : undefined;
}

/** The months at home that a figure can be held against. */
function othersAmong(credible: readonly Doubted[], one: Doubted): Doubted[] {
  const levelOf = (figure: Doubted): number => sizeOf(figure) / seasonOf(figure);
  const used = credible.filter((figure) => figure !== one && sizeOf(figure) >= SMALL / 10);
  const middle = used.map(levelOf).sort((a, b) => a - b)[Math.floor(used.length / 2)] ?? 0;
  return used.filter((figure) => levelOf(figure) * AWAY >= middle);
}

/** The month that a figure towers over, if it does so over both its neighbours, or is large and over most months. */
function towersOver(one: Doubted, others: readonly Doubted[]): Doubted | undefined {
  const nearest = (way: number): Doubted | undefined => {
    const distance = ({ calendarMonth }: Doubted): number =>
      ((calendarMonth - one.calendarMonth) * way + 12) % 12;
    return others.toSorted((a, b) => distance(a) - distance(b))[0];
  };
  const [before, after] = [nearest(-1), nearest(1)];
  if (before && after && before !== after && dwarfs(one, before) && dwarfs(one, after)) return before;
  if (isOrdinary(one)) return undefined;
  const dwarfed = others.filter((other) => dwarfs(one, other));
  if (dwarfed.length * 2 <= others.length) return undefined;
  return [before, after].find((each) => each && dwarfed.includes(each)) ?? dwarfed[0];
}

/** What the supplier's plans would bill for a usage in a reading's month, the general tariff first. */
function billsFor(reading: Reading, usage: Decimal, { catalog, supplier, today }: Customer): Decimal[] {
  const period = { end: lastDayOf(readingMonth(reading, today)) };
  return supplier.plans.flatMap(
    ({ id }) =>
      attempt(() => priceBill(nearestRate(catalog, { supplier, plan: id, period }).rate, usage).total)
        .value ?? [],
  );
}

/** Room for another month's fuel prices, an estimated tariff, a discount and a part month's basic charge. */
const isWithinReach = (amount: Decimal, bills: readonly Decimal[]): boolean =>
  amount.gte(
    Decimal.min(...bills)
      .div(2)
      .minus(500),
  ) &&
  amount.lte(
    Decimal.max(...bills)
      .times(2)
      .plus(500),
  );

function figuresOf(reading: Reading, customer: Customer): Doubted[] {
  const { calendarMonth, usage, amount, yearAgo } = reading;
  const workedBack = !usage && amount && usageOfReading(reading, customer)?.value?.usage;
  const figures: Doubted[] = [];
  if (usage) figures.push({ calendarMonth, figure: 'usage', value: usage, usage });
  if (workedBack) figures.push({ calendarMonth, figure: 'amount', value: amount, usage: workedBack });
  if (yearAgo) figures.push({ calendarMonth, figure: 'yearAgo', value: yearAgo, usage: yearAgo });
  return figures;
}

/** The months in the order of a dial that climbs through them all, if there is such an order. */
function dialSeries(usages: readonly Doubted[]): Doubted[] {
  const sizes = usages.map(sizeOf);
  const lowest = sizes.indexOf(Math.min(...sizes));
  const series = [...usages.slice(lowest), ...usages.slice(0, lowest)];
  const [first] = series;
  const unbroken = series.every(
    (each, at) =>
      each.calendarMonth === (((first?.calendarMonth ?? 0) + at - 1) % 12) + 1 &&
      sizeOf(each) >= sizeOf(series[at - 1] ?? each),
  );
  if (!unbroken) return [];
  // Yen amounts differ by thousands from month to month, and a dial by a month's usage.
  const steady = series.every(({ value }, at) =>
    value.minus(series[at - 1]?.value ?? value).lt(BEYOND_ANY_HOME / 2),
  );
  return steady && climbsLikeDial(series) ? series : [];
}

/** In calendar order of their first months. A figure that the user has confirmed is not doubted again. */
export function doubtsOf(readings: readonly Reading[], customer: Customer): Doubt[] {
  const readingOf = ({ calendarMonth }: Doubted): Reading =>
    readings.find((each) => each.calendarMonth === calendarMonth) ?? { calendarMonth };
  const billed = readings
    .filter(({ amount }) => amount)
    .flatMap((reading) => {
      const { calendarMonth, usage, amount } = reading;
      const bills = usage && amount ? billsFor(reading, usage, customer) : [];
      const [usual] = bills;
      return usage && amount && usual
        ? [
            {
              figure: { calendarMonth, figure: 'amount', value: amount, usage } as const,
              usual,
              fits: isWithinReach(amount, bills),
            },
          ]
        : [];
    });
  const isOpen = (each: Doubted): boolean => !readingOf(each).confirmed?.includes(each.figure);
  // A usage that its own bill bears out is true, however large.
  const isBorneOut = (each: Doubted): boolean =>
    each.figure === 'usage' &&
    billed.some(({ figure, fits }) => fits && figure.calendarMonth === each.calendarMonth);

  const all: Doubted[] = [];
  for (const reading of readings) all.push(...figuresOf(reading, customer));
  let open = all.filter((each) => isOpen(each) && !isBorneOut(each));
  const doubts: Doubt[] = [];
  const raise = ([first, ...rest]: readonly Doubted[], make: (figures: Doubt['figures']) => Doubt): void => {
    if (!first) return;
    doubts.push(make([first, ...rest]));
    open = open.filter((each) => each !== first && !rest.includes(each));
  };

  const series = dialSeries(all.filter(({ figure }) => figure === 'usage'));
  if (series.every((each) => open.includes(each)))
    raise(series, (figures) => ({ kind: 'dial-series', figures }));

  const wouldDoAsYen = (each: Doubted): boolean =>
    each.figure === 'usage' &&
    each.value.isInteger() &&
    each.value.gte(FEWEST_YEN) &&
    !readingOf(each).amount &&
    usageOfReading({ ...readingOf(each), usage: undefined, amount: each.value }, customer)?.value !==
      undefined;
  const exceeds = usageLimitsOf(customer);
  const credible = all.filter((each) => !exceeds(each, 'amongOthers') || !isOpen(each) || isBorneOut(each));
  const othersThan = (one: Doubted): Doubted[] => othersAmong(credible, one);
  const isTooLarge = (each: Doubted): boolean =>
    exceeds(each, 'amongOthers') || (exceeds(each, 'alone') && othersThan(each).length === 0);

  for (const figure of READING_FIGURES) {
    const large = open.filter((each) => each.figure === figure && isTooLarge(each));
    raise(large, (figures) => ({
      kind: 'too-large',
      figures,
      asYen: figures.every(wouldDoAsYen),
      tenth: figures.length === 1 ? tenthOf(figures[0], othersThan(figures[0])) : undefined,
    }));
  }
  for (const one of open) {
    if (sizeOf(one) < SMALL || !all.some((other) => dwarfs(one, other))) continue;
    const others = othersThan(one);
    const beside = towersOver(one, others);
    if (beside) doubts.push({ kind: 'spike', figures: [one], beside, tenth: tenthOf(one, others) });
  }

  for (const { figure, usual, fits } of billed) {
    const explained = doubts.some(({ figures }) =>
      figures.some((each) => each.calendarMonth === figure.calendarMonth && each.figure === 'usage'),
    );
    if (!fits && !explained && isOpen(figure))
      doubts.push({ kind: 'amount', figures: [figure], usage: figure.usage, usual });
  }
  return doubts.toSorted((a, b) => a.figures[0].calendarMonth - b.figures[0].calendarMonth);
}
