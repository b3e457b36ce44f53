import { useState, type ReactElement, type SyntheticEvent } from 'react';
import { isDay, type Day } from '../../engine/calendar.ts';
import { notADate } from '../../i18n/controls.ts';
import styles from './Field.module.css';
import { Field, type FieldProps } from './Field.tsx';

/** What a `DateField` reports for a half-typed or impossible date, which the browser itself reports as blank. */
const UNREADABLE = '?';

interface Props extends FieldProps {
  /** A day, '' when blank, or other text that fails `isDay`. */
  readonly value: Day;
  readonly onChange: (day: Day) => void;
}

export function DateField({ value, onChange, error, ...field }: Props): ReactElement {
  const [typing, setTyping] = useState(false);
  const report = ({ currentTarget }: SyntheticEvent<HTMLInputElement>): void =>
    onChange(currentTarget.validity.badInput ? UNREADABLE : currentTarget.value);
  const unreadable = value !== '' && !isDay(value);
  return (
    <Field {...field} error={unreadable && !typing ? notADate(field.label) : error}>
      {(control) => (
        <input
          {...control}
          type="date"
          max="2999-12-31"
          className={styles.control}
          value={value === UNREADABLE ? '' : value}
          onChange={report}
          onFocus={() => setTyping(true)}
          onBlur={(event) => {
            setTyping(false);
            report(event);
          }}
        />
      )}
    </Field>
  );
}
