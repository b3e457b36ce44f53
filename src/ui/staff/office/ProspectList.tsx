import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useMemo, useState, type ReactElement } from 'react';
import type { Supplier } from '../../../engine/tariff.ts';
import { CONTROLS } from '../../../i18n/controls.ts';
import { shortNameOf } from '../../../i18n/names.ts';
import { FIELD_NAMES } from '../../../i18n/prospects/fields.ts';
import { fileNamed } from '../../../i18n/staff/backup.ts';
import { countLine, LIST } from '../../../i18n/staff/list.ts';
import { RESULTS } from '../../../i18n/staff/outcomes.ts';
import {
  csvLabel,
  FILTER_NAMES,
  ORDER_NAMES,
  pageLine,
  pickAllLabel,
  pickedLine,
  plannedLine,
  PROSPECTS,
  severalStaff,
  tooManyPicked,
} from '../../../i18n/staff/prospects.ts';
import type { Text } from '../../../i18n/text.ts';
import { callsOf, MOST_PLANNED, type Call } from '../../../storage/planned.ts';
import { LONGEST_NAME } from '../../../storage/visit.ts';
import { Button } from '../../controls/Button.tsx';
import { download } from '../../controls/download.ts';
import { Focused } from '../../controls/Focused.tsx';
import layout from '../../controls/layout.module.css';
import { Notice } from '../../controls/Notice.tsx';
import { Select, type Option } from '../../controls/Select.tsx';
import { TextField } from '../../controls/TextField.tsx';
import { useLanguage, useT, useToday } from '../../state/hooks.ts';
import { useVisitList } from '../queries.ts';
import shared from '../visits.module.css';
import styles from './office.module.css';
import { ProspectTable } from './ProspectTable.tsx';
import type { OpenFile, Ranking } from './use-ranking.ts';
import { PAGE_SIZE } from './worker/limits.ts';
import type { Overview } from './worker/overview.ts';
import type { Filter, Order, Query } from './worker/query.ts';

const LIST_TOP = 'prospects-list';

/** Brings the head of the list to the top of the window, with the focus on it. */
export function toList(): void {
  const heading = document.getElementById(LIST_TOP);
  heading?.focus({ preventScroll: true });
  heading?.scrollIntoView();
}

/** A cell is trimmed when it is read, so no staff member or plan has this name. */
const ANY = ' ';

const optionsOf = <Value extends string>(names: Record<Value, Text>): Option<Value>[] =>
  Object.entries<Text>(names).map(([value, label]) => ({ value: value as Value, label }));

interface Props {
  readonly open: OpenFile;
  readonly overview: Overview;
  readonly supplier: Supplier;
  readonly ranking: Ranking;
}

function Filters({ overview, supplier, ranking: { view, changeView } }: Omit<Props, 'open'>): ReactElement {
  const { query } = view;
  const change = (part: Partial<Query>): void => changeView({ query: { ...query, ...part }, page: 0 });
  const advised = supplier.plans.filter(({ id }) => overview.plans.some(({ plan }) => plan === id));
  return (
    <div className={shared.filters}>
      <TextField
        label={PROSPECTS.search}
        value={query.search}
        maxLength={LONGEST_NAME}
        onChange={(search) => change({ search })}
      />
      {overview.staff.some(Boolean) && (
        <Select
          label={FIELD_NAMES.staff}
          options={[
            { value: ANY, label: RESULTS.everybody },
            ...overview.staff.map((staff) => ({ value: staff, label: staff || RESULTS.nobody })),
          ]}
          value={query.staff ?? ANY}
          onChange={(staff) => change({ staff: staff === ANY ? undefined : staff })}
        />
      )}
      <Select
        label={PROSPECTS.status}
        options={optionsOf<Filter>(FILTER_NAMES)}
        value={query.filter}
        onChange={(filter) => change({ filter })}
      />
      {advised.length > 1 && (
        <Select
          label={PROSPECTS.advised}
          options={[
            { value: ANY, label: LIST.all },
            ...advised.map(({ id, latest }) => ({ value: id, label: shortNameOf(latest) })),
          ]}
          value={query.plan ?? ANY}
          onChange={(plan) => change({ plan: plan === ANY ? undefined : plan })}
        />
      )}
      <Select
        label={PROSPECTS.order}
        options={optionsOf<Order>(ORDER_NAMES)}
        value={query.order}
        onChange={(order) => change({ order })}
      />
    </div>
  );
}

