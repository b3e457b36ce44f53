import type { ReactElement } from 'react';
import type { Status } from '../../../advice/outlook.ts';
import { Decimal } from '../../../engine/decimal.ts';
import { about } from '../../../i18n/advice/savings.ts';
import { FIELD_NAMES, STATUS_NAMES } from '../../../i18n/prospects/fields.ts';
import {
  estimatedLine,
  FILTER_NAMES,
  pickLabel,
  PROSPECTS,
  strayCallLine,
  visitedLine,
} from '../../../i18n/staff/prospects.ts';
import { labelled } from '../../../i18n/text.ts';
import layout from '../../controls/layout.module.css';
import { Tag, type Tone } from '../../controls/Tag.tsx';
import { useT } from '../../state/hooks.ts';
import styles from './office.module.css';
import type { View } from './use-ranking.ts';
import type { Row } from './worker/ranked-file.ts';

const TONES: Record<Status, Tone> = {
  switch: 'good',
  ask: 'neutral',
  stay: 'neutral',
  unqualified: 'caution',
  doubt: 'caution',
  error: 'caution',
};

interface RowProps {
  readonly row: Row;
  readonly picked: boolean;
  readonly onToggle: () => void;
}

function ProspectRow({ row, picked, onToggle }: RowProps): ReactElement {
  const t = useT();
  const { prospect, present, plan, saving, ask, estimatedMonths } = row;
  const { customer, name, address, staff, status, reason } = prospect;
  return (
    <tr className={picked ? styles.chosen : undefined}>
      <td className={styles.pick}>
        {prospect.plan !== undefined && (
          <label>
            <input type="checkbox" checked={picked} onChange={onToggle} />
            <span className={layout.hidden}>{t(pickLabel(name || customer))}</span>
          </label>
        )}
      </td>
      <th scope="row">
        <strong>{name || customer}</strong>
        <small>
          {name && <span>{customer}</span>} {staff && <span>{t(labelled(FIELD_NAMES.staff, staff))}</span>}
        </small>
        {address && <small>{address}</small>}
      </th>
      <td className={styles.saving} data-certainty={row.certainty}>
        {saving && t(about(new Decimal(saving.yen), saving.guide))}
      </td>
      <td className={styles.plan}>
        {plan && <p>{t(plan)}</p>}
        {present && <small>{t(labelled(PROSPECTS.now, present))}</small>}
      </td>
      <td className={styles.remarks}>
        <p className={styles.tags}>
          <Tag
            text={row.certainty ? FILTER_NAMES[row.certainty] : STATUS_NAMES[status]}
            tone={TONES[status]}
          />
          {row.overpays && <Tag text={FILTER_NAMES.overpaying} tone="caution" />}
          {row.lastCalls.map((call, at) => (
            <Tag key={at} text={visitedLine(call)} />
          ))}
        </p>
        {row.strayCall && <p>{t(strayCallLine(row.strayCall))}</p>}
        {ask && <p>{t(ask)}</p>}
        {reason && (ask ? <small>{t(reason)}</small> : <p>{t(reason)}</p>)}
        {estimatedMonths.length > 0 && <small>{t(estimatedLine(estimatedMonths))}</small>}
      </td>
    </tr>
  );
}

interface Props {
  readonly rows: readonly Row[];
  /** These are still the last query's rows. */
  readonly busy: boolean;
  readonly picked: View['picked'];
  readonly onPick: (picked: View['picked']) => void;
}

export function ProspectTable({ rows, busy, picked, onPick }: Props): ReactElement {
  const t = useT();
  const toggle = ({ rank, prospect }: Row): void => {
    const next = new Map(picked);
    if (!next.delete(rank)) next.set(rank, prospect.staff);
    onPick(next);
  };
  return (
    <div className={styles.frame}>
      <table className={styles.table} aria-label={t(PROSPECTS.list)} aria-busy={busy}>
        <thead>
          <tr>
            <th scope="col" className={styles.pick}>
              <span className={layout.hidden}>{t(PROSPECTS.pickColumn)}</span>
            </th>
            <th scope="col">{t(PROSPECTS.customer)}</th>
            <th scope="col" className={styles.saving}>
              {t(PROSPECTS.saving)}
            </th>
            <th scope="col" className={styles.plan}>
              {t(PROSPECTS.advised)}
            </th>
            <th scope="col" className={styles.remarks}>
              {t(PROSPECTS.remarks)}
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <ProspectRow
              key={row.rank}
              row={row}
              picked={picked.has(row.rank)}
              onToggle={() => toggle(row)}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
