import { useMemo, useState, type ReactElement } from 'react';
import { calendarMonthOf, yearOf } from '../../engine/calendar.ts';
import type { Edition } from '../../engine/tariff.ts';
import { UNITS } from '../../i18n/controls.ts';
import { CORRECTION, revisedSince, slipTitle } from '../../i18n/entered/correction.ts';
import { PRICES } from '../../i18n/entered/prices.ts';
import { TABLE } from '../../i18n/entered/table.ts';
import { readingMonth } from '../../usage/estimate.ts';
import { readNumber } from '../../usage/number.ts';
import { withMonth } from '../../advice/inputs.ts';
import { BLANK_ANSWERS, type PriceAnswers } from '../../entered/conversion.ts';
import { correctFromSlip, slipTable, type SlipDraft } from '../../entered/correction.ts';
import { useSlipAtHand } from '../bill/slip-at-hand.tsx';
import { slipDraftOf } from '../bill/slip-draft.ts';
import { NumberField } from '../controls/NumberField.tsx';
import { usePasteToRead } from '../state/import.ts';
import { useToday } from '../state/today.ts';
import { useActions, useWorkspace } from '../state/workspace.tsx';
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
  const today = useToday();
  const { months } = useWorkspace().inputs;
  const { update } = useActions();
  const [atHand, setAtHand] = useSlipAtHand();
  const [slip, setSlip] = useState((): SlipDraft => {
    const known = slipDraftOf({ months, today, contract: { plan: edition.plan } }, atHand);
    // Among many months with only a usage, there is no telling which slip the user holds.
    const clear = atHand.month || known.amount || months.filter(({ usage }) => usage).length === 1;
    if (!clear) return { usage: '', basic: '', unit: '', answers: BLANK_ANSWERS };
    const { usage, basicCharge: basic, unitPrice: unit, month } = known;
    return { usage, basic, unit, answers: { ...BLANK_ANSWERS, month } };
  });
  const { answers } = slip;
  const outcome = useMemo(
    () => correctFromSlip(shelf, edition, slip, slipTitle(slip.answers.month)),
    [shelf, edition, slip],
  );
  const onChange = (changed: PriceAnswers): void => setSlip({ ...slip, answers: changed });
  const paste = usePasteToRead({
    onApplied: (latest) => {
      const [usage = '', basic = '', unit = ''] = [latest.usage, latest.basicCharge, latest.unitPrice].map(
        (value) => value?.toString(),
      );
      setSlip({ usage, basic, unit, answers: { ...answers, month: readingMonth(latest, today) } });
    },
  });

  const calendarMonth = calendarMonthOf(answers.month);
  // The slip also settles its month's usage, unless the form has one already.
  const settles = !months[calendarMonth - 1]?.usage.trim();
  const storeAndShare: Changes['store'] = (...change) => {
    const { usage, basic: basicCharge, unit: unitPrice } = slip;
    const same = atHand.month === answers.month;
    setAtHand({ ...(same && atHand), month: answers.month, usage, basicCharge, unitPrice });
    if (settles) update((inputs) => withMonth(inputs, calendarMonth, { usage, year: yearOf(answers.month) }));
    return store(...change);
  };

  return (
    <CorrectionForm
      outcome={outcome}
      month={answers.month}
      settled={settles ? readNumber(slip.usage, 'usage').value : undefined}
      store={storeAndShare}
    >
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
                  onPaste={paste}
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
