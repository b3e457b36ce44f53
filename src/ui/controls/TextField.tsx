import type { ChangeEvent, ReactElement } from 'react';
import styles from './Field.module.css';
import { Field, type FieldProps } from './Field.tsx';

interface Props extends FieldProps {
  readonly value: string;
  readonly onChange: (text: string) => void;
  readonly maxLength: number;
  /** Makes it a text area of so many lines. */
  readonly rows?: number;
}

export function TextField({ value, onChange, maxLength, rows, ...field }: Props): ReactElement {
  const shared = {
    value,
    maxLength,
    autoComplete: 'off',
    className: styles.control,
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>): void =>
      onChange(target.value),
  };
  return (
    <Field {...field}>
      {(control) =>
        rows ? <textarea {...control} {...shared} rows={rows} /> : <input {...control} {...shared} />
      }
    </Field>
  );
}
