import { addMonths, monthOf, monthsBetween, type Day } from '../engine/calendar.ts';
import { sum } from '../engine/decimal.ts';
import { firstBillDay, latestFuelRecord } from '../engine/lookup.ts';
import { FUELS, GENERAL, type Band, type Catalog, type Edition, type Plan } from '../engine/tariff.ts';
import type { Place, Warning } from './fault.ts';
import { NATIONAL, pathOf } from './files.ts';
import { formulaTypos } from './formula-typos.ts';
import { monthTypos } from './month-typos.ts';
import { percentTypos, taxTypos } from './percent-typos.ts';
import { unusual } from './usual.ts';

/** Suppliers make neighbouring bands nearly meet. The widest real gap that we know is 85 yen. */
const WIDEST_JUMP_YEN = 100;
/** A digit too many or too few in a price makes a jump of this size. */
const IMPOSSIBLE_JUMP_YEN = 1000;
/** A month's fuel prices are announced before the month begins, so prices older than this have missed two updates. */
const FUEL_STALE_AFTER_MONTHS = 1;
/** A month's average ends three months before it, so it can be known only this far ahead. */
const FUEL_KNOWN_AHEAD_MONTHS = 2;
const PRICES_STALE_AFTER_YEARS = 3;

const plansIn = (catalog: Catalog): Plan[] => catalog.suppliers.flatMap((supplier) => supplier.plans);

interface Table {
  readonly bands: readonly Band[];
  /** Where the bands are in the edition's file. */
  readonly at: Place['field'];
}

function tablesOf({ prices, changeovers }: Edition): Table[] {
  return [
    { prices, at: [] },
    ...changeovers.map((changeover, index) => ({ prices: changeover.prices, at: ['changeovers', index] })),
  ].flatMap((each) =>
    (each.prices?.seasons ?? []).flatMap(({ bands }, season) =>
      bands === GENERAL ? [] : [{ bands, at: [...each.at, 'prices', 'seasons', season, 'bands'] }],
    ),
  );
}

/** Band edges at which the two rows give bills so far apart that a figure is probably mistyped. */
export function bandJumps(edition: Edition): Warning[] {
  return tablesOf(edition).flatMap(({ bands, at }) =>
    bands.flatMap(({ upTo: edge, basic, unit }, index): Warning[] => {
      const next = bands[index + 1];
      if (!edge || !next) return [];
      const yen = next.unit.minus(unit).times(edge).plus(next.basic).minus(basic).round();
      return yen.abs().gt(WIDEST_JUMP_YEN)
        ? [{ code: 'band-jump', edge, yen, path: pathOf(edition), field: [...at, index] }]
        : [];
    }),
  );
}

/** Warns of prices that no gas costs, or else of jumps between bands. The price names its own field, which helps more. */
function priceTypos(edition: Edition): Warning[] {
  const prices = tablesOf(edition).flatMap(({ bands, at }) =>
    bands.flatMap(({ basic, unit }, index) => [
      ...unusual('basicCharge', basic, pathOf(edition), ...at, index, 'basic'),
      ...unusual('unitPrice', unit, pathOf(edition), ...at, index, 'unit'),
    ]),
  );
  return prices.length > 0 ? prices : bandJumps(edition);
}

/** The figure is so far from any that we know that a site must not be made with it unasked. */
export const isImpossible = (warning: Warning): boolean =>
  warning.code === 'unusual' || (warning.code === 'band-jump' && warning.yen.abs().gt(IMPOSSIBLE_JUMP_YEN));

function unusualFormula(edition: Edition): Warning[] {
  if (!edition.adjustment) return [];
  const { average, base, rate } = edition.adjustment;
  const at = [pathOf(edition), 'adjustment'] as const;
  return [
    ...unusual('weights', sum(Object.values(average.weights)), ...at, 'average', 'weights'),
    ...unusual('fuelPrice', average.cap, ...at, 'average', 'cap'),
    ...unusual('fuelPrice', base.price, ...at, 'base', 'price'),
    ...unusual('per100Yen', rate.per100Yen, ...at, 'rate', 'per100Yen'),
  ];
}

/**
 * Warns if only one of a plan and its general tariff has a fuel formula. Adjusted prices would then be compared with
 * base ones, which invents a saving or hides one.
 */
