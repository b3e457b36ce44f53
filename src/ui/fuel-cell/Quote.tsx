import type { ReactElement } from 'react';
import { UNITS } from '../../i18n/controls.ts';
import { QUESTIONS } from '../../i18n/fuel-cell/screen.ts';
import layout from '../controls/layout.module.css';
import { NumberField } from '../controls/NumberField.tsx';
import { Doubted } from './Doubted.tsx';
import { fieldId, type Form } from './form.ts';

const FIELDS = {
  considering: [
    ['price', QUESTIONS.priceHint],
    ['upkeep', QUESTIONS.upkeepHint],
  ],
  owner: [['upkeep', QUESTIONS.ownerUpkeepHint]],
} as const;

/** The user's own price and upkeep. */
export function Quote({ form }: { readonly form: Form }): ReactElement {
  return (
    <>
      {FIELDS[form.interest].map(([field, hint]) => (
        <div key={field} className={layout.tight}>
          <NumberField
            id={fieldId({ field })}
            label={QUESTIONS[field]}
            hint={hint}
            quantity="quote"
            unit={UNITS.yen}
            value={form.input[field]}
            onChange={(text) => form.answer({ [field]: text })}
          />
          <Doubted form={form} field={field} />
        </div>
      ))}
    </>
  );
}
