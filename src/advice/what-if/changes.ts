import { Decimal, ZERO } from '../../engine/decimal.ts';
import type { Household } from '../../engine/household.ts';
import type { Loads } from '../../engine/loads.ts';
import { usageIn, type YearlyUsage } from '../../engine/year.ts';
import {
  bathDryerOf,
  floorHeatingOf,
  gasHeaterOf,
  hotWaterOf,
  loadsOf,
  scaled,
  together,
  total,
  typicalGas,
  type Site,
} from '../../usage/loads.ts';
import { HOUSEHOLD_SIZES } from '../../usage/occupancy.ts';
import type { Advice } from '../advice.ts';
import { addsHeating, type Change } from './question.ts';
import { hasAlready } from './thinking.ts';

// What new equipment and more or fewer people do to a home's year. docs/what-if.md gives the method.

/** Which end of every load's range is taken. At the `lean` end the home burns least gas. */
export type End = 'lean' | 'usual' | 'heavy';

export interface ChangedMonth {
  readonly gas: Decimal;
  /** The part of that which a new heater burns, and no boiler does. */
  readonly heaterGas: Decimal;
  /** The electricity and kerosene that new heating replaces. */
  readonly kwh: Decimal;
  readonly litres: Decimal;
}

export type Assumed = 'people' | 'replaces' | 'hours' | 'loads' | 'boiler';

/** A change with every gap filled. */
export interface Settled extends Required<Omit<Change, 'kerosenePrice' | 'usuallyReplaces'>> {
  /** The answers that count for this change and were not given. */
  readonly assumed: readonly Assumed[];
}

function siteOf(
  { catalog, supplier }: Advice,
  { people, dwelling }: Pick<Site, 'people' | 'dwelling'>,
): Site {
  const { temperatures } = supplier.climate ?? catalog.generalTerms.climate;
  return { loads: catalog.loads, temperatures: temperatures.map(Number), people, dwelling };
}

/** The size of household whose typical year comes closest to this home's. */
function likelyPeople(today: Advice, dwelling: Site['dwelling']): number {
  const year = total(today.comparison.usage.map(Number));
  const miss = (people: number): number =>
    Math.abs(total(typicalGas(siteOf(today, { people, dwelling }), today.home)) - year);
  return HOUSEHOLD_SIZES.reduce((best, people) => (miss(people) < miss(best) ? people : best));
}

const hasCondensing = (home: Household): boolean => hasAlready((fact) => home[fact], 'condensing-heater');

export function settle(today: Advice, change: Change): Settled {
  const { add } = change;
  const { gasHeater, bathDryer } = today.catalog.loads;
  const dwelling = change.dwelling ?? today.occupancy?.dwelling ?? 'detached';
  const stated = change.people ?? today.occupancy?.people;
  const people = stated ?? likelyPeople(today, dwelling);
  const usesBoiler = add.includes('floor-heating') || add.includes('condensing-heater');
  const open: Record<Assumed, boolean> = {
    people: !stated && (add.includes('floor-heating') || change.peopleAfter !== undefined),
    replaces: !change.replaces && addsHeating(change),
    hours: !change.hours && add.includes('gas-heater'),
    loads: !change.loads && add.includes('bath-dryer'),
    boiler:
      usesBoiler &&
      !add.includes('fuel-cell') &&
      !hasCondensing(today.home) &&
      today.home.condensingHeater === undefined,
  };
  return {
    add,
    people,
    dwelling,
    peopleAfter: change.peopleAfter ?? people,
    replaces: addsHeating(change)
      ? (change.replaces ?? change.usuallyReplaces ?? 'air-conditioner')
      : 'nothing',
    heater: change.heater ?? 'fan',
    hours: change.hours ?? new Decimal(gasHeater.usualHours),
    loads: change.loads ?? new Decimal(bathDryer.usualLoads),
    assumed: (Object.keys(open) as Assumed[]).filter((answer) => open[answer]),
  };
}

/** The facts that the home then has, which decide the plans that it may take. */
export const factsAfter = ({ add, heater, replaces }: Settled): Household => ({
  ...(add.includes('floor-heating') && { roomHeating: true }),
  ...(add.includes('gas-heater') && { gasHeater: heater }),
  ...(replaces === 'gas-heater' && { gasHeater: 'none' }),
  ...(add.includes('bath-dryer') && { bathDryer: true }),
  ...(add.includes('condensing-heater') && { condensingHeater: true }),
});

