import { useEffect, useState, type ReactElement } from 'react';
import { toMonth } from '../../engine/calendar.ts';
import { CONTROLS } from '../../i18n/controls.ts';
import { calendarMonthName, monthName, volume, yen } from '../../i18n/format.ts';
import { describeAmbiguity, describeReadNote, describeReadProblem, readAs } from '../../i18n/usage/files.ts';
import { namesOtherSupplier, PREVIEW, willReplace } from '../../i18n/usage/preview.ts';
import { readingMonth } from '../../usage/estimate.ts';
import { readUsageFile, readUsageText } from '../../usage/files/index.ts';
import { MAX_FILE_BYTES } from '../../usage/files/limits.ts';
import type { ReadOutcome } from '../../usage/files/outcome.ts';
import type { Reading } from '../../usage/reading.ts';
import { otherSupplierNamed, planNamed } from '../../usage/slip-facts.ts';
import { BLANK_INPUTS, withReadings, type Inputs } from '../../advice/inputs.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { Table } from '../controls/Table.tsx';
import { useEvaluation, useInputs, useT, useToday } from '../state/hooks.ts';
import type { UsageSource } from '../state/paste.ts';
import styles from './ask.module.css';
import { SlipDetails } from './SlipDetails.tsx';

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
  readonly onApply: (read: Partial<Inputs>, year: boolean) => void;
  readonly onCancel: () => void;
}

/** Shows what was read before it replaces anything. A file's table stands for the whole year, a slip or a paste for its own months. */
export default function UsagePreview({ source, onApply, onCancel }: Props): ReactElement {
  const t = useT();
  const today = useToday();
  const inputs = useInputs();
  const { customer } = useEvaluation();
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
    const dial = outcome.reason === 'dial';
    return (
      <>
        <p role="status">{t(describeAmbiguity(outcome))}</p>
        {(dial ? outcome.choices.toReversed() : outcome.choices).map(({ id, label, meaning, samples }) => (
          <Button key={id} onClick={() => setColumn(id)}>
            {dial ? t(readAs(meaning)) : label}{' '}
            {!dial && <span className={layout.muted}>({samples.join(', ')}…)</span>}
          </Button>
        ))}
      </>
    );
  }

  const { readings, notes, slip } = outcome;
  const whole = source instanceof File && !slip;
  const [latest] = readings.toSorted((a, b) => readingMonth(b, today).localeCompare(readingMonth(a, today)));
  const other = customer && slip && otherSupplierNamed(customer.supplier, slip);
  const plan = customer && !other && slip?.planName ? planNamed(customer.supplier, slip.planName) : undefined;
  const apply = (): void => {
    onApply(
      {
        months: withReadings(whole ? BLANK_INPUTS.months : inputs.months, readings),
        ...(slip?.meter && { meter: slip.meter.toString(), meterUnknown: false }),
        ...(plan && plan.id !== inputs.plan && { plan: plan.id, discount: '' }),
      },
      readings.length > 2,
    );
    if (latest && !(source instanceof File)) source.onApplied?.(latest);
  };
  const typed = inputs.months.flatMap(({ usage, amount }, index) =>
    usage || amount ? [{ usage, month: index + 1 }] : [],
  );
  const readIn = (month: number): Reading | undefined =>
    readings.find(({ calendarMonth }) => calendarMonth === month);
  const replaced = typed.filter(
    ({ usage, month }) => readIn(month) && readIn(month)?.usage?.toString() !== usage,
  );
  const remarks = [
    ...(customer && other ? [namesOtherSupplier(other, customer.supplier.name)] : []),
    ...notes.map(describeReadNote),
    ...(replaced.length > 0 ? [willReplace(replaced.map(({ month }) => month))] : []),
    ...(whole && readings.length < 12 ? [PREVIEW.othersCleared] : []),
    ...(!whole && typed.some(({ month }) => !readIn(month)) ? [PREVIEW.othersKept] : []),
  ];
  return (
    <>
      {remarks.length > 0 && (
        <Notice announce>
          {remarks.map((remark, at) => (
            <p key={at}>{t(remark)}</p>
          ))}
        </Notice>
      )}
      <ReadingsTable readings={readings} />
      {slip && latest && <SlipDetails reading={latest} facts={slip} plan={plan} />}
      <div className={styles.confirm}>
        <Button look="primary" onClick={apply}>
          {t(PREVIEW.apply)}
        </Button>
        <Button onClick={onCancel}>{t(CONTROLS.cancel)}</Button>
      </div>
    </>
  );
}
