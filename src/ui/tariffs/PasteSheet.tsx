import { useMemo, useState, type ReactElement } from 'react';
import { PRICES } from '../../i18n/entered/prices.ts';
import {
  COLUMN_CONFLICTS,
  columnName,
  columnSample,
  describeSheetProblem,
  TABLE,
} from '../../i18n/entered/table.ts';
import type { Text } from '../../i18n/text.ts';
import { MOST_SHEET_CHARACTERS, type Stated } from '../../entered/price-sheet.ts';
import { chosenColumn, readParts, takeParts, type TakenPart } from '../../entered/sheet-seasons.ts';
import { Button } from '../controls/Button.tsx';
import { Choices } from '../controls/Choices.tsx';
import { FieldError } from '../controls/Field.tsx';
import layout from '../controls/layout.module.css';
import { TextField } from '../controls/TextField.tsx';
import { useT } from '../state/language.tsx';
import styles from './tariffs.module.css';

interface Props {
  readonly text: string;
  readonly onType: (text: string) => void;
  readonly stated: Stated;
  /** It is pasted as the whole year, so its own headings may divide it into seasons. */
  readonly whole?: boolean;
  readonly onTake: (parts: readonly TakenPart[], stated: Stated) => void;
}

const UNCHOSEN = { basic: '', unit: '' };

export function PasteSheet({ text, onType, stated, whole, onTake }: Props): ReactElement {
  const t = useT();
  const [chosen, setChosen] = useState(UNCHOSEN);
  const [tried, setTried] = useState(false);
  const parts = useMemo(() => readParts(text, Boolean(whole)), [text, whole]);
  const sheet = parts[0]?.sheet;
  const problem = parts.find((part) => part.problem)?.problem;
  const { taken, said, conflict } = takeParts(parts, chosen, stated);

  const question = (role: 'basic' | 'unit', label: Text): ReactElement | undefined =>
    sheet && sheet[role].length > 1 ? (
      <Choices
        label={label}
        error={tried && !chosenColumn(sheet[role], chosen[role]) ? PRICES.mustPick : undefined}
        options={sheet[role].map((each, index) => ({
          value: String(index),
          label: columnName(each, index),
          note: columnSample(each),
        }))}
        value={chosen[role]}
        onChange={(index) => setChosen({ ...chosen, [role]: index })}
      />
    ) : undefined;

  return (
    <div className={styles.box}>
      <TextField
        label={TABLE.pasteField}
        hint={TABLE.pasteHint}
        error={tried && problem ? describeSheetProblem(problem) : undefined}
        rows={5}
        // One more than the limit, so that text which the browser cut short is refused.
        maxLength={MOST_SHEET_CHARACTERS + 1}
        value={text}
        onChange={(typed) => {
          onType(typed);
          setChosen(UNCHOSEN);
          setTried(false);
        }}
      />
      {question('basic', TABLE.whichBasic)}
      {question('unit', TABLE.whichUnit)}
      {conflict && <FieldError error={COLUMN_CONFLICTS[conflict]} />}
      <div className={layout.row}>
        <Button
          look="primary"
          onClick={() => (taken.length === parts.length ? onTake(taken, said) : setTried(true))}
        >
          {t(TABLE.take)}
        </Button>
      </div>
    </div>
  );
}
