import type { ReactElement } from 'react';
import { subsidyOf } from '../../../engine/lookup.ts';
import { PERIOD_KINDS } from '../../../engine/terms.ts';
import { CALCULATOR, PERIOD_KIND_NAMES, subsidyHint } from '../../../i18n/details/bill/calculator.ts';
import { BILL_FORM } from '../../../i18n/details/bill/form.ts';
import { UNITS } from '../../../i18n/controls.ts';
import type { Customer } from '../../../usage/estimate.ts';
import { Checkbox } from '../../controls/Checkbox.tsx';
import { Choices } from '../../controls/Choices.tsx';
import { Disclosure, Disclosures } from '../../controls/Disclosure.tsx';
import { NumberField } from '../../controls/NumberField.tsx';
import { contextOf, type BillInput } from '../../../advice/bill-input.ts';
import { DateFields } from './fields.tsx';
import { FuelFields } from './FuelFields.tsx';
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

/** What few bills need: the period's days, other fuel prices, a late payment and another subsidy. */
export function BillDetails({ customer, compared, ...form }: Props): ReactElement {
  const { catalog } = customer;
  const { input, marks, onChange: change } = form;
  const context = contextOf(customer, input);
  return (
    <>
      <DateFields {...form} names={['periodStart', 'periodEnd']} hint={BILL_FORM.periodHint} />
      <Choices
        label={CALCULATOR.kind}
        options={KINDS}
        value={input.kind}
        onChange={(kind) => change({ kind })}
      />
      {context.fuels.length > 0 && (
        <FuelFields {...form} catalog={catalog} context={context} compared={compared} />
      )}
      <Disclosures>
        <Disclosure summary={CALCULATOR.payment} initiallyOpen={Boolean(input.paidOn || input.dueOn)}>
          <DateFields {...form} names={['paidOn', 'dueOn']} hint={CALCULATOR.dueHint} />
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
            hint={subsidyHint(subsidyOf(catalog, context.month))}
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
