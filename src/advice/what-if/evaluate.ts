import { CALENDAR_MONTHS } from '../../engine/calendar.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { UNIT_KINDS } from '../../engine/power.ts';
import type { NumberFault, Quantity } from '../../engine/quantity.ts';
import { readNumber } from '../../usage/number.ts';
import type { HouseholdSize, Occupancy } from '../../usage/occupancy.ts';
import type { Advice } from '../advice.ts';
import type { Answers } from './answers.ts';
import { weighCautiously } from './cautious.ts';
import { misfitOf, whatIfDoubts, type WhatIfDoubt } from './doubts.ts';
import { BOILERS, REPLACED, type ChangeInput, type FuelCellInput, type Replaced } from './input.ts';
import { addsHeating, canReplaceHeater, type Lack } from './question.ts';
import { additionsIn } from './thinking.ts';
import { hasOtherGenerator, type Weighing } from './weigh.ts';

export type WhatIfField =
  | Exclude<keyof FuelCellInput, 'by' | 'dwelling' | 'boiler' | 'confirmed'>
  | Extract<keyof ChangeInput, 'choices' | 'peopleAfter' | 'hours' | 'loads' | 'kerosenePrice'>;

/** Something that keeps the answer back. One without a field is about the home or the catalog. */
export type Hindrance = {
  readonly field?: WhatIfField;
  /** Which of `months`. */
  readonly calendarMonth?: number;
} & (
  | { readonly kind: 'missing'; readonly lack: Lack }
  | { readonly kind: 'bad'; readonly fault: NumberFault; readonly quantity: Quantity; readonly text: string }
  | { readonly kind: 'doubt'; readonly doubt: WhatIfDoubt }
);

/** Any hindrance keeps back the weighing. */
export interface WhatIfEvaluation {
  readonly weighing?: Weighing;
  readonly hindrances: readonly Hindrance[];
}

/** What the chosen changes make it worth asking. An answer to anything else is kept, and does not count. */
export type Asked = Readonly<
  Record<'owned' | 'cell' | 'people' | 'heating' | 'power' | 'kerosene' | 'price', boolean>
>;

/** What new heating could replace in this home, the likeliest first. */
export function replaceable({ home }: Advice, choices: Answers['choices']): Replaced[] {
  const others = REPLACED.filter((each) => each !== 'gas-heater');
  return canReplaceHeater(home, additionsIn(choices)) ? ['gas-heater', ...others] : others;
}

const replacedIn = (advice: Advice, { choices, change }: Answers): Replaced | undefined =>
  replaceable(advice, choices).find((each) => each === change.replaces);

export function askedOf(advice: Advice, answers: Answers): Asked {
  const [{ home }, { choices }] = [advice, answers];
  const replaces = replacedIn(advice, answers) ?? replaceable(advice, choices)[0];
  const add = additionsIn(choices);
  const owned = choices.length === 0 && home.generator === 'fuel-cell';
  const [cell, heating] = [owned || add.includes('fuel-cell'), addsHeating({ add })];
  return {
    owned,
    cell,
    heating,
    people: choices.includes('people') || add.includes('floor-heating'),
    power: cell || (heating && replaces === 'air-conditioner'),
    kerosene: heating && replaces === 'kerosene',
    price: add.length > 0,
  };
}

/** The household for a guess at its electricity. The survey's largest has four people. */
export function occupancyOf({ occupancy }: Advice, { cell, change }: Answers): Occupancy | undefined {
  const size = Number(cell.people) || Math.min(Number(change.people), 4) || occupancy?.people;
  return size
    ? { people: size as HouseholdSize, dwelling: cell.dwelling || (occupancy?.dwelling ?? 'detached') }
    : undefined;
}

function unanswered(advice: Advice, answers: Answers, asked: Asked): Hindrance[] {
  const { choices, cell, change } = answers;
  const by = asked.cell ? cell.by : undefined;
  const blank = (text: string): boolean => text.trim() === '';
  const checks: [boolean, WhatIfField, Exclude<Lack['kind'], 'unpriced'>][] = [
    [choices.length === 0 && !asked.owned, 'choices', 'no-choice'],
    [choices.includes('people') && !change.peopleAfter, 'peopleAfter', 'no-people-after'],
    [by === 'bill' && !CALENDAR_MONTHS.includes(Number(cell.billMonth)), 'billMonth', 'no-month'],
    [by === 'bill' && blank(cell.billKwh), 'billKwh', 'no-kwh'],
    [by === 'months' && cell.months.every(blank), 'months', 'no-kwh'],
    [by === 'people' && !occupancyOf(advice, answers), 'people', 'no-people'],
    [asked.cell && !cell.unit, 'unit', 'no-unit'],
  ];
  return checks.flatMap(([lacking, field, kind]) =>
    lacking ? [{ kind: 'missing', field, lack: { kind } }] : [],
  );
}

