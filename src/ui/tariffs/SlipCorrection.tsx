import { useMemo, useState, type ReactElement } from 'react';
import type { Edition } from '../../engine/tariff.ts';
import { UNITS } from '../../i18n/controls.ts';
import { CORRECTION, revisedSince, slipTitle } from '../../i18n/tariffs/correction.ts';
import { PRICES } from '../../i18n/tariffs/prices.ts';
import { TABLE } from '../../i18n/tariffs/table.ts';
import { BLANK_ANSWERS, type PriceAnswers } from '../../visits/tariffs/conversion.ts';
import { correctFromSlip, slipTable, type SlipDraft } from '../../visits/tariffs/correction.ts';
import { NumberField } from '../controls/NumberField.tsx';
import { CorrectionForm } from './CorrectionForm.tsx';
import { errorAt } from './faults.ts';
import { AdjustmentQuestions, KindQuestion, MonthQuestion, TaxQuestion } from './PriceQuestions.tsx';
import { useShelf, type Changes } from './shelf.ts';
import styles from './tariffs.module.css';

const FIGURES = [
  { name: 'usage', label: CORRECTION.usage, quantity: 'usage', unit: UNITS.volume },
  { name: 'basic', label: TABLE.basic, quantity: 'basicCharge', unit: UNITS.yen },
  { name: 'unit', label: TABLE.unit, quantity: 'unitPrice', unit: UNITS.yenPerVolume },
] as const;

interface Props {
  readonly edition: Edition;
  readonly store: Changes['store'];
}

export function SlipCorrection({ edition, store }: Props): ReactElement {
  const shelf = useShelf();
  const [slip, setSlip] = useState<SlipDraft>({ usage: '', basic: '', unit: '', answers: BLANK_ANSWERS });
  const { answers } = slip;
  const outcome = useMemo(
    () => correctFromSlip(shelf, edition, slip, slipTitle(slip.answers.month)),
    [shelf, edition, slip],
  );
  const onChange = (changed: PriceAnswers): void => setSlip({ ...slip, answers: changed });

  return (
    <CorrectionForm outcome={outcome} month={answers.month} store={store}>
      {(tried) => {
        const questions = { answers, onChange, gaps: tried ? outcome.gaps : [] };
        const faults = outcome.faults.map((fault) => ({ ...fault, field: fault.field.slice(-1) }));
        return (
          <>
            <MonthQuestion
              {...questions}
              hint={CORRECTION.slipHint}
              error={outcome.revisedOn ? revisedSince(outcome.revisedOn) : undefined}
            />
            <div className={styles.figures}>
              {FIGURES.map(({ name, ...field }) => (
                <NumberField
                  key={name}
                  {...field}
                  error={tried && !slip[name].trim() ? PRICES.mustType : errorAt(faults, name)}
                  value={slip[name]}
                  onChange={(text) => setSlip({ ...slip, [name]: text })}
                />
              ))}
            </div>
            <TaxQuestion {...questions} />
            <KindQuestion {...questions} />
            <AdjustmentQuestions
              {...questions}
              formula={slipTable(shelf, edition, answers.month).adjustment}
            />
          </>
        );
      }}
    </CorrectionForm>
  );
}
