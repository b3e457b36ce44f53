import { misfitOf, whatIfDoubts } from '../advice/what-if/doubts.ts';
import { BOILERS, type Boiler } from '../advice/what-if/input.ts';
import type { WhatIfQuestion } from '../advice/what-if/question.ts';
import { weigh, type Cell, type Weighing } from '../advice/what-if/weigh.ts';
import type { Day } from '../engine/calendar.ts';
import type { Decimal } from '../engine/decimal.ts';
import { UNIT_KINDS, type UnitKind } from '../engine/power.ts';
import type { Catalog } from '../engine/tariff.ts';
import { describeDoubt } from '../i18n/advice/doubts.ts';
import type { Text } from '../i18n/text.ts';
import { describeLack, describeWhatIfDoubt } from '../i18n/what-if/hindrances.ts';
import { DWELLINGS, HOUSEHOLD_SIZES, type Dwelling, type HouseholdSize } from '../usage/occupancy.ts';
import {
  answerQuestion,
  COMPARE_FIELDS,
  questionWith,
  type Answer,
  type CompareRequest,
  type Question,
} from './compare.ts';
import {
  countUpTo,
  fields,
  figure,
  flag,
  InputError,
  oneOf,
  problemMessage,
  required,
  twelveFigures,
  type Fields,
  type Figure,
  type Reader,
} from './request.ts';

/** `usage` and `kwh` are today's: without a fuel cell, or with it if `owned`. */
export interface FuelCellRequest extends CompareRequest {
  /** Twelve figures of electricity bought, January first. A null is estimated from the others. */
  readonly kwh?: readonly (Figure | null)[];
  /** The household's size, from which the electricity is guessed if `kwh` is left out. */
  readonly people?: HouseholdSize;
  readonly dwelling?: Dwelling;
  readonly unit: UnitKind;
  /** The boiler of the home without a unit. */
  readonly boiler?: Boiler;
  /** 燃料費調整 in yen/kWh. Default: the last seen. */
  readonly powerAdjustment?: Figure;
  /** Yen/kWh with everything in it, instead of the area's tariff. */
  readonly powerPrice?: Figure;
  /** The unit's price in yen after any subsidy, and its upkeep in yen a year. */
  readonly price?: Figure;
  readonly upkeep?: Figure;
  readonly owned?: boolean;
}

type UnitQuestion = WhatIfQuestion & { readonly owned: boolean };

export const UNIT_FIELDS = {
  kwh: twelveFigures('kwh'),
  people: countUpTo(HOUSEHOLD_SIZES.length) as Reader<HouseholdSize>,
  dwelling: oneOf(DWELLINGS),
  unit: oneOf(UNIT_KINDS),
  boiler: oneOf(BOILERS),
  powerAdjustment: figure('powerAdjustment'),
  powerPrice: figure('powerPrice'),
  price: figure('quote'),
  upkeep: figure('quote'),
  owned: flag,
};

/** Gives the name by which the caller knows a field, for messages. The command knows `peopleAfter` as `--people-after`. */
export type NameOf = (field: string) => string;

export function checkPowerPrice(
  { powerAdjustment, powerPrice }: { powerAdjustment?: Decimal; powerPrice?: Decimal },
  nameOf: NameOf,
): void {
  if (powerAdjustment && powerPrice)
    throw new InputError(`Give ${nameOf('powerAdjustment')} or ${nameOf('powerPrice')}, not both.`);
}

export function unitQuestionWith(read: Fields<typeof UNIT_FIELDS>, nameOf: NameOf): UnitQuestion {
  const { kwh = [], people, dwelling = 'detached', owned = false, boiler, price, upkeep } = read;
  if (!people && !kwh.some(Boolean))
    throw new InputError(`${nameOf('kwh')} needs at least one month, unless ${nameOf('people')} is given.`);
  checkPowerPrice(read, nameOf);
  if (owned && price) throw new InputError(`${nameOf('price')} does not go with ${nameOf('owned')}.`);
  return {
    add: owned ? [] : ['fuel-cell'],
    strictPower: true,
    unit: required(read.unit, nameOf('unit')),
    kwh,
    occupancy: people && { people, dwelling },
    adjustment: read.powerAdjustment,
    perKwh: read.powerPrice,
    boiler,
    price,
    upkeep,
    owned,
  };
}

const readRequest = fields({ ...COMPARE_FIELDS, ...UNIT_FIELDS });

export function fuelCellQuestionOf(given: unknown): { home: Question; unit: UnitQuestion } {
  const read = readRequest(given, '');
  return { home: questionWith(read), unit: unitQuestionWith(read, String) };
}

/** As in `compare`, a program gets the amounts and the doubts together. */
export interface WhatIfAnswer extends Weighing {
  readonly doubts: readonly Text[];
}

export type FuelCellAnswer = WhatIfAnswer & { readonly cell: Cell };

/** Weighs a change for the library or the command. What cannot be weighed throws, naming the fields that would help. */
export function weighAsked(today: Answer, question: WhatIfQuestion, nameOf: NameOf): WhatIfAnswer {
  const { weighing, lack } = weigh(today, question);
  if (lack?.kind === 'unpriced') throw new InputError(problemMessage(lack.problem));
  if (lack) {
    const remedies: Partial<Record<typeof lack.kind, string>> = {
      'no-adjustment': ` Use ${nameOf('powerAdjustment')} or ${nameOf('powerPrice')}.`,
      'no-area': ` Use ${nameOf('powerPrice')}.`,
    };
    throw new InputError(describeLack(lack).en + (remedies[lack.kind] ?? ''));
  }
  const own = [...whatIfDoubts(question, weighing.owned), ...misfitOf(weighing)];
  return { ...weighing, doubts: [...today.doubts.map(describeDoubt), ...own.map(describeWhatIfDoubt)] };
}

export function answerFuelCell(
  asked: { home: Question; unit: UnitQuestion },
  catalog: Catalog,
  day: Day,
  nameOf: NameOf = String,
): FuelCellAnswer {
  const { generator = 'none', outputW, ...facts } = asked.home.home ?? {};
  // Unless it is owned, a fuel cell among the home's facts is the one being weighed.
  const owned = asked.unit.owned ? 'fuel-cell' : 'none';
  const home = {
    ...facts,
    outputW,
    generator: generator === 'none' || generator === 'fuel-cell' ? owned : generator,
  } as const;
  const today = answerQuestion({ ...asked.home, home }, catalog, day);
  // The question names a unit, so its answer has one.
  return weighAsked(today, { ...asked.unit, outputW }, nameOf) as FuelCellAnswer;
}
