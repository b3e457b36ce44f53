import type { ReactElement, ReactNode } from 'react';
import type { Bar } from '../../../advice/board.ts';
import type { MonthPair } from '../../../advice/months.ts';
import { lastDayOf } from '../../../engine/calendar.ts';
import { Link } from '../../controls/Link.tsx';
import { useTypedBill } from '../../state/hooks.ts';
import { ROUTES } from '../../state/route.ts';

interface Props {
  readonly bar: Bar;
  readonly month: MonthPair;
  readonly children: ReactNode;
}

/** Leads from a month's figure to the bill behind it, line by line. */
export function BillLink({ bar: { plan }, month: { month }, children }: Props): ReactElement {
  const [, setTyped] = useTypedBill();
  const { discount } = plan.cost;
  const contract = { plan: plan.id, discount: discount?.automatic ? undefined : discount?.id };
  return (
    <Link
      to={ROUTES.calculator}
      onGo={() => setTyped({ contract, periodEnd: lastDayOf(month), fuel: 'year' })}
    >
      {children}
    </Link>
  );
}
