import { useEffect, type ReactElement } from 'react';
import type { Advice } from '../../advice/advice.ts';
import { editionsFor } from '../../entered/entered.ts';
import { formName, openEntry, type Entry } from '../../entered/entry.ts';
import { withoutStaleFit } from '../../entered/slip-offer.ts';
import { slipTitle } from '../../i18n/entered/correction.ts';
import { EDITOR, unsavedEdit } from '../../i18n/entered/editor.ts';
import { SLIP_OFFER } from '../../i18n/entered/slip-offer.ts';
import { hasOriginsUsage } from '../../storage/draft.ts';
import { sameData } from '../../storage/records.ts';
import { NoticeLine } from '../controls/NoticeLine.tsx';
import { useActions, useAppState, useEvaluation, useInputs } from '../state/hooks.ts';
import { go, ROUTES } from '../state/route.ts';
import { useAfterTyping } from '../state/settled.ts';
import { editAddress, useShelf } from '../state/shelf.ts';
import { SlipOfferNotice } from './SlipOfferNotice.tsx';

interface Props {
  readonly advice: Advice;
}

/** Takes a fit back once its bill has gone. It stands on every screen, and the board says what it did. */
export function StaleFitRemover(): null {
  const shelf = useShelf();
  const inputs = useInputs();
  const { customer } = useEvaluation();
  const { enterTariffs } = useActions();
  // The user's own household waits behind a sample, with its bill.
  const looking = useAppState(({ draft }) => hasOriginsUsage(draft));
  const paused = useAfterTyping(inputs) === inputs;
  useEffect(() => {
    const tariffs = paused && !looking && customer && withoutStaleFit(shelf, customer, inputs, slipTitle);
    if (tariffs) enterTariffs(tariffs, { supplier: inputs.supplier }, SLIP_OFFER.withdrawn);
  }, [paused, looking, customer, shelf, inputs, enterTariffs]);
  return null;
}

function UnsavedEdits({ advice }: Props): ReactElement[] {
  const shelf = useShelf();
  const forms = useAppState(({ deviceForms }) => deviceForms);
  const own = editionsFor(shelf.tariffs, advice.supplier.id);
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
      <SlipOfferNotice advice={advice} />
    </>
  );
}
