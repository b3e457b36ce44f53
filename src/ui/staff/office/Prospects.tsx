import { useMemo, useState, type ReactElement } from 'react';
import { yearOfInputs, type YearInputs } from '../../../advice/evaluate.ts';
import { withSupplier, BLANK_INPUTS } from '../../../advice/inputs.ts';
import { figure } from '../../../i18n/format.ts';
import { briefName } from '../../../i18n/names.ts';
import { EXAMPLE_ROWS, fileLimits, ofCustomers, PROSPECTS, STAGES } from '../../../i18n/staff/prospects.ts';
import { LIST } from '../../../i18n/staff/list.ts';
import { sameData } from '../../../storage/records.ts';
import { tariffsOf } from '../../../storage/snapshot.ts';
import type { ColumnChoices } from '../../../usage/files/billing/outcome.ts';
import { Button } from '../../controls/Button.tsx';
import { Disclosure, Disclosures } from '../../controls/Disclosure.tsx';
import { useFileDrop } from '../../controls/file-drop.ts';
import { FilePicker } from '../../controls/FilePicker.tsx';
import { Focused } from '../../controls/Focused.tsx';
import layout from '../../controls/layout.module.css';
import { Notice } from '../../controls/Notice.tsx';
import { reveal } from '../../controls/reveal.ts';
import { Select } from '../../controls/Select.tsx';
import { Table } from '../../controls/Table.tsx';
import { YearFields } from '../../controls/YearFields.tsx';
import { useAppState, useForm, useT, useTariffs, useToday } from '../../state/hooks.ts';
import { Covered } from '../Covered.tsx';
import { ColumnsForm, ColumnsTaken } from './Columns.tsx';
import styles from './office.module.css';
import { ProspectList, toList } from './ProspectList.tsx';
import { RankingSummary } from './RankingSummary.tsx';
import type { Ranking } from './use-ranking.ts';
import { MOST_CUSTOMERS } from './worker/limits.ts';

const ACCEPTED = '.csv,.tsv,.txt,.xlsx,.xlsm,.ods';
const SUPPLIER_FIELD = 'prospects-supplier';

/** The supplier and how its year is priced. They start as the salesperson's own, and changing them touches no household. */
function useYear(): readonly [YearInputs, (year: YearInputs) => void] {
  const { suppliers } = useTariffs().catalog;
  const { supplier, fuel } = useAppState(({ draft, waiting }) => (waiting ?? draft).inputs);
  const [year, setYear] = useForm<YearInputs>(
    'prospects',
    { supplier, fuel, from: '', subsidy: false },
    'device',
  );
  const [only, another] = suppliers;
  const known = suppliers.some(({ id }) => id === year.supplier);
  return [known ? year : { ...year, supplier: only && !another ? only.id : '' }, setYear];
}

function Working({ ranking: { running, cancel } }: { readonly ranking: Ranking }): ReactElement {
  const t = useT();
  const { stage = 'reading', done } = running?.progress ?? {};
  return (
    <Focused>
      <div className={styles.working}>
        <strong>{running?.job.file.name}</strong>
        <p className={layout.spread}>
          <span role="status">{t(STAGES[stage])}</span>
          <span aria-hidden>{figure(Math.floor((done ?? 0) * 100))}%</span>
        </p>
        <progress aria-label={t(STAGES[stage])} value={done ?? 0} />
        <div className={layout.row}>
          <Button onClick={cancel}>{t(PROSPECTS.cancel)}</Button>
        </div>
      </div>
    </Focused>
  );
}

function Example(): ReactElement {
  const t = useT();
  const [head = [], ...rows] = EXAMPLE_ROWS.map((row) => t(row).split(','));
  return (
    <div className={styles.example}>
      <h3>{t(PROSPECTS.format)}</h3>
      <p>{t(PROSPECTS.formatHint)}</p>
      <Table caption={PROSPECTS.format} head={head} rows={rows} />
    </div>
  );
}

