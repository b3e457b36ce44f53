import { useMemo, type ReactElement } from 'react';
import { GENERAL, type Edition } from '../../engine/tariff.ts';
import { perTonne } from '../../i18n/format.ts';
import { CORRECTION, looksOlder, oldBase, revisedSince, SHEET_TITLE } from '../../i18n/entered/correction.ts';
import { BLANK_ANSWERS, mayBeAdjusted, type PriceAnswers } from '../../entered/conversion.ts';
import {
  addedAs,
  blankSeasons,
  correctFromSheet,
  formulaOwner,
  planFromSheet,
  type SheetDraft,
} from '../../entered/correction.ts';
import { blankYear, enteredSource, type SeasonDraft } from '../../entered/documents.ts';
import type { Told } from '../../entered/sheet-parts.ts';
import { Choices } from '../controls/Choices.tsx';
import { useForm } from '../state/hooks.ts';
import { CorrectionForm } from './CorrectionForm.tsx';
import { DiscountsEditor } from './DiscountsEditor.tsx';
import { monthOf } from '../../engine/calendar.ts';
import { SUPPLIER } from '../../i18n/entered/supplier.ts';
import { TextField } from '../controls/TextField.tsx';
import { errorAt, within } from './faults.ts';
import { PlanNeeds } from './PlanNeeds.tsx';
import { AdjustmentQuestions, KindQuestion, MonthQuestion, TaxQuestion } from './PriceQuestions.tsx';
import { SeasonsEditor } from './SeasonsEditor.tsx';
import { useShelf, type Changes } from './shelf.ts';

interface Props {
  readonly edition: Edition;
  readonly store: Changes['store'];
  /** Makes it a new plan beside `edition`, the general tariff. */
  readonly added?: { readonly name: string; readonly onChange: (name: string) => void };
}

const AGES = [
  { value: 'older', label: CORRECTION.older, note: CORRECTION.olderNote },
  { value: 'recent', label: CORRECTION.recent },
];

export function SheetCorrection({ edition, store, added }: Props): ReactElement {
  const shelf = useShelf();
  const key = `tariffs:sheet:${edition.supplier}/${added ? '' : edition.plan}`;
  const [sheet, setSheet] = useForm<SheetDraft & { readonly unread?: boolean; readonly pastedName?: string }>(
    key,
    () => ({
      seasons: added ? blankYear() : blankSeasons(shelf, edition),
      answers: { ...BLANK_ANSWERS, month: monthOf(shelf.today) },
      generalFormula: true,
    }),
    'device',
  );
  const { answers } = sheet;
  const name = added?.name;
  const outcome = useMemo(
    () =>
      name === undefined
        ? correctFromSheet(shelf, edition, sheet, SHEET_TITLE)
        : planFromSheet(shelf, edition.supplier, name, sheet, SHEET_TITLE),
    [shelf, edition, sheet, name],
  );
  const storeAndClear: Changes['store'] = (...change) => {
    const stored = store(...change);
    if (stored) setSheet();
    return stored;
  };
  const onChange = (changed: PriceAnswers): void => setSheet({ ...sheet, answers: changed });
  const setSeasons = (seasons: SeasonDraft[], told?: Told): void => {
    const unread = told?.discount ?? sheet.unread;
    const recent = told ? undefined : sheet.recent;
    setSheet({
      ...sheet,
      seasons,
      unread,
      recent,
      pastedName: told ? told.name : sheet.pastedName,
      answers: { ...answers, ...told?.stated },
    });
    // A name that the user typed stays, and one that came with an earlier paste goes with it.
    if (told && (name === '' || name === sheet.pastedName)) added?.onChange(told.name ?? '');
  };
  const formulas = [
    { value: 'general', label: CORRECTION.generalFormula, note: CORRECTION.generalFormulaNote },
    {
      value: 'own',
      label: CORRECTION.ownFormula,
      note: edition.adjustment && oldBase(perTonne(edition.adjustment.base.price)),
    },
  ];

  return (
    <CorrectionForm outcome={outcome} month={answers.month} store={storeAndClear} added={Boolean(added)}>
      {(tried) => {
        const questions = { answers, onChange, gaps: tried ? outcome.gaps : [], guessable: true };
        return (
          <>
            <SeasonsEditor
              form={key}
              alone
              seasons={sheet.seasons}
              onChange={setSeasons}
              faults={tried ? within(outcome.faults, 'prices', 'seasons') : []}
              stated={answers}
              isGeneral={edition.plan === GENERAL && !added}
            />
            {added && (
              <TextField
                label={SUPPLIER.planName}
                hint={addedAs(shelf, edition.supplier, added.name) && CORRECTION.replaces}
                error={tried ? errorAt(outcome.faults, 'name') : undefined}
                maxLength={60}
                value={added.name}
                onChange={added.onChange}
              />
            )}
            {added && (
              <PlanNeeds needs={sheet.needs ?? []} onChange={(needs) => setSheet({ ...sheet, needs })} />
            )}
            <TaxQuestion {...questions} />
            <KindQuestion {...questions} />
            {/* A new plan's base prices belong to no month. */}
            {(!added || outcome.revisedOn || mayBeAdjusted(answers)) && (
              <MonthQuestion
                {...questions}
                label={CORRECTION.sheetMonth}
                hint={CORRECTION.sheetMonthHint}
                error={outcome.revisedOn ? revisedSince(outcome.revisedOn) : undefined}
              />
            )}
            {outcome.proposal?.predates && (
              <Choices
                label={CORRECTION.age}
                hint={looksOlder(outcome.proposal.predates)}
                options={AGES}
                value={sheet.recent ? 'recent' : 'older'}
                onChange={(age) => setSheet({ ...sheet, recent: age === 'recent' })}
              />
            )}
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
            {added && (
              <DiscountsEditor
                unread={sheet.unread}
                value={sheet.discounts ?? []}
                onChange={(discounts) => setSheet({ ...sheet, discounts })}
                faults={tried ? within(outcome.faults, 'discounts') : []}
                source={enteredSource(SHEET_TITLE, shelf.today)}
              />
            )}
          </>
        );
      }}
    </CorrectionForm>
  );
}
