import { useState, type ReactElement } from 'react';
import { span } from '../../../i18n/format.ts';
import { FIELD_NAMES } from '../../../i18n/prospects/fields.ts';
import { andMore, columnName, columnOption, PROSPECTS } from '../../../i18n/staff/prospects.ts';
import { list, type Text } from '../../../i18n/text.ts';
import {
  MONTH_FIELDS,
  type ColumnChoices,
  type Columns,
  type Field,
} from '../../../usage/files/billing/outcome.ts';
import { Button } from '../../controls/Button.tsx';
import { Choices } from '../../controls/Choices.tsx';
import layout from '../../controls/layout.module.css';
import { Select } from '../../controls/Select.tsx';
import { useT } from '../../state/hooks.ts';
import styles from './office.module.css';
import type { Ranked } from './worker/ranked-file.ts';

const USAGE_FIELDS: Record<Columns['months'], readonly Field[]> = {
  across: MONTH_FIELDS,
  down: ['year', 'month', 'usage'],
};
const FIELDS = Object.keys(FIELD_NAMES) as Field[];
const HOME_FIELDS = FIELDS.filter((field) => !Object.values(USAGE_FIELDS).flat().includes(field));
const LAYOUTS = (['across', 'down'] as const).map((value) => ({ value, label: PROSPECTS[value] }));

/** A file that is no table can have thousands of columns, and each is offered in some thirty lists. */
const MOST_OFFERED = 500;
const MOST_NAMED = 12;

const namesOf = ({ headings }: Columns, places: readonly number[]): Text =>
  list([
    ...places
      .slice(0, MOST_NAMED)
      .flatMap((place) => headings[place] ?? [])
      .map(columnName),
    places.length > MOST_NAMED && andMore(places.length - MOST_NAMED),
  ]);

/** Shows which column was taken for what, and what was passed over. */
export function ColumnsTaken({ columns, notes }: Pick<Ranked, 'columns' | 'notes'>): ReactElement {
  const t = useT();
  const { taken, headings } = columns;
  const months = MONTH_FIELDS.flatMap((field) => taken[field] ?? []).sort((a, b) => a - b);
  const used = Object.values(taken).flat();
  const unused = headings.flatMap(({ text }, place) => (text && !used.includes(place) ? [place] : []));
  const [first = 0, last = 0] = [months[0], months.at(-1)];
  const rows: [Text, Text | string][] = [...HOME_FIELDS, ...USAGE_FIELDS.down].flatMap((field) =>
    taken[field]?.length ? [[FIELD_NAMES[field], namesOf(columns, taken[field])]] : [],
  );
  const isRun = months.length > 2 && last - first === months.length - 1;
  if (months.length > 0)
    rows.push([
      FIELD_NAMES.usage,
      isRun ? span(namesOf(columns, [first]), namesOf(columns, [last])) : namesOf(columns, months),
    ]);
  if (unused.length > 0) rows.push([PROSPECTS.unused, namesOf(columns, unused)]);
  return (
    <div className={layout.tight}>
      <h3>{t(PROSPECTS.columns)}</h3>
      <dl className={styles.columns}>
        {rows.map(([field, names]) => (
          <div key={field.en}>
            <dt>{t(field)}</dt>
            <dd>{t(names)}</dd>
          </div>
        ))}
      </dl>
      {notes.map((note, at) => (
        <p key={at} className={layout.muted}>
          {t(note)}
        </p>
      ))}
    </div>
  );
}

interface FormProps {
  readonly columns: Columns;
  /** The choices with which the file was last read. */
  readonly chosen: ColumnChoices;
  readonly onApply: (choices: ColumnChoices) => void;
}

export function ColumnsForm({ columns, chosen, onApply }: FormProps): ReactElement {
  const t = useT();
  const [months, setMonths] = useState(columns.months);
  // A list's value is its columns' places with commas between, and '' for none.
  const [changes, setChanges] = useState<Partial<Record<Field, string>>>({});
  const options = columns.headings.slice(0, MOST_OFFERED).map((heading, place) => ({
    value: `${place}`,
    label: columnOption(heading),
  }));

  const selectFor = (field: Field): ReactElement => {
    const taken = columns.taken[field] ?? [];
    const several = taken.length > 1 ? [{ value: taken.join(), label: namesOf(columns, taken) }] : [];
    return (
      <Select
        key={field}
        label={FIELD_NAMES[field]}
        options={[{ value: '', label: PROSPECTS.noColumn }, ...several, ...options]}
        value={changes[field] ?? taken.join()}
        onChange={(value) => setChanges({ ...changes, [field]: value })}
      />
    );
  };
  const apply = (): void => {
    const changed = Object.entries(changes).map(([field, value]) => [
      field,
      value ? value.split(',').map(Number) : null,
    ]);
    const all: ColumnChoices = { ...chosen, ...Object.fromEntries(changed) };
    const shown = [...HOME_FIELDS, ...USAGE_FIELDS[months]];
    onApply(Object.fromEntries(shown.filter((field) => field in all).map((field) => [field, all[field]])));
  };

  const homeSelects = <div className={styles.selects}>{HOME_FIELDS.map(selectFor)}</div>;
  // If no usage was found, that is what the user came to choose, so it stands first.
  const hasUsage = [...MONTH_FIELDS, 'usage' as const].some((field) => columns.taken[field]?.length);

  return (
    <>
      {hasUsage && homeSelects}
      <Choices label={PROSPECTS.layout} options={LAYOUTS} value={months} onChange={setMonths} />
      <div className={styles.selects}>{USAGE_FIELDS[months].map(selectFor)}</div>
      {!hasUsage && homeSelects}
      <div className={layout.row}>
        <Button look="primary" onClick={apply}>
          {t(PROSPECTS.applyColumns)}
        </Button>
      </div>
    </>
  );
}
