import type { ReactElement } from 'react';
import type { Clawback } from '../../../engine/clawback.ts';
import { usageBasis } from '../../../i18n/advice/basis.ts';
import { DETAILS } from '../../../i18n/details/details.ts';
import { figure, monthName, volume } from '../../../i18n/format.ts';
import { CLAWBACK, clawbackBasis, owedText } from '../../../i18n/details/terms/clawback.ts';
import type { Advice } from '../../../advice/advice.ts';
import layout from '../../controls/layout.module.css';
import { Notice } from '../../controls/Notice.tsx';
import { Table } from '../../controls/Table.tsx';
import { GradeTag } from '../../controls/Tag.tsx';
import { useT } from '../../state/hooks.ts';

interface Props {
  readonly advice: Advice;
  readonly result: Clawback;
}

export function ClawbackTable({ advice, result }: Props): ReactElement {
  const t = useT();
  const estimated = advice.usage.spread > 0 || result.months.some((month) => month.estimated);
  const notes = [...clawbackBasis(result), usageBasis(advice)].filter((note) => note !== undefined);
  return (
    <>
      <Notice announce>
        <p>
          <strong>{t(owedText(result, estimated))}</strong> {estimated && <GradeTag grade="estimated" />}
        </p>
      </Notice>
      <Table
        caption={CLAWBACK.caption}
        head={CLAWBACK.head}
        rows={result.months.map(({ month, paid, due, difference, borrowedFuel }) => [
          <span key={month}>
            {t(monthName(month))}{' '}
            <small>
              {volume(paid.usage)} {borrowedFuel && '※'}
            </small>
          </span>,
          figure(paid.total),
          figure(due.total),
          figure(difference),
        ])}
        foot={[t(DETAILS.total), '', '', figure(result.difference)]}
      />
      {notes.map((note, at) => (
        <p key={at} className={layout.muted}>
          {t(note)}
        </p>
      ))}
    </>
  );
}
