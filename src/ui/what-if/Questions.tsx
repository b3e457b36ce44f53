import type { ReactElement } from 'react';
import { BOILERS } from '../../advice/what-if/input.ts';
import { powerAreaOf } from '../../advice/what-if/power-price.ts';
import { additionsIn } from '../../advice/what-if/thinking.ts';
import { usualBoiler } from '../../advice/what-if/weigh.ts';
import { UNIT_KINDS } from '../../engine/power.ts';
import { UNITS } from '../../i18n/controls.ts';
import type { Text } from '../../i18n/text.ts';
import { adjustmentHint, BOILER_CHOICES, MAKERS, priceHint, QUESTIONS } from '../../i18n/what-if/screen.ts';
import { Choices } from '../controls/Choices.tsx';
import { ContractFields } from '../controls/ContractFields.tsx';
import { Disclosure, Disclosures } from '../controls/Disclosure.tsx';
import layout from '../controls/layout.module.css';
import { NumberField } from '../controls/NumberField.tsx';
import { useActions, useT } from '../state/hooks.ts';
import { ChangeQuestions } from './ChangeQuestions.tsx';
import { ChoiceTiles } from './ChoiceTiles.tsx';
import { Doubted } from './Doubted.tsx';
import { Electricity } from './Electricity.tsx';
import { fieldId, type Form } from './form.ts';

const UNKNOWN = { value: 'unknown', label: QUESTIONS.unknown } as const;
const MAKER_OPTIONS = [...UNIT_KINDS.map((value) => ({ value, label: MAKERS[value] })), UNKNOWN];
const BOILER_OPTIONS = [...BOILERS.map((value) => ({ value, label: BOILER_CHOICES[value] })), UNKNOWN];

interface Props {
  readonly form: Form;
}

function PowerPrice({ form: { advice, cell, answerCell, hindrances } }: Props): ReactElement {
  const t = useT();
  const area = powerAreaOf(advice);
  return (
    <Disclosures>
      <Disclosure
        summary={QUESTIONS.powerPrice}
        initiallyOpen={cell.adjustment !== '' || cell.perKwh !== ''}
        mustOpen={hindrances.some(({ field }) => field === 'adjustment' || field === 'perKwh')}
      >
        <div className={layout.stack}>
          <p>{t(QUESTIONS.powerPriceHint)}</p>
          <NumberField
            id={fieldId({ field: 'adjustment' })}
            label={QUESTIONS.adjustment}
            hint={area && adjustmentHint(area)}
            quantity="powerAdjustment"
            unit={QUESTIONS.yenPerKwh}
            value={cell.adjustment}
            onChange={(adjustment) => answerCell({ adjustment })}
          />
          <NumberField
            id={fieldId({ field: 'perKwh' })}
            label={QUESTIONS.perKwh}
            hint={QUESTIONS.perKwhHint}
            quantity="powerPrice"
            unit={QUESTIONS.yenPerKwh}
            value={cell.perKwh}
            onChange={(perKwh) => answerCell({ perKwh })}
          />
        </div>
      </Disclosure>
    </Disclosures>
  );
}

function FuelCellQuestions({ form }: Props): ReactElement {
  const { update } = useActions();
  const { advice, asked, cell, answerCell } = form;
  return (
    <>
      {asked.owned && advice.supplier.plans.length > 1 && (
        <ContractFields
          label={QUESTIONS.plan}
          hint={QUESTIONS.planHint}
          supplier={advice.supplier}
          contract={advice.contract}
          onChange={({ plan, discount = '' }) => update({ plan, discount })}
        />
      )}
      <Electricity form={form} />
      <Choices
        id={fieldId({ field: 'unit' })}
        label={QUESTIONS.maker}
        options={MAKER_OPTIONS}
        value={cell.unit}
        onChange={(unit) => answerCell({ unit })}
      >
        <Doubted form={form} field="unit" />
      </Choices>
      <Choices
        label={asked.owned ? QUESTIONS.boilerWithout : QUESTIONS.boiler}
        options={BOILER_OPTIONS}
        value={cell.boiler || usualBoiler(advice.home)}
        onChange={(boiler) => answerCell({ boiler })}
      />
    </>
  );
}

/** The user's own price and upkeep. */
function Quote({
  form,
  field,
  hint,
}: Props & { readonly field: 'price' | 'upkeep'; readonly hint: Text }): ReactElement {
  return (
    <div className={layout.tight}>
      <NumberField
        id={fieldId({ field })}
        label={QUESTIONS[field]}
        hint={hint}
        quantity="quote"
        unit={UNITS.yen}
        value={field === 'price' ? form.price : form.cell.upkeep}
        onChange={(text) => form.answerQuote(field, text)}
      />
      <Doubted form={form} field={field} />
    </div>
  );
}

/** Only what the chosen changes need is asked. */
export function Questions({ form }: Props): ReactElement {
  const { asked } = form;
  return (
    <>
      <ChoiceTiles form={form} />
      <ChangeQuestions form={form} />
      {asked.cell && <FuelCellQuestions form={form} />}
      {asked.price && <Quote form={form} field="price" hint={priceHint(additionsIn(form.choices))} />}
      {asked.cell && (
        <Quote
          form={form}
          field="upkeep"
          hint={asked.owned ? QUESTIONS.ownerUpkeepHint : QUESTIONS.upkeepHint}
        />
      )}
      {asked.power && <PowerPrice form={form} />}
    </>
  );
}
