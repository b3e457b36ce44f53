import type { Decimal } from '../../../engine/decimal.ts';
import { faultOf, type Quantity } from '../../../engine/quantity.ts';
import { turnedBetween } from '../../dial-series.ts';
import { readNumber } from '../../number.ts';
import type { ReadNote, SlipField } from '../outcome.ts';
import type { Noun } from './labels.ts';
import type { Statement } from './statements.ts';

/** What is said around a bill's figures, which decides how far they can be taken at their word. */
export interface Context {
  /** The statements about electricity or water. */
  readonly others: readonly Statement[];
  /** The bill also charges for an alarm, a lease or the like. */
  readonly extras: boolean;
  readonly meterChanged: boolean;
  /** The fields that were printed but could not be trusted. */
  readonly blanks: Set<SlipField>;
  readonly notes: ReadNote[];
}

const QUANTITIES: Record<SlipField, Quantity> = {
  usage: 'usage',
  previous: 'usage',
  yearAgo: 'usage',
  amount: 'amount',
  unitPrice: 'unitPrice',
  basicCharge: 'basicCharge',
  meter: 'meter',
};

export const about = (statements: readonly Statement[], wanted: Noun): Statement[] =>
  statements.filter(({ noun, value }) => noun === wanted && value.form !== 'vacant');

function valueOf({ value, unsure }: Statement, quantity: Quantity): Decimal | undefined {
  // 22.000円 and a dial's 3.516 have a point for their thousands. N6 is how a meter's plate writes size 6.
  if (unsure || (quantity === 'amount' && value.text.includes('.'))) return undefined;
  // A dial and a customer number are padded with zeros. A usage without its unit is not.
  if (quantity === 'usage' && /^0\d+$/.test(value.text)) return undefined;
  const text = quantity === 'dial' ? value.text.replace(/^(\d)\.(?=\d{3}(?!\d))/, '$1,') : value.text;
  return readNumber(quantity === 'meter' ? text.replace(/^n/, '') : text, quantity).value;
}

/** Gives the value that the statements agree on, if they do. Labelled statements outweigh bare figures. */
function agreed(statements: readonly Statement[], quantity: Quantity): Decimal | undefined {
  const labelled = statements.filter(({ label }) => label !== undefined);
  const [first, ...rest] = (labelled.length > 0 ? labelled : statements).map((each) =>
    valueOf(each, quantity),
  );
  return first && rest.every((value) => value?.eq(first)) ? first : undefined;
}

export function figureOf(
  statements: readonly Statement[],
  field: SlipField,
  { blanks }: Context,
): Decimal | undefined {
  const value = agreed(statements, QUANTITIES[field]);
  if (!value && statements.length > 0) blanks.add(field);
  return value;
}

/** A usage of 0 whose amount or period is 0 or a dash only holds the place of a bill. */
export function isUnbilled(bill: readonly Statement[]): boolean {
  const marks = bill.filter(({ noun }) => ['billed', 'gasCharge', 'period'].includes(noun));
  const isEmpty = ({ value }: Statement): boolean => !/[1-9]/.test(value.text);
  return (
    (agreed(about(bill, 'usage'), 'usage')?.isZero() ?? false) && marks.length > 0 && marks.every(isEmpty)
  );
}

/** Reads the usage, if the dial readings bear it out. Where none is printed, it is the difference between them. */
export function usageOf(
  bill: readonly Statement[],
  before: readonly Statement[],
  context: Context,
): Decimal | undefined {
  const printed = about(bill, 'usage');
  const usage = figureOf(printed, 'usage', context);
  const [from, to] = [before, bill].map((statements) => agreed(about(statements, 'dial'), 'dial'));
  if (!from || !to || context.meterChanged) return usage;

  const turned = turnedBetween(from, to);
  if (usage) {
    // A dial may be printed to a tenth while the usage is whole.
    if (turned.minus(usage).abs().lt(1)) return usage;
    context.notes.push({ code: 'slip-mismatch', usage, dials: [from, to] });
    return undefined;
  }
  if (printed.length > 0 || to.lt(from) || faultOf(turned, 'usage')) return undefined;
  context.notes.push({ code: 'from-dial' });
  return turned;
}

/** Picks the statements that give the charge for gas alone. There are none if it cannot be told from the other charges. */
function gasChargesOf(bill: readonly Statement[], { others, extras }: Context): Statement[] {
  const [charges, billed] = [about(bill, 'gasCharge'), about(bill, 'billed')];
  const isTotal = ({ label = '' }: Statement): boolean =>
    /合計|総[計額]|total/.test(label) && !label.startsWith('ガス');
  // Beside electricity, a plain ご請求金額 is gas only if it stands under ガス, or electricity has its own.
  const isGas = (each: Statement): boolean =>
    each.utility !== 'both' &&
    !isTotal(each) &&
    (each.underGas ||
      each.label?.startsWith('ガス') ||
      about(others, 'billed').some(({ label }) => label === each.label));

  if (extras) return charges;
  if (others.length > 0) return charges.length > 0 ? charges : billed.filter(isGas);
  // ガス料金 may stand before a discount or the tax, so on a slip for gas alone the billed amount wins.
  return billed.some(({ label }) => label !== undefined) || charges.length === 0 ? billed : charges;
}

/** Reads what was billed for gas alone. */
export function amountOf(bill: readonly Statement[], context: Context): Decimal | undefined {
  const chosen = gasChargesOf(bill, context);
  if (chosen.length === 0 && about(bill, 'billed').length > 0) context.blanks.add('amount');
  const requested = chosen.filter(({ label = '' }) => /請求/.test(label));
  const amount = figureOf(
    (requested.length > 0 ? requested : chosen).filter(({ utility }) => utility !== 'both'),
    'amount',
    context,
  );
  return amount?.gt(0) ? amount : undefined;
}
