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
import { useT } from '../../state/language.tsx';
import type { BillDraft, Context } from './calculator-draft.ts';
import type { Marks } from './draft.ts';

interface Props {
  readonly catalog: Catalog;
  readonly context: Context;
  readonly draft: BillDraft;
  readonly marks: Marks;
  readonly onChange: (change: Partial<BillDraft>) => void;
}

type Way = Option<BillDraft['fuel']>;
const TYPED: readonly Way[] = [
  { value: 'adjustment', label: ASSUMPTIONS.adjustment },
  { value: 'average', label: CALCULATOR.average },
  { value: 'prices', label: ASSUMPTIONS.prices },
];

export function FuelFields({ catalog, context, draft, marks, onChange }: Props): ReactElement {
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
        options={options}
        value={recorded && draft.fuel === 'nearest' ? 'recorded' : draft.fuel}
        onChange={(fuel) => onChange({ fuel })}
      />
      {draft.fuel === 'adjustment' && (
        <NumberField
          {...marks('adjustment')}
          label={ASSUMPTIONS.adjustmentField}
          hint={ownAdjustmentHint(tax)}
          quantity="adjustment"
          unit={UNITS.yenPerVolume}
          value={draft.adjustment}
          onChange={(adjustment) => onChange({ adjustment })}
        />
      )}
      {draft.fuel === 'average' && (
        <NumberField
          {...marks('average')}
          {...perTonne}
          label={CALCULATOR.averageField}
          hint={CALCULATOR.averageHint}
          value={draft.average}
          onChange={(average) => onChange({ average })}
        />
      )}
      {draft.fuel === 'prices' && (
        <div className={layout.tight}>
          <div className={layout.fields}>
            {fuels.map((fuel) => (
              <NumberField
                key={fuel}
                {...marks(fuel)}
                {...perTonne}
                label={FUEL_NAMES[fuel]}
                value={draft[fuel] ?? ''}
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
