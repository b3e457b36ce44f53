import { Decimal, ZERO } from '../../engine/decimal.ts';
import type { Figure } from './figures.ts';

// A gas table is built so that neighbouring bands give nearly the same bill at their edge. That tells its basic charges
// and unit prices from a page's other numbers, whatever the layout.

/** One figure for every band. */
export type Series = readonly Figure[];

/** The series that may be a table's prices, among `all` that were tried with them. */
export interface Prices {
  readonly all: readonly Series[];
  readonly basic: readonly Series[];
  readonly unit: readonly Series[];
}

interface Band {
  readonly basic: Decimal;
  readonly unit: Decimal;
}

/** By how many yen two bands' bills differ at their edge. */
export const stepAt = (edge: Decimal, below: Band, above: Band): Decimal =>
  above.basic.minus(below.basic).plus(above.unit.minus(below.unit).times(edge)).abs();

/** Rounding the printed prices leaves up to 10 yen, and 0.02 yen for each m³. */
export const allowedStep = (edge: Decimal): Decimal => edge.times('0.02').plus(10);

function meet(basic: Series, unit: Series, edges: readonly Decimal[], slack: number): boolean {
  const band = (at: number): Band => ({ basic: basic[at]?.price ?? ZERO, unit: unit[at]?.price ?? ZERO });
  return edges.every((edge, at) => stepAt(edge, band(at), band(at + 1)).lte(allowedStep(edge).times(slack)));
}

const neverFalls = (series: Series): boolean =>
  series.every(({ price }, at) => price?.gte(series[at - 1]?.price ?? 0));

/** These bounds only keep out a page's other numbers, such as band numbers and adjustments. */
const LEAST_TOP_BASIC = 400;
const UNIT_PRICES = { least: 30, most: 1000 };

const mayBeUnitPrice = ({ price }: Figure): boolean =>
  Boolean(price?.gte(UNIT_PRICES.least) && price.lte(UNIT_PRICES.most));

/** Basic charges rise and unit prices fall. Where some `meet`, those that come nowhere near it are left out. */
export function pricesIn(
  all: readonly Series[],
  edges: readonly Decimal[],
): (Prices & { meet: boolean }) | undefined {
  const basic = all.filter((series) => neverFalls(series) && series.at(-1)?.price?.gte(LEAST_TOP_BASIC));
  const unit = all.filter(
    (series) => series.every(mayBeUnitPrice) && neverFalls(series.toReversed()) && !neverFalls(series),
  );
  if (basic.length === 0 || unit.length === 0) return undefined;
  if (!basic.some((one) => unit.some((other) => meet(one, other, edges, 1))))
    return { all, basic, unit, meet: false };
  return {
    all,
    basic: basic.filter((one) => unit.some((other) => meet(one, other, edges, 20))),
    unit: unit.filter((other) => basic.some((one) => meet(one, other, edges, 20))),
    meet: true,
  };
}

/** With one band there is no edge, so only their sizes tell a basic charge from a unit price. */
export const looksBasic = ({ price }: Figure): boolean => Boolean(price?.gte(LEAST_TOP_BASIC * 1.25));
export const looksUnit = (figure: Figure): boolean => mayBeUnitPrice(figure) && !looksBasic(figure);

/** Most of one series is the other with 10% or 8% tax. */
export function isWithTax(series: Series, other: Series): boolean {
  const agreeing = (rate: string): Series =>
    series.filter(({ price }, at) => {
      const taxed = other[at]?.price?.times(rate);
      return price && taxed?.minus(price).abs().lte(price.times('0.0012'));
    });
  return ['1.1', '1.08'].some((rate) => agreeing(rate).length * 2 > series.length);
}

/** How far apart, counted in figures, a band's two prices may stand, and two bands. */
const REACH = 8;

interface Chain {
  readonly basic: Series;
  readonly unit: Series;
  readonly edges: readonly Decimal[];
}

/** Where a sheet's edges are bare numbers, this finds the longest run of bands that meet, each at a whole number that is printed. */
export function longestChain(figures: readonly Figure[]): Chain | undefined {
  const wholes = figures.flatMap(({ price, volume = price }) => (volume?.isInteger() ? [volume] : []));
  const chainFrom = (first: number, apart: number): Chain => {
    const [basic, unit] = [figures[first], figures[first + apart]];
    if (!basic?.price || !unit?.price || !mayBeUnitPrice(unit)) return { basic: [], unit: [], edges: [] };
    const below = { basic: basic.price, unit: unit.price };
    for (let next = first + 1; next <= first + REACH; next += 1) {
      const [dearer, cheaper] = [figures[next]?.price, figures[next + apart]?.price];
      if (!dearer?.gt(below.basic) || !cheaper?.lt(below.unit)) continue;
      const meeting = wholes.filter((edge) =>
        stepAt(edge, below, { basic: dearer, unit: cheaper }).lte(allowedStep(edge)),
      );
      // Of 25 and 26, the second starts the next band.
      const edge = meeting.length > 0 && Decimal.min(...meeting);
      const rest = edge && chainFrom(next, apart);
      if (edge && rest && rest.basic.length > 0 && !rest.edges[0]?.lte(edge))
        return { basic: [basic, ...rest.basic], unit: [unit, ...rest.unit], edges: [edge, ...rest.edges] };
    }
    return { basic: [basic], unit: [unit], edges: [] };
  };
  const distances = Array.from({ length: REACH }, (_, at) => [at + 1, -at - 1]).flat();
  return distances
    .flatMap((apart) => figures.map((_, first) => chainFrom(first, apart)))
    .filter(({ edges }) => edges.length > 0)
    .toSorted((a, b) => b.edges.length - a.edges.length)[0];
}