function BillingFile({ ranking }: { readonly ranking: Ranking }): ReactElement {
  const t = useT();
  const today = useToday();
  const { catalog, bundled, sound } = useTariffs();
  const [year, setYear] = useYear();
  // A file that came before the supplier was chosen waits for that.
  const [early, setEarly] = useState<File>();
  const { open, running } = ranking;
  const supplier = catalog.suppliers.find(({ id }) => id === year.supplier);

  const { problem } = useMemo(() => yearOfInputs(catalog, year, today), [catalog, year, today]);
  // After Cancel or closing a file, the focus goes to where the next one is chosen.
  const [used, setUsed] = useState(false);
  if ((open ?? running) && !used) setUsed(true);

  const rank = (file: File, columns: ColumnChoices = {}, chosen: YearInputs = year): void => {
    setEarly(chosen.supplier ? undefined : file);
    if (!chosen.supplier) return reveal(SUPPLIER_FIELD);
    const entered = tariffsOf(sound, chosen.supplier);
    ranking.start({ file, columns, year: chosen, bundled: bundled.files, entered, today });
  };
  const chooseSupplier = (id: string): void => {
    const chosen = { ...year, supplier: id, fuel: withSupplier({ ...BLANK_INPUTS, ...year }, id).fuel };
    setYear(chosen);
    if (early) rank(early, {}, chosen);
  };
  const pick = ([file]: readonly [File, ...File[]]): void => rank(file);
  useFileDrop(pick, 'screen');
  if (running) return <Working ranking={ranking} />;

  const supplierField = catalog.suppliers.length > 1 && (
    <div className={styles.supplier}>
      <Select
        id={SUPPLIER_FIELD}
        label={PROSPECTS.supplier}
        error={early && PROSPECTS.supplierFirst}
        options={[
          ...(supplier ? [] : [{ value: '', label: LIST.choose }]),
          ...catalog.suppliers.map((each) => ({ value: each.id, label: briefName(each) })),
        ]}
        value={year.supplier}
        onChange={chooseSupplier}
      />
    </div>
  );
  const assumptions = supplier && (
    <Disclosure summary={PROSPECTS.assumptions}>
      <div className={styles.form}>
        {open && supplierField}
        <YearFields
          customer={{ catalog, supplier, today }}
          year={year}
          problem={problem}
          onChange={(change) => setYear({ ...year, ...change })}
        />
      </div>
    </Disclosure>
  );

  if (!open)
    return (
      <>
        <p>{t(PROSPECTS.intro)}</p>
        {supplierField}
        <Focused when={used}>
          <div className={styles.drop}>
            <FilePicker look="primary" label={PROSPECTS.pick} accept={ACCEPTED} onPick={pick} />
            <p>{t(fileLimits(MOST_CUSTOMERS))}</p>
            <p className={layout.muted}>{t(PROSPECTS.private)}</p>
          </div>
        </Focused>
        <Example />
        {assumptions}
      </>
    );

  const { job, outcome } = open;
  const ranked = outcome.kind === 'ranked' ? outcome : undefined;
  const theirs = catalog.suppliers.find(({ id }) => id === job.year.supplier);
  return (
    <>
      <Focused>
        <div className={styles.file}>
          <p>
            <strong>{job.file.name}</strong> {ranked && t(ofCustomers(ranked.overview.customers))}
          </p>
          {ranked && (
            <Button look="link" onClick={toList}>
              {t(PROSPECTS.toList)}
            </Button>
          )}
          <FilePicker look="link" label={PROSPECTS.another} accept={ACCEPTED} onPick={pick} />
          <Button look="link" onClick={ranking.close}>
            {t(PROSPECTS.close)}
          </Button>
        </div>
        {outcome.kind === 'refused' && <Notice tone="error">{t(outcome.reason)}</Notice>}
      </Focused>
      {ranked && theirs && (
        <RankingSummary ranked={ranked} job={job} supplier={theirs} changeView={ranking.changeView} />
      )}
      {ranked && <ColumnsTaken columns={ranked.columns} notes={ranked.notes} />}
      <Disclosures>
        {outcome.columns && (
          <Disclosure summary={PROSPECTS.chooseColumns} initiallyOpen={!ranked}>
            <ColumnsForm
              columns={outcome.columns}
              chosen={job.columns}
              onApply={(columns) => rank(job.file, columns)}
            />
          </Disclosure>
        )}
        {assumptions}
      </Disclosures>
      {!sameData(year, job.year) && (
        <Notice tone="caution" announce>
          <div className={layout.spread}>
            <p>{t(PROSPECTS.stale)}</p>
            <Button look="primary" onClick={() => rank(job.file, job.columns)}>
              {t(PROSPECTS.again)}
            </Button>
          </div>
        </Notice>
      )}
      {ranked && theirs && (
        <ProspectList open={open} overview={ranked.overview} supplier={theirs} ranking={ranking} />
      )}
    </>
  );
}

/** From a supplier's billing file to the customers who are worth a visit. */
export function Prospects({ ranking }: { readonly ranking: Ranking }): ReactElement {
  return (
    <Covered screen="prospects" empty={!ranking.open && !ranking.running}>
      <BillingFile ranking={ranking} />
    </Covered>
  );
}
