import type { ReactElement } from 'react';
import { isGuideBill } from '../../../advice/trust.ts';
import { nationalHolidays } from '../../../catalog/holidays.ts';
import { calendarMonthOf, type Day } from '../../../engine/calendar.ts';
import type { PlanResult } from '../../../engine/comparison.ts';
import { deadlineFor } from '../../../engine/payment.ts';
import { attempt } from '../../../engine/problem.ts';
import { describeProblem } from '../../../i18n/engine/problems.ts';
import { deadlineRow, lateRows, paymentStatements } from '../../../i18n/details/terms/payment.ts';
import type { Advice } from '../../../advice/advice.ts';
import { Facts } from '../../controls/Facts.tsx';
import { Notice } from '../../controls/Notice.tsx';
import { useT } from '../../state/hooks.ts';
import { Statements } from './Statements.tsx';

interface Props {
  readonly advice: Advice;
  readonly plan: PlanResult;
  /** The first bill's reading day, once it is known. */
  readonly reading?: Day;
}

export function PayingLate({ advice, plan, reading }: Props): ReactElement {
  const { catalog } = advice;
  const t = useT();
  const rule = plan.edition.payment;
  if (!rule) return <p>{t(describeProblem({ code: 'no-payment-rule' }))}</p>;

  const deadline = attempt(() =>
    reading ? [deadlineRow(rule, reading, deadlineFor(catalog, nationalHolidays, rule, reading))] : [],
  );
  const bill = plan.cost?.bills.find(
    ({ rate }) => !reading || rate.calendarMonth === calendarMonthOf(reading),
  );
  const costs = bill ? lateRows(rule, bill, isGuideBill(advice, bill)) : [];
  return (
    <>
      <Statements items={paymentStatements(rule, catalog.generalTerms.holidays)} />
      <Facts rows={[...(deadline.value ?? []), ...costs]} />
      {deadline.problem && <Notice tone="caution">{t(describeProblem(deadline.problem))}</Notice>}
    </>
  );
}
