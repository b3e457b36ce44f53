import type { ReactElement } from 'react';
import { CALENDAR_MONTHS } from '../../engine/calendar.ts';
import { calendarMonthName } from '../../i18n/format.ts';
import { TABLE } from '../../i18n/entered/table.ts';
import type { NameDraft } from '../../entered/documents.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import fieldStyles from '../controls/Field.module.css';
import { FieldError, type FieldProps } from '../controls/Field.tsx';
import type { Option } from '../controls/Select.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useLanguage, useT } from '../state/hooks.ts';
import styles from './tariffs.module.css';

interface Props<Value> extends FieldProps {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** A name that a file gives in both languages keeps the one that is not on screen, unless it is cleared. */
export function NameField({ value, onChange, ...field }: Props<NameDraft>): ReactElement {
  const [language, t] = [useLanguage(), useT()];
  return (
    <TextField
      {...field}
      maxLength={60}
      value={t(value)}
      onChange={(text) =>
        onChange(typeof value === 'string' || !text.trim() ? text : { ...value, [language]: text })
      }
    />
  );
}

export function Checks<Value extends string>(
  props: Props<Value[]> & { readonly options: readonly Option<Value>[]; readonly grid?: boolean },
): ReactElement {
  const t = useT();
  const { label, error, options, value, onChange, grid } = props;
  return (
    <fieldset>
      <legend className={fieldStyles.label}>{t(label)}</legend>
      <div className={grid ? styles.months : styles.checks}>
        {options.map((option) => (
          <Checkbox
            key={option.value}
            label={option.label}
            checked={value.includes(option.value)}
            onChange={(checked) =>
              onChange(checked ? [...value, option.value] : value.filter((each) => each !== option.value))
            }
          />
        ))}
      </div>
      {error && <FieldError error={error} />}
    </fieldset>
  );
}

const MONTHS = CALENDAR_MONTHS.map((month) => ({ value: String(month), label: calendarMonthName(month) }));

export function MonthChecks({ value, onChange, error }: Omit<Props<string[]>, 'label'>): ReactElement {
  return (
    <Checks
      label={TABLE.months}
      grid
      error={error}
      options={MONTHS}
      // A file may write 01 for 1.
      value={value.map((month) => String(Number(month)))}
      onChange={(months) => onChange(months.toSorted((a, b) => Number(a) - Number(b)))}
    />
  );
}
