import type { ClipboardEvent, ReactElement } from 'react';
import type { Quantity } from '../../engine/quantity.ts';
import type { Text } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import styles from './Field.module.css';
import { Field, type FieldProps } from './Field.tsx';
import { faultIn, NumberInput } from './NumberInput.tsx';

interface Props extends FieldProps {
  readonly quantity: Quantity;
  readonly unit?: Text | string;
  readonly value: string;
  readonly onChange: (text: string) => void;
  readonly onPaste?: (event: ClipboardEvent) => void;
}

/** Says by itself why its text is not a number. `error` is for any further objection. */
export function NumberField({
  quantity,
  unit,
  value,
  onChange,
  onPaste,
  error,
  ...field
}: Props): ReactElement {
  const t = useT();
  return (
    <Field {...field} error={faultIn(value, quantity) ?? error}>
      {(control) => (
        <div className={styles.withUnit}>
          <NumberInput {...control} quantity={quantity} value={value} onChange={onChange} onPaste={onPaste} />
          {unit && <span className={styles.unit}>{t(unit)}</span>}
        </div>
      )}
    </Field>
  );
}
