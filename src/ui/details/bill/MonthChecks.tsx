import { useMemo, type ReactElement } from 'react';
import type { Month } from '../../../engine/calendar.ts';
import { shortOutcome } from '../../../i18n/details/bill/check.ts';
import { CHECK } from '../../../i18n/details/bill/form.ts';
import { monthName, yen } from '../../../i18n/format.ts';
import { DETAILS } from '../../../i18n/details/details.ts';
import type { Inputs } from '../../../advice/inputs.ts';
import { checkSlip } from '../../../advice/slip-check.ts';
import { givenMonths } from '../../../advice/slip.ts';
import type { Customer } from '../../../usage/estimate.ts';
import { Button } from '../../controls/Button.tsx';
import layout from '../../controls/layout.module.css';
import { Table } from '../../controls/Table.tsx';
import { Tag } from '../../controls/Tag.tsx';
import { useT } from '../../state/hooks.ts';
import styles from './bill.module.css';

interface Props {
  readonly customer: Customer;
  readonly months: Inputs['months'];
  /** The month whose check is on the screen in full, if any. */
  readonly shown?: Month;
  readonly onPick: (month: Month) => void;
}

/** The same check for every month that has both a usage and an amount. */
export function MonthChecks({ customer, months, shown, onPick }: Props): ReactElement | null {
  const t = useT();
  const checked = useMemo(
    () =>
      givenMonths({ months }, customer.today).flatMap(({ month }) => {
        const result = checkSlip(customer, { months }, month);
        if (!result) return [];
        const [text, tone] = shortOutcome(result.trial.amount, result.check.value);
        return [{ month, amount: result.trial.amount, outcome: { text, tone } }];
      }),
    [customer, months],
  );
  if (checked.every(({ month }) => month === shown)) return null;

  const rows = checked.map(({ month, amount, outcome }) => [
    <Button key="month" look="link" aria-current={month === shown} onClick={() => onPick(month)}>
      {t(monthName(month))}
    </Button>,
    t(yen(amount)),
    <Tag key="outcome" {...outcome} />,
  ]);
  return (
    <div className={styles.months}>
      <h3>{t(CHECK.months)}</h3>
      <p className={layout.muted}>{t(CHECK.monthsHint)}</p>
      <Table caption={CHECK.months} head={[DETAILS.month, CHECK.billed, CHECK.outcome]} rows={rows} />
    </div>
  );
}
