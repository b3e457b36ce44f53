import type { ComponentProps, KeyboardEvent, ReactElement, ReactNode } from 'react';
import { calendarMonthName } from '../../i18n/format.ts';
import { useT } from '../state/hooks.ts';
import styles from './MonthFields.module.css';
import { NumberInput } from './NumberInput.tsx';

function nextOnEnter({ key, nativeEvent, target, currentTarget }: KeyboardEvent): void {
  if (key !== 'Enter' || nativeEvent.isComposing || !(target instanceof HTMLInputElement)) return;
  const fields = [...currentTarget.querySelectorAll('input')];
  fields[fields.indexOf(target) + 1]?.focus();
}

/** Twelve `MonthField`s. A message after one takes a whole line, which the grid puts under that month's row. */
export function MonthFields({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <div role="presentation" className={styles.months} onKeyDown={nextOnEnter}>
      {children}
    </div>
  );
}

interface Props extends ComponentProps<typeof NumberInput> {
  readonly id: string;
  readonly calendarMonth: number;
  /** A word beside the month's name. */
  readonly note?: ReactNode;
  /** A figure under the field. */
  readonly under?: ReactNode;
}

export function MonthField({ calendarMonth, note, under, ...input }: Props): ReactElement {
  const t = useT();
  return (
    <div>
      <div className={styles.name}>
        <label htmlFor={input.id}>{t(calendarMonthName(calendarMonth))}</label>
        {note}
      </div>
      <NumberInput enterKeyHint="next" {...input} />
      {under}
    </div>
  );
}
