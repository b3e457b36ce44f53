import type { Costs } from '../../advice/what-if/costs.ts';
import type { Weighing } from '../../advice/what-if/weigh.ts';
import { ZERO, type Decimal } from '../../engine/decimal.ts';
import { RESULT } from '../../i18n/what-if/screen.ts';
import { present } from '../../i18n/text.ts';
import type { Series } from './Key.tsx';

/** One kind of bill in a what-if's stacked bars. */
export interface BillSeries extends Omit<Series, 'colour'> {
  readonly before: (costs: Costs) => Decimal;
  readonly after: (costs: Costs) => Decimal;
}

/** Gas, and on top of it whatever else the change moves. */
export const billsOf = ({ powerPrice, kerosene, cell }: Weighing): BillSeries[] =>
  present<BillSeries>([
    {
      name: RESULT.gas,
      mark: 'bar',
      before: (costs) => costs.gasCostBefore,
      after: (costs) => costs.gasCostAfter,
    },
    powerPrice && {
      name: cell ? RESULT.power : RESULT.heatingPower,
      mark: 'pale',
      before: (costs) => costs.powerCostBefore,
      after: (costs) => costs.powerCostAfter,
    },
    kerosene && {
      name: RESULT.kerosene,
      mark: powerPrice ? 'band' : 'pale',
      before: (costs) => costs.keroseneCost,
      after: () => ZERO,
    },
  ]);

export const SIDES = ['before', 'after'] as const;

/** The home as it is is grey, so that the change stands out beside it. */
export const SIDE_COLOURS = { before: 'var(--control-line)', after: 'var(--accent)' };

export const opacityOf = ({ mark }: BillSeries): number =>
  mark === 'bar' ? 1 : mark === 'pale' ? 0.55 : 0.2;
