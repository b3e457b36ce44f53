import { useMemo, useState, type ReactElement } from 'react';
import { GENERAL, type Edition } from '../../engine/tariff.ts';
import { perTonne } from '../../i18n/format.ts';
import { CORRECTION, oldBase, revisedSince, SHEET_TITLE } from '../../i18n/entered/correction.ts';
import { BLANK_ANSWERS, type PriceAnswers } from '../../entered/conversion.ts';
import { blankSeasons, correctFromSheet, formulaOwner, type SheetDraft } from '../../entered/correction.ts';
import { Choices } from '../controls/Choices.tsx';
import { CorrectionForm } from './CorrectionForm.tsx';
import { within } from './faults.ts';
import { AdjustmentQuestions, KindQuestion, MonthQuestion, TaxQuestion } from './PriceQuestions.tsx';
import { SeasonsEditor } from './SeasonsEditor.tsx';
import { useShelf, type Changes } from './shelf.ts';

interface Props {
  readonly edition: Edition;
  readonly store: Changes['store'];
}

export function SheetCorrection({ edition, store }: Props): ReactElement {
  const shelf = useShelf();
  const [sheet, setSheet] = useState<SheetDraft>(() => ({
    seasons: blankSeasons(shelf, edition),
    answers: BLANK_ANSWERS,
    generalFormula: true,
  }));
  const { answers } = sheet;
  const outcome = useMemo(
    () => correctFromSheet(shelf, edition, sheet, SHEET_TITLE),
    [shelf, edition, sheet],
  );
  const onChange = (changed: PriceAnswers): void => setSheet({ ...sheet, answers: changed });
  const formulas = [
    { value: 'general', label: CORRECTION.generalFormula, note: CORRECTION.generalFormulaNote },
    {
      value: 'own',
      label: CORRECTION.ownFormula,
      note: edition.adjustment && oldBase(perTonne(edition.adjustment.base.price)),
    },
  ];

  return (
    <CorrectionForm outcome={outcome} month={answers.month} store={store}>
      {(tried) => {
        const questions = { answers, onChange, gaps: tried ? outcome.gaps : [] };
        return (
          <>
            <MonthQuestion
              {...questions}
              label={CORRECTION.sheetMonth}
              hint={CORRECTION.sheetMonthHint}
              error={outcome.revisedOn ? revisedSince(outcome.revisedOn) : undefined}
            />
            <SeasonsEditor
              seasons={sheet.seasons}
              onChange={(seasons, stated) =>
                setSheet({ ...sheet, seasons, answers: { ...answers, ...stated } })
              }
              faults={tried ? within(outcome.faults, 'prices', 'seasons') : []}
              stated={answers}
              isGeneral={edition.plan === GENERAL}
            />
            <TaxQuestion {...questions} />
            <KindQuestion {...questions} />
            {edition.reference && (
              <Choices
                label={CORRECTION.formula}
                options={formulas}
                value={sheet.generalFormula ? 'general' : 'own'}
                onChange={(formula) => setSheet({ ...sheet, generalFormula: formula === 'general' })}
              />
            )}
            <AdjustmentQuestions
              {...questions}
              formula={formulaOwner(shelf, edition, sheet.generalFormula).adjustment}
            />
          </>
        );
      }}
    </CorrectionForm>
  );
}
