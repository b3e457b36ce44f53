import type { ReactElement } from 'react';
import { monthOf } from '../../../engine/calendar.ts';
import { subsidyOf } from '../../../engine/lookup.ts';
import type { Catalog } from '../../../engine/tariff.ts';
import { ANSWER } from '../../../i18n/answer/answer.ts';
import {
  borrowedFuel,
  CALCULATOR,
  describePeriod,
  owedLate,
  subsidyTaken,
  totalOf,
} from '../../../i18n/details/bill/calculator.ts';
import { tariffCaveat } from '../../../i18n/details/bill/form.ts';
import { paymentLines } from '../../../i18n/engine/payment.ts';
import { describeProblem } from '../../../i18n/engine/problems.ts';
import { Button } from '../../controls/Button.tsx';
import layout from '../../controls/layout.module.css';
import { Notice } from '../../controls/Notice.tsx';
import { reveal } from '../../controls/reveal.ts';
import { Citation, GradeTag } from '../../controls/Tag.tsx';
import { useT } from '../../state/hooks.ts';
import styles from '../BillLines.module.css';
import type { BillInput } from '../../../advice/bill-input.ts';
import type { Priced } from './calculate.ts';
import type { Hitch, Marks } from './hitch.ts';

interface Props {
  readonly catalog: Catalog;
  readonly input: BillInput;
  readonly priced: Priced;
}

/** An outdated table still gives the yen here, with its caveat: the bill may be from when it was in force. */
const isRough = ({ bill, borrowed }: Priced): boolean =>
  Boolean(borrowed) || bill.row.cited.source.grade === 'estimated';

/** The total, and each rule that made this bill other than a plain month's. */
export function BillSummary({ catalog, input, priced }: Props): ReactElement {
  const t = useT();
  const { bill, borrowed, payment } = priced;
  const { period, changeover, unprorated, edition } = bill.rate;
  const subsidy =
    input.subsidy.trim() || bill.rate.subsidy.withTax.isZero()
      ? undefined
      : subsidyOf(catalog, monthOf(period.end));
  const days = describePeriod(bill);
  const caveat = tariffCaveat(bill);
  const mayChangeOver =
    !period.start && edition.changeovers.some((each) => each.prices && period.end <= each.billsUntil);
  return (
    <Notice>
      <h3>{t(totalOf(bill, isRough(priced)))}</h3>
      {payment.value?.lateCharge.gt(0) && <p>{t(owedLate(payment.value))}</p>}
      {borrowed && (
        <p>
          {t(borrowedFuel(borrowed))} <GradeTag grade="estimated" />
        </p>
      )}
      {days && (
        <p>
          {t(days)} <Citation cited={unprorated ?? catalog.generalTerms.proration} />
        </p>
      )}
      {changeover && (
        <p>
          {t(CALCULATOR.changeover)} <Citation cited={changeover} />
        </p>
      )}
      {mayChangeOver && <p>{t(CALCULATOR.maybeChangeover)}</p>}
      {subsidy && (
        <p>
          {t(subsidyTaken(subsidy))} <GradeTag grade={subsidy.grade} />
        </p>
      )}
      {caveat && <p>{t(caveat)}</p>}
    </Notice>
  );
}

/** The deadline, and with a day of payment, what is owed on that day. */
export function PaymentLines({ catalog, input, priced }: Props): ReactElement | null {
  const t = useT();
  const { bill, payment } = priced;
  const { paidOn, dueOn } = input;
  if (payment.problem)
    return paidOn || dueOn ? <Notice tone="caution">{t(describeProblem(payment.problem))}</Notice> : null;
  const lines = paymentLines(bill, payment.value, Boolean(dueOn), catalog.generalTerms.holidays);
  return (
    <figure className={styles.bill}>
      <figcaption>{t(CALCULATOR.paymentTitle)}</figcaption>
      <dl>
        {lines.slice(0, paidOn ? undefined : 1).map(({ label, value, working, cited }, at) => (
          <div key={at} className={working ? undefined : styles.total}>
            <dt>{t(label)}</dt>
            <dd>{t(value)}</dd>
            {working && (
              <dd className={styles.working}>
                {t(working)} {cited?.source.note && t(cited.source.note)}{' '}
                {cited && <Citation cited={cited} />}
              </dd>
            )}
          </div>
        ))}
      </dl>
    </figure>
  );
}

/** This note stands where the result would. The field at fault may be folded away, so it leads there. */
export function HitchNote({ hitch, marks }: { readonly hitch: Hitch; readonly marks: Marks }): ReactElement {
  const t = useT();
  if (hitch.blank) return <p className={layout.muted}>{t(hitch.message)}</p>;
  return (
    <Notice tone="caution">
      <div className={layout.row}>
        <p>{t(hitch.message)}</p>
        <Button look="link" onClick={() => reveal(marks(hitch.field).id)}>
          {t(ANSWER.toField)}
        </Button>
      </div>
    </Notice>
  );
}
