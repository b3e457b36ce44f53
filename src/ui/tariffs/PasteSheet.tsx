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
import type { BandDraft } from '../../entered/documents.ts';
import {
  MOST_SHEET_CHARACTERS,
  readPriceSheet,
  takeColumns,
  type PriceColumn,
  type Stated,
} from '../../entered/price-sheet.ts';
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
  readonly onTake: (bands: BandDraft[], stated: Stated) => void;
}

const UNCHOSEN = { basic: '', unit: '' };

export function PasteSheet({ text, onType, stated, onTake }: Props): ReactElement {
  const t = useT();
  const [chosen, setChosen] = useState(UNCHOSEN);
  const [tried, setTried] = useState(false);
  const { sheet, problem } = useMemo(() => readPriceSheet(text), [text]);

  const column = (role: 'basic' | 'unit'): PriceColumn | undefined =>
    sheet?.[role].find((_, index, all) => all.length === 1 || String(index) === chosen[role]);
  const [basic, unit] = [column('basic'), column('unit')];
  const taken = sheet && basic && unit && takeColumns(sheet, basic, unit, stated);

  const question = (role: 'basic' | 'unit', label: Text): ReactElement | undefined =>
    sheet && sheet[role].length > 1 ? (
      <Choices
        label={label}
        error={tried && !column(role) ? PRICES.mustPick : undefined}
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
      {typeof taken === 'string' && <FieldError error={COLUMN_CONFLICTS[taken]} />}
      <div className={layout.row}>
        <Button
          look="primary"
          onClick={() => (typeof taken === 'object' ? onTake(taken.bands, taken.stated) : setTried(true))}
        >
          {t(TABLE.take)}
        </Button>
      </div>
    </div>
  );
}
