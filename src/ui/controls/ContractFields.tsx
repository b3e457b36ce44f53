import type { ReactElement } from 'react';
import type { Contract } from '../../engine/comparison.ts';
import type { Supplier } from '../../engine/tariff.ts';
import { HOME_FORM } from '../../i18n/ask/form.ts';
import { shortNameOf } from '../../i18n/names.ts';
import type { FieldProps } from './Field.tsx';
import { Select } from './Select.tsx';

interface Props extends FieldProps {
  readonly supplier: Supplier;
  readonly contract: Contract;
  readonly withDiscount?: boolean;
  readonly onChange: (contract: Contract) => void;
}

/** A plan, and its discount where it has any to choose from. */
export function ContractFields({
  supplier,
  contract,
  withDiscount = true,
  onChange,
  ...field
}: Props): ReactElement {
  const { plan, discount = '' } = contract;
  const editions = supplier.plans.find(({ id }) => id === plan)?.editions ?? [];
  const discounts = new Map(
    editions
      .flatMap((edition) => edition.discounts.filter(({ automatic }) => !automatic))
      .map(({ id, name }) => [id, name]),
  );
  return (
    <>
      <Select
        {...field}
        options={supplier.plans.map(({ id, latest }) => ({
          value: id,
          label: field.inline ? shortNameOf(latest) : latest.name,
        }))}
        value={plan}
        onChange={(chosen) => onChange({ plan: chosen })}
      />
      {withDiscount && (discounts.size > 0 || discount) && (
        <Select
          label={HOME_FORM.discount}
          inline={field.inline}
          options={[
            { value: '', label: HOME_FORM.noDiscount },
            ...[...discounts].map(([value, label]) => ({ value, label })),
          ]}
          value={discount}
          onChange={(chosen) => onChange({ plan, discount: chosen || undefined })}
        />
      )}
    </>
  );
}
