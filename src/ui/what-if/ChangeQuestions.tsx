import type { ReactElement } from 'react';
import { replaceable } from '../../advice/what-if/evaluate.ts';
import { HEATERS } from '../../advice/what-if/input.ts';
import { kerosenePriceOf } from '../../advice/what-if/weigh.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { peopleName } from '../../i18n/ask/form.ts';
import { figure } from '../../i18n/format.ts';
import { REPLACED_NAMES } from '../../i18n/what-if/names.ts';
import { blankMeans, HEATER_NAMES, QUESTIONS } from '../../i18n/what-if/screen.ts';
import { Choices } from '../controls/Choices.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { fieldId, type Form } from './form.ts';

const UNKNOWN = { value: 'unknown', label: QUESTIONS.unknown } as const;
/** A larger household than this is rare, and the command takes it. */
const MOST_OFFERED = 6;
const SIZES = Array.from({ length: MOST_OFFERED }, (_, at) => ({
  value: String(at + 1),
  label: peopleName(at + 1, false),
}));
const HEATER_OPTIONS = HEATERS.map((value) => ({ value, label: HEATER_NAMES[value] }));

/** What each choice but a fuel cell needs to know. All of it but the new size of household may be left unanswered. */
export function ChangeQuestions({ form }: { readonly form: Form }): ReactElement {
  const { advice, asked, choices, change, answerChange } = form;
  const { gasHeater, bathDryer } = advice.catalog.loads;
  const optional = (field: 'hours' | 'loads' | 'kerosenePrice', usual: Decimal | number): ReactElement => (
    <NumberField
      id={fieldId({ field })}
      label={QUESTIONS[field]}
      hint={blankMeans(figure(usual), QUESTIONS[`${field}Unit`])}
      quantity={field}
      unit={QUESTIONS[`${field}Unit`]}
      value={change[field]}
      onChange={(text) => answerChange({ [field]: text })}
    />
  );
  return (
    <>
      {asked.people && (
        <Choices
          label={QUESTIONS.people}
          options={[...SIZES, UNKNOWN]}
          value={change.people || String(advice.occupancy?.people ?? '')}
          onChange={(people) => answerChange({ people })}
        />
      )}
      {choices.includes('people') && (
        <Choices
          id={fieldId({ field: 'peopleAfter' })}
          label={QUESTIONS.peopleAfter}
          options={SIZES}
          value={change.peopleAfter}
          onChange={(peopleAfter) => answerChange({ peopleAfter })}
        />
      )}
      {choices.includes('gas-heater') && (
        <>
          <Choices
            label={QUESTIONS.heater}
            options={HEATER_OPTIONS}
            value={change.heater}
            onChange={(heater) => answerChange({ heater })}
          />
          {optional('hours', gasHeater.usualHours)}
        </>
      )}
      {asked.heating && (
        <Choices
          label={QUESTIONS.replaces}
          options={[
            ...replaceable(advice, choices).map((value) => ({ value, label: REPLACED_NAMES[value] })),
            UNKNOWN,
          ]}
          value={change.replaces}
          onChange={(replaces) => answerChange({ replaces })}
        />
      )}
      {asked.kerosene && optional('kerosenePrice', kerosenePriceOf(advice))}
      {choices.includes('bath-dryer') && optional('loads', bathDryer.usualLoads)}
    </>
  );
}
