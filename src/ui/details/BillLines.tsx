import type { ReactElement } from 'react';
import type { Bill } from '../../engine/bill.ts';
import { explain } from '../../engine/explain.ts';
import { volume } from '../../i18n/format.ts';
import { BILL_LINES, billTitle, wordLine } from '../../i18n/engine/lines.ts';
import { Citation, Tag } from '../controls/Tag.tsx';
import { useT } from '../state/hooks.ts';
import styles from './BillLines.module.css';

/** A bill line by line, shaped like a meter slip. */
export function BillLines({
  bill,
  usageEstimated,
}: {
  readonly bill: Bill;
  readonly usageEstimated?: boolean;
}): ReactElement {
  const t = useT();
  return (
    <figure className={styles.bill}>
      <figcaption>{t(billTitle(bill))}</figcaption>
      <dl>
        <div>
          <dt>
            {t(BILL_LINES.usage)} {usageEstimated && <Tag text={BILL_LINES.estimated} tone="caution" />}
          </dt>
          <dd>{volume(bill.usage)}</dd>
        </div>
        {explain(bill).map((line) => {
          const { label, working, value } = wordLine(line);
          return (
            <div key={line.kind} className={line.kind === 'total' ? styles.total : undefined}>
              <dt>{t(label)}</dt>
              <dd>{t(value)}</dd>
              {working && (
                <dd className={styles.working}>
                  {t(working)} {line.cited && <Citation cited={line.cited} />}
                </dd>
              )}
            </div>
          );
        })}
      </dl>
    </figure>
  );
}
