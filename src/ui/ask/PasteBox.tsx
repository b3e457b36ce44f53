import type { ReactElement } from 'react';
import { USAGE_FORM } from '../../i18n/ask/form.ts';
import { MAX_FILE_BYTES } from '../../usage/files/limits.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { TextField } from '../controls/TextField.tsx';
import { useForm, useT } from '../state/hooks.ts';
import { useImport } from '../state/paste.ts';

const LONGEST_MEND = 20;

/** The text stays here until it is accepted, so that a refused one can be mended. */
export function PasteBox(): ReactElement {
  const t = useT();
  const open = useImport();
  const [text, setText] = useForm('pasted', '');
  const read = (whole: string): void => open({ text: whole, onApplied: () => setText('') });
  return (
    <div
      className={layout.tight}
      onPaste={(event) => {
        const pasted = event.clipboardData.getData('text/plain');
        // A word or a figure mends the text that is there. Anything longer is another slip.
        if (pasted.trim() === '' || (text.trim() !== '' && pasted.length < LONGEST_MEND)) return;
        event.preventDefault();
        if (pasted.length <= MAX_FILE_BYTES) setText(pasted);
        read(pasted);
      }}
    >
      <TextField
        label={USAGE_FORM.pasteHere}
        hint={USAGE_FORM.photoHint}
        rows={3}
        maxLength={MAX_FILE_BYTES}
        value={text}
        onChange={setText}
      />
      {text.trim() !== '' && (
        <div className={layout.row}>
          <Button onClick={() => read(text)}>{t(USAGE_FORM.readPasted)}</Button>
        </div>
      )}
    </div>
  );
}
