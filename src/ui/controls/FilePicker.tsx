import { useRef, type ReactElement } from 'react';
import type { Text } from '../../i18n/text.ts';
import { useT } from '../state/hooks.ts';
import { Button } from './Button.tsx';

interface Props {
  readonly label: Text;
  readonly accept: string;
  readonly look?: 'link' | 'primary';
  readonly multiple?: boolean;
  readonly onPick: (files: [File, ...File[]]) => void;
}

export function FilePicker({ label, accept, look, multiple, onPick }: Props): ReactElement {
  const t = useT();
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button look={look} onClick={() => input.current?.click()}>
        {t(label)}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        aria-label={t(label)}
        accept={accept}
        multiple={multiple}
        onChange={({ target }) => {
          const [first, ...rest] = target.files ?? [];
          // Cleared, so that picking the same file again counts as a change.
          target.value = '';
          if (first) onPick([first, ...rest]);
        }}
      />
    </>
  );
}
