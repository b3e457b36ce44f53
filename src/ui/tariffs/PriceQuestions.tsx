import type { ComponentProps, ReactElement } from 'react';
import { subsidyOf } from '../../engine/lookup.ts';
import type { Formula } from '../../engine/tariff.ts';
import { CONTROLS, UNITS } from '../../i18n/controls.ts';
import {
  adjustmentOnRecord,
  KIND_NAMES,
  KIND_NOTES,
  PRICES,
  subsidyIn,
  subsidyOnRecord,
} from '../../i18n/entered/prices.ts';
import { capitalised, type Text } from '../../i18n/text.ts';
import {
  mayBeAdjusted,
  recordedAdjustment,
  subsidyQuestions,
  type Gap,
  type Guessable,
  type PriceAnswers,
} from '../../entered/conversion.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Choices } from '../controls/Choices.tsx';
import type { FieldProps } from '../controls/Field.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { MonthSelect } from '../controls/MonthSelect.tsx';
import { TAX_NAMES } from '../../i18n/names.ts';
import { useTariffs } from '../state/hooks.ts';

interface Props {
  readonly answers: PriceAnswers;
  readonly onChange: (answers: PriceAnswers) => void;
  /** The missing answers to point out. */
  readonly gaps: readonly Gap[];
  /** There is a tariff to guess from, so わからない is an answer. */
  readonly guessable?: boolean;
}

const UNSURE = 'unsure';

const KINDS = (['base', 'adjusted'] as const).map((value) => ({
  value,
  label: KIND_NAMES[value],
  note: KIND_NOTES[value],
}));
const TAXES = (['included', 'excluded'] as const).map((value) => ({
  value,
  label: capitalised(TAX_NAMES[value]),
}));
const TAKEN = [
  { value: 'yes', label: PRICES.taken },
  { value: 'no', label: PRICES.notTaken },
] as const;

const unanswered = (gaps: readonly Gap[], gap: Gap): Text | undefined =>
  gaps.includes(gap) ? PRICES.mustPick : undefined;

export function MonthQuestion({ answers, onChange, error }: Props & Pick<FieldProps, 'error'>): ReactElement {
  return (
    <MonthSelect
      label={PRICES.month}
      hint={PRICES.monthHint}
      error={error}
      value={answers.month}
      onChange={(month) =>
        onChange({ ...answers, month, subsidised: '', subsidy: '', adjustment: '', adjustmentSubsidised: '' })
      }
    />
  );
}

interface QuestionProps extends Props, FieldProps {
  readonly question: Guessable;
  readonly options: ComponentProps<typeof Choices>['options'];
}

function Question({
  question,
  options,
  answers,
  onChange,
  gaps,
  guessable,
  ...field
}: QuestionProps): ReactElement {
  const others = (answers.unsure ?? []).filter((each) => each !== question);
  return (
    <Choices
      {...field}
      error={unanswered(gaps, question)}
      options={guessable ? [...options, { value: UNSURE, label: CONTROLS.unknown }] : options}
      value={answers[question] || (answers.unsure?.includes(question) ? UNSURE : '')}
      onChange={(chosen) =>
        onChange(
          chosen === UNSURE
            ? { ...answers, [question]: '', unsure: [...others, question] }
            : { ...answers, [question]: chosen, unsure: others },
        )
      }
    />
  );
}

/** Asks whether the prices hold the tax, and whether they hold the fuel adjustment. */
export const KindQuestions = (props: Props): ReactElement => (
  <>
    <Question {...props} question="tax" label={PRICES.tax} options={TAXES} />
    <Question {...props} question="kind" label={PRICES.kind} options={KINDS} />
  </>
);

/** What it takes to get from one month's adjusted price back to the base price. */
export function AdjustmentQuestions({
  formula,
  ...props
}: Props & { readonly formula?: Formula }): ReactElement | null {
  const { answers, onChange, gaps } = props;
  const { catalog } = useTariffs();
  const { month } = answers;
  if (!month || !mayBeAdjusted(answers)) return null;
  const subsidy = subsidyOf(catalog, month);
  const asked = subsidyQuestions(catalog, answers);
  const recorded = recordedAdjustment(catalog, month, formula);
  return (
    <>
      <NumberField
        label={recorded || !formula ? PRICES.optionalAdjustment : PRICES.adjustment}
        hint={
          recorded ? adjustmentOnRecord(recorded) : formula ? PRICES.adjustmentHint : PRICES.adjustmentIfKnown
        }
        error={gaps.includes('adjustment') ? PRICES.adjustmentNeeded : undefined}
        quantity="adjustment"
        unit={UNITS.yenPerVolume}
        value={answers.adjustment}
        onChange={(adjustment) => onChange({ ...answers, adjustment })}
      />
      {subsidy ? (
        <Question
          {...props}
          question="subsidised"
          label={PRICES.subsidised}
          hint={subsidyIn(month)}
          options={TAKEN}
        />
      ) : (
        <Checkbox
          label={PRICES.otherSubsidy}
          checked={answers.subsidised === 'yes'}
          onChange={(checked) => onChange({ ...answers, subsidised: checked ? 'yes' : '' })}
        />
      )}
      {asked.ofAdjustment && (
        <Choices
          label={PRICES.adjustmentSubsidised}
          error={unanswered(gaps, 'adjustmentSubsidised')}
          options={TAKEN}
          value={answers.adjustmentSubsidised}
          onChange={(adjustmentSubsidised) => onChange({ ...answers, adjustmentSubsidised })}
        />
      )}
      {asked.amount && (
        <NumberField
          label={PRICES.subsidy}
          hint={subsidy && subsidyOnRecord(subsidy)}
          error={gaps.includes('subsidy') ? PRICES.mustType : undefined}
          quantity="subsidy"
          unit={UNITS.yenPerVolume}
          value={answers.subsidy}
          onChange={(text) => onChange({ ...answers, subsidy: text })}
        />
      )}
    </>
  );
}