/** Whole figures whose running total stays true, so that a small load is not rounded away month after month. */
function whole(months: readonly number[]): Decimal[] {
  const upTo = (count: number): number => Math.round(total(months.slice(0, count)));
  return months.map((_, index) => new Decimal(upTo(index + 1) - upTo(index) || 0));
}

/** A load's share of its usual figure at one end. A load that `saves` gas is at its highest when the home is lean. */
function shareAt(
  end: End,
  { low, high }: Pick<Loads['hotWater'], 'low' | 'high'>,
  saves: boolean = false,
): number {
  if (end === 'usual') return 1;
  return (end === 'heavy') === saves ? low : high;
}

/** The home's twelve months after the change, January first, from its gas of today. */
export function changedYear(today: Advice, change: Settled, gas: YearlyUsage, end: End): ChangedMonth[] {
  const { add, peopleAfter, replaces } = change;
  const site = siteOf(today, change);
  const { hotWater, floorHeating, gasHeater, bathDryer, condensingHeater: boiler } = site.loads;
  const ifAdded = (addition: Change['add'][number], months: () => number[]): number[] =>
    add.includes(addition) ? months() : [];

  // Today's gas is divided between its loads as a typical such home's is.
  const [typical, parts] = [typicalGas(site, today.home), loadsOf(site, today.home)];
  const own = (load: readonly number[]): number[] =>
    load.map((month, index) => (Number(usageIn(gas, index + 1)) * month) / (typical[index] || 1));
  const growth = total(hotWaterOf({ ...site, people: peopleAfter })) / total(parts.hotWater) - 1;
  const byPeople = scaled(own(parts.hotWater), Math.max(growth * shareAt(end, hotWater, growth < 0), -1));

  const floor = ifAdded('floor-heating', () => scaled(floorHeatingOf(site), shareAt(end, floorHeating)));
  const floorGas = hasCondensing(today.home) ? floor : scaled(floor, 1 / boiler.heating);
  const dryer = ifAdded('bath-dryer', () =>
    scaled(bathDryerOf(site, Number(change.loads)), shareAt(end, bathDryer)),
  );
  const heater = ifAdded('gas-heater', () =>
    scaled(gasHeaterOf(site, Number(change.hours)), shareAt(end, gasHeater)),
  );
  // A fuel cell brings its own condensing boiler, which is weighed with the unit.
  const replacesBoiler = add.includes('condensing-heater') && !add.includes('fuel-cell');
  const saved = together([
    scaled(together([own(parts.hotWater), byPeople]), 1 - boiler.hotWater),
    scaled(together([own(parts.heating), floorGas, dryer]), 1 - boiler.heating),
  ]);
  const byBoiler = replacesBoiler ? scaled(saved, -shareAt(end, boiler, true)) : [];

  const oldHeater =
    replaces === 'gas-heater' ? scaled(own(parts.heater), -shareAt(end, gasHeater, true)) : [];

  const extra = whole(together([byPeople, oldHeater, floorGas, dryer, heater, byBoiler]));
  const heaterGas = whole(together([heater]));
  const kwh = whole(
    together([scaled(floor, floorHeating.kwhPerM3), scaled(heater, gasHeater.kwh / gasHeater.m3)]),
  );
  const litres = whole(scaled(together([floor, heater]), gasHeater.litres / gasHeater.m3));
  return gas.map((before, index) => ({
    gas: Decimal.max(before.plus(usageIn(extra, index + 1)), 0),
    heaterGas: usageIn(heaterGas, index + 1),
    kwh: replaces === 'air-conditioner' ? usageIn(kwh, index + 1) : ZERO,
    litres: replaces === 'kerosene' ? usageIn(litres, index + 1) : ZERO,
  }));
}

/** The least gas that a lived-in home's hot water and cooking take: half of what one person in a flat does. */
export const leastGas = (today: Advice): number[] =>
  scaled(hotWaterOf(siteOf(today, { people: 1, dwelling: 'flat' })), 0.5);
