import { memo, type ReactElement } from 'react';
import type { Weighing } from '../../advice/fuel-cell/weigh.ts';
import { roughTotal } from '../../advice/rounding.ts';
import { calendarMonthOf } from '../../engine/calendar.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { disclaimer } from '../../i18n/advice/basis.ts';
import { fuelCellBasis } from '../../i18n/advice/fuel-cell.ts';
import { calendarMonthName, figure } from '../../i18n/format.ts';
import { RESULT } from '../../i18n/fuel-cell/screen.ts';
import { Disclosure } from '../controls/Disclosure.tsx';
import layout from '../controls/layout.module.css';
import { Table } from '../controls/Table.tsx';
import { useT } from '../state/hooks.ts';
import { siteOperator } from '../state/site.ts';
import styles from './fuel-cell.module.css';

interface Props {
  readonly weighing: Weighing;
}

const pair = (without: Decimal, withUnit: Decimal): ReactElement => (
  <>
    <small>{figure(without)}</small> {figure(withUnit)}
  </>
);

function Months({ weighing }: Props): ReactElement {
  const t = useT();
  return (
    <>
      <p className={layout.muted}>{t(RESULT.monthsNote)}</p>
      <Table
        caption={RESULT.months}
        head={[RESULT.month, RESULT.gasVolume, RESULT.gasCost, RESULT.kwh, RESULT.powerCost]}
        rows={weighing.months.map((month) => [
          t(calendarMonthName(calendarMonthOf(month.month))),
          pair(month.gasBefore, month.gasAfter),
          pair(roughTotal(month.gasCostBefore), roughTotal(month.gasCostAfter)),
          pair(month.kwhBefore, month.kwhAfter),
          pair(roughTotal(month.powerCostBefore), roughTotal(month.powerCostAfter)),
        ])}
      />
    </>
  );
}

function Basis({ weighing }: Props): ReactElement {
  const t = useT();
  const { powerPrice } = weighing;
  const url = powerPrice.kind === 'tiers' && powerPrice.area.source.url;
  return (
    <ul className={layout.tight}>
      {[...fuelCellBasis(weighing), disclaimer(siteOperator())].map((line, at) => (
        <li key={at}>{t(line)}</li>
      ))}
      {url && (
        <li>
          <a href={url} target="_blank" rel="noreferrer">
            {t(RESULT.powerSource)}
          </a>
        </li>
      )}
    </ul>
  );
}

export const Workings = memo(function Workings({ weighing }: Props): ReactElement {
  return (
    <div className={styles.workings}>
      <Disclosure summary={RESULT.months}>
        <Months weighing={weighing} />
      </Disclosure>
      <Disclosure summary={RESULT.basis}>
        <Basis weighing={weighing} />
      </Disclosure>
    </div>
  );
});
