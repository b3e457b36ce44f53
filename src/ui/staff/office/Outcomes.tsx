import { useMemo, useState, type ReactElement } from 'react';
import { monthOf } from '../../../engine/calendar.ts';
import { CONTROLS } from '../../../i18n/controls.ts';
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
import { OUTCOME_NAMES, REASON_NAMES, SAVE } from '../../../i18n/staff/save.ts';
import { STAFF } from '../../../i18n/staff/staff.ts';
import { storageFailure } from '../../../i18n/staff/storage.ts';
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
import { Notice } from '../../controls/Notice.tsx';
import { Screen } from '../../controls/Screen.tsx';
import { Select } from '../../controls/Select.tsx';
import { Table } from '../../controls/Table.tsx';
import { useLanguage, useT, useToday } from '../../state/hooks.ts';
import { ROUTES } from '../../state/route.ts';
import { Covered } from '../Covered.tsx';
import { ImportFiles } from '../ImportFiles.tsx';
import { useVisitList } from '../queries.ts';
import styles from './office.module.css';
import { Totals } from './Totals.tsx';

/** No month and no staff member's key has a space in it. */
const ALL = ' ';

const OUTCOME_SERIES: readonly Series[] = [
  { name: OUTCOME_NAMES.applied, mark: 'bar', colour: 'var(--accent)' },
  { name: OUTCOME_NAMES.thinking, mark: 'pale', colour: 'var(--plan-2)' },
  { name: OUTCOME_NAMES.declined, mark: 'bar', colour: 'var(--general)' },
  { name: OUTCOME_NAMES[''], mark: 'bar', colour: FAINT },
];
const SUPERSEDED_SERIES: Series = { name: RESULTS.superseded, mark: 'pale', colour: 'var(--plan-3)' };
const REASON_SERIES = OUTCOME_SERIES.filter(({ name }) => name === OUTCOME_NAMES.declined);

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
  return (
    <>
      <Totals
        tiles={[
          {
            label: RESULTS.visits,
            value: counted(total.visits),
            note: notVisited(total),
          },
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
        {months.length > 0 && (
          <CountColumns
            title={RESULTS.monthChart}
            series={total.superseded > 0 ? [...OUTCOME_SERIES, SUPERSEDED_SERIES] : OUTCOME_SERIES}
            bars={months.map(({ month, applied, thinking, declined, unrecorded, superseded }) => ({
              name: monthName(month),
              tick: shortMonth(month),
              counts: [
                applied,
                thinking,
                declined,
                unrecorded,
                ...(total.superseded > 0 ? [superseded] : []),
              ],
            }))}
          />
        )}
        {reasons.length > 0 && (
          <CountRows
            title={SAVE.reason}
            series={REASON_SERIES}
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
  const [months, members] = useMemo(
    () => [
      byMonth(visits).map((each) => ({ value: each.month, label: monthName(each.month) })),
      byStaff(visits).map((each) => ({ value: each.key, label: each.staff || RESULTS.nobody })),
    ],
    [visits],
  );
  // A planned visit belongs to no month yet.
  const chosen = (
    month === ALL ? visits : madeOf(visits).filter(({ date }) => monthOf(date) === month)
  ).filter((visit) => staff === ALL || staffKey(visit) === staff);
  const saveCsv = (): void =>
    download(`gas-kurabe-visits-${today}.csv`, 'text/csv', visitsCsv(madeOf(chosen), language));
  return (
    <>
      <div className={styles.filters}>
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
      {chosen.length > 0 ? <Report visits={chosen} /> : <p role="status">{t(RESULTS.none)}</p>}
      {madeOf(chosen).length > 0 && (
        <div className={layout.row}>
          <Button onClick={saveCsv}>{t(RESULTS.csv)}</Button>
        </div>
      )}
    </>
  );
}

function Stored(): ReactElement {
  const t = useT();
  const { data, error, isPending } = useVisitList();
  return (
    <>
      <p>{t(RESULTS.intro)}</p>
      <ImportFiles label={BACKUP.load} />
      {isPending && <p className={layout.muted}>{t(CONTROLS.loading)}</p>}
      {error && <Notice tone="error">{t(storageFailure(error))}</Notice>}
      {data && data.visits.length === 0 && <p className={layout.muted}>{t(RESULTS.empty)}</p>}
      {data && data.visits.length > 0 && <Filtered visits={onceEach(data.visits)} />}
    </>
  );
}

/** How the visits on this device went. In the office, those are the visits of every tablet whose backup was imported. */
export function Outcomes(): ReactElement {
  return (
    <Screen title={STAFF.outcomes} back={ROUTES.staff}>
      <Covered warning={STAFF.outcomesCovered} label={STAFF.uncoverOutcomes}>
        <Stored />
      </Covered>
    </Screen>
  );
}
