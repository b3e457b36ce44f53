import { useState, type ReactElement } from 'react';
import type { Quantity } from '../../engine/quantity.ts';
import { HOME_FORM } from '../../i18n/ask/form.ts';
import { CONTROLS } from '../../i18n/controls.ts';
import type { Text } from '../../i18n/text.ts';
import { readNumber } from '../../usage/number.ts';
import { Choices } from '../controls/Choices.tsx';
import type { FieldProps } from '../controls/Field.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import type { Option } from '../controls/Select.tsx';

const OTHER = 'other';
const UNKNOWN = 'unknown';

interface Props extends FieldProps {
  readonly quantity: Quantity;
  readonly common: readonly Option<string>[];
  readonly fieldLabel: Text;
  readonly value: string;
  /** The user has said that they do not know. */
  readonly unknown: boolean;
  readonly onChange: (text: string, unknown: boolean) => void;
}

/** A number whose common values are one tap away, with a field for any other. */
export function CommonValues({
  quantity,
  common,
  fieldLabel,
  value,
  unknown,
  onChange,
  ...field
}: Props): ReactElement {
  const [typing, setTyping] = useState(false);
  const number = readNumber(value, quantity).value;
  const match = common.find((option) => number?.eq(option.value));
  const other = typing || (value !== '' && !match);
  const options = [
    ...common,
    { value: OTHER, label: HOME_FORM.otherValue },
    { value: UNKNOWN, label: CONTROLS.unknown },
  ];

  const choose = (choice: string): void => {
    setTyping(choice === OTHER);
    onChange(choice === OTHER || choice === UNKNOWN ? '' : choice, choice === UNKNOWN);
  };
  const type = (text: string): void => {
    setTyping(true);
    onChange(text, false);
  };

  return (
    <Choices
      {...field}
      options={options}
      value={other ? OTHER : unknown ? UNKNOWN : (match?.value ?? '')}
      onChange={choose}
    >
      {other && <NumberField label={fieldLabel} quantity={quantity} value={value} onChange={type} />}
    </Choices>
  );
}
