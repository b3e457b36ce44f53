import { addDays, calendarMonthOf, monthOf, type Day } from './calendar.ts';
import { cut, Decimal, ZERO } from './decimal.ts';
import { adjust, decimalsOf, type Adjustment, type FuelLevel } from './fuel-adjustment.ts';
import {
  editionOn,
  findEdition,
  findPlan,
  firstBillDay,
  fuelRecordOf,
  printedAdjustmentOf,
  subsidyOf,
  taxRateOn,
} from './lookup.ts';
import { changeoverFor, proratedDays, suppliedOn, type Period } from './period.ts';
import { Refusal } from './problem.ts';
import type { Cited, Grade } from './source.ts';
import {
  GENERAL,
  type Band,
  type Catalog,
  type Changeover,
  type Edition,
  type Prices,
  type Season,
  type Supplier,
} from './tariff.ts';
import type { ProrationRule } from './terms.ts';

/** Everything that decides one bill, except its usage. */
export interface RateRequest {
  readonly supplier: Supplier;
  readonly plan: string;
  readonly period: Period;
  /** Default: the edition in force. */
  readonly edition?: Day;
  /** A bill that is older than the plan's first edition takes that edition, and is not refused. */
  readonly orFirstEdition?: boolean;
  /** Default: the catalog's prices for the month. A function chooses a level for the table that applies. */
  readonly fuel?: FuelLevel | ((table: Edition) => FuelLevel);
  /** Yen/m³ with tax. Default: the catalog's for the month. */
  readonly subsidy?: Decimal;
}

export interface RatedBand {
  readonly band: Band;
  readonly above?: Decimal;
  readonly adjustedUnitPrice: Decimal;
  /** After the subsidy. */
  readonly unitPrice: Decimal;
  /** After proration. */
  readonly basicCharge: Decimal;
  readonly cited: Cited;
}

/** Everything about one bill that does not depend on usage, worked out once. */
export interface Rate {
  readonly period: Period;
  readonly calendarMonth: number;
  readonly edition: Edition;
  /** The edition whose table applies: the general tariff's in a season that falls back to it. */
  readonly table: Edition;
  /** The bill belongs to an edition that we lack, so the first that we hold stood in. */
  readonly borrowedEdition: boolean;
  readonly prices: Prices;
  readonly season: Season;
  readonly changeover?: Changeover;
  readonly taxPercent: Decimal;
  /** The law that keeps a continuing supply at the tax rate before. */
  readonly taxTransition?: Cited;
  readonly adjustment: Adjustment;
  /** Decimals that the adjusted unit price is cut to. */
  readonly decimals?: number;
  readonly subsidy: { readonly withTax: Decimal; readonly applied: Decimal; readonly grade?: Grade };
  readonly proration?: { readonly days: number; readonly rule: ProrationRule };
  /** The clause that keeps a part month from being prorated. */
  readonly unprorated?: Cited;
  readonly chargeRule: Cited;
  readonly taxRule: Cited;
  readonly bands: readonly RatedBand[];
}

export function seasonOf(prices: Prices, calendarMonth: number): Season {
  const season = prices.seasons.find(({ months }) => months.includes(calendarMonth));
  if (!season) throw new Error(`No season covers month ${calendarMonth}: the tariff was not checked.`);
  return season;
}

/** A tax-included price in a before-tax table's terms, to the nearest 0.01 yen. */
export function netOfTax(price: Decimal, taxPercent: Decimal): Decimal {
  return price.times(100).div(taxPercent.plus(100)).toDecimalPlaces(2, Decimal.ROUND_HALF_UP);
}

type Table = Pick<Rate, 'edition' | 'table' | 'borrowedEdition' | 'prices' | 'season' | 'changeover'> & {
  rows: readonly Band[];
};

function tableFor(request: RateRequest, borrowedEdition: boolean = false): Table {
  const { supplier, period, orFirstEdition } = request;
  const plan = findPlan(supplier, request.plan);
  const [first = plan.latest] = plan.editions;
  const borrowFirst = (): Table => tableFor({ ...request, edition: first.effective }, true);
  if (orFirstEdition && !request.edition && period.end < firstBillDay(first)) return borrowFirst();

  const edition = request.edition ? findEdition(plan, request.edition) : editionOn(plan, period.end);
  const changeover = changeoverFor(edition, period);
  if (changeover && !changeover.prices && !request.edition) {
    const earlier = plan.editions[plan.editions.indexOf(edition) - 1];
    if (earlier) return tableFor({ ...request, edition: earlier.effective });
    if (orFirstEdition) return borrowFirst();
    const { clause } = changeover;
    throw new Refusal({
      code: 'earlier-edition',
      effective: edition.effective,
      clause,
      presumed: !period.start,
    });
  }

  const prices = changeover?.prices ?? edition.prices;
  const season = seasonOf(prices, calendarMonthOf(period.end));
  if (season.bands === GENERAL) {
    const general = tableFor({ supplier, plan: GENERAL, period, orFirstEdition });
    return { ...general, edition, borrowedEdition: borrowedEdition || general.borrowedEdition };
  }
  return {
    edition,
    table: edition,
    borrowedEdition,
    prices,
    season,
    changeover: changeover?.prices && changeover,
    rows: season.bands,
  };
}

