import type { CSSProperties, ReactElement } from 'react';
import { contrastOf, type Advice } from '../../../advice/advice.ts';
import { barsOf } from '../../../advice/bars.ts';
import { tableOf } from '../../../advice/table.ts';
import { Decimal, sum } from '../../../engine/decimal.ts';
import { about } from '../../../i18n/advice/savings.ts';
import { PROPOSAL } from '../../../i18n/answer/proposal.ts';
import { DETAILS } from '../../../i18n/details/details.ts';
import { calendarMonthName, figure, monthName, volume } from '../../../i18n/format.ts';
import { costName } from '../../../i18n/names.ts';
import { sentences } from '../../../i18n/text.ts';
import type { Pair } from '../../../advice/rounding.ts';
import { useT } from '../../state/language.tsx';
import styles from './proposal.module.css';

interface Props {
  readonly advice: Advice;
}

/** Drawn shapes, because browsers leave backgrounds off paper. */
export function AnnualBars({ advice }: Props): ReactElement | null {
  const t = useT();
  const bars = barsOf(advice);
  if (bars.length === 0) return null;
  const most = Decimal.max(1, ...bars.map(({ yen }) => yen));
  return (
    <section>
      <h2>{t(PROPOSAL.annual)}</h2>
      {bars.map(({ cost, yen, guide }, at) => (
        <div key={at} className={styles.bar}>
          <p>{t(costName(cost))}</p>
          <svg style={{ '--share': yen.div(most).toFixed(4) } as CSSProperties}>
            <rect width="100%" height="100%" fill={at === 0 ? '#000' : '#bbb'} />
          </svg>
          <strong>{t(about(yen, guide))}</strong>
        </div>
      ))}
    </section>
  );
}

export function Months({ advice }: Props): ReactElement {
  const t = useT();
  const { rows, columns, guide } = tableOf(advice, [contrastOf(advice).offer]);
  const [now, offer] = columns;
  const { months, year } = offer ?? now;
  const cells = (pair?: Pair): ReactElement | undefined =>
    pair && (
      <>
        <td>{figure(pair.before)}</td>
        {offer && <td>{figure(pair.after)}</td>}
        {offer && <td className={styles.saving}>{figure(pair.saving)}</td>}
      </>
    );
  return (
    <section className={styles.monthly}>
      <h2>{t(PROPOSAL.monthly)}</h2>
      <table className={styles.months}>
        <thead>
          <tr>
            <th>{t(DETAILS.month)}</th>
            <th>{t(PROPOSAL.usage)}</th>
            {columns.map((column, at) => (
              <th key={at}>{t(costName(column.offer.cost))}</th>
            ))}
            {offer && <th>{t(PROPOSAL.saving)}</th>}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ month, calendarMonth, usage, known }, index) => (
            <tr key={month}>
              <th>
                {t(index === 0 || calendarMonth === 1 ? monthName(month) : calendarMonthName(calendarMonth))}
              </th>
              <td>
                {!known && '*'}
                {volume(usage)}
              </td>
              {cells(months[index])}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th>{t(DETAILS.total)}</th>
            <td>{volume(sum(advice.comparison.usage))}</td>
            {cells(year)}
          </tr>
        </tfoot>
      </table>
      <p className={styles.note}>
        {t(sentences([guide && DETAILS.rounded, advice.usage.spread > 0 && DETAILS.estimatedRows]))}
      </p>
    </section>
  );
}
