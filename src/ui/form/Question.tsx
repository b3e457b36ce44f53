import { memo, type ReactElement } from 'react';
import { Decimal } from '../../engine/decimal.ts';
import { GENERATORS, HOUSINGS, type Fact } from '../../engine/household.ts';
import { FACT_NAMES, power } from '../../i18n/engine/conditions.ts';
import { GENERATOR_NOTES, HOME_FORM, HOUSING_NOTES, sizeName } from '../../i18n/form.ts';
import { GENERATOR_NAMES, HOUSING_NAMES } from '../../i18n/names.ts';
import { Choices } from '../controls/Choices.tsx';
import { Notice } from '../controls/Notice.tsx';
import { useT } from '../state/language.tsx';
import { useActions, useWorkspace } from '../state/workspace.tsx';
import { CommonValues } from './CommonValues.tsx';

const sizes = (values: string): { value: string; label: ReturnType<typeof sizeName> }[] =>
  values.split(' ').map((value) => ({ value, label: sizeName(value) }));

const HOUSING_OPTIONS = HOUSINGS.map((value) => ({
  value,
  label: HOUSING_NAMES[value],
  note: HOUSING_NOTES[value],
}));
const GENERATOR_OPTIONS = GENERATORS.map((value) => ({
  value,
  label: GENERATOR_NAMES[value],
  note: GENERATOR_NOTES[value],
}));
const OUTPUTS = ['700', '750', '1000'].map((value) => ({ value, label: power(new Decimal(value)) }));
const METERS = sizes('1.6 2.5 4 6 10 16');
const HEATERS = sizes('16 20 24');
const YES_NO = [
  { value: 'yes', label: HOME_FORM.yes },
  { value: 'no', label: HOME_FORM.no },
] as const;
const YES_NO_HINTS = {
  roomHeating: HOME_FORM.roomHeatingHint,
  bathDryer: undefined,
  condensingHeater: HOME_FORM.heaterHint,
};

/** The element that asks for a fact, for `reveal`. */
export const questionId = (fact: Fact): string => `question-${fact}`;

interface Props {
  readonly fact: Fact;
  readonly value: string;
  readonly unknown: boolean;
}

const Control = memo(function Control({ fact, value, unknown }: Props): ReactElement {
  const t = useT();
  const { update } = useActions();
  const field = { id: questionId(fact), label: FACT_NAMES[fact], value };
  switch (fact) {
    case 'housing':
      return <Choices {...field} options={HOUSING_OPTIONS} onChange={(housing) => update({ housing })} />;
    case 'generator':
      return (
        <Choices {...field} options={GENERATOR_OPTIONS} onChange={(generator) => update({ generator })} />
      );
    case 'outputW':
      return (
        <CommonValues
          {...field}
          hint={HOME_FORM.outputHint}
          quantity="output"
          common={OUTPUTS}
          fieldLabel={HOME_FORM.outputField}
          onChange={(output) => update({ output })}
        />
      );
    case 'meter':
      return (
        <CommonValues
          {...field}
          hint={HOME_FORM.meterHint}
          quantity="meter"
          common={METERS}
          fieldLabel={HOME_FORM.meterField}
          unknown={unknown}
          onChange={(meter, meterUnknown) => update({ meter, meterUnknown })}
        >
          {unknown && <Notice announce>{t(HOME_FORM.meterWhere)}</Notice>}
        </CommonValues>
      );
    case 'heaterSize':
      return (
        <CommonValues
          {...field}
          quantity="heaterSize"
          common={HEATERS}
          fieldLabel={HOME_FORM.heaterField}
          onChange={(heaterSize) => update({ heaterSize })}
        />
      );
    default:
      return (
        <Choices
          {...field}
          hint={YES_NO_HINTS[fact]}
          options={YES_NO}
          onChange={(answer) => update({ [fact]: answer })}
        />
      );
  }
});

export function Question({ fact }: { readonly fact: Fact }): ReactElement {
  const { inputs } = useWorkspace();
  return (
    <Control fact={fact} value={inputs[fact === 'outputW' ? 'output' : fact]} unknown={inputs.meterUnknown} />
  );
}
