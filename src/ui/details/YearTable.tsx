import { useState, type ReactElement } from 'react';
import type { Advice } from '../../advice/advice.ts';
import type { Pair } from '../../advice/rounding.ts';
import { tableOf } from '../../advice/table.ts';
import { sum, type Decimal } from '../../engine/decimal.ts';
import { comparisonCsv } from '../../i18n/advice/comparison-csv.ts';
import { IN_LINE_APP } from '../../i18n/controls.ts';
import { DETAILS } from '../../i18n/details/details.ts';
import { calendarMonthName, figure, volume } from '../../i18n/format.ts';
import { offerName } from '../../i18n/names.ts';
import { sentences } from '../../i18n/text.ts';
import { Button } from '../controls/Button.tsx';
import { download, insideLine } from '../controls/download.ts';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { Screen } from '../controls/Screen.tsx';
import { Select } from '../controls/Select.tsx';
import { Table } from '../controls/Table.tsx';
import { useLanguage } from '../state/language.tsx';
import { ROUTES } from '../state/route.ts';
import { useStaffMode } from '../state/settings.ts';

/** What the home pays now beside one plan, which is all that a phone has room for. */
export default function YearTable({ advice }: { readonly advice: Advice }): ReactElement {
  const { t, language } = useLanguage();
  const staff = useStaffMode();
  const [chosen, choose] = useState('');
  const offers = tableOf(advice)
    .columns.slice(1)
    .map(({ offer }) => offer);
  const offer = offers.find(({ id }) => id === chosen) ?? offers[0];
  const { rows, columns, guide } = tableOf(advice, offer ? [offer] : []);
  const { months, year } = columns[1] ?? columns[0];
  const row = (name: string, usage: Decimal, pair?: Pair): (ReactElement | string)[] => [
    <span key="month">
      {name} <small>{volume(usage)}</small>
    </span>,
    ...(pair ? (offer ? [pair.before, pair.after, pair.saving] : [pair.before]) : []).map((yen) =>
      figure(yen),
    ),
  ];
  return (
    <Screen title={DETAILS.monthly}>
      {offer && offers.length > 1 && (
        <Select
          label={DETAILS.plan}
          options={offers.map((each) => ({ value: each.id, label: offerName(each) }))}
          value={offer.id}
          onChange={choose}
        />
      )}
      <Table
        caption={DETAILS.monthly}
        head={[
          DETAILS.month,
          ...columns.map((column) => offerName(column.offer)),
          ...(offer ? [DETAILS.saving] : []),
        ]}
        rows={rows.map(({ calendarMonth, usage, known }, at) =>
          row(t(calendarMonthName(calendarMonth)) + (known ? '' : '*'), usage, months[at]),
        )}
        foot={row(t(DETAILS.total), sum(advice.comparison.usage), year)}
      />
      <p className={layout.muted}>
        {t(sentences([guide && DETAILS.rounded, advice.usage.spread > 0 && DETAILS.estimatedRows]))}
      </p>
      <Link to={ROUTES.plans + advice.verdict.now.id}>{t(DETAILS.lines)}</Link>
      {staff && (
        <div className={layout.row}>
          <Button
            onClick={() =>
              download(`gas-kurabe-${advice.today}.csv`, 'text/csv', comparisonCsv(advice, language))
            }
          >
            {t(DETAILS.csv)}
          </Button>
          {insideLine() && <p>{t(IN_LINE_APP)}</p>}
        </div>
      )}
    </Screen>
  );
}
