import { memo, type ReactElement } from 'react';
import { withoutSellers } from '../../../catalog/sellers.ts';
import { calendarMonthOf } from '../../../engine/calendar.ts';
import { Decimal } from '../../../engine/decimal.ts';
import { subsidyOf } from '../../../engine/lookup.ts';
import type { Supplier } from '../../../engine/tariff.ts';
import { counted } from '../../../i18n/staff/outcomes.ts';
import { shortNameOf } from '../../../i18n/names.ts';
import { STATUS_NAMES } from '../../../i18n/prospects/fields.ts';
import {
  badRowsLine,
  bandName,
  bandTick,
  FILTER_NAMES,
  noPlansOf,
  PROSPECTS,
  rankingBasis,
  savingInAll,
  unlikelyAmong,
} from '../../../i18n/staff/prospects.ts';
import { CountColumns, CountRows, FAINT } from '../../charts/CountCharts.tsx';
import type { Series } from '../../charts/Key.tsx';
import { Button } from '../../controls/Button.tsx';
import layout from '../../controls/layout.module.css';
import { Notice } from '../../controls/Notice.tsx';
import { useT, useTariffs, useToday } from '../../state/hooks.ts';
import styles from './office.module.css';
import { toList } from './ProspectList.tsx';
import { Totals } from './Totals.tsx';
import type { Ranking } from './use-ranking.ts';
import { EVERYBODY } from './worker/query.ts';
import type { Job, Ranked } from './worker/ranked-file.ts';

/** These are in the order of `CERTAINTIES`. The less sure a saving is, the paler it is drawn. */
const SERIES: readonly Series[] = [
  { name: FILTER_NAMES.switch, mark: 'bar', colour: 'var(--accent)' },
  { name: FILTER_NAMES.likely, mark: 'pale', colour: 'var(--accent)' },
  { name: FILTER_NAMES.unlikely, mark: 'bar', colour: FAINT },
];

interface Props {
  readonly ranked: Ranked;
  readonly job: Job;
  readonly supplier: Supplier;
  readonly changeView: Ranking['changeView'];
}

/** It is memoised, so that working on the list does not draw the charts again. */
export const RankingSummary = memo(function RankingSummary(props: Props): ReactElement {
  const { ranked, job, supplier, changeView } = props;
  const t = useT();
  const today = useToday();
  const { catalog } = useTariffs();
  const { statuses, unlikely, saving, bands, plans, hasGuides } = ranked.overview;
  const { switch: sure = 0, ask = 0, unqualified = 0, stay = 0, doubt = 0, error = 0 } = statuses;
  const subsidised = job.year.subsidy
    ? ranked.months.filter((month) => subsidyOf(catalog, month)?.yen.gt(0)).map(calendarMonthOf)
    : undefined;
  const basis = rankingBasis({
    ...ranked,
    supplier,
    hasGuides,
    today,
    subsidised,
    entered: job.entered.length > 0,
  });
  const showBad = (): void => {
    changeView({ query: { ...EVERYBODY, filter: 'bad', order: 'line' }, page: 0 });
    toList();
  };
  return (
    <>
      {ranked.expiry && <Notice tone="caution">{t(ranked.expiry)}</Notice>}
      {withoutSellers(supplier).plans.length < 2 && <Notice tone="caution">{t(noPlansOf(supplier))}</Notice>}
      <Totals
        tiles={[
          {
            label: STATUS_NAMES.switch,
            value: counted(sure),
            note: sure > 0 && savingInAll(new Decimal(saving.yen), saving.guide),
          },
          { label: STATUS_NAMES.ask, value: counted(ask), note: unlikely > 0 && unlikelyAmong(unlikely) },
          { label: STATUS_NAMES.unqualified, value: counted(unqualified) },
          { label: STATUS_NAMES.stay, value: counted(stay) },
        ]}
      />
      <p className={layout.muted}>{t(basis)}</p>
      {bands.length > 0 && (
        <div className={styles.charts}>
          <CountColumns
            title={PROSPECTS.spread}
            note={PROSPECTS.spreadAxis}
            series={SERIES}
            bars={bands.map(({ from, to, counts }) => ({
              name: bandName(from, to),
              tick: bandTick(from),
              counts,
            }))}
          />
          <CountRows
            title={PROSPECTS.byPlan}
            series={SERIES}
            bars={plans.flatMap(({ plan, counts }) =>
              supplier.plans
                .filter(({ id }) => id === plan)
                .map(({ latest }) => ({ name: shortNameOf(latest), counts })),
            )}
          />
        </div>
      )}
      {doubt + error > 0 && (
        <Notice tone="caution">
          <strong>{t(badRowsLine(doubt + error))}</strong>
          <ul>
            {ranked.faults.map((fault, at) => (
              <li key={at}>{t(fault)}</li>
            ))}
          </ul>
          {doubt + error > ranked.faults.length && (
            <div>
              <Button look="link" onClick={showBad}>
                {t(PROSPECTS.showBad)}
              </Button>
            </div>
          )}
        </Notice>
      )}
    </>
  );
});
