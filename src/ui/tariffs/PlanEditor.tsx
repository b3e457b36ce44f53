import { useMemo, type ReactElement, type ReactNode } from 'react';
import { editionSchema } from '../../catalog/edition-schema.ts';
import type { Fault } from '../../catalog/fault.ts';
import { supplierSchema } from '../../catalog/supplier-schema.ts';
import { GENERAL } from '../../engine/tariff.ts';
import { mayBeAdjusted, type PriceAnswers } from '../../entered/conversion.ts';
import { enteredSource, SHEET_TITLE } from '../../entered/documents.ts';
import { isBundled, sitePlan, type PlanName } from '../../entered/entered.ts';
import {
  answersForPaste,
  formName,
  hasPrices,
  lacksAudience,
  openEntry,
  otherNameOf,
  WHOLE_YEAR,
  withPage,
  withSeasonTable,
  type Entry,
} from '../../entered/entry.ts';
import { seasonsOf, type TakenPart, type Told } from '../../entered/sheet-parts.ts';
import { formulaOf, namesake, proposeEntry } from '../../entered/sheet.ts';
import { looksOlder, revisedSince } from '../../i18n/entered/correction.ts';
import { CONDITION, DISCOUNT, EDITOR, FORMULA, pastedName } from '../../i18n/entered/editor.ts';
import { PRICES } from '../../i18n/entered/prices.ts';
import type { Text } from '../../i18n/text.ts';
import { Button } from '../controls/Button.tsx';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Choices } from '../controls/Choices.tsx';
import { DateField } from '../controls/DateField.tsx';
import { Disclosure } from '../controls/Disclosure.tsx';
import { Notice } from '../controls/Notice.tsx';
import { reveal } from '../controls/reveal.ts';
import { useActions, useForm, useT } from '../state/hooks.ts';
import { useShelf } from '../state/shelf.ts';
import type { Changes } from './changes.ts';
import { Conditions } from './Conditions.tsx';
import { Discounts } from './Discounts.tsx';
import { FuelFormula } from './FuelFormula.tsx';
import { Typed } from './inputs.tsx';
import { PasteSheet } from './PasteSheet.tsx';
import { AdjustmentQuestions, KindQuestions, MonthQuestion } from './PriceQuestions.tsx';
import { Prices } from './Prices.tsx';
import { Review } from './Review.tsx';
import { at, errorOf, within, type Slot } from './slot.ts';
import { WhoMayApply } from './WhoMayApply.tsx';

interface Props {
  readonly name: PlanName;
  readonly changes: Changes;
  readonly onSaved: (saved: PlanName, next?: Entry) => void;
}

const NAME_ID = 'plan-name';

const AGES = [
  { value: 'older', label: EDITOR.older, note: EDITOR.olderNote },
  { value: 'recent', label: EDITOR.recent },
];

