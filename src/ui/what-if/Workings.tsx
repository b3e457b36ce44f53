import { memo, type ReactElement } from 'react';
import type { Weighing } from '../../advice/what-if/weigh.ts';
import { roughTotal } from '../../advice/rounding.ts';
import { calendarMonthOf } from '../../engine/calendar.ts';
import { ZERO, type Decimal } from '../../engine/decimal.ts';
import { disclaimer } from '../../i18n/advice/basis.ts';
import { present } from '../../i18n/text.ts';
import { whatIfBasis } from '../../i18n/what-if/basis.ts';
import { calendarMonthName, figure } from '../../i18n/format.ts';
import { RESULT, sidesOf, upperAndLower } from '../../i18n/what-if/screen.ts';
import { Disclosure } from '../controls/Disclosure.tsx';
import layout from '../controls/layout.module.css';
import { Table } from '../controls/Table.tsx';
import { useT } from '../state/hooks.ts';
import { siteOperator } from '../state/site.ts';
import styles from './what-if.module.css';

interface Props {
  readonly weighing: Weighing;
}

const pair = (before: Decimal, after: Decimal): ReactElement => (
  <>
    <small>{figure(before)}</small> {figure(after)}
  </>
);

function Months({ weighing }: Props): ReactElement {
  const t = useT();
  const { powerPrice, kerosene, months } = weighing;
  return (
    <>
      <p className={layout.muted}>{t(upperAndLower(sidesOf(weighing)))}</p>
      <Table
        caption={RESULT.months}
        head={present([
          RESULT.month,
          RESULT.gasVolume,
          RESULT.gasCost,
          powerPrice && RESULT.kwh,
          powerPrice && RESULT.powerCost,
          kerosene && RESULT.keroseneCost,
        ])}
        rows={months.map((month) =>
          present([
            t(calendarMonthName(calendarMonthOf(month.month))),
            pair(month.gasBefore, month.gasAfter),
            pair(roughTotal(month.gasCostBefore), roughTotal(month.gasCostAfter)),
            powerPrice && pair(month.kwhBefore, month.kwhAfter),
            powerPrice && pair(roughTotal(month.powerCostBefore), roughTotal(month.powerCostAfter)),
            kerosene && pair(roughTotal(month.keroseneCost), ZERO),
          ]),
        )}
      />
    </>
  );
}

function Basis({ weighing }: Props): ReactElement {
  const t = useT();
  const { powerPrice } = weighing;
  const url = powerPrice?.kind === 'tiers' && powerPrice.area.source.url;
  return (
    <ul className={layout.tight}>
      {[...whatIfBasis(weighing), disclaimer(siteOperator())].map((line, at) => (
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
