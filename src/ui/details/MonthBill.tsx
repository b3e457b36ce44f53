import { useState, type ReactElement } from 'react';
import { monthOf } from '../../engine/calendar.ts';
import type { PlanCost } from '../../engine/comparison.ts';
import { DETAILS } from '../../i18n/details/details.ts';
import type { Advice } from '../../advice/advice.ts';
import { MonthSelect } from '../controls/MonthSelect.tsx';
import { BillLines } from './BillLines.tsx';

export default function MonthBill({
  advice,
  cost,
}: {
  readonly advice: Advice;
  readonly cost: PlanCost;
}): ReactElement | null {
  const [month, setMonth] = useState('');
  const bill = cost.bills.find(({ rate }) => monthOf(rate.period.end) === month) ?? cost.bills[0];
  if (!bill) return null;
  return (
    <>
      <MonthSelect
        label={DETAILS.month}
        months={advice.comparison.year.months}
        value={monthOf(bill.rate.period.end)}
        onChange={setMonth}
      />
      <BillLines
        bill={bill}
        usageEstimated={advice.usage.months[bill.rate.calendarMonth - 1]?.basis !== 'known'}
      />
    </>
  );
}
