import type { Reading } from '../../reading.ts';
import { monthsApart, shifted } from '../dates.ts';
import { isLpTitle, namesGas } from '../headings.ts';
import { MAX_SLIP_VALUES } from '../limits.ts';
import type { ReadNote, ReadOutcome } from '../outcome.ts';
import { refuse } from '../refusal.ts';
import { isOtherContract } from '../units.ts';
import { billsOf, dateOf, hasFigures, whenOf, type Bill, type BillDate } from './bills.ts';
import { companiesIn } from './companies.ts';
import { fieldsOf, type Field } from './fields.ts';
import { about, amountOf, figureOf, isUnbilled, usageOf, type Context } from './figures.ts';
import { latestOf } from './latest.ts';
import type { Tense } from './labels.ts';
import { statementsOf, type Statement } from './statements.ts';
import { withoutStrayDates } from './stray-dates.ts';
import { isDate, type Token } from './tokens.ts';

function contextOf(
  tokens: readonly Token[],
  fields: readonly Field[],
  others: readonly Statement[],
): Context {
  const priced = fields.filter(({ value }) => value?.form === 'yen' && /[1-9]/.test(value.text));
  return {
    others: others.filter((each) => !isDate(each)),
    extras: priced.some(({ label }) => /リース|警報|保守|その他|繰越|未[収納払]/.test(label?.text ?? '')),
    meterChanged: tokens.some(({ label }) =>
      /^(取[外付]|(取替|交換)[前後]|[新旧]メーター)|^メーター?(を|の)?(取り?替|交換)(?!.*(予定|期限|満了))/.test(
        label?.text ?? '',
      ),
    ),
    blanks: new Set(),
    notes: [],
  };
}

/** The bills of the text's own months, each with what is said near it of other months. */
function ownBills(
  gas: readonly Statement[],
  others: readonly Statement[],
): { bill: Bill; beside: (tense: Tense) => Statement[] }[] {
  const own = withoutStrayDates(gas.filter(({ tense }) => tense === 'this'));
  // The electricity half may be the only one to name the month.
  const borrowed = own.some(isDate)
    ? []
    : others.filter(({ noun, tense }) => noun === 'month' && tense === 'this');
  const bills = billsOf([...borrowed, ...own]);
  const starts = bills.map((bill, at) => (at === 0 ? -1 : gas.indexOf(bill[0] as Statement)));
  return bills.map((bill, at) => ({
    bill,
    beside: (wanted) =>
      gas.slice(Math.max(starts[at] ?? 0, 0), starts[at + 1]).filter(({ tense }) => tense === wanted),
  }));
}

function readingOf(
  bill: Bill,
  { calendarMonth, year, periodStart, periodEnd }: BillDate,
  before: Statement[],
  context: Context,
): Reading {
  return {
    calendarMonth,
    year,
    periodStart,
    periodEnd,
    usage: usageOf(bill, before, context),
    amount: amountOf(bill, context),
    unitPrice: figureOf(about(bill, 'unitPrice'), 'unitPrice', context),
    basicCharge: figureOf(about(bill, 'basicCharge'), 'basicCharge', context),
  };
}

/** A receipt counts for the month that it names. `own` is the slip that it is printed on. */
function receiptsOf(
  statements: Statement[],
  own: { date: BillDate; bill: Bill } | undefined,
  context: Context,
): Reading[] {
  return billsOf(statements.filter(({ noun }) => noun !== 'readOn')).flatMap((bill) => {
    const date = dateOf(bill, []);
    if (!date) return [];
    // A usage after the receipt's heading may as well be the slip's own, if that has none elsewhere.
    const contested =
      own &&
      !own.bill.some(({ noun }) => noun === 'usage' || noun === 'dial') &&
      about(bill, 'usage').some(({ label }) => label);
    if (contested) context.blanks.add('usage');
    // Where the slip calls its bill after the next month, so does its receipt.
    const shift =
      own?.date.named && !date.periodEnd ? monthsApart(own.date.named, { month: own.date.calendarMonth }) : 0;
    const { year, month } = shifted({ year: date.year, month: date.calendarMonth }, shift);
    if (month === own?.date.calendarMonth) return [];
    // A receipt for a later month means that two columns were read across, and their figures are mixed.
    if (own && monthsApart({ month: own.date.calendarMonth }, { month }) > 0)
      refuse({ code: 'slip-two-months' });
    const figures = contested ? bill.filter(({ noun }) => noun !== 'usage') : bill;
    return [
      readingOf(figures, { ...date, year, calendarMonth: month }, [], { ...context, blanks: new Set() }),
    ];
  });
}

