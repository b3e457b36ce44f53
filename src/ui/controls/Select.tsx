import type { ReactElement } from 'react';
import type { Text } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import styles from './Field.module.css';
import { Field, type FieldProps } from './Field.tsx';

export interface Option<Value extends string> {
  readonly value: Value;
  readonly label: Text | string;
}

interface Props<Value extends string> extends FieldProps {
  readonly options: readonly Option<Value>[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function Select<Value extends string>({
  options,
  value,
  onChange,
  ...field
}: Props<Value>): ReactElement {
  const t = useT();
  // A stored value that is no longer offered stays in view, and is not silently taken for the first option.
  const shown = options.some((option) => option.value === value)
    ? options
    : [{ value, label: value }, ...options];
  return (
    <Field {...field}>
      {(control) => (
        <select
          {...control}
          className={styles.control}
          value={value}
          onChange={({ target }) => onChange(target.value as Value)}
        >
          {shown.map((option) => (
            <option key={option.value} value={option.value}>
              {t(option.label)}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
