import type { ReactElement } from 'react';
import { addMonths, monthOf, monthsFrom } from '../../engine/calendar.ts';
import { subsidyOf } from '../../engine/lookup.ts';
import type { Formula } from '../../engine/tariff.ts';
import { UNITS } from '../../i18n/controls.ts';
import { monthName } from '../../i18n/format.ts';
import {
  adjustmentOnRecord,
  KIND_NAMES,
  KIND_NOTES,
  PRICES,
  subsidyIn,
  subsidyOnRecord,
  TAX_NAMES,
} from '../../i18n/entered/prices.ts';
import type { Text } from '../../i18n/text.ts';
import {
  recordedAdjustment,
  subsidyQuestions,
  type Gap,
  type PriceAnswers,
} from '../../entered/conversion.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Choices } from '../controls/Choices.tsx';
import type { FieldProps } from '../controls/Field.tsx';
import { NumberField } from '../controls/NumberField.tsx';
import { Select } from '../controls/Select.tsx';
import { useCatalogs } from '../state/catalog.tsx';
import { useToday } from '../state/today.ts';

interface Props {
  readonly answers: PriceAnswers;
  readonly onChange: (answers: PriceAnswers) => void;
  /** The missing answers to point out. */
  readonly gaps: readonly Gap[];
}

const KINDS = (['base', 'adjusted'] as const).map((value) => ({
  value,
  label: KIND_NAMES[value],
  note: KIND_NOTES[value],
}));
const TAXES = (['included', 'excluded'] as const).map((value) => ({ value, label: TAX_NAMES[value] }));
const TAKEN = [
  { value: 'yes', label: PRICES.taken },
  { value: 'no', label: PRICES.notTaken },
] as const;

const unanswered = (gaps: readonly Gap[], gap: Gap): Text | undefined =>
  gaps.includes(gap) ? PRICES.mustPick : undefined;

export function MonthQuestion({
  answers,
  onChange,
  gaps,
  label = PRICES.month,
  hint,
  error,
}: Props & Partial<FieldProps>): ReactElement {
  // Next month's prices are announced ahead.
  const months = monthsFrom(addMonths(monthOf(useToday()), -23), 25).toReversed();
  return (
    <Select
      label={label}
      hint={hint}
      error={error ?? unanswered(gaps, 'month')}
      options={[
        { value: '', label: PRICES.pick },
        ...months.map((value) => ({ value, label: monthName(value) })),
      ]}
      value={answers.month}
      onChange={(month) =>
        onChange({ ...answers, month, subsidised: '', subsidy: '', adjustmentSubsidised: '' })
      }
    />
  );
}

export function TaxQuestion({ answers, onChange, gaps }: Props): ReactElement {
  return (
    <Choices
      label={PRICES.tax}
      error={unanswered(gaps, 'tax')}
      options={TAXES}
      value={answers.tax}
      onChange={(tax) => onChange({ ...answers, tax })}
    />
  );
}

export function KindQuestion({ answers, onChange, gaps }: Props): ReactElement {
  return (
    <Choices
      label={PRICES.kind}
      error={unanswered(gaps, 'kind')}
      options={KINDS}
      value={answers.kind}
      onChange={(kind) => onChange({ ...answers, kind })}
    />
  );
}

/** What it takes to get from one month's adjusted price back to the base price. */
export function AdjustmentQuestions({
  answers,
  onChange,
  gaps,
  formula,
}: Props & { readonly formula?: Formula }): ReactElement | null {
  const { catalog } = useCatalogs();
  const { month } = answers;
  if (answers.kind !== 'adjusted' || !month) return null;
  const subsidy = subsidyOf(catalog, month);
  const asked = subsidyQuestions(catalog, answers);
  const recorded = recordedAdjustment(catalog, month, formula);
  return (
    <>
      <NumberField
        label={PRICES.adjustment}
        hint={recorded ? adjustmentOnRecord(recorded) : PRICES.adjustmentHint}
        error={gaps.includes('adjustment') ? PRICES.adjustmentNeeded : undefined}
        quantity="adjustment"
        unit={UNITS.yenPerVolume}
        value={answers.adjustment}
        onChange={(adjustment) => onChange({ ...answers, adjustment })}
      />
      {subsidy ? (
        <Choices
          label={PRICES.subsidised}
          hint={subsidyIn(month)}
          error={unanswered(gaps, 'subsidised')}
          options={TAKEN}
          value={answers.subsidised}
          onChange={(subsidised) => onChange({ ...answers, subsidised })}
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
