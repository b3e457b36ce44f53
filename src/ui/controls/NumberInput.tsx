import { useState, type ComponentProps, type ReactElement } from 'react';
import { LIMITS, type Quantity } from '../../engine/quantity.ts';
import { numberFault } from '../../i18n/numbers.ts';
import type { Text } from '../../i18n/text.ts';
import { readNumber } from '../../usage/number.ts';
import { LONGEST_TYPED } from '../../advice/inputs.ts';
import styles from './Field.module.css';

interface Props extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly quantity: Quantity;
  readonly value: string;
  readonly onChange: (text: string) => void;
}

export function faultIn(text: string, quantity: Quantity): Text | undefined {
  const { fault } = readNumber(text, quantity);
  return fault && numberFault(fault, quantity, text);
}

/** The input under every typed number. It never rewrites the text, and reports none while an IME is composing. */
export function NumberInput({ quantity, value, onChange, ...rest }: Props): ReactElement {
  const [composing, setComposing] = useState<string>();
  return (
    <input
      type="text"
      // A phone's decimal keypad has no minus sign.
      inputMode={LIMITS[quantity].min < 0 ? 'text' : 'decimal'}
      autoComplete="off"
      maxLength={LONGEST_TYPED}
      className={styles.number}
      value={composing ?? value}
      onCompositionStart={() => setComposing(value)}
      onChange={({ target }) =>
        composing === undefined ? onChange(target.value) : setComposing(target.value)
      }
      onCompositionEnd={({ currentTarget }) => {
        setComposing(undefined);
        onChange(currentTarget.value);
      }}
      {...rest}
    />
  );
}
