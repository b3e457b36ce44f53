import type { ReactElement } from 'react';
import { withUnsure, type Inputs, type Unsure } from '../../advice/inputs.ts';
import { Decimal } from '../../engine/decimal.ts';
import { HOUSINGS, type Fact } from '../../engine/household.ts';
import { HOME_FORM, HOUSING_CHOICES, sizeName } from '../../i18n/ask/form.ts';
import { CONTROLS } from '../../i18n/controls.ts';
import { power } from '../../i18n/engine/conditions.ts';
import { Choices } from '../controls/Choices.tsx';
import type { Option } from '../controls/Select.tsx';
import { useActions, useInputs } from '../state/hooks.ts';
import { CommonValues } from './CommonValues.tsx';

const sizes = (values: string): Option<string>[] =>
  values.split(' ').map((value) => ({ value, label: sizeName(value) }));

const HOUSING = [
  ...HOUSINGS.map((value) => ({ value, label: HOUSING_CHOICES[value] })),
  { value: 'unsure' as const, label: CONTROLS.unknown },
];
const OUTPUT = {
  label: HOME_FORM.output,
  hint: HOME_FORM.outputHint,
  fieldLabel: HOME_FORM.outputField,
  quantity: 'output',
  common: ['700', '750', '1000'].map((value) => ({ value, label: power(new Decimal(value)) })),
} as const;
const METER = {
  label: HOME_FORM.meter,
  hint: HOME_FORM.meterHint,
  fieldLabel: HOME_FORM.meterField,
  quantity: 'meter',
  common: sizes('2.5 4 6 10 16'),
} as const;
const HEATER = {
  label: HOME_FORM.heater,
  fieldLabel: HOME_FORM.heaterField,
  quantity: 'heaterSize',
  common: sizes('16 20 24'),
} as const;

/** One of the questions that the pictures do not answer. */
export function Question({
  fact,
  inline,
}: {
  readonly fact: Fact;
  readonly inline?: boolean;
}): ReactElement | null {
  const inputs = useInputs();
  const { update } = useActions();
  const isUnsure = (question: Unsure): boolean => inputs.unsure?.includes(question) ?? false;
  const answer = (question: Unsure, unsure: boolean, change: Partial<Inputs>): void =>
    update((now) => ({ ...withUnsure(now, question, unsure), ...change }));

  switch (fact) {
    case 'housing':
      return (
        <Choices
          label={inline ? HOME_FORM.housingInBrief : HOME_FORM.housing}
          inline={inline}
          options={HOUSING}
          value={inputs.housing || (isUnsure('housing') ? 'unsure' : '')}
          onChange={(chosen) =>
            answer('housing', chosen === 'unsure', { housing: chosen === 'unsure' ? '' : chosen })
          }
        />
      );
    case 'outputW':
      return (
        <CommonValues
          {...OUTPUT}
          inline={inline}
          value={inputs.output ?? ''}
          unknown={isUnsure('output')}
          onChange={(output, unsure) => answer('output', unsure, { output })}
        />
      );
    case 'heaterSize':
      return (
        <CommonValues
          {...HEATER}
          inline={inline}
          value={inputs.heaterSize ?? ''}
          unknown={isUnsure('heaterSize')}
          onChange={(heaterSize, unsure) => answer('heaterSize', unsure, { heaterSize })}
        />
      );
    case 'meter':
      return (
        <CommonValues
          {...METER}
          label={inline ? HOME_FORM.meterInBrief : METER.label}
          inline={inline}
          value={inputs.meter ?? ''}
          unknown={inputs.meterUnknown}
          onChange={(meter, meterUnknown) => update({ meter, meterUnknown })}
        />
      );
    default:
      return null;
  }
}
