import type { ReactElement } from 'react';
import { BOILERS } from '../../advice/fuel-cell/input.ts';
import { withInterest } from '../../advice/fuel-cell/interest.ts';
import { powerAreaOf } from '../../advice/fuel-cell/power-price.ts';
import { usualBoiler } from '../../advice/fuel-cell/weigh.ts';
import { UNIT_KINDS } from '../../engine/power.ts';
import { adjustmentHint, BOILER_CHOICES, INTERESTS, MAKERS, QUESTIONS } from '../../i18n/fuel-cell/screen.ts';
import { Choices } from '../controls/Choices.tsx';
import { ContractFields } from '../controls/ContractFields.tsx';
import { Disclosure, Disclosures } from '../controls/Disclosure.tsx';
import layout from '../controls/layout.module.css';
import { NumberField } from '../controls/NumberField.tsx';
import { useActions, useT } from '../state/hooks.ts';
import { Electricity } from './Electricity.tsx';
import type { Form } from './form.ts';
import { Quote } from './Quote.tsx';

const INTEREST_OPTIONS = (['considering', 'owner'] as const).map((value) => ({
  value,
  label: INTERESTS[value],
}));
const UNKNOWN = { value: 'unknown', label: QUESTIONS.unknown } as const;
const MAKER_OPTIONS = [...UNIT_KINDS.map((value) => ({ value, label: MAKERS[value] })), UNKNOWN];
const BOILER_OPTIONS = [...BOILERS.map((value) => ({ value, label: BOILER_CHOICES[value] })), UNKNOWN];

interface Props {
  readonly form: Form;
}

/** Folded away wherever we have a last-seen adjustment to fall back on. */
function PowerPrice({ form: { advice, input, answer, hindrances } }: Props): ReactElement {
  const t = useT();
  const area = powerAreaOf(advice);
  const perKwh = (
    <NumberField
      label={QUESTIONS.perKwh}
      hint={QUESTIONS.perKwhHint}
      quantity="powerPrice"
      unit={QUESTIONS.yenPerKwh}
      value={input.perKwh}
      onChange={(text) => answer({ perKwh: text })}
    />
  );
  if (!area) return perKwh;
  const adjustment = (
    <NumberField
      label={QUESTIONS.adjustment}
      hint={adjustmentHint(area)}
      quantity="powerAdjustment"
      unit={QUESTIONS.yenPerKwh}
      value={input.adjustment}
      onChange={(text) => answer({ adjustment: text })}
    />
  );
  if (area.adjustment)
    return (
      <Disclosures>
        <Disclosure
          summary={QUESTIONS.powerPrice}
          initiallyOpen={input.adjustment !== '' || input.perKwh !== ''}
          mustOpen={hindrances.some(({ field }) => field === 'adjustment' || field === 'perKwh')}
        >
          <div className={layout.stack}>
            <p>{t(QUESTIONS.powerPriceHint)}</p>
            {adjustment}
            {perKwh}
          </div>
        </Disclosure>
      </Disclosures>
    );
  return (
    <>
      {adjustment}
      <Disclosures>
        <Disclosure summary={QUESTIONS.instead} initiallyOpen={input.perKwh !== ''}>
          {perKwh}
        </Disclosure>
      </Disclosures>
    </>
  );
}

export function Questions({ form }: Props): ReactElement {
  const { update } = useActions();
  const { advice, interest, input, answer } = form;
  return (
    <>
      <Choices
        label={QUESTIONS.interest}
        options={INTEREST_OPTIONS}
        value={interest}
        onChange={(chosen) => update((now) => withInterest(now, chosen))}
      />
      {interest === 'owner' && advice.supplier.plans.length > 1 && (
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
        label={QUESTIONS.maker}
        options={MAKER_OPTIONS}
        value={input.unit}
        onChange={(unit) => answer({ unit })}
      />
      <Choices
        label={interest === 'owner' ? QUESTIONS.boilerWithout : QUESTIONS.boiler}
        options={BOILER_OPTIONS}
        value={input.boiler || usualBoiler(advice.home)}
        onChange={(boiler) => answer({ boiler })}
      />
      <Quote form={form} />
      <PowerPrice form={form} />
    </>
  );
}
