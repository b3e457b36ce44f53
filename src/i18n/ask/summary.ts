import { equipmentOf } from '../../advice/equipment.ts';
import type { Inputs, MonthInput } from '../../advice/inputs.ts';
import { givenMonths } from '../../advice/slip.ts';
import { thinkingOf } from '../../advice/what-if/thinking.ts';
import type { Day } from '../../engine/calendar.ts';
import { sum } from '../../engine/decimal.ts';
import { isKnown, type UsageYear } from '../../usage/estimate.ts';
import { readNumber } from '../../usage/number.ts';
import { CONTROLS } from '../controls.ts';
import { calendarMonthName, monthName, volume, yen } from '../format.ts';
import { en, ja, join, list, say, type Text } from '../text.ts';
import { thinkingLine } from '../what-if/links.ts';
import { HOME_FORM, monthsGiven, peopleName, USAGE_FORM } from './form.ts';

// What was answered at a step, in one line. It is empty where nothing was.

/** A month's usage and amount, as far as they can be read. */
export function figuresOfMonth(month: MonthInput): Text {
  const [usage, amount] = [
    readNumber(month.usage, 'usage').value,
    readNumber(month.amount ?? '', 'amount').value,
  ];
  return join([usage && volume(usage), amount && yen(amount)], say('・', ', '));
}

export function usageSummary(inputs: Inputs, today: Day): Text {
  const given = givenMonths(inputs, today);
  const [latest] = given;
  if (!latest) return inputs.people ? peopleName(Number(inputs.people), inputs.people === '4') : say('', '');
  if (given.length > 2) return monthsGiven(given.length);
  const lines = given.map((month) =>
    join([monthName(month.month), figuresOfMonth(month).ja && figuresOfMonth(month)], say('・', ', ')),
  );
  return join(lines, say('、', '; '));
}

const UNSURE_OF_REST = say('ほかはわからない', 'unsure of the rest');

/** What the home has. What it is only thinking of is never among it. */
export function ownedEquipment(inputs: Inputs): Text {
  const ticked = equipmentOf(inputs).map(({ label }) => label);
  // A visit may have been saved before some of the tiles existed, so its answer to the oldest ones decides.
  // Thinking of one thing says only that the home lacks that one.
  const lacksAll = inputs.roomHeating === 'no' && inputs.bathDryer === 'no' && inputs.generator === 'none';
  if (ticked.length === 0 && lacksAll) return HOME_FORM.none;
  const unsure =
    inputs.unsure?.includes('equipment') && (ticked.length > 0 ? UNSURE_OF_REST : CONTROLS.unknown);
  return list([...ticked, unsure]);
}

export function equipmentSummary(inputs: Inputs): Text {
  const [owned, thinking] = [ownedEquipment(inputs), thinkingOf(inputs)];
  return join([owned.ja && owned, thinking.length > 0 && thinkingLine(thinking)], say('。', '. '));
}

export function yearlyUsage({ months, spread }: UsageYear): Text {
  const total = volume(sum(months.map(({ usage }) => usage)));
  return spread > 0
    ? say(`年間 約${total}`, `about ${total} a year`)
    : say(`年間 ${total}`, `${total} a year`);
}

export function usageOfMonth(year: UsageYear, calendarMonth: number): Text {
  const usage = volume(year.months[calendarMonth - 1]?.usage ?? 0);
  return join(
    [calendarMonthName(calendarMonth), usage, !isKnown(year, calendarMonth) && USAGE_FORM.estimated],
    ' ',
  );
}

/** Under a month's usage. An amount that cannot be read is shown as it was typed. */
export function billedAmount(typed: string): Text {
  const { value } = readNumber(typed, 'amount');
  const amount = value ? yen(value) : typed;
  return say(ja`請求 ${amount}`, en`Billed ${amount}`);
}
