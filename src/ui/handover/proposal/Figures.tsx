import type { CSSProperties, ReactElement } from 'react';
import { monthlySavings } from '../../../engine/comparison.ts';
import { Decimal, sum } from '../../../engine/decimal.ts';
import { calendarMonthName, figure, monthName, volume } from '../../../i18n/format.ts';
import { morePlans, PROPOSAL, savingNote } from '../../../i18n/handover/proposal.ts';
import { RESULT } from '../../../i18n/result.ts';
import { roughly } from '../../../advice/rounding.ts';
import { amount } from '../../../i18n/advice/savings.ts';
import { sentences } from '../../../i18n/text.ts';
import { savingOf, type Advice } from '../../../advice/advice.ts';
import { useT } from '../../state/language.tsx';
import styles from './proposal.module.css';
import type { Selection } from './selection.ts';

interface Props {
  readonly advice: Advice;
  readonly selection: Selection;
}

/** Drawn shapes, because browsers leave backgrounds off paper. A hollow bar is not an offer. */
export function AnnualBars({
  selection: { bars, featured, leftOut },
}: Pick<Props, 'selection'>): ReactElement {
  const t = useT();
  const most = Decimal.max(1, ...bars.map(({ plan }) => plan.cost.annual));
  return (
    <section>
      <h2>{t(RESULT.annual)}</h2>
      {bars.map(({ plan, label, muted, estimated }) => (
        <div key={plan.id} className={styles.bar}>
          <p>{t(label)}</p>
          <svg style={{ '--share': plan.cost.annual.div(most).toFixed(4) } as CSSProperties}>
            <rect
              width="100%"
              height="100%"
              fill={muted ? '#fff' : plan.id === featured?.id ? '#000' : '#bbb'}
            />
          </svg>
          <strong>{t(amount(plan.cost.annual, estimated))}</strong>
        </div>
      ))}
      {leftOut > 0 && <p className={styles.note}>{t(morePlans(leftOut))}</p>}
    </section>
  );
}

export function Months({ advice, selection: { columns, featured } }: Props): ReactElement {
  const t = useT();
  const { comparison, usage } = advice;
  const { baseline, year } = comparison;
  const offer = columns.find(({ plan, muted }) => plan.id === featured?.id && !muted)?.plan;
  const saving = offer && savingOf(advice, offer.cost);
  const savings = offer ? monthlySavings(offer.cost, baseline) : [];
  const savingCell = (yen?: Decimal): ReactElement | undefined =>
    yen && <td className={styles.saving}>{figure(saving?.estimated ? roughly(yen) : yen)}</td>;

  return (
    <section className={styles.monthly}>
      <h2>{t(PROPOSAL.monthly)}</h2>
      <table className={styles.months}>
        <thead>
          <tr>
            <th>{t(RESULT.month)}</th>
            <th>{t(PROPOSAL.usage)}</th>
            {columns.map(({ plan, label }) => (
              <th key={plan.id}>{t(label)}</th>
            ))}
            {saving && <th>{t(saving.estimated ? PROPOSAL.roughSaving : PROPOSAL.saving)}</th>}
          </tr>
        </thead>
        <tbody>
          {baseline.bills.map(({ rate: { calendarMonth }, usage: used }, index) => (
            <tr key={calendarMonth}>
              <th>
                {t(
                  index === 0 || calendarMonth === 1
                    ? monthName(year.months[index] ?? '')
                    : calendarMonthName(calendarMonth),
                )}
              </th>
              <td>
                {usage.months[calendarMonth - 1]?.basis !== 'known' && '*'}
                {volume(used)}
              </td>
              {columns.map(({ plan }) => (
                <td key={plan.id}>{figure(plan.cost.bills[index]?.total ?? 0)}</td>
              ))}
              {savingCell(savings[index])}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th>{t(RESULT.total)}</th>
            <td>{volume(sum(comparison.usage))}</td>
            {columns.map(({ plan }) => (
              <td key={plan.id}>{figure(plan.cost.annual)}</td>
            ))}
            {savingCell(saving?.yen)}
          </tr>
        </tfoot>
      </table>
      <p className={styles.note}>
        {t(sentences([offer && savingNote(offer.edition.name), usage.spread > 0 && RESULT.estimatedRows]))}
      </p>
    </section>
  );
}