function placeOf(doubt: WhatIfDoubt, { by }: FuelCellInput): Pick<Hindrance, 'field' | 'calendarMonth'> {
  if (doubt.kind === 'in-man') return { field: doubt.of };
  if (doubt.kind === 'misfit') return { field: 'unit' };
  return by === 'bill' ? { field: 'billKwh' } : { field: 'months', calendarMonth: doubt.calendarMonth };
}

/** The page's question. With nothing chosen, it is the owner's if the home has a fuel cell. */
export function evaluateWhatIf(advice: Advice, answers: Answers): WhatIfEvaluation {
  const { choices, cell, change } = answers;
  const asked = askedOf(advice, answers);
  if (asked.cell && hasOtherGenerator(advice.home))
    return { hindrances: [{ kind: 'missing', lack: { kind: 'other-generator' } }] };
  const hindrances = unanswered(advice, answers, asked);
  const readIf =
    (counts: boolean) =>
    (field: WhatIfField, text: string, quantity: Quantity, calendarMonth?: number): Decimal | undefined => {
      const { value, fault } = readNumber(counts ? text : '', quantity);
      if (fault) hindrances.push({ kind: 'bad', field, calendarMonth, fault, quantity, text });
      return value;
    };
  const bill = readIf(asked.cell && cell.by === 'bill')('billKwh', cell.billKwh, 'kwh');
  const question = {
    add: additionsIn(choices),
    people: (asked.people && Number(change.people)) || undefined,
    peopleAfter: (choices.includes('people') && Number(change.peopleAfter)) || undefined,
    dwelling: (asked.cell && cell.dwelling) || undefined,
    replaces: replacedIn(advice, answers),
    usuallyReplaces: replaceable(advice, choices)[0],
    heater: change.heater,
    hours: readIf(choices.includes('gas-heater'))('hours', change.hours, 'hours'),
    loads: readIf(choices.includes('bath-dryer'))('loads', change.loads, 'loads'),
    kerosenePrice: readIf(asked.kerosene)('kerosenePrice', change.kerosenePrice, 'kerosenePrice'),
    kwh: CALENDAR_MONTHS.map((month) => {
      if (cell.by === 'months')
        return readIf(asked.cell)('months', cell.months[month - 1] ?? '', 'kwh', month);
      return month === Number(cell.billMonth) ? bill : undefined;
    }),
    occupancy: occupancyOf(advice, answers),
    outputW: asked.owned ? advice.home.outputW : undefined,
    adjustment: readIf(asked.power && !cell.perKwh.trim())('adjustment', cell.adjustment, 'powerAdjustment'),
    perKwh: readIf(asked.power)('perKwh', cell.perKwh, 'powerPrice'),
    price: readIf(asked.price)('price', answers.price, 'quote'),
    upkeep: readIf(asked.cell)('upkeep', cell.upkeep, 'quote'),
  };
  const unconfirmed = (doubts: readonly WhatIfDoubt[]): Hindrance[] =>
    doubts
      .filter(({ key }) => !cell.confirmed.includes(key))
      .map((doubt) => ({ kind: 'doubt', doubt, ...placeOf(doubt, cell) }));
  hindrances.push(...unconfirmed(whatIfDoubts(question, asked.owned)));
  if (hindrances.length > 0) return { hindrances };

  const units = cell.unit === 'unknown' ? UNIT_KINDS : [cell.unit || undefined];
  const boilers = cell.boiler === 'unknown' ? BOILERS : [cell.boiler || undefined];
  const { weighing, lack } = asked.cell
    ? weighCautiously(advice, question, units, boilers)
    : weighCautiously(advice, question, [undefined], [undefined]);
  if (lack) return { hindrances: [{ kind: 'missing', lack }] };
  const misfit = unconfirmed(misfitOf(weighing));
  return misfit.length > 0 ? { hindrances: misfit } : { weighing, hindrances };
}