/** A slip with a contract in amperes is for electricity, unless it has a figure in m³ or one that is labelled as gas. */
function checkContract(tokens: readonly Token[]): void {
  const saysGas = tokens.some(
    ({ label, value }) =>
      value?.form === 'volume' || (label?.noun && (namesGas(label.text) || label.text.includes('m3'))),
  );
  const contract = tokens.some(
    ({ value }, at) => value && isOtherContract(`${tokens[at - 1]?.label?.text}:${value.text}`),
  );
  if (contract && !saysGas) refuse({ code: 'slip-other-utility' });
}

/** Reads a slip, an e-mail or a message, or several one after another. `firstMonth` serves where none is named. */
export function readSlips(tokens: readonly Token[], firstMonth?: number): ReadOutcome {
  const words = tokens.flatMap(({ label }) => label?.text ?? []);
  const titledLp = words.some(
    (text) => isLpTitle(text) && /ガス|^lpg?$|^プロパン$/.test(text) && text.length < 20,
  );
  if (titledLp && !words.some((text) => /都市ガス|^lng/.test(text))) refuse({ code: 'lp-gas' });
  checkContract(tokens);

  const fields = fieldsOf(tokens);
  if (fields.filter(({ value }) => value).length > MAX_SLIP_VALUES) refuse({ code: 'slip-too-long' });
  const statements = statementsOf(fields).filter(({ noun }) => !noun.startsWith('other'));
  const others = statements.filter(({ utility }) => utility === 'other');
  const gas = statements.filter(({ utility }) => utility !== 'other');
  const context = contextOf(tokens, fields, others);
  const { notes, blanks } = context;
  if (
    hasFigures(others) &&
    !gas.some(
      ({ noun, utility }) =>
        noun === 'usage' || noun === 'gasCharge' || (noun === 'billed' && utility === 'gas'),
    )
  )
    refuse({ code: 'slip-other-utility' });

  const bills = ownBills(gas, others);
  const printed: Reading[] = [];
  const implied: Reading[] = [];
  for (const { bill, beside } of bills) {
    if (!hasFigures(bill)) {
      if (!bill.some(isDate)) printed.push(...receiptsOf(beside('receipt'), undefined, context));
      continue;
    }
    const before = beside('previous');
    const found = dateOf(bill, notes, about(before, 'readOn').map(whenOf)[0]);
    const date = found ?? { calendarMonth: firstMonth ?? refuse({ code: 'slip-no-month' }) };
    const loose =
      !found ||
      (bills.length === 1 && bill.filter(isDate).every(({ noun, label }) => noun === 'readOn' && !label));
    if (loose) notes.push({ code: 'slip-month-assumed', calendarMonth: date.calendarMonth });

    if (isUnbilled(bill)) {
      notes.push({ code: 'not-billed', calendarMonths: [date.calendarMonth] });
      continue;
    }
    const yearAgo = figureOf(about(beside('yearAgo'), 'usage'), 'yearAgo', context);
    printed.push({ ...readingOf(bill, date, before, context), yearAgo });
    const { year, month } = shifted({ year: date.year, month: date.calendarMonth }, -1);
    const [named] = about(before, 'month').map(whenOf);
    // 前回 is taken for last month, unless the slip names another month for it.
    if (!named || named.month === month || date.named)
      implied.push({
        calendarMonth: month,
        year,
        usage: figureOf(about(before, 'usage'), 'previous', context),
      });
    implied.push(...receiptsOf(beside('receipt'), { date, bill }, context));
  }

  const own = printed.filter(({ usage, amount }) => usage ?? amount);
  if (own.length === 0)
    refuse(notes.find((note) => note.code === 'slip-mismatch') ?? { code: 'slip-no-figures' });
  const readings = latestOf(own, implied, context);
  const calendarMonths = printed
    .map(({ calendarMonth }) => calendarMonth)
    .filter((month) => !readings.some((each) => each.calendarMonth === month));
  if (calendarMonths.length > 0) notes.push({ code: 'no-value', calendarMonths });
  const present = gas.filter(({ tense }) => tense === 'this');
  const companies = companiesIn(words);
  const slip = {
    meter: figureOf(about(present, 'meter'), 'meter', context),
    planName: about(present, 'plan')[0]?.value.text,
    ...(companies.length > 0 && { companies }),
  };

  const saysGas = tokens.some(
    ({ label, value }) =>
      value?.form === 'volume' || /m3/.test(label?.text ?? '') || namesGas(label?.text ?? value?.text ?? ''),
  );
  if (slip.planName && !saysGas) notes.push({ code: 'slip-not-said-gas' });

  const told: ReadNote[] = [
    ...new Map(notes.map((note) => [JSON.stringify(note), note])).values(),
    ...(blanks.size > 0 ? [{ code: 'slip-left-blank', fields: [...blanks] } as const] : []),
    ...(readings.some(({ usage }) => usage) ? [] : [{ code: 'amounts-only' } as const]),
  ];
  return { kind: 'read', readings, notes: told, slip };
}
