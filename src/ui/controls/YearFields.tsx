import type { ReactElement } from 'react';
import { addMonths, monthOf, monthsFrom } from '../../engine/calendar.ts';
import { latestFuelRecord, printedAdjustmentOf } from '../../engine/lookup.ts';
import type { Problem } from '../../engine/problem.ts';
import { FUELS } from '../../engine/tariff.ts';
import {
  adjustmentHint,
  ASSUMPTIONS,
  cameWithTable,
  latestRecord,
  nextMonth,
} from '../../i18n/details/assumptions.ts';
import { UNITS } from '../../i18n/controls.ts';
import { FUEL_NAMES } from '../../i18n/names.ts';
import { describeProblem } from '../../i18n/engine/problems.ts';
import type { Customer } from '../../usage/estimate.ts';
import type { YearInputs } from '../../advice/evaluate.ts';
import type { FuelInput } from '../../advice/inputs.ts';
import { Checkbox } from './Checkbox.tsx';
import { Choices } from './Choices.tsx';
import { FieldError } from './Field.tsx';
import layout from './layout.module.css';
import { MonthSelect } from './MonthSelect.tsx';
import { NumberField } from './NumberField.tsx';
import { useT } from '../state/hooks.ts';

const KINDS = (['recorded', 'adjustment', 'prices'] as const).map((value) => ({
  value,
  label: ASSUMPTIONS[value],
}));
const DATE_PROBLEMS: readonly Problem['code'][] = ['no-edition', 'earlier-edition', 'no-tax-rate'];
const FUEL_PROBLEMS: readonly Problem['code'][] = ['missing-fuel', 'no-fuel-prices', 'negative-unit-price'];

interface Props {
  readonly customer: Pick<Customer, 'catalog' | 'supplier' | 'today'>;
  readonly year: YearInputs;
  /** Why the year cannot be priced. It is shown at the field that can mend it. */
  readonly problem?: Problem;
  readonly onChange: (change: Partial<YearInputs>) => void;
}

interface FuelProps {
  readonly customer: Props['customer'];
  readonly fuel: FuelInput;
  readonly onChange: (fuel: FuelInput) => void;
}

function FuelFields({ customer: { catalog, supplier, today }, fuel, onChange }: FuelProps): ReactElement {
  const t = useT();
  if (fuel.kind === 'recorded') {
    const printed = printedAdjustmentOf(supplier);
    return (
      <MonthSelect
        label={ASSUMPTIONS.month}
        months={catalog.fuelPrices.map(({ month }) => month).toReversed()}
        blank={printed ? cameWithTable(printed.month) : latestRecord(latestFuelRecord(catalog).month)}
        value={fuel.month ?? ''}
        onChange={(month) => onChange({ kind: 'recorded', month: month || undefined })}
      />
    );
  }

  const used = FUELS.filter((each) =>
    supplier.plans.some(({ latest }) => latest.adjustment?.average.weights[each]),
  );
  const blank =
    fuel.kind === 'adjustment' ? !fuel.yen.trim() : Object.values(fuel.prices).every((text) => !text.trim());
  return (
    <>
      <MonthSelect
        label={ASSUMPTIONS.month}
        value={fuel.month ?? monthOf(today)}
        onChange={(month) => onChange({ ...fuel, month })}
      />
      {fuel.kind === 'adjustment' ? (
        <NumberField
          label={ASSUMPTIONS.adjustmentField}
          hint={adjustmentHint(supplier.plans[0]?.latest.prices.tax ?? 'included')}
          quantity="adjustment"
          unit={UNITS.yenPerVolume}
          value={fuel.yen}
          onChange={(yen) => onChange({ kind: 'adjustment', month: fuel.month, yen })}
        />
      ) : (
        <>
          <p className={layout.muted}>{t(ASSUMPTIONS.pricesHint)}</p>
          <div className={layout.fields}>
            {FUELS.filter((each) => used.includes(each) || fuel.prices[each]).map((each) => (
              <NumberField
                key={each}
                label={FUEL_NAMES[each]}
                quantity="fuelPrice"
                unit={UNITS.yenPerTonne}
                value={fuel.prices[each] ?? ''}
                onChange={(text) => onChange({ ...fuel, prices: { ...fuel.prices, [each]: text } })}
              />
            ))}
          </div>
        </>
      )}
      {blank && <p className={layout.muted}>{t(ASSUMPTIONS.stillRecorded)}</p>}
    </>
  );
}

/** How the year is priced: its fuel prices, its first month and the subsidy. */
export function YearFields({
  customer,
  year: { fuel, from, subsidy },
  problem,
  onChange,
}: Props): ReactElement {
  const t = useT();
  const month = monthOf(customer.today);
  const blanks: Record<FuelInput['kind'], FuelInput> = {
    recorded: { kind: 'recorded' },
    adjustment: { kind: 'adjustment', month, yen: '' },
    prices: { kind: 'prices', month, prices: {} },
  };

  return (
    <>
      <Choices
        label={ASSUMPTIONS.fuel}
        hint={ASSUMPTIONS.fuelHint}
        options={KINDS}
        value={fuel.kind}
        onChange={(kind) => onChange({ fuel: blanks[kind] })}
      />
      <FuelFields customer={customer} fuel={fuel} onChange={(changed) => onChange({ fuel: changed })} />
      {problem && FUEL_PROBLEMS.includes(problem.code) && <FieldError error={describeProblem(problem)} />}
      <MonthSelect
        label={ASSUMPTIONS.from}
        error={problem && DATE_PROBLEMS.includes(problem.code) ? describeProblem(problem) : undefined}
        hint={ASSUMPTIONS.fromHint}
        months={monthsFrom(month, 25)}
        blank={nextMonth(addMonths(month, 1))}
        value={from}
        onChange={(chosen) => onChange({ from: chosen })}
      />
      <div>
        <Checkbox
          label={ASSUMPTIONS.subsidy}
          checked={subsidy}
          onChange={(checked) => onChange({ subsidy: checked })}
        />
        <p className={layout.muted}>{t(ASSUMPTIONS.subsidyHint)}</p>
      </div>
    </>
  );
}
