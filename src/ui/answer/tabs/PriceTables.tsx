import type { ReactElement } from 'react';
import type { Bar } from '../../../advice/board.ts';
import { sharedBands } from '../../../advice/why.ts';
import type { SharedSeason } from '../../../engine/break-even.ts';
import type { RatedBand } from '../../../engine/rate.ts';
import { GENERAL } from '../../../engine/tariff.ts';
import { bandRange, tableName, WHY } from '../../../i18n/answer/why.ts';
import { monthRuns, perVolume, yen } from '../../../i18n/format.ts';
import layout from '../../controls/layout.module.css';
import { Table } from '../../controls/Table.tsx';
import { useT } from '../../state/hooks.ts';
import styles from './tabs.module.css';

export interface SeasonProps {
  readonly bar: Bar;
  readonly season: SharedSeason;
}

/** The general tariff's prices and the plan's side by side, with the rows that this home's months fall in. */
export function PriceTables({ bar, season }: SeasonProps): ReactElement {
  const t = useT();
  const sides = bar.key === GENERAL ? (['general'] as const) : (['general', 'plan'] as const);
  const prices = ({ basicCharge, adjustedUnitPrice }: RatedBand): ReactElement => (
    <>
      {t(yen(basicCharge, 2))}
      <br />
      {t(perVolume(adjustedUnitPrice))}
    </>
  );
  return (
    <div className={styles.prices}>
      <Table
        caption={WHY.tables}
        head={[WHY.range, ...sides.map((side) => tableName(season[side]))]}
        rows={sharedBands(season).map((band) => [
          <>
            {t(bandRange(band))} {band.months.length > 0 && <small>{t(monthRuns(band.months))}</small>}
          </>,
          ...sides.map((side) => prices(band[side])),
        ])}
      />
      <p className={layout.muted}>{t(WHY.tablesKey)}</p>
    </div>
  );
}
