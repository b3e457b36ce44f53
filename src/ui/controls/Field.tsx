import { useId, type ReactElement, type ReactNode } from 'react';
import type { Text } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import styles from './Field.module.css';

export interface FieldProps {
  readonly label: Text | string;
  readonly hint?: Text;
  readonly error?: Text;
  /** The label stands beside the control where there is room, and the hint is left out. */
  readonly inline?: boolean;
  /** For `reveal`. */
  readonly id?: string;
}

/** What ties a control to its label, hint and error. */
export interface ControlProps {
  readonly id: string;
  readonly 'aria-describedby'?: string;
  readonly 'aria-invalid': boolean;
}

export function FieldError({ id, error }: { readonly id?: string; readonly error: Text }): ReactElement {
  const t = useT();
  return (
    <p id={id} role="alert" className={styles.error}>
      {t(error)}
    </p>
  );
}

export function Field(
  props: FieldProps & { readonly children: (control: ControlProps) => ReactNode },
): ReactElement {
  const t = useT();
  const ownId = useId();
  const { label, error, inline, id = ownId, children } = props;
  const hint = inline ? undefined : props.hint;
  const described = [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(' ');
  return (
    <div className={inline ? styles.inline : styles.field}>
      <label htmlFor={id} className={styles.label}>
        {t(label)}
      </label>
      {hint && (
        <p id={`${id}-hint`} className={styles.hint}>
          {t(hint)}
        </p>
      )}
      {children({ id, 'aria-describedby': described || undefined, 'aria-invalid': Boolean(error) })}
      {error && <FieldError id={`${id}-error`} error={error} />}
    </div>
  );
}
