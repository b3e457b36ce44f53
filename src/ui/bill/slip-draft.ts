import type { Trial } from '../../engine/bill-check/trial.ts';
import { checkBill, type Check } from '../../engine/bill-check/check.ts';
import { lastDayOf, monthOf, type Month } from '../../engine/calendar.ts';
import type { Contract } from '../../engine/comparison.ts';
import { attempt, type Attempt } from '../../engine/problem.ts';
import { BILL_FORM, CHECK } from '../../i18n/details/bill/form.ts';
import { DATE_FIELD_NAMES } from '../../i18n/names.ts';
import { readingMonth } from '../../usage/estimate.ts';
import { blankField, dateHitch, newReader, wrongField, type Hitch, type Home } from './draft.ts';

/** One slip, as typed. */
export interface SlipDraft {
  readonly month: Month;
  readonly contract: Contract;
  readonly usage: string;
  readonly amount: string;
  readonly unitPrice: string;
  readonly basicCharge: string;
  readonly periodStart: string;
  readonly periodEnd: string;
}

const BLANK = { usage: '', amount: '', unitPrice: '', basicCharge: '', periodStart: '', periodEnd: '' };

type Known = Pick<Home, 'months' | 'today' | 'contract'>;

/** The main form's months as slips, the latest first. */
export function knownSlips({ months, today, contract }: Known): SlipDraft[] {
  return months
    .map(
      (
        { usage, amount = '', unitPrice = '', basicCharge = '', year, periodStart = '', periodEnd = '' },
        index,
      ) => {
        const month = readingMonth({ calendarMonth: index + 1, year }, today);
        // A month that has since been given another year keeps the dates of its file, which no longer apply.
        const dates = monthOf(periodEnd) === month ? { periodStart, periodEnd } : {};
        return {
          ...BLANK,
          ...dates,
          month,
          contract,
          unitPrice,
          basicCharge,
          usage: usage.trim(),
          amount: amount.trim(),
        };
      },
    )
    .toSorted((a, b) => b.month.localeCompare(a.month));
}

/** What was typed here, over what the main form knows of that month. It starts at the latest month with an amount. */
export function slipDraftOf(home: Known, typed: Partial<SlipDraft>): SlipDraft {
  const known = knownSlips(home);
  const first = known.find(({ amount }) => amount) ?? known.find(({ usage }) => usage);
  const month = typed.month ?? first?.month ?? monthOf(home.today);
  return {
    ...BLANK,
    month,
    contract: home.contract,
    ...known.find((slip) => slip.month === month),
    ...typed,
  };
}

export type CheckedSlip =
  | { readonly hitch: Hitch }
  | { readonly hitch?: undefined; readonly trial: Trial; readonly check: Attempt<Check> };

export function checkSlip({ catalog, supplier }: Home, draft: SlipDraft): CheckedSlip {
  const read = newReader();
  const usage = read.number('usage', BILL_FORM.usage, draft.usage, 'usage');
  const amount = read.number('amount', CHECK.amount, draft.amount, 'amount');
  const unitPrice = read.number('unitPrice', CHECK.unitPrice, draft.unitPrice, 'unitPrice');
  const basicCharge = read.number('basicCharge', CHECK.basicCharge, draft.basicCharge, 'basicCharge');
  const start = read.day('periodStart', DATE_FIELD_NAMES.periodStart, draft.periodStart);
  const end = read.day('periodEnd', DATE_FIELD_NAMES.periodEnd, draft.periodEnd);

  const unreadable = read.unreadable();
  if (unreadable) return { hitch: unreadable };
  if (end && monthOf(end) !== draft.month)
    return { hitch: wrongField('periodEnd', DATE_FIELD_NAMES.periodEnd, CHECK.otherMonth) };
  if (start && !end) return { hitch: blankField('periodEnd', DATE_FIELD_NAMES.periodEnd) };
  if (!usage) return { hitch: blankField('usage', BILL_FORM.usage) };
  if (!amount) return { hitch: blankField('amount', CHECK.amount) };

  const period = { start, end: end ?? lastDayOf(draft.month) };
  const trial = {
    catalog,
    supplier,
    contract: draft.contract,
    period,
    usage,
    amount,
    unitPrice,
    basicCharge,
  };
  const check = attempt(() => checkBill(trial));
  const hitch = check.problem && dateHitch(check.problem);
  return hitch ? { hitch } : { trial, check };
}
