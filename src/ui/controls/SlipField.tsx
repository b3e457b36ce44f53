import type { ReactElement } from 'react';
import type { SlipFigure } from '../../advice/slip.ts';
import { calendarMonthOf } from '../../engine/calendar.ts';
import { SLIP_FIELDS } from '../../i18n/ask/form.ts';
import { UNITS } from '../../i18n/controls.ts';
import type { Text } from '../../i18n/text.ts';
import { readingMonth } from '../../usage/estimate.ts';
import { useToday } from '../state/hooks.ts';
import { usePasteToRead } from '../state/paste.ts';
import { useSlip } from '../state/slip.ts';
import { DateField } from './DateField.tsx';
import { NumberField } from './NumberField.tsx';

const VOLUME = { quantity: 'usage', unit: UNITS.volume } as const;
const NUMBERS = {
  usage: VOLUME,
  previous: VOLUME,
  yearAgo: VOLUME,
  amount: { quantity: 'amount', unit: UNITS.yen },
  basicCharge: { quantity: 'basicCharge', unit: UNITS.yen },
  unitPrice: { quantity: 'unitPrice', unit: UNITS.yenPerVolume },
} as const;

export const slipFieldId = (figure: SlipFigure | 'month'): string => `slip-${figure}`;

/** One figure of the slip at hand. Whichever screen shows it, it is the same input. */
export function SlipField({
  figure,
  error,
}: {
  readonly figure: SlipFigure;
  readonly error?: Text;
}): ReactElement {
  const today = useToday();
  const { entry, text, type, open } = useSlip();
  const paste = usePasteToRead({
    firstMonth: calendarMonthOf(entry.month),
    onApplied: (latest) => open({ month: readingMonth(latest, today) }),
  });
  const field = { ...SLIP_FIELDS[figure], id: slipFieldId(figure), error, value: text(figure) };
  const onChange = (typed: string): void => void (typed !== field.value && type(figure, typed));
  return figure === 'periodStart' || figure === 'periodEnd' ? (
    <DateField {...field} onChange={onChange} />
  ) : (
    <NumberField {...field} {...NUMBERS[figure]} onChange={onChange} onPaste={paste} />
  );
}
