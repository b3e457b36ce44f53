import type { ReactElement } from 'react';
import type { Day } from '../../engine/calendar.ts';
import type { Plan } from '../../engine/tariff.ts';
import { sizeName, SLIP_FIELDS } from '../../i18n/ask/form.ts';
import { dayName, perVolume, span, volume, yen } from '../../i18n/format.ts';
import { say, type Text } from '../../i18n/text.ts';
import { PREVIEW } from '../../i18n/usage/preview.ts';
import type { SlipFacts } from '../../usage/files/outcome.ts';
import type { Reading } from '../../usage/reading.ts';
import { Facts } from '../controls/Facts.tsx';
import layout from '../controls/layout.module.css';
import { useT } from '../state/hooks.ts';

interface Props {
  readonly reading: Reading;
  readonly facts: SlipFacts;
  /** The supplier's plan that the slip names. */
  readonly plan?: Plan;
}

const unbroken = (day: Day): Text => say(dayName(day).ja, dayName(day).en.replaceAll(' ', '\u00a0'));

/** All else that was read from a slip, so that it can be held against the paper. */
export function SlipDetails({ reading, facts: { meter, planName }, plan }: Props): ReactElement | null {
  const t = useT();
  const { periodStart, periodEnd, yearAgo, unitPrice, basicCharge } = reading;
  const rows: [Text, Text | string | undefined][] = [
    periodStart && periodEnd
      ? [PREVIEW.period, span(unbroken(periodStart), unbroken(periodEnd))]
      : [PREVIEW.readOn, periodEnd && dayName(periodEnd)],
    [SLIP_FIELDS.yearAgo.label, yearAgo && volume(yearAgo)],
    [PREVIEW.basicCharge, basicCharge && yen(basicCharge, 2)],
    [PREVIEW.unitPrice, unitPrice && perVolume(unitPrice)],
    [PREVIEW.meter, meter && sizeName(meter.toString())],
    [PREVIEW.plan, plan?.latest.name ?? planName],
  ];
  const read = rows.flatMap(([label, value]) => (value ? [{ label, value }] : []));
  if (read.length === 0) return null;
  return (
    <>
      <Facts rows={read} />
      {planName && !plan && <p className={layout.muted}>{t(PREVIEW.planUnmatched)}</p>}
    </>
  );
}
