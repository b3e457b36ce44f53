import type { ReactElement } from 'react';
import { nearestFuelRecord } from '../../../engine/lookup.ts';
import type { Catalog } from '../../../engine/tariff.ts';
import { ASSUMPTIONS } from '../../../i18n/details/assumptions.ts';
import {
  CALCULATOR,
  estimateWith,
  ownAdjustmentHint,
  waysToGiveFuel,
} from '../../../i18n/details/bill/calculator.ts';
import { UNITS } from '../../../i18n/controls.ts';
import { FUEL_NAMES } from '../../../i18n/names.ts';
import { Choices } from '../../controls/Choices.tsx';
import layout from '../../controls/layout.module.css';
import { NumberField } from '../../controls/NumberField.tsx';
import type { Option } from '../../controls/Select.tsx';
import type { BillInput, Context } from '../../../advice/bill-input.ts';
import { useT } from '../../state/hooks.ts';
import type { Marks } from './hitch.ts';

interface Props {
  readonly catalog: Catalog;
  readonly context: Context;
  readonly input: BillInput;
  /** There is a comparison, whose fuel prices the bill may take. */
  readonly compared: boolean;
  readonly marks: Marks;
  readonly onChange: (change: Partial<BillInput>) => void;
}

type Way = Option<BillInput['fuel']>;
const TYPED: readonly Way[] = [
  { value: 'adjustment', label: ASSUMPTIONS.adjustment },
  { value: 'average', label: CALCULATOR.average },
  { value: 'prices', label: ASSUMPTIONS.prices },
];

export function FuelFields({ catalog, context, compared, input, marks, onChange }: Props): ReactElement {
  const t = useT();
  const { month, fuels, tax } = context;
  const nearest = nearestFuelRecord(catalog, month).month;
  const recorded = nearest === month;
  const options: Way[] = recorded
    ? [{ value: 'recorded', label: ASSUMPTIONS.recorded }, ...TYPED]
    : [...TYPED, { value: 'nearest', label: estimateWith(nearest) }];
  const perTonne = { quantity: 'fuelPrice', unit: UNITS.yenPerTonne } as const;
  return (
    <>
      <Choices
        label={ASSUMPTIONS.fuel}
        hint={recorded ? undefined : waysToGiveFuel(month)}
        options={compared ? [{ value: 'year', label: CALCULATOR.asInYear }, ...options] : options}
        value={recorded && input.fuel === 'nearest' ? 'recorded' : input.fuel}
        onChange={(fuel) => onChange({ fuel })}
      />
      {input.fuel === 'adjustment' && (
        <NumberField
          {...marks('adjustment')}
          label={ASSUMPTIONS.adjustmentField}
          hint={ownAdjustmentHint(tax)}
          quantity="adjustment"
          unit={UNITS.yenPerVolume}
          value={input.adjustment}
          onChange={(adjustment) => onChange({ adjustment })}
        />
      )}
      {input.fuel === 'average' && (
        <NumberField
          {...marks('average')}
          {...perTonne}
          label={CALCULATOR.averageField}
          hint={CALCULATOR.averageHint}
          value={input.average}
          onChange={(average) => onChange({ average })}
        />
      )}
      {input.fuel === 'prices' && (
        <div className={layout.tight}>
          <div className={layout.fields}>
            {fuels.map((fuel) => (
              <NumberField
                key={fuel}
                {...marks(fuel)}
                {...perTonne}
                label={FUEL_NAMES[fuel]}
                value={input[fuel] ?? ''}
                onChange={(text) => onChange({ [fuel]: text })}
              />
            ))}
          </div>
          <p className={layout.muted}>{t(ASSUMPTIONS.pricesHint)}</p>
        </div>
      )}
    </>
  );
}
