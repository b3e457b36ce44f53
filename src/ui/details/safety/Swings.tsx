import { useState, type ReactElement } from 'react';
import type { Offer } from '../../../advice/offers.ts';
import { attempt } from '../../../engine/problem.ts';
import { fuelRecordsByPrice, savingIf, type WhatIf } from '../../../engine/what-if.ts';
import {
  againstGeneral,
  explored,
  fuelLevel,
  fuelSwing,
  SAFETY,
  usageChange,
  usageSwing,
} from '../../../i18n/details/safety.ts';
import { savingOrLoss } from '../../../i18n/advice/savings.ts';
import { offerName } from '../../../i18n/names.ts';
import type { Text } from '../../../i18n/text.ts';
import { savingOf, type Advice } from '../../../advice/advice.ts';
import { Notice } from '../../controls/Notice.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { useT } from '../../state/language.tsx';
import { Facts } from '../terms/parts.tsx';

const SWING_PERCENT = 20;

/** The saving at other usage and other fuel prices: the far ends, then sliders. */
export function Swings({ advice, plan }: { readonly advice: Advice; readonly plan: Offer }): ReactElement {
  const t = useT();
  const { catalog, comparison } = advice;
  const [usagePercent, setUsagePercent] = useState(0);
  const [fuelPlace, setFuelPlace] = useState<number>();

  const { estimated } = savingOf(advice, plan.cost);
  const saving = (whatIf: WhatIf): Text => {
    const { value: yen } = attempt(() => savingIf(catalog, comparison, plan, whatIf));
    return yen ? savingOrLoss({ yen, estimated }) : SAFETY.cannotPrice;
  };

  const adjusted = [...plan.cost.bills, ...comparison.baseline.bills].some(
    ({ rate }) => rate.table.adjustment,
  );
  const records = adjusted ? fuelRecordsByPrice(catalog) : [];
  const [lowest, highest] = [records[0], records.at(-1)];
  const fuel = fuelPlace === undefined ? undefined : records[fuelPlace];
  const ownPlace = records.findIndex(({ month }) => month === advice.fuel.month);

  return (
    <>
      <p>{t(againstGeneral(offerName(plan)))}</p>
      <Facts
        rows={[
          { label: SAFETY.asNow, value: saving({}) },
          ...[-SWING_PERCENT, SWING_PERCENT].map((percent) => ({
            label: usageSwing(percent),
            value: saving({ usagePercent: percent }),
          })),
          ...(lowest && highest
            ? [
                { label: fuelSwing(lowest, 'low'), value: saving({ fuel: lowest }) },
                { label: fuelSwing(highest, 'high'), value: saving({ fuel: highest }) },
              ]
            : []),
        ]}
      />
      <h3>{t(SAFETY.explore)}</h3>
      <Slider
        label={SAFETY.usage}
        reading={usageChange(usagePercent)}
        min={-80}
        max={80}
        step={5}
        value={usagePercent}
        onChange={setUsagePercent}
      />
      {records.length > 1 && (
        <Slider
          label={SAFETY.fuel}
          reading={fuel ? fuelLevel(fuel) : SAFETY.asNow}
          min={0}
          max={records.length - 1}
          step={1}
          value={fuelPlace ?? (ownPlace < 0 ? Math.floor(records.length / 2) : ownPlace)}
          onChange={setFuelPlace}
        />
      )}
      <Notice announce>
        <strong>{t(explored(saving({ usagePercent, fuel })))}</strong>
      </Notice>
    </>
  );
}
