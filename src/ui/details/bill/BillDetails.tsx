import type { ReactElement } from 'react';
import { nearestFuelRecord, subsidyOf } from '../../../engine/lookup.ts';
import { PERIOD_KINDS } from '../../../engine/terms.ts';
import { ASSUMPTIONS } from '../../../i18n/details/assumptions.ts';
import {
  CALCULATOR,
  estimateWith,
  ownAdjustmentHint,
  PERIOD_KIND_NAMES,
  subsidyHint,
  waysToGiveFuel,
} from '../../../i18n/details/bill/calculator.ts';
import { BILL_FORM } from '../../../i18n/details/bill/form.ts';
import { UNITS } from '../../../i18n/controls.ts';
import { DATE_FIELD_NAMES } from '../../../i18n/names.ts';
import type { Text } from '../../../i18n/text.ts';
import type { Customer } from '../../../usage/estimate.ts';
import { Checkbox } from '../../controls/Checkbox.tsx';
import { Choices } from '../../controls/Choices.tsx';
import { DateField } from '../../controls/DateField.tsx';
import { Disclosure, Disclosures } from '../../controls/Disclosure.tsx';
import layout from '../../controls/layout.module.css';
import { NumberField } from '../../controls/NumberField.tsx';
import type { Option } from '../../controls/Select.tsx';
import { contextOf, type BillInput } from '../../../advice/bill-input.ts';
import { useT } from '../../state/hooks.ts';
import styles from './bill.module.css';
import { fuelFieldsOf } from './calculate.ts';
import type { Marks } from './hitch.ts';

const KINDS = PERIOD_KINDS.map((value) => ({ value, label: PERIOD_KIND_NAMES[value] }));

interface Props {
  readonly customer: Customer;
  /** There is a comparison, whose fuel prices the bill may take. */
  readonly compared: boolean;
  readonly input: BillInput;
  readonly marks: Marks;
  readonly onChange: (change: Partial<BillInput>) => void;
}

type Way = Option<BillInput['fuel']>;
const TYPED: readonly Way[] = [
  { value: 'adjustment', label: ASSUMPTIONS.adjustment },
  { value: 'average', label: CALCULATOR.average },
  { value: 'prices', label: ASSUMPTIONS.prices },
];

function FuelFields({ customer, compared, input, marks, onChange }: Props): ReactElement {
  const t = useT();
  const context = contextOf(customer, input);
  const nearest = nearestFuelRecord(customer.catalog, context.month).month;
  const recorded = nearest === context.month;
  const options: Way[] = recorded
    ? [{ value: 'recorded', label: ASSUMPTIONS.recorded }, ...TYPED]
    : [...TYPED, { value: 'nearest', label: estimateWith(nearest) }];
  const hints: Partial<Record<Way['value'], Text>> = {
    adjustment: ownAdjustmentHint(context.tax),
    average: CALCULATOR.averageHint,
  };
  const fields = fuelFieldsOf(input, context).map(({ name, ...field }) => (
    <NumberField
      key={name}
      {...marks(name)}
      {...field}
      hint={hints[input.fuel]}
      unit={name === 'adjustment' ? UNITS.yenPerVolume : UNITS.yenPerTonne}
      value={input[name] ?? ''}
      onChange={(text) => onChange({ [name]: text })}
    />
  ));
  return (
    <>
      <Choices
        label={ASSUMPTIONS.fuel}
        hint={recorded ? undefined : waysToGiveFuel(context.month)}
        options={compared ? [{ value: 'year', label: CALCULATOR.asInYear }, ...options] : options}
        value={recorded && input.fuel === 'nearest' ? 'recorded' : input.fuel}
        onChange={(fuel) => onChange({ fuel })}
      />
      {input.fuel === 'prices' && <p className={layout.muted}>{t(ASSUMPTIONS.pricesHint)}</p>}
      {fields.length > 0 && <div className={layout.fields}>{fields}</div>}
    </>
  );
}

/** What few bills need: the period's days, other fuel prices, a late payment and another subsidy. */
export function BillDetails(props: Props): ReactElement {
  const t = useT();
  const { customer, input, marks, onChange: change } = props;
  const context = contextOf(customer, input);
  const dates = (
    names: readonly ('periodStart' | 'periodEnd' | 'paidOn' | 'dueOn')[],
    hint: Text,
  ): ReactElement => (
    <div className={layout.tight}>
      <div className={styles.dates}>
        {names.map((name) => (
          <DateField
            key={name}
            {...marks(name)}
            label={DATE_FIELD_NAMES[name]}
            value={input[name]}
            onChange={(day) => day !== input[name] && change({ [name]: day })}
          />
        ))}
      </div>
      <p className={layout.muted}>{t(hint)}</p>
    </div>
  );
  return (
    <>
      {dates(['periodStart', 'periodEnd'], BILL_FORM.periodHint)}
      <Choices
        label={CALCULATOR.kind}
        options={KINDS}
        value={input.kind}
        onChange={(kind) => change({ kind })}
      />
      {context.fuels.length > 0 && <FuelFields {...props} />}
      <Disclosures>
        <Disclosure summary={CALCULATOR.payment} initiallyOpen={Boolean(input.paidOn || input.dueOn)}>
          {dates(['paidOn', 'dueOn'], CALCULATOR.dueHint)}
          {context.edition?.payment?.late.waivedIfSupplierDelayed && (
            <Checkbox
              label={CALCULATOR.delayed}
              checked={input.delayed}
              onChange={(delayed) => change({ delayed })}
            />
          )}
        </Disclosure>
        <Disclosure summary={CALCULATOR.subsidy} initiallyOpen={input.subsidy !== ''}>
          <NumberField
            {...marks('subsidy')}
            label={CALCULATOR.subsidyField}
            hint={subsidyHint(subsidyOf(customer.catalog, context.month))}
            quantity="subsidy"
            unit={UNITS.yenPerVolume}
            value={input.subsidy}
            onChange={(subsidy) => change({ subsidy })}
          />
        </Disclosure>
      </Disclosures>
    </>
  );
}
