import { useState, type ReactElement } from 'react';
import { monthOf } from '../../../engine/calendar.ts';
import { figure, monthName } from '../../../i18n/format.ts';
import { BACKUP } from '../../../i18n/staff/backup.ts';
import { visitsCsv } from '../../../i18n/staff/csv.ts';
import {
  counted,
  rateOf,
  RESULTS,
  shortMonth,
  notVisited,
  whatIfsLine,
  toApplicants,
  totalOf,
  undecided,
} from '../../../i18n/staff/outcomes.ts';
import { LIST } from '../../../i18n/staff/list.ts';
import { OUTCOME_NAMES, REASON_NAMES, SAVE } from '../../../i18n/staff/save.ts';
import type { Text } from '../../../i18n/text.ts';
import {
  byMonth,
  byReason,
  byStaff,
  onceEach,
  tallyOf,
  type Counted,
  type Tally,
} from '../../../storage/outcomes.ts';
import { madeOf, staffKey } from '../../../storage/planned.ts';
import { CountColumns, CountRows, FAINT } from '../../charts/CountCharts.tsx';
import type { Series } from '../../charts/Key.tsx';
import { Button } from '../../controls/Button.tsx';
import { download } from '../../controls/download.ts';
import layout from '../../controls/layout.module.css';
import { Select } from '../../controls/Select.tsx';
import { Table } from '../../controls/Table.tsx';
import { useLanguage, useT, useToday } from '../../state/hooks.ts';
import { Covered } from '../Covered.tsx';
import { ImportFiles } from '../ImportFiles.tsx';
import { Stored } from '../Stored.tsx';
import styles from './office.module.css';
import { Totals } from './Totals.tsx';

/** No month and no staff member's key has a space in it. */
const ALL = ' ';

const SERIES = {
  applied: { name: OUTCOME_NAMES.applied, mark: 'bar', colour: 'var(--accent)' },
  thinking: { name: OUTCOME_NAMES.thinking, mark: 'pale', colour: 'var(--plan-2)' },
  declined: { name: OUTCOME_NAMES.declined, mark: 'bar', colour: 'var(--general)' },
  unrecorded: { name: OUTCOME_NAMES[''], mark: 'bar', colour: FAINT },
  superseded: { name: RESULTS.superseded, mark: 'pale', colour: 'var(--plan-3)' },
} satisfies Record<string, Series>;
const KINDS = Object.keys(SERIES) as (keyof typeof SERIES)[];

interface TallyTableProps {
  readonly title: Text;
  readonly heading: Text;
  readonly rows: readonly (readonly [name: Text | string, tally: Tally])[];
  readonly total: Tally;
  readonly withPlanned?: boolean;
}

function TallyTable({ title, heading, rows, total, withPlanned }: TallyTableProps): ReactElement {
  const t = useT();
  const columns: [Text, (tally: Tally) => Text | string][] = [
    [RESULTS.visits, ({ visits }) => figure(visits)],
    [RESULTS.applications, ({ applied }) => figure(applied)],
    [RESULTS.rate, rateOf],
    [RESULTS.quoted, ({ quoted }) => totalOf(quoted)],
    [RESULTS.quotedToApplicants, ({ quotedToApplicants }) => totalOf(quotedToApplicants)],
  ];
  if (total.absent > 0) columns.push([OUTCOME_NAMES.absent, ({ absent }) => figure(absent)]);
  if (withPlanned) columns.push([RESULTS.planned, ({ planned }) => figure(planned)]);
  const cellsOf = (name: Text | string, tally: Tally): string[] =>
    [name, ...columns.map(([, cell]) => cell(tally))].map(t);
  return (
    <div className={styles.tallies}>
      <h3>{t(title)}</h3>
      <Table
        caption={title}
        head={[heading, ...columns.map(([name]) => name)]}
        rows={rows.map((row) => cellsOf(...row))}
        foot={rows.length > 1 ? cellsOf(RESULTS.total, total) : undefined}
      />
    </div>
  );
}

