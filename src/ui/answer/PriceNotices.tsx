import type { ReactElement } from 'react';
import type { Advice } from '../../advice/advice.ts';
import { isEdition } from '../../entered/entered.ts';
import { formName, openEntry, type Entry } from '../../entered/entry.ts';
import { withoutSlipPrices } from '../../entered/misdated-slip.ts';
import { goneSlipOf } from '../../entered/slip-offer.ts';
import { slipTitle } from '../../i18n/entered/correction.ts';
import { EDITOR, unsavedEdit } from '../../i18n/entered/editor.ts';
import { SLIP_OFFER } from '../../i18n/entered/slip-offer.ts';
import { sameData } from '../../storage/records.ts';
import { NoticeLine } from '../controls/NoticeLine.tsx';
import { useActions, useAppState, useEvaluation, useInputs } from '../state/hooks.ts';
import { go, ROUTES } from '../state/route.ts';
import { editAddress, useShelf } from '../state/shelf.ts';
import { SlipOfferNotice } from './SlipOfferNotice.tsx';

interface Props {
  readonly advice: Advice;
}

function GoneSlip({ advice }: Props): ReactElement | null {
  const shelf = useShelf();
  const inputs = useInputs();
  const { enterTariffs } = useActions();
  const { supplier } = inputs;
  // `advice` waits for typing to pause, so a half-typed amount is not taken for a changed one.
  const title = useEvaluation().advice === advice && goneSlipOf(shelf, advice, inputs, slipTitle);
  const tariffs = title && withoutSlipPrices(shelf, supplier, title);
  if (!tariffs) return null;
  const unfit = (): void => enterTariffs(tariffs, { supplier }, SLIP_OFFER.unfitted);
  return <NoticeLine tone="caution" text={SLIP_OFFER.gone} actions={[[SLIP_OFFER.unfit, unfit]]} />;
}

function UnsavedEdits({ advice }: Props): ReactElement[] {
  const shelf = useShelf();
  const forms = useAppState(({ deviceForms }) => deviceForms);
  const own = shelf.tariffs.filter(isEdition).filter(({ supplier }) => supplier === advice.supplier.id);
  return [...new Map(own.map((edition) => [formName(edition), edition]))].flatMap(([form, edition]) => {
    const typed = forms[form] as Entry | undefined;
    if (!typed || sameData(typed.document, openEntry(shelf, edition).document)) return [];
    const resume = (): void => go(editAddress(ROUTES.correct, edition));
    return (
      <NoticeLine
        key={form}
        tone="caution"
        text={unsavedEdit(edition.name)}
        actions={[[EDITOR.resume, resume]]}
      />
    );
  });
}

/** Says where the board's prices are not the ones that the user may take them for, and offers to mend that. */
export default function PriceNotices({ advice }: Props): ReactElement {
  return (
    <>
      <UnsavedEdits advice={advice} />
      <GoneSlip advice={advice} />
      <SlipOfferNotice advice={advice} />
    </>
  );
}