function unmatchedFormula(edition: Edition, [general]: readonly Plan[]): Warning[] {
  const { prices, adjustment } = edition;
  const baseline =
    general?.editions.findLast((each) => each.effective <= edition.effective) ?? general?.editions[0];
  const place = { path: pathOf(edition), field: ['adjustment'] };
  const warnings: Warning[] = [];
  if (prices.seasons.some(({ bands }) => bands !== GENERAL) && !adjustment !== !baseline?.adjustment)
    warnings.push({ ...place, code: adjustment ? 'lone-adjustment' : 'no-adjustment' });
  if (prices.tax === 'excluded' && adjustment?.rate.plusTax)
    warnings.push({ ...place, code: 'taxed-twice', field: ['adjustment', 'rate', 'plusTax'] });
  return warnings;
}

/** Lists the files that a warning is about. Where two formulas differ, either file may be the wrong one. */
export const filesOf = (warning: Warning): string[] =>
  warning.code === 'other-formula' ? [warning.path, warning.generalPath] : [warning.path];

export function likelyTypos(catalog: Catalog): Warning[] {
  const alone = [
    ...catalog.suppliers.flatMap(({ plans }) =>
      plans.flatMap(({ editions }) => editions.flatMap((edition) => unmatchedFormula(edition, plans))),
    ),
    ...plansIn(catalog).flatMap((plan) =>
      plan.editions.flatMap((edition) => [
        ...priceTypos(edition),
        ...unusualFormula(edition),
        ...percentTypos(edition),
      ]),
    ),
    ...catalog.fuelPrices.flatMap(({ month, prices }) =>
      FUELS.flatMap((fuel) => unusual('fuelPrice', prices[fuel], NATIONAL.fuelPrices, month, fuel)),
    ),
    ...catalog.subsidies.flatMap(({ month, yen }) => unusual('subsidy', yen, NATIONAL.subsidies, month)),
    ...catalog.taxRates.flatMap(taxTypos),
  ];
  // A figure that is already doubted, on either side, needs no second warning for differing.
  const doubted = new Set(alone.map(({ path, field }) => [path, ...field].join()));
  const differing = catalog.suppliers
    .flatMap(({ plans: [general, ...plans] }) =>
      plans.flatMap((plan) => (general ? formulaTypos(plan, general) : [])),
    )
    .filter((typo) => !filesOf(typo).some((path) => doubted.has([path, ...typo.field].join())));
  return [...alone, ...differing];
}

export function staleData(catalog: Catalog, today: Day): Warning[] {
  const { month: newest } = latestFuelRecord(catalog);
  const age = monthsBetween(newest, today);
  const fuel = { month: newest, path: NATIONAL.fuelPrices, field: [] };
  const prices = plansIn(catalog).flatMap(({ latest }): Warning[] => {
    const month = monthOf(latest.prices.source.asOf);
    const years = Math.floor(monthsBetween(month, today) / 12);
    const place = { path: pathOf(latest), field: ['prices', 'source', 'asOf'] };
    return years >= PRICES_STALE_AFTER_YEARS ? [{ code: 'stale-prices', month, years, ...place }] : [];
  });
  if (age < -FUEL_KNOWN_AHEAD_MONTHS) return [{ ...fuel, code: 'future-month' }, ...prices];
  return age > FUEL_STALE_AFTER_MONTHS ? [{ ...fuel, code: 'stale-fuel', age }, ...prices] : prices;
}

/** The page prices the year from next month on, and cannot price a plan before its first edition. */
function notYetInForce(catalog: Catalog, today: Day): Warning[] {
  return plansIn(catalog).flatMap(({ id, editions: [first] }): Warning[] => {
    if (!first) return [];
    const month = addMonths(monthOf(firstBillDay(first)), -1);
    const place = { path: pathOf(first), field: [first.billsFrom ? 'billsFrom' : 'effective'] };
    return month > monthOf(today) ? [{ code: 'not-in-force', month, general: id === GENERAL, ...place }] : [];
  });
}

export const warningsOf = (catalog: Catalog, bundled: Catalog, today: Day): Warning[] => [
  ...likelyTypos(catalog),
  ...monthTypos(catalog, bundled),
  ...staleData(catalog, today),
  ...notYetInForce(catalog, today),
];
