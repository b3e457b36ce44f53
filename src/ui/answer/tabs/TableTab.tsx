import type { ReactElement } from 'react';
import type { Advice } from '../../../advice/advice.ts';
import { monthPairsOf } from '../../../advice/months.ts';
import { sum, type Decimal } from '../../../engine/decimal.ts';
import { GENERAL } from '../../../engine/tariff.ts';
import { BOARD, listedMonth, yearAhead } from '../../../i18n/answer/board.ts';
import { IN_LINE_APP } from '../../../i18n/controls.ts';
import { figure, volume } from '../../../i18n/format.ts';
import { shortNameOf } from '../../../i18n/names.ts';
import { sentences } from '../../../i18n/text.ts';
import { comparisonCsv } from '../../../i18n/advice/comparison-csv.ts';
import { Button } from '../../controls/Button.tsx';
import { download, insideLine } from '../../controls/download.ts';
import layout from '../../controls/layout.module.css';
import { Table } from '../../controls/Table.tsx';
import { useLanguage, useStaffMode, useT } from '../../state/hooks.ts';
import { siteOperator } from '../../state/site.ts';
import { BillLink } from './BillLink.tsx';
import styles from './tabs.module.css';
import type { TabProps } from './Tabs.tsx';

function SaveCsv({ advice }: { readonly advice: Advice }): ReactElement {
  const t = useT();
  const language = useLanguage();
  const save = (): void =>
    download(`gas-kurabe-${advice.today}.csv`, 'text/csv', comparisonCsv(advice, language, siteOperator()));
  return (
    <div className={layout.row}>
      <Button onClick={save}>{t(BOARD.csv)}</Button>
      {insideLine() && <p>{t(IN_LINE_APP)}</p>}
    </div>
  );
}

/** 表: the monthly chart's figures. The year's row is the bars' own. */
export default function TableTab({ advice, general, bar }: TabProps): ReactElement {
  const t = useT();
  const staff = useStaffMode();
  const months = monthPairsOf(advice, advice.comparison.baseline, bar.plan.cost);
  const compared = bar.key !== GENERAL;
  const cells = (...figures: Decimal[]): string[] =>
    figures.slice(0, compared ? 3 : 1).map((yen) => figure(yen));
  const notes = sentences([
    BOARD.inYen,
    months.some(({ saving }) => saving.lt(0)) && BOARD.dearerRows,
    months.some(({ known }) => !known) && BOARD.estimatedRows,
    bar.guide && BOARD.rounded,
    BOARD.monthLinks,
  ]);
  return (
    <>
      <p>{t(yearAhead(advice))}</p>
      <div className={styles.table}>
        <Table
          caption={BOARD.monthlyChart}
          head={[
            BOARD.month,
            BOARD.general,
            ...(compared ? [shortNameOf(bar.plan.edition), bar.offer ? BOARD.saving : BOARD.gap] : []),
          ]}
          rows={months.map((month, at) => [
            <BillLink key="month" bar={bar} month={month}>
              <span>{t(listedMonth(month, at))}</span>{' '}
              <small>{volume(month.usage) + (month.known ? '' : '*')}</small>
            </BillLink>,
            ...cells(month.before, month.after, month.saving),
          ])}
          foot={[
            <span key="total">
              {t(BOARD.total)} <small>{volume(sum(advice.comparison.usage))}</small>
            </span>,
            ...cells(general.yen, bar.yen, bar.saving),
          ]}
        />
      </div>
      <p className={layout.muted}>{t(notes)}</p>
      {staff && <SaveCsv advice={advice} />}
    </>
  );
}