function fuelLevelFor(catalog: Catalog, { fuel, period, supplier }: RateRequest, table: Edition): FuelLevel {
  const asked = typeof fuel === 'function' ? fuel(table) : fuel;
  // Fuel prices say nothing to a table with no formula, so the last adjustment that was printed for it holds.
  const printed = !table.adjustment && asked?.kind !== 'adjustment' && printedAdjustmentOf(supplier);
  if (printed) return { kind: 'adjustment', yen: printed.yen };
  if (asked) return asked;
  const month = monthOf(period.end);
  const record = fuelRecordOf(catalog, month);
  if (!record && table.adjustment) throw new Refusal({ code: 'no-fuel-prices', month });
  return { kind: 'prices', prices: {}, ...record };
}

function taxFor(
  catalog: Catalog,
  period: Period,
  { table, prices, changeover }: Omit<Table, 'rows'>,
): Pick<Rate, 'taxPercent' | 'taxTransition'> {
  if (changeover?.taxPercent) return { taxPercent: changeover.taxPercent };
  // A tax-included table holds the tax of its own time, even when it is asked for before that.
  const holdsTaxOf = prices.tax === 'included' ? table.effective : '';
  const { from, percent, transition } = taxRateOn(catalog, holdsTaxOf > period.end ? holdsTaxOf : period.end);
  if (!transition || period.end < from || period.end > transition.until) return { taxPercent: percent };
  const dayBefore = addDays(from, -1);
  if (!suppliedOn(dayBefore, period) || holdsTaxOf >= from) return { taxPercent: percent };
  return { taxPercent: taxRateOn(catalog, dayBefore).percent, taxTransition: transition };
}

export function rateFor(catalog: Catalog, request: RateRequest): Rate {
  const { period } = request;
  const { rounding, proration: rule } = catalog.generalTerms;
  const days = proratedDays(period, rule);
  const chosen = tableFor(request);
  const { edition, table, borrowedEdition, prices, season, changeover, rows } = chosen;

  const { taxPercent, taxTransition } = taxFor(catalog, period, chosen);
  const adjustment = adjust(table.adjustment, fuelLevelFor(catalog, request, table), taxPercent);
  const decimals = table.adjustment && decimalsOf(table.adjustment);

  const recorded = request.subsidy ? undefined : subsidyOf(catalog, monthOf(period.end));
  const withTax = request.subsidy ?? recorded?.yen ?? ZERO;
  const applied = prices.tax === 'included' ? withTax : netOfTax(withTax, taxPercent);

  const exemption = edition.terms?.provisions?.['whole-basic-charge-on-closing'];
  const unprorated = days && period.kind === 'closing' ? exemption : undefined;
  const proration = days && !unprorated ? { days, rule } : undefined;

  const bands = rows.map((band, index): RatedBand => {
    const exact = band.unit.plus(adjustment.yen);
    const adjustedUnitPrice = decimals === undefined ? exact : cut(exact, decimals);
    const unitPrice = adjustedUnitPrice.minus(applied);
    return {
      band,
      above: rows[index - 1]?.upTo,
      adjustedUnitPrice,
      unitPrice,
      basicCharge: proration ? cut(band.basic.times(proration.days).div(rule.monthDays), 2) : band.basic,
      cited: band.source
        ? { source: band.source }
        : { source: prices.source, clause: season.clause ?? prices.clause },
    };
  });

  return {
    edition,
    table,
    borrowedEdition,
    prices,
    season,
    changeover,
    period,
    calendarMonth: calendarMonthOf(period.end),
    taxPercent,
    taxTransition,
    adjustment,
    decimals,
    subsidy: { withTax, applied, grade: recorded?.grade },
    proration,
    unprorated,
    chargeRule: prices.chargeRule ?? edition.prices.chargeRule ?? rounding,
    taxRule: prices.taxRule ?? edition.prices.taxRule ?? rounding,
    bands,
  };
}
