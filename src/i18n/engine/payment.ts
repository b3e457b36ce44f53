import type { Bill } from '../../engine/bill.ts';
import { addDays } from '../../engine/calendar.ts';
import type { Payment } from '../../engine/payment.ts';
import type { Cited } from '../../engine/source.ts';
import type { PaymentRule } from '../../engine/terms.ts';
import { dayCount, dayName, dayWithWeekday, figure, yen } from '../format.ts';
import { DATE_FIELD_NAMES } from '../names.ts';
import { en, ja, say, sentences, type Text } from '../text.ts';
import type { WordedLine } from './lines.ts';

export function describeGrace({ late: { graceDays } }: PaymentRule): Text | undefined {
  return graceDays
    ? say(
        `期限の翌日から${graceDays}日以内のお支払いなら、かかりません。`,
        `Nothing is charged within ${dayCount(graceDays)} of the deadline.`,
      )
    : undefined;
}

/** `printed` says that the deadline is the bill's own. */
function deadlineLine({ rate }: Bill, { rule, deadline }: Payment, printed: boolean): WordedLine {
  const { days } = rule.deadline;
  const counted = addDays(rate.period.end, days);
  const working = sentences([
    say(`検針日の翌日から${days}日目です。`, `Day ${days} after the reading.`),
    counted !== deadline &&
      say(
        ja`${dayName(counted)}が休日のため、繰り下げています。`,
        en`Moved on, as ${dayName(counted)} is a holiday.`,
      ),
  ]);
  return {
    label:
      rule.late.kind === 'surcharge'
        ? say('早収期限', 'Early-payment deadline')
        : say('お支払期限', 'Due date'),
    value: dayWithWeekday(deadline),
    working: printed
      ? say(ja`入力された${DATE_FIELD_NAMES.dueOn}です。`, 'As printed on the bill.')
      : working,
  };
}

function lateWorking({ rule, daysLate, waived, principal }: Payment, { rate }: Bill): Text {
  if (daysLate === 0) return say('期限内のお支払いのため、かかりません。', 'None: it is paid in time.');
  if (waived)
    return say(
      'ガス会社の都合による遅れのため、かかりません。',
      'Waived, because the supplier caused the delay.',
    );
  const { late } = rule;
  const grace = describeGrace(rule);
  if (grace && daysLate <= (late.graceDays ?? 0)) return grace;
  const [base, percent] = [yen(principal), figure(late.percent)];
  if (late.kind === 'interest')
    return say(
      ja`税抜の${base} × ${percent}% × ${daysLate}日（1円未満切り捨て）`,
      en`${base} before tax × ${percent}% × ${dayCount(daysLate)} (cut to the yen)`,
    );
  const untaxed = rate.prices.tax === 'excluded';
  return say(
    ja`${daysLate}日の遅れです。${untaxed ? '税抜の' : ''}${base}を${percent}%割り増しします（1円未満の切り捨ては推定）。`,
    en`${dayCount(daysLate)} late, so ${base}${untaxed ? ' before tax' : ''} rises by ${percent}% (we assume it is cut to the yen).`,
  );
}

function lateLine(bill: Bill, payment: Payment): WordedLine {
  return {
    label:
      payment.rule.late.kind === 'surcharge'
        ? say('遅収加算額', 'Late surcharge')
        : say('延滞利息', 'Late interest'),
    value: yen(payment.lateCharge),
    working: lateWorking(payment, bill),
  };
}

interface PaymentLine extends WordedLine {
  readonly cited?: Cited;
}

/** The deadline, the late charge and what is owed in all. `holidays` is the rule that moves a deadline. */
export function paymentLines(bill: Bill, payment: Payment, printed: boolean, holidays: Cited): PaymentLine[] {
  const { rule, deadline, lateCharge } = payment;
  const moved = deadline !== addDays(bill.rate.period.end, rule.deadline.days);
  const counted = moved ? { clause: rule.deadline.clause, source: holidays.source } : rule.deadline;
  return [
    { ...deadlineLine(bill, payment, printed), cited: printed ? undefined : counted },
    { ...lateLine(bill, payment), cited: rule.late },
    { label: say('お支払額の合計', 'Total with the late charge'), value: yen(bill.total.plus(lateCharge)) },
  ];
}
