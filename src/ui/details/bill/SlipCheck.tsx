import { useMemo, type ReactElement } from 'react';
import { checkSlip } from '../../../advice/slip-check.ts';
import type { Month } from '../../../engine/calendar.ts';
import { CHECK } from '../../../i18n/details/bill/form.ts';
import { describeProblem } from '../../../i18n/engine/problems.ts';
import type { Inputs } from '../../../advice/inputs.ts';
import type { Customer } from '../../../usage/estimate.ts';
import layout from '../../controls/layout.module.css';
import { Notice } from '../../controls/Notice.tsx';
import { reveal } from '../../controls/reveal.ts';
import { SlipField } from '../../controls/SlipField.tsx';
import { useT } from '../../state/hooks.ts';
import { BillLines } from '../BillLines.tsx';
import { CheckResult } from './CheckResult.tsx';

export const CHECK_ID = 'slip-check';

interface Props {
  readonly customer: Customer;
  readonly months: Inputs['months'];
  readonly month: Month;
}

/** A slip that has both a usage and an amount, held against our tariff in full. */
export function SlipCheck({ customer, months, month }: Props): ReactElement {
  const t = useT();
  const checked = useMemo(() => checkSlip(customer, { months }, month), [customer, months, month]);
  const { value: check, problem } = checked?.check ?? {};
  return (
    <section id={CHECK_ID} tabIndex={-1} aria-label={t(CHECK.result)} className={layout.stack}>
      {!checked && <p>{t(CHECK.unreadable)}</p>}
      {problem && (
        <Notice tone="caution">
          <h3>{t(CHECK.refused)}</h3>
          <p>{t(describeProblem(problem))}</p>
        </Notice>
      )}
      {checked && check && (
        <CheckResult
          trial={checked.trial}
          check={check}
          today={customer.today}
          onReplan={() => reveal(CHECK_ID)}
        />
      )}
      <div className={layout.tight}>
        <p className={layout.muted}>{t(CHECK.pricesHint)}</p>
        <div className={layout.fields}>
          <SlipField figure="basicCharge" />
          <SlipField figure="unitPrice" />
        </div>
      </div>
      {/* A fitted bill would look like a calculation that came out right. */}
      {check && check.kind !== 'unexplained' && check.kind !== 'fitted' && <BillLines bill={check.bill} />}
    </section>
  );
}
