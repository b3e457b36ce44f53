import { useMemo, useRef, useState, type ReactElement } from 'react';
import { PRICES } from '../../i18n/entered/prices.ts';
import {
  bandsTaken,
  COLUMN_CONFLICTS,
  columnName,
  columnSample,
  describeSheetProblem,
  givenMonths,
  pagePlanName,
  pagePlanSample,
  seasonMonths,
  TABLE,
} from '../../i18n/entered/table.ts';
import type { Text } from '../../i18n/text.ts';
import { MOST_SHEET_CHARACTERS, type Stated } from '../../entered/price-sheet.ts';
import { mentionsDiscount, readPage, seasonsNamed } from '../../entered/price-page/page.ts';
import {
  plainestColumns,
  takeParts,
  type Chosen,
  type TakenPart,
  type Told,
} from '../../entered/sheet-parts.ts';
import { Button } from '../controls/Button.tsx';
import { Choices } from '../controls/Choices.tsx';
import { FieldError } from '../controls/Field.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useT } from '../state/hooks.ts';
import { changeThenFocus } from './focus.ts';
import { PickFigures } from './PickFigures.tsx';
import styles from './tariffs.module.css';

interface Props {
  readonly text: string;
  readonly onType: (text: string) => void;
  readonly stated: Stated;
  /** The text is pasted as the whole year, so its own headings may divide it into seasons. */
  readonly whole: boolean;
  /** The box stands open, since there are no prices yet. */
  readonly wanted: boolean;
  readonly onTake: (parts: readonly TakenPart[], told: Told) => void;
}

function PasteBox({ text, onType, stated, whole, onTake }: Props): ReactElement {
  const t = useT();
  const [picked, setPicked] = useState<Partial<Chosen> & { plan?: string; season?: string }>({});
  const [tried, setTried] = useState(false);
  const plans = useMemo(() => readPage(text, whole), [text, whole]);
  const several = plans.length > 1;
  const plan = plans.find((_, index) => !several || String(index) === picked.plan);
  const parts = plan?.parts ?? [];
  const sheet = parts[0]?.sheet;
  const problem = parts.find((part) => part.problem)?.problem;
  const chosen = { ...plainestColumns(sheet, stated), ...picked };
  const { taken, said, conflict } = takeParts(parts, chosen, stated);

  const seasons = useMemo(() => (whole ? seasonsNamed(text) : []), [text, whole]);
  const pickable = problem && !['too-long', 'daily-basic'].includes(problem.code);
  // A table is never taken for the whole year in silence, if its page names a season.
  const asksSeason = seasons.length > 0 && parts.length === 1 && !problem && !parts[0]?.months;
  const answered = asksSeason ? seasons[Number(picked.season)] : undefined;
  const given = taken.map(({ months, bands }) => ({
    bands,
    months: whole ? (answered ?? months) : undefined,
  }));
  const ready = plan && taken.length === parts.length && (!asksSeason || picked.season !== undefined);

  const hand = (read: readonly TakenPart[]): void =>
    onTake(read, { stated: said, name: plan?.name, discount: mentionsDiscount(text) });
  const take = (): void => (ready ? hand(given) : setTried(true));
  const question = (role: keyof Chosen, label: Text): ReactElement | undefined =>
    sheet && sheet[role].length > 1 ? (
      <Choices
        label={label}
        error={tried && !chosen[role] ? PRICES.mustPick : undefined}
        options={sheet[role].map((each, index) => ({
          value: String(index),
          label: columnName(each, index),
          note: columnSample(each),
        }))}
        value={chosen[role]}
        onChange={(index) => setPicked({ ...picked, [role]: index })}
      />
    ) : undefined;

  return (
    <div className={styles.box}>
      <TextField
        label={TABLE.pasteField}
        hint={TABLE.pasteHint}
        error={tried && problem && !several ? describeSheetProblem(problem) : undefined}
        rows={5}
        // The box takes one more than the limit, so that text which the browser cut short is refused.
        maxLength={MOST_SHEET_CHARACTERS + 1}
        value={text}
        onChange={(typed) => {
          onType(typed);
          setPicked({});
          setTried(false);
        }}
      />
      {several && (
        <Choices
          label={TABLE.whichTable}
          error={problem ? describeSheetProblem(problem) : tried && !plan ? PRICES.mustPick : undefined}
          options={plans.map((each, index) => ({
            value: String(index),
            label: pagePlanName(each, plans),
            note: pagePlanSample(each),
          }))}
          value={picked.plan ?? ''}
          onChange={(index) => setPicked({ plan: index })}
        />
      )}
      {question('basic', TABLE.whichBasic)}
      {question('unit', TABLE.whichUnit)}
      {asksSeason && (
        <Choices
          label={TABLE.whichSeason}
          error={tried && !picked.season ? PRICES.mustPick : undefined}
          options={[
            ...seasons.map((months, index) => ({
              value: String(index),
              label: months.length > 0 ? seasonMonths(months) : TABLE.ownMonths,
            })),
            { value: 'all', label: TABLE.allYear },
          ]}
          value={picked.season ?? ''}
          onChange={(season) => setPicked({ ...picked, season })}
        />
      )}
      {whole && ready && !asksSeason && (
        <p role="status">{given.map(({ months }) => t(givenMonths(months))).join(' / ')}</p>
      )}
      {conflict && <FieldError error={COLUMN_CONFLICTS[conflict]} />}
      <div className={layout.row}>
        <Button look="primary" onClick={take}>
          {t(TABLE.take)}
        </Button>
      </div>
      {(tried || several) && pickable && (
        <PickFigures
          key={text}
          text={text}
          onPicked={(bands) => hand([{ bands, months: seasons.length > 0 ? [] : undefined }])}
        />
      )}
    </div>
  );
}

/** The way to paste a table: a button, then the box, and then what was read. */
export function PasteSheet(props: Props): ReactElement {
  const t = useT();
  const frame = useRef<HTMLDivElement>(null);
  const [opened, setOpened] = useState(false);
  const [taken, setTaken] = useState<Stated>();
  const open = (): void =>
    changeThenFocus(
      () => setOpened(true),
      () => frame.current?.querySelector('textarea'),
    );
  const take: Props['onTake'] = (parts, told) =>
    changeThenFocus(
      () => {
        props.onTake(parts, told);
        setTaken(told.stated);
        setOpened(false);
      },
      // The focus does not go to a field, which would bring up a phone's keyboard over the figures.
      () => frame.current,
    );
  return (
    <div ref={frame} tabIndex={-1} className={layout.tight}>
      {opened || props.wanted || props.text ? (
        <>
          <PasteBox {...props} onTake={take} />
          <p className={layout.muted}>{t(TABLE.orType)}</p>
        </>
      ) : (
        <>
          {taken && <Notice announce>{t(bandsTaken(taken))}</Notice>}
          <div className={layout.row}>
            <Button onClick={open}>{t(props.whole ? TABLE.paste : TABLE.pasteSeason)}</Button>
          </div>
        </>
      )}
    </div>
  );
}