/** The one form that adds a plan, edits one that was entered, and corrects one of the site's. */
export function PlanEditor({ name, changes, onSaved }: Props): ReactElement {
  const t = useT();
  const shelf = useShelf();
  const form = formName(name);
  const { discardDeviceForm, forgetUndo } = useActions();
  const [typed, keep] = useForm<Entry | undefined>(form, undefined, 'device');
  const entry = useMemo(() => typed ?? openEntry(shelf, name), [typed, shelf, name]);
  const outcome = useMemo(() => proposeEntry(shelf, entry), [shelf, entry]);

  const { document, owner, answers, generalFormula } = entry;
  const source = enteredSource(SHEET_TITLE, shelf.today);
  const isGeneral = document.plan === GENERAL;
  const ofSite = sitePlan(shelf, document) !== undefined;
  // A plan that the user adds is asked for its name, equipment and discounts. Any other has them folded away.
  const added = !isGeneral && !ofSite;
  const edit = (part: Partial<Entry>): void => {
    // Undoing a paste or a clearing now would take back this later work too.
    if (changes.aboutTyping) forgetUndo('tariffs');
    keep({ ...entry, ...part });
  };

  const discard = (message: Text): void => {
    changes.tell();
    discardDeviceForm(form, message);
  };

  const pasteBox = (
    place: string,
    onTake: (parts: readonly TakenPart[], told: Told) => void,
  ): ReactElement => (
    <PasteSheet
      text={entry.pasted?.[place] ?? ''}
      onType={(text) => edit({ pasted: { ...entry.pasted, [place]: text } })}
      whole={place === WHOLE_YEAR}
      wanted={place === WHOLE_YEAR && !hasPrices(entry)}
      stated={place === WHOLE_YEAR ? answersForPaste(entry) : answers}
      onTake={onTake}
    />
  );
  const takePage = (parts: readonly TakenPart[], told: Told): void => {
    if (hasPrices(entry)) discard(EDITOR.pastedOver);
    keep(withPage(shelf, entry, seasonsOf(parts, isGeneral), told));
  };
  const pasteInto = (index: number): ReactElement =>
    pasteBox(String(index), ([part], told) => part && edit(withSeasonTable(entry, index, part.bands, told)));

  // The answer picks the fuel formula, which can turn a saving into a loss, so it has no default.
  const lacksAge = Boolean(outcome.proposal?.predates) && entry.recent === undefined;

  const fields = (tried: boolean): ReactNode => {
    const faults = tried ? outcome.faults : [];
    const plan: Slot<typeof document> = {
      value: document,
      set: (value) => edit({ document: value }),
      schema: editionSchema,
      faults,
    };
    const supplier = owner && {
      value: owner,
      set: (value: typeof owner) => edit({ owner: value }),
      schema: supplierSchema,
      faults: within(faults, 'owner'),
    };
    const questions = {
      answers,
      onChange: (changed: PriceAnswers) => edit({ answers: changed }),
      gaps: tried ? outcome.gaps : [],
      guessable: document.supplier !== '',
    };
    const unreadDiscount = entry.page?.discount && !document.discounts?.length;
    const otherName = otherNameOf(entry);
    const planName = at(plan, 'name');
    const takeName = (): void => {
      planName.set(otherName ?? '');
      reveal(NAME_ID);
    };
    const keptName = entry.page?.keptName && !entry.page.name ? EDITOR.keptName : undefined;
    const effective = at(plan, 'effective');
    return (
      <>
        {supplier && <Typed slot={at(supplier, 'name')} label={EDITOR.supplierName} />}
        {pasteBox(WHOLE_YEAR, takePage)}
        {otherName && (
          <Notice tone="caution" announce>
            <p>{t(pastedName(otherName))}</p>
            {added && (
              <div>
                <Button onClick={takeName}>{t(EDITOR.takeName)}</Button>
              </div>
            )}
          </Notice>
        )}
        {added && (
          <Typed
            id={NAME_ID}
            slot={planName}
            label={EDITOR.planName}
            hint={namesake(shelf, document) ? EDITOR.replaces : keptName}
          />
        )}
        <Prices slot={at(at(plan, 'prices'), 'seasons')} isGeneral={isGeneral} pasteInto={pasteInto} />
        <KindQuestions {...questions} />
        {/* The base prices of a plan that the site lacks belong to no month. */}
        {(ofSite || outcome.revisedOn || mayBeAdjusted(answers)) && (
          <MonthQuestion
            {...questions}
            error={outcome.revisedOn ? revisedSince(outcome.revisedOn) : undefined}
          />
        )}
        <AdjustmentQuestions {...questions} formula={formulaOf(shelf, entry)} />
        {outcome.proposal?.predates && (
          <Choices
            label={EDITOR.age}
            hint={looksOlder(outcome.proposal.predates)}
            options={AGES}
            value={lacksAge ? '' : entry.recent ? 'recent' : 'older'}
            error={tried && lacksAge ? PRICES.mustPick : undefined}
            onChange={(age) => edit({ recent: age === 'recent' })}
          />
        )}
        {added && <WhoMayApply entry={entry} source={source} tried={tried} onChange={edit} />}
        {unreadDiscount && <Notice tone="caution">{t(DISCOUNT.unread)}</Notice>}
        {added && <Discounts slot={at(plan, 'discounts')} source={source} />}
        <Disclosure
          summary={isGeneral ? EDITOR.generalDetails : EDITOR.planDetails}
          mustOpen={(!added && unreadDiscount) || (tried && outcome.startsLate) || faults.some(isFolded)}
        >
          {!added && <Discounts slot={at(plan, 'discounts')} source={source} />}
          {!isGeneral && (
            <>
              <Conditions slot={at(plan, 'conditions')} source={source} addLabel={CONDITION.add} />
              <Checkbox
                label={FORMULA.asGeneral}
                checked={generalFormula}
                onChange={(same) => edit({ generalFormula: same })}
              />
            </>
          )}
          {!generalFormula && <FuelFormula slot={plan} source={source} adjusted={mayBeAdjusted(answers)} />}
          {!isBundled(shelf, document.supplier) && (
            <DateField
              label={EDITOR.effective}
              hint={EDITOR.effectiveHint}
              error={outcome.startsLate ? EDITOR.startsLate : errorOf(effective)}
              value={effective.value}
              onChange={effective.set}
            />
          )}
          {supplier && <Typed slot={at(supplier, 'id')} label={EDITOR.id} hint={EDITOR.idHint} />}
        </Disclosure>
      </>
    );
  };

  /** The fault's field is inside the part that is folded away. */
  const isFolded = ({ field: [first, second] }: Fault): boolean =>
    first === 'owner'
      ? second === 'id'
      : first === 'discounts'
        ? !added
        : first !== 'prices' && first !== 'name';

  return (
    <Review
      proposal={lacksAudience(entry) || lacksAge ? undefined : outcome.proposal}
      onPriceYear={(priceYear) => edit({ answers: { ...answers, priceYear } })}
      changes={changes}
      onSaved={(saved) => {
        keep();
        onSaved(saved, entry.next);
      }}
      onClear={typed && (() => discard(EDITOR.cleared))}
    >
      {fields}
    </Review>
  );
}
