import type { ReactElement } from 'react';
import { addMonths, monthOf, monthsBetween, monthsFrom, type Month } from '../../engine/calendar.ts';
import { monthName } from '../../i18n/format.ts';
import type { Text } from '../../i18n/text.ts';
import { useToday } from '../state/hooks.ts';
import type { FieldProps } from './Field.tsx';
import { Select } from './Select.tsx';

interface Props extends FieldProps {
  /** Default: next month, whose prices are announced ahead, and back for seven years. */
  readonly months?: readonly Month[];
  /** The default list starts at this month instead, if it is later. */
  readonly until?: Month;
  /** What '' stands for, where that is a choice. */
  readonly blank?: Text;
  readonly value: Month;
  readonly onChange: (month: Month) => void;
}

const USUAL_MONTHS = 90;

/** A list, because Safari and Firefox on a computer have no month input. */
export function MonthSelect({ months, until = '', blank, ...rest }: Props): ReactElement {
  const first = addMonths(monthOf(useToday()), 2 - USUAL_MONTHS);
  const count = Math.max(USUAL_MONTHS, until ? monthsBetween(first, until) + 1 : 0);
  const listed = months ?? monthsFrom(first, count).toReversed();
  const offered = !rest.value || listed.includes(rest.value) ? listed : [rest.value, ...listed];
  const options = offered.map((month) => ({ value: month, label: monthName(month) }));
  return <Select {...rest} options={blank ? [{ value: '', label: blank }, ...options] : options} />;
}
