import { useState, type ReactElement } from 'react';
import { HANDOVER } from '../../i18n/handover/sending.ts';
import type { FieldProps } from '../controls/Field.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useSettings, type SettingName } from './settings.ts';

interface Props extends FieldProps {
  readonly name: SettingName;
  readonly maxLength: number;
  readonly onChange?: (text: string) => void;
}

/** Stores what is typed at once. */
export function SettingField({ name, error, onChange, ...field }: Props): ReactElement {
  const { read, write } = useSettings();
  const [{ value, stored }, set] = useState(() => ({ value: read(name), stored: true }));
  return (
    <TextField
      {...field}
      value={value}
      error={error ?? (stored ? undefined : HANDOVER.notStored)}
      onChange={(text) => {
        set({ value: text, stored: write(name, text) });
        onChange?.(text);
      }}
    />
  );
}
