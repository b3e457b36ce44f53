import { useEffect, useState, type ReactElement } from 'react';
import { toMonth } from '../../engine/calendar.ts';
import { CONTROLS } from '../../i18n/controls.ts';
import { calendarMonthName, monthName, volume, yen } from '../../i18n/format.ts';
import { describeAmbiguity, describeReadNote, describeReadProblem } from '../../i18n/usage-files.ts';
import { PREVIEW } from '../../i18n/usage-preview.ts';
import { readUsageFile, readUsageText } from '../../usage/files/index.ts';
import { MAX_FILE_BYTES } from '../../usage/files/limits.ts';
import type { ReadOutcome } from '../../usage/files/outcome.ts';
import type { Reading } from '../../usage/reading.ts';
import { BLANK_INPUTS, withReadings, type MonthInput } from '../../visits/inputs.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { Table } from '../controls/Table.tsx';
import { useT } from '../state/language.tsx';
import styles from './form.module.css';

export type UsageSource = File | { readonly text: string; readonly firstMonth: number };

async function read(source: UsageSource, column: string | undefined): Promise<ReadOutcome> {
  if (!(source instanceof File)) return readUsageText(source.text, { column, firstMonth: source.firstMonth });
  if (source.size > MAX_FILE_BYTES) return { kind: 'refused', problem: { code: 'too-large' } };
  return readUsageFile(new Uint8Array(await source.arrayBuffer()), { column });
}

function ReadingsTable({ readings }: { readonly readings: readonly Reading[] }): ReactElement {
  const t = useT();
  const billed = readings.some(({ amount }) => amount);
  const rows = readings
    .toSorted((a, b) => (a.year ?? 0) - (b.year ?? 0))
    .map(({ year, calendarMonth, usage, amount }) => [
      t(year ? monthName(toMonth(year, calendarMonth)) : calendarMonthName(calendarMonth)),
      usage ? volume(usage) : '—',
      ...(billed ? [amount ? t(yen(amount)) : '—'] : []),
    ]);
  return (
    <Table
      caption={PREVIEW.table}
      head={[PREVIEW.month, PREVIEW.usage, ...(billed ? [PREVIEW.amount] : [])]}
      rows={rows}
    />
  );
}

interface Props {
  readonly source: UsageSource;
  readonly months: readonly MonthInput[];
  readonly onApply: (months: MonthInput[]) => void;
  readonly onCancel: () => void;
}

/** Shows what was read before it replaces anything. A file stands for the whole year, a paste for its own months. */
export default function UsagePreview({ source, months, onApply, onCancel }: Props): ReactElement {
  const t = useT();
  const [column, setColumn] = useState<string>();
  const [outcome, setOutcome] = useState<ReadOutcome | { kind: 'failed' }>();
  useEffect(() => {
    read(source, column).then(setOutcome, () => setOutcome({ kind: 'failed' }));
  }, [source, column]);

  if (!outcome) return <p role="status">{t(PREVIEW.reading)}</p>;
  if (outcome.kind === 'refused' || outcome.kind === 'failed') {
    return (
      <Notice tone="error">
        <p>{t(outcome.kind === 'failed' ? PREVIEW.unreadable : describeReadProblem(outcome.problem))}</p>
        <p>{t(PREVIEW.unchanged)}</p>
      </Notice>
    );
  }
  if (outcome.kind === 'ambiguous') {
    return (
      <>
        <p role="status">{t(describeAmbiguity(outcome))}</p>
        {outcome.choices.map(({ id, label, samples }) => (
          <Button key={id} onClick={() => setColumn(id)}>
            {label} <span className={layout.muted}>({samples.join(', ')}…)</span>
          </Button>
        ))}
      </>
    );
  }

  const { readings, notes } = outcome;
  const whole = source instanceof File;
  const remarks = [
    ...notes.map(describeReadNote),
    ...(readings.length < 12 ? [whole ? PREVIEW.othersCleared : PREVIEW.othersKept] : []),
  ];
  return (
    <>
      {remarks.length > 0 && (
        <Notice announce>
          {remarks.map((remark) => (
            <p key={remark.en}>{t(remark)}</p>
          ))}
        </Notice>
      )}
      <ReadingsTable readings={readings} />
      <div className={styles.confirm}>
        <Button
          look="primary"
          onClick={() => onApply(withReadings(whole ? BLANK_INPUTS.months : months, readings))}
        >
          {t(PREVIEW.apply)}
        </Button>
        <Button onClick={onCancel}>{t(CONTROLS.cancel)}</Button>
      </div>
    </>
  );
}
