import type { ReactElement } from 'react';
import { choicesOf, isOptional, limitsOf } from '../../catalog/schema-parts.ts';
import { CALENDAR_MONTHS } from '../../engine/calendar.ts';
import type { Quantity } from '../../engine/quantity.ts';
import type { NameDraft } from '../../entered/documents.ts';
import { UNITS } from '../../i18n/controls.ts';
import { PRICES } from '../../i18n/entered/prices.ts';
import { TABLE } from '../../i18n/entered/table.ts';
import { calendarMonthName } from '../../i18n/format.ts';
import type { Text } from '../../i18n/text.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Choices } from '../controls/Choices.tsx';
import fieldStyles from '../controls/Field.module.css';
import { FieldError, type FieldProps } from '../controls/Field.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import type { Option } from '../controls/Select.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useLanguage, useT } from '../state/hooks.ts';
import { errorOf, type Slot } from './slot.ts';
import styles from './tariffs.module.css';

// Each of these takes its limits, its choices and its error from its slot.

interface Props<Value> extends FieldProps {
  readonly slot: Slot<Value>;
  /** The words for each value that the format allows. */
  readonly names?: Readonly<Record<string, Text | undefined>>;
}

const UNIT_OF: Partial<Record<Quantity, Text | string>> = {
  bandEdge: TABLE.upToUnit,
  basicCharge: UNITS.yen,
  amount: UNITS.yen,
  unitPrice: UNITS.yenPerVolume,
  adjustment: UNITS.yenPerVolume,
  fuelPrice: UNITS.yenPerTonne,
  percent: '%',
  output: 'W',
};

const optionsOf = (values: readonly string[], names: Props<unknown>['names']): Option<string>[] =>
  values.map((value) => ({ value, label: names?.[value] ?? value }));

/** A figure or a text. A name that a file gives in both languages keeps the one that is not on screen, unless it is cleared. */
export function Typed<Value extends NameDraft | undefined>({
  slot,
  error,
  ...field
}: Props<Value>): ReactElement {
  const [language, t] = [useLanguage(), useT()];
  const { value = '', schema } = slot;
  const { quantity, length = 60 } = limitsOf(schema);
  const shared = {
    ...field,
    error: errorOf(slot) ?? error,
    value: t(value),
    onChange: (text: string): void =>
      slot.set((typeof value === 'string' || !text.trim() ? text : { ...value, [language]: text }) as Value),
  };
  return quantity ? (
    <NumberField {...shared} quantity={quantity} unit={UNIT_OF[quantity]} />
  ) : (
    <TextField {...shared} maxLength={length} />
  );
}

/** One of the format's choices. A field that may be left out offers `names['']` for that. */
export function Chosen<Value extends string | undefined>({
  slot,
  names,
  ...field
}: Props<Value>): ReactElement {
  return (
    <Choices
      {...field}
      error={errorOf(slot) && PRICES.mustPick}
      options={optionsOf([...(isOptional(slot.schema) ? [''] : []), ...choicesOf(slot.schema)], names)}
      value={slot.value ?? ''}
      onChange={(value) => slot.set((value || undefined) as Value)}
    />
  );
}

/** An optional field that is either left out or has its first choice, such as `true`. */
export function Ticked<Value extends string | undefined>({ slot, label }: Props<Value>): ReactElement {
  const [on] = choicesOf(slot.schema);
  return (
    <Checkbox
      label={label}
      checked={slot.value === on}
      onChange={(checked) => slot.set((checked ? on : undefined) as Value)}
    />
  );
}

/** Any of the format's choices. A list with no choices of its own is one of calendar months. */
export function Checked<Value extends readonly string[] | undefined>({
  slot,
  label,
  names,
}: Props<Value>): ReactElement {
  const t = useT();
  const choices = choicesOf(slot.schema);
  const options =
    choices.length > 0
      ? optionsOf(choices, names)
      : CALENDAR_MONTHS.map((month) => ({ value: String(month), label: calendarMonthName(month) }));
  // A file may write 01 for 1.
  const chosen = options.filter(
    ({ value }) => slot.value?.some((each) => each.replace(/^0/, '') === value) ?? true,
  );
  const toggle = (toggled: Option<string>): string[] =>
    options.filter((each) => chosen.includes(each) !== (each === toggled)).map(({ value }) => value);
  const error = errorOf(slot) && (chosen.length === 0 ? PRICES.mustPick : errorOf(slot));
  return (
    <fieldset>
      <legend className={fieldStyles.label}>{t(label)}</legend>
      <div className={choices.length > 0 ? styles.checks : styles.months}>
        {options.map((option) => (
          <Checkbox
            key={option.value}
            label={option.label}
            checked={chosen.includes(option)}
            onChange={() => slot.set(toggle(option) as readonly string[] as Value)}
          />
        ))}
      </div>
      {error && <FieldError error={error} />}
    </fieldset>
  );
}
