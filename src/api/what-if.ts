import {
  ADDITIONS,
  HEATERS,
  MOST_PEOPLE,
  REPLACED,
  type Addition,
  type Replaced,
} from '../advice/what-if/input.ts';
import { canReplaceHeater, type WhatIfQuestion } from '../advice/what-if/question.ts';
import { hasAlready } from '../advice/what-if/thinking.ts';
import type { Day } from '../engine/calendar.ts';
import type { Catalog } from '../engine/tariff.ts';
import { CHOICE_NAMES } from '../i18n/what-if/links.ts';
import type { HouseholdSize } from '../usage/occupancy.ts';
import { answerQuestion, COMPARE_FIELDS, questionWith, type Question } from './compare.ts';
import {
  checkPowerPrice,
  UNIT_FIELDS,
  unitQuestionWith,
  weighAsked,
  type FuelCellRequest,
  type NameOf,
  type WhatIfAnswer,
} from './fuel-cell.ts';
import {
  countUpTo,
  fields,
  figure,
  InputError,
  oneOf,
  type Fields,
  type Figure,
  type Reader,
} from './request.ts';

/** The fields of `compare` describe the home as it is. Those of `weighFuelCell` count if `add` has a fuel cell. */
export interface WhatIfRequest extends Omit<FuelCellRequest, 'unit' | 'people' | 'owned' | 'replay'> {
  readonly add?: readonly Addition[];
  /** The household's size now, and after. Default for now: the size that the gas suggests. */
  readonly people?: number;
  readonly peopleAfter?: number;
  /** What new heating replaces. Default: an air conditioner. */
  readonly replaces?: Replaced;
  /** The new gas heater's kind, and its hours a day. */
  readonly heater?: 'fan' | 'ff';
  readonly hours?: Figure;
  /** The new bathroom dryer's loads a week. */
  readonly loads?: Figure;
  /** Yen/L. */
  readonly kerosenePrice?: Figure;
  readonly unit?: FuelCellRequest['unit'];
}

const additions: Reader<Addition[]> = (given, name) => {
  if (!Array.isArray(given)) throw new InputError(`${name} must list any of ${ADDITIONS.join(', ')}.`);
  const read = Array.from(given, (each: unknown) => oneOf(ADDITIONS)(each, name));
  return ADDITIONS.filter((addition) => read.includes(addition));
};

const { owned: _, ...CELL_FIELDS } = UNIT_FIELDS;

export const CHANGE_FIELDS = {
  ...CELL_FIELDS,
  add: additions,
  people: countUpTo(MOST_PEOPLE),
  peopleAfter: countUpTo(MOST_PEOPLE),
  replaces: oneOf(REPLACED),
  heater: oneOf(HEATERS),
  hours: figure('hours'),
  loads: figure('loads'),
  kerosenePrice: figure('kerosenePrice'),
};

type Read = Fields<typeof CHANGE_FIELDS>;

/** A field that would change nothing is refused, so that nobody takes it to have counted. */
function refuseIdle(read: Read, nameOf: NameOf): void {
  const { add = [], replaces } = read;
  const adding = (addition: Addition): [boolean, string] => [
    add.includes(addition),
    `${nameOf('add')} ${addition}`,
  ];
  const needs: Partial<Record<keyof Read, [met: boolean, what: string]>> = {
    heater: adding('gas-heater'),
    hours: adding('gas-heater'),
    loads: adding('bath-dryer'),
    unit: adding('fuel-cell'),
    kwh: adding('fuel-cell'),
    boiler: adding('fuel-cell'),
    upkeep: adding('fuel-cell'),
    kerosenePrice: [replaces === 'kerosene', `${nameOf('replaces')} kerosene`],
    price: [add.length > 0, nameOf('add')],
  };
  for (const [field, [met, what]] of Object.entries(needs))
    if (read[field as keyof Read] && !met) throw new InputError(`${nameOf(field)} goes only with ${what}.`);
}

export function changeQuestionWith(read: Read, nameOf: NameOf): WhatIfQuestion {
  const { add = [], people, peopleAfter, dwelling, replaces, heater, hours, loads } = read;
  if (add.length === 0 && !peopleAfter)
    throw new InputError(`Give ${nameOf('add')}, ${nameOf('peopleAfter')} or both.`);
  checkPowerPrice(read, nameOf);
  refuseIdle(read, nameOf);
  // The survey of electricity use has households of up to four.
  const surveyed = people ? (Math.min(people, 4) as HouseholdSize) : undefined;
  const cell = add.includes('fuel-cell') && unitQuestionWith({ ...read, people: surveyed }, nameOf);
  const power = {
    kwh: [],
    adjustment: read.powerAdjustment,
    perKwh: read.powerPrice,
    ...cell,
    strictPower: false,
  };
  const prices = { kerosenePrice: read.kerosenePrice, price: read.price, upkeep: read.upkeep };
  return { ...power, ...prices, add, people, peopleAfter, dwelling, replaces, heater, hours, loads };
}

const readRequest = fields({ ...COMPARE_FIELDS, ...CHANGE_FIELDS });

export function whatIfQuestionOf(given: unknown): { home: Question; change: WhatIfQuestion } {
  const read = readRequest(given, '');
  return { home: questionWith(read), change: changeQuestionWith(read, String) };
}

export function answerWhatIf(
  { home: asked, change }: ReturnType<typeof whatIfQuestionOf>,
  catalog: Catalog,
  day: Day,
  nameOf: NameOf = String,
): WhatIfAnswer {
  const { home = {} } = asked;
  const had = change.add.find((addition) => hasAlready((fact) => home[fact], addition));
  if (had)
    throw new InputError(
      `${nameOf('add')}: the home has ${CHOICE_NAMES[had].en} already. Describe it as it is today.`,
    );
  if (change.replaces === 'gas-heater' && !canReplaceHeater(home, change.add))
    throw new InputError(
      `${nameOf('replaces')} gas-heater needs a home with a gas heater that adds floor heating.`,
    );
  // A home that is adding a fuel cell has none today, and an output among its facts is the new unit's.
  const unit = change.unit && { generator: home.generator ?? 'none' };
  const today = answerQuestion({ ...asked, home: { ...home, ...unit } }, catalog, day);
  return weighAsked(today, { ...change, outputW: unit && home.outputW }, nameOf);
}