function Report({ visits }: { readonly visits: readonly Counted[] }): ReactElement {
  const t = useT();
  const [total, months, reasons] = [tallyOf(visits), byMonth(visits), byReason(visits)];
  const kinds = KINDS.filter((kind) => total[kind] > 0);
  return (
    <>
      <Totals
        tiles={[
          { label: RESULTS.visits, value: counted(total.visits), note: notVisited(total) },
          { label: RESULTS.applications, value: counted(total.applied), note: undecided(total) },
          { label: RESULTS.rate, value: rateOf(total) },
          {
            label: RESULTS.quoted,
            value: totalOf(total.quoted),
            note: toApplicants(total.quotedToApplicants),
          },
        ]}
      />
      {total.whatIfs.visits > 0 && <p className={layout.muted}>{t(whatIfsLine(total))}</p>}
      <div className={styles.charts}>
        {kinds.length > 0 && (
          <CountColumns
            title={RESULTS.monthChart}
            series={kinds.map((kind) => SERIES[kind])}
            bars={months.map((tally) => ({
              name: monthName(tally.month),
              tick: shortMonth(tally.month),
              counts: kinds.map((kind) => tally[kind]),
            }))}
          />
        )}
        {reasons.length > 0 && (
          <CountRows
            title={SAVE.reason}
            series={[SERIES.declined]}
            bars={reasons.map(({ reason, count }) => ({ name: REASON_NAMES[reason], counts: [count] }))}
          />
        )}
      </div>
      <TallyTable
        title={RESULTS.byStaff}
        heading={SAVE.staff}
        rows={byStaff(visits).map((tally) => [tally.staff || RESULTS.nobody, tally])}
        total={total}
        withPlanned={total.planned > 0}
      />
      {months.length > 0 && (
        <TallyTable
          title={RESULTS.byMonth}
          heading={RESULTS.month}
          rows={months.toReversed().map((tally) => [monthName(tally.month), tally])}
          total={total}
        />
      )}
      <p className={layout.muted}>{t(RESULTS.basis)}</p>
    </>
  );
}

function Filtered({ visits }: { readonly visits: readonly Counted[] }): ReactElement {
  const t = useT();
  const [language, today] = [useLanguage(), useToday()];
  const [month, setMonth] = useState(ALL);
  const [staff, setStaff] = useState(ALL);
  const months = byMonth(visits).map((each) => ({ value: each.month, label: monthName(each.month) }));
  const members = byStaff(visits).map((each) => ({ value: each.key, label: each.staff || RESULTS.nobody }));
  // A planned visit belongs to no month yet.
  const chosen = (
    month === ALL ? visits : madeOf(visits).filter(({ date }) => monthOf(date) === month)
  ).filter((visit) => staff === ALL || staffKey(visit) === staff);
  const saveCsv = (): void =>
    download(`gas-kurabe-visits-${today}.csv`, 'text/csv', visitsCsv(madeOf(chosen), language));
  return (
    <>
      <div className={styles.selects}>
        <Select
          label={RESULTS.month}
          options={[{ value: ALL, label: RESULTS.everyMonth }, ...months.toReversed()]}
          value={month}
          onChange={setMonth}
        />
        <Select
          label={SAVE.staff}
          options={[{ value: ALL, label: RESULTS.everybody }, ...members]}
          value={staff}
          onChange={setStaff}
        />
      </div>
      {chosen.length > 0 ? <Report visits={chosen} /> : <p role="status">{t(LIST.noMatch)}</p>}
      {madeOf(chosen).length > 0 && (
        <div className={layout.row}>
          <Button onClick={saveCsv}>{t(RESULTS.csv)}</Button>
        </div>
      )}
    </>
  );
}

/** How the visits on this device went. In the office, those are the visits of every tablet whose backup was imported. */
export function Outcomes(): ReactElement {
  const t = useT();
  return (
    <Covered screen="outcomes">
      <p>{t(RESULTS.intro)}</p>
      <ImportFiles label={BACKUP.load} />
      <Stored>
        {({ visits }) =>
          visits.length > 0 ? (
            <Filtered visits={onceEach(visits)} />
          ) : (
            <p className={layout.muted}>{t(RESULTS.empty)}</p>
          )
        }
      </Stored>
    </Covered>
  );
}