function Pager({ found, view, changeView }: Ranking & { readonly found: number }): ReactElement {
  const t = useT();
  const last = Math.ceil(found / PAGE_SIZE) - 1;
  const turn = (label: Text, page: number): ReactElement => (
    <Button
      disabled={page < 0 || page > last || page === view.page}
      onClick={() => {
        changeView({ page });
        toList();
      }}
    >
      {t(label)}
    </Button>
  );
  return (
    <nav aria-label={t(PROSPECTS.pages)} className={styles.bar}>
      <p>{t(pageLine(view.page + 1, last + 1))}</p>
      {turn(PROSPECTS.first, 0)}
      {turn(PROSPECTS.previous, view.page - 1)}
      {turn(PROSPECTS.next, view.page + 1)}
      {turn(PROSPECTS.last, last)}
    </nav>
  );
}

/** This bar stays at the foot of the window while anybody is picked. Saving lets go of them, so that the next file is another tablet's. */
function Picked({ open, calls, ranking }: Props & { readonly calls: readonly Call[] }): ReactElement | null {
  const { view, changeView } = ranking;
  const t = useT();
  const today = useToday();
  const [saved, setSaved] = useState<Text>();
  const { picked } = view;
  const staff = [...new Set(picked.values())];
  const saving = useMutation({
    mutationFn: async () => {
      const name = fileNamed('planned', today, staff.length === 1 ? staff[0] : '');
      const text = await open.worker.ask('planned', [...picked.keys()], Date.now(), calls);
      download(name, 'application/json', text);
      setSaved(plannedLine(picked.size, name));
      changeView({ picked: new Map() });
    },
  });
  if (picked.size > 0 && saved) setSaved(undefined);
  if (picked.size === 0 && !saved) return null;
  const tooMany = picked.size > MOST_PLANNED;
  return (
    <div className={styles.picked}>
      {saved ? (
        <Focused>
          <div className={layout.spread}>
            <p role="status">{t(saved)}</p>
            <Button look="link" onClick={() => setSaved(undefined)}>
              {t(CONTROLS.close)}
            </Button>
          </div>
        </Focused>
      ) : (
        <div className={layout.spread}>
          <p role="status">
            <strong>{t(pickedLine(picked.size))}</strong> {staff.length > 1 && t(severalStaff(staff.length))}{' '}
            {tooMany && t(tooManyPicked(MOST_PLANNED))} {saving.isError && t(PROSPECTS.failed)}
          </p>
          <Button look="link" onClick={() => changeView({ picked: new Map() })}>
            {t(PROSPECTS.unpick)}
          </Button>
          <Button look="primary" disabled={tooMany} onClick={() => saving.isPending || saving.mutate()}>
            {t(PROSPECTS.savePlanned)}
          </Button>
        </div>
      )}
    </div>
  );
}

export function ProspectList(props: Props): ReactElement {
  const t = useT();
  const [language, today] = [useLanguage(), useToday()];
  const { open, overview, ranking } = props;
  const { query, page, picked } = ranking.view;
  const { worker } = open;
  const { data: stored, dataUpdatedAt, isPending } = useVisitList();
  const calls = useMemo(() => callsOf(stored?.visits ?? []), [stored]);
  const { data, isPlaceholderData, isError } = useQuery({
    queryKey: ['prospects', open.id, query, page, dataUpdatedAt],
    queryFn: () => worker.ask('page', query, page, calls),
    enabled: !isPending,
    placeholderData: keepPreviousData,
    gcTime: 0,
    retry: false,
  });
  const { mutate: run, isError: failed } = useMutation({
    gcTime: 0,
    mutationFn: (work: () => Promise<void>) => work(),
  });

  const pickAll = async (): Promise<void> =>
    ranking.changeView({ picked: new Map([...picked, ...(await worker.ask('candidates', query, calls))]) });
  const saveCsv = async (): Promise<void> =>
    download(`gas-kurabe-prospects-${today}.csv`, 'text/csv', await worker.ask('csv', query, language));

  return (
    <div className={overview.customers > PAGE_SIZE ? styles.longList : styles.list}>
      <h3 id={LIST_TOP} tabIndex={-1}>
        {t(PROSPECTS.list)}
      </h3>
      <Filters {...props} />
      {(isError || failed) && <Notice tone="error">{t(PROSPECTS.failed)}</Notice>}
      {data && (
        <>
          <div className={styles.bar}>
            <p role="status">{t(countLine(data.found, overview.customers, PROSPECTS.noMatch))}</p>
            {data.candidates > 0 && (
              <Button onClick={() => run(pickAll)}>
                {t(pickAllLabel(data.candidates, MOST_PLANNED, query.staff))}
              </Button>
            )}
            {data.found > 0 && <Button onClick={() => run(saveCsv)}>{t(csvLabel(data.found))}</Button>}
          </div>
          {data.found > 0 && (
            <ProspectTable
              rows={data.rows}
              busy={isPlaceholderData}
              picked={picked}
              onPick={(next) => ranking.changeView({ picked: next })}
            />
          )}
          {data.found > PAGE_SIZE && <Pager {...ranking} found={data.found} />}
        </>
      )}
      <Picked {...props} calls={calls} />
    </div>
  );
}
