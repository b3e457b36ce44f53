import { useId, type ReactElement, type ReactNode } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import type { Text } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import styles from './Choices.module.css';
import fieldStyles from './Field.module.css';
import { FieldError, type FieldProps } from './Field.tsx';
import { Select, type Option } from './Select.tsx';

interface Props<Value extends string> extends FieldProps {
  readonly options: readonly (Option<Value> & { readonly note?: Text })[];
  readonly value: string;
  readonly onChange: (value: Value) => void;
  readonly children?: ReactNode;
}

/** Radio buttons as large targets: chips, or one card a line when the options have notes. `inline`, it is a list. */
export function Choices<Value extends string>(props: Props<Value>): ReactElement {
  const t = useT();
  const name = useId();
  const { label, hint, error, id, inline, options, value, onChange, children } = props;
  if (inline) {
    const unanswered = value === '' ? [{ value, label: CONTROLS.unanswered }] : [];
    return (
      <>
        <Select
          {...{ label, error, id, inline, value }}
          options={[...unanswered, ...options]}
          onChange={(chosen) => onChange(chosen as Value)}
        />
        {children}
      </>
    );
  }
  return (
    <fieldset id={id} aria-describedby={hint && `${name}-hint`}>
      <legend className={fieldStyles.label}>{t(label)}</legend>
      <div className={styles.body}>
        {hint && (
          <p id={`${name}-hint`} className={fieldStyles.hint}>
            {t(hint)}
          </p>
        )}
        <div className={options.some(({ note }) => note) ? styles.cards : styles.chips}>
          {options.map((option) => (
            <label key={option.value} className={option.value === value ? styles.chosen : styles.choice}>
              <input
                type="radio"
                name={name}
                checked={option.value === value}
                onChange={() => onChange(option.value)}
              />
              <span className={styles.words}>
                <span>{t(option.label)}</span>{' '}
                {option.note && <span className={styles.note}>{t(option.note)}</span>}
              </span>
            </label>
          ))}
        </div>
        {children}
        {error && <FieldError error={error} />}
      </div>
    </fieldset>
  );
}
