import { useState, type ReactElement } from 'react';
import { HANDOVER } from '../../i18n/answer/sending.ts';
import type { FieldProps } from '../controls/Field.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useSetting, writeSetting, type SettingName } from '../state/settings.ts';

interface Props extends FieldProps {
  readonly name: SettingName;
  readonly maxLength: number;
}

/** Stores what is typed at once. */
export function SettingField({ name, error, ...field }: Props): ReactElement {
  const value = useSetting(name);
  const [stored, setStored] = useState(true);
  return (
    <TextField
      {...field}
      value={value}
      error={error ?? (stored ? undefined : HANDOVER.notStored)}
      onChange={(text) => setStored(writeSetting(name, text))}
    />
  );
}
