import type { ReactElement, ReactNode } from 'react';
import { monthOf } from '../../engine/calendar.ts';
import { subsidyOf } from '../../engine/lookup.ts';
import type { Catalog } from '../../engine/tariff.ts';
import {
  borrowedFuel,
  CALCULATOR,
  deadlineLine,
  describePeriod,
  lateLine,
  owedLate,
  subsidyTaken,
  totalOf,
} from '../../i18n/details/bill/calculator.ts';
import { tariffCaveat } from '../../i18n/details/bill/form.ts';
import { yen } from '../../i18n/format.ts';
import type { WordedLine } from '../../i18n/engine/lines.ts';
import { describeProblem } from '../../i18n/engine/problems.ts';
import { Notice } from '../controls/Notice.tsx';
import { Citation, GradeTag } from '../controls/Tag.tsx';
import slip from '../result/Slip.module.css';
import { useT } from '../state/language.tsx';
import type { BillDraft, Priced } from './calculator-draft.ts';

interface Props {
  readonly catalog: Catalog;
  readonly draft: BillDraft;
  readonly priced: Priced;
}

const isRough = ({ bill, borrowed }: Priced): boolean =>
  Boolean(borrowed) || bill.row.cited.source.grade === 'estimated';

/** The total, and each rule that made this bill other than a plain month's. */
export function BillSummary({ catalog, draft, priced }: Props): ReactElement {
  const t = useT();
  const { bill, borrowed, payment } = priced;
  const { period, changeover, unprorated, edition } = bill.rate;
  const subsidy = draft.subsidy.trim() ? undefined : subsidyOf(catalog, monthOf(period.end));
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

function Line({ line, children }: { readonly line: WordedLine; readonly children: ReactNode }): ReactElement {
  const t = useT();
  return (
    <div>
      <dt>{t(line.label)}</dt>
      <dd>{t(line.value)}</dd>
      <dd className={slip.working}>
        {t(line.working ?? '')} {children}
      </dd>
    </div>
  );
}

/** The deadline, and with a day of payment, what is owed on that day. */
export function PaymentLines({ catalog, draft, priced }: Props): ReactElement | null {
  const t = useT();
  const { bill, payment } = priced;
  const { paidOn, dueOn } = draft;
  if (payment.problem)
    return paidOn || dueOn ? <Notice tone="caution">{t(describeProblem(payment.problem))}</Notice> : null;
  const { rule, lateCharge } = payment.value;
  const { source } = catalog.generalTerms.holidays;
  return (
    <figure className={slip.slip}>
      <figcaption>{t(CALCULATOR.paymentTitle)}</figcaption>
      <dl>
        <Line line={deadlineLine(bill, payment.value, Boolean(dueOn))}>
          {!dueOn && (
            <>
              <Citation cited={rule.deadline} />
              <p>
                {source.note && t(source.note)} <GradeTag grade={source.grade} />
              </p>
            </>
          )}
        </Line>
        {paidOn && (
          <>
            <Line line={lateLine(bill, payment.value)}>
              <Citation cited={rule.late} />
            </Line>
            <div className={slip.total}>
              <dt>{t(isRough(priced) ? CALCULATOR.owedRoughly : CALCULATOR.owed)}</dt>
              <dd>{t(yen(bill.total.plus(lateCharge)))}</dd>
            </div>
          </>
        )}
      </dl>
    </figure>
  );
}
