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
import { wordFinding } from '../../i18n/advice/verdict.ts';
import { UNITS } from '../../i18n/controls.ts';
import { DETAILS } from '../../i18n/details/details.ts';
import { FUEL_NAMES } from '../../i18n/names.ts';
import { describeProblem } from '../../i18n/engine/problems.ts';
import type { Customer } from '../../usage/estimate.ts';
import type { FuelInput } from '../../advice/inputs.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Choices } from '../controls/Choices.tsx';
import { FieldError } from '../controls/Field.tsx';
import layout from '../controls/layout.module.css';
import { MonthSelect } from '../controls/MonthSelect.tsx';
import { Notice } from '../controls/Notice.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Screen } from '../controls/Screen.tsx';
import { useActions, useEvaluation, useInputs, useT } from '../state/hooks.ts';

const KINDS = (['recorded', 'adjustment', 'prices'] as const).map((value) => ({
  value,
  label: ASSUMPTIONS[value],
}));
const DATE_PROBLEMS: readonly Problem['code'][] = ['no-edition', 'earlier-edition', 'no-tax-rate'];
const FUEL_PROBLEMS: readonly Problem['code'][] = ['missing-fuel', 'no-fuel-prices', 'negative-unit-price'];

interface FuelProps {
  readonly customer: Customer;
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

export default function Assumptions({ customer }: { readonly customer: Customer }): ReactElement {
  const t = useT();
  const { fuel, from, subsidy } = useInputs();
  const { advice, obstacle } = useEvaluation();
  const { update } = useActions();

  const month = monthOf(customer.today);
  const problem = obstacle?.kind === 'refused' ? obstacle.problem : undefined;
  const blanks: Record<FuelInput['kind'], FuelInput> = {
    recorded: { kind: 'recorded' },
    adjustment: { kind: 'adjustment', month, yen: '' },
    prices: { kind: 'prices', month, prices: {} },
  };

  return (
    <Screen title={DETAILS.assumptions}>
      <Choices
        label={ASSUMPTIONS.fuel}
        hint={ASSUMPTIONS.fuelHint}
        options={KINDS}
        value={fuel.kind}
        onChange={(kind) => update({ fuel: blanks[kind] })}
      />
      <FuelFields customer={customer} fuel={fuel} onChange={(changed) => update({ fuel: changed })} />
      {problem && FUEL_PROBLEMS.includes(problem.code) && <FieldError error={describeProblem(problem)} />}
      <MonthSelect
        label={ASSUMPTIONS.from}
        error={problem && DATE_PROBLEMS.includes(problem.code) ? describeProblem(problem) : undefined}
        hint={ASSUMPTIONS.fromHint}
        months={monthsFrom(month, 25)}
        blank={nextMonth(addMonths(month, 1))}
        value={from}
        onChange={(chosen) => update({ from: chosen })}
      />
      <div>
        <Checkbox
          label={ASSUMPTIONS.subsidy}
          checked={subsidy}
          onChange={(checked) => update({ subsidy: checked })}
        />
        <p className={layout.muted}>{t(ASSUMPTIONS.subsidyHint)}</p>
      </div>
      {advice && (
        <Notice announce>
          <strong>{t(wordFinding(advice).sentence)}</strong>
        </Notice>
      )}
    </Screen>
  );
}
