import type { ReactElement } from 'react';
import { HANDOVER } from '../../i18n/answer/sending.ts';
import type { FieldProps } from '../controls/Field.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useActions, useAppState, useSetting } from '../state/hooks.ts';
import type { Setting } from '../state/state.ts';

interface Props extends FieldProps {
  readonly name: Setting;
  readonly maxLength: number;
}

/** Stores what is typed at once. */
export function SettingField({ name, error, ...field }: Props): ReactElement {
  const value = useSetting(name);
  const { setSetting } = useActions();
  const unstored = useAppState(({ notices }) => notices.settingsUnstored);
  return (
    <TextField
      {...field}
      value={value}
      error={error ?? (unstored && value ? HANDOVER.notStored : undefined)}
      onChange={(text) => setSetting(name, text)}
    />
  );
}
