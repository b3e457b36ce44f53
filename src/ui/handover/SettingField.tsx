import { useState, type ReactElement } from 'react';
import { HANDOVER } from '../../i18n/handover.ts';
import { readSetting, writeSetting, type SettingName } from '../../visits/link-settings.ts';
import type { FieldProps } from '../controls/Field.tsx';
import { TextField } from '../controls/TextField.tsx';

interface Props extends FieldProps {
  readonly name: SettingName;
  readonly maxLength: number;
  readonly onChange?: (text: string) => void;
}

/** Stores what is typed at once. */
export function SettingField({ name, error, onChange, ...field }: Props): ReactElement {
  const [{ value, stored }, set] = useState(() => ({ value: readSetting(name), stored: true }));
  return (
    <TextField
      {...field}
      value={value}
      error={error ?? (stored ? undefined : HANDOVER.notStored)}
      onChange={(text) => {
        set({ value: text, stored: writeSetting(name, text) });
        onChange?.(text);
      }}
    />
  );
}
