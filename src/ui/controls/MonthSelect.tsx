import type { ReactElement } from 'react';
import type { Month } from '../../engine/calendar.ts';
import { monthName } from '../../i18n/format.ts';
import type { FieldProps } from './Field.tsx';
import { Select } from './Select.tsx';

interface Props extends FieldProps {
  readonly months: readonly Month[];
  readonly value: Month;
  readonly onChange: (month: Month) => void;
}

/** A list, because Safari and Firefox on a computer have no month input. */
export function MonthSelect({ months, ...rest }: Props): ReactElement {
  const offered = months.includes(rest.value) ? months : [rest.value, ...months];
  return <Select {...rest} options={offered.map((month) => ({ value: month, label: monthName(month) }))} />;
}
