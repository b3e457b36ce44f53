import { useMemo, type ReactElement } from 'react';
import type { Advice } from '../../advice/advice.ts';
import { slipOfferOf } from '../../entered/slip-offer.ts';
import { CONTROLS } from '../../i18n/controls.ts';
import { slipTitle } from '../../i18n/entered/correction.ts';
import { describeOffer, describeTaken, SLIP_OFFER } from '../../i18n/entered/slip-offer.ts';
import { NoticeLine } from '../controls/NoticeLine.tsx';
import { UndoNotice } from '../controls/UndoNotice.tsx';
import { useActions, useAppState, useEvaluation, useInputs } from '../state/hooks.ts';
import { useShelf } from '../state/shelf.ts';

/** Offers to correct an estimated table from the slip at one tap, and then to take that back. */
export function SlipOfferNotice({ advice }: { readonly advice: Advice }): ReactElement | null {
  const shelf = useShelf();
  const inputs = useInputs();
  const { enterTariffs, forgetUndo } = useActions();
  const message = useAppState(({ undos }) => undos.tariffs?.message);
  // `advice` waits for typing to pause, so a half-typed amount is never offered.
  const settled = useEvaluation().advice === advice;
  const offer = useMemo(
    () => (settled ? slipOfferOf(shelf, advice, inputs, slipTitle) : undefined),
    [settled, shelf, advice, inputs],
  );
  if (offer) {
    // The months go with it, so that its figures lapse with the undo once the usage changes.
    const { supplier, months } = inputs;
    const take = (): void => enterTariffs(offer.proposal.tariffs, { supplier, months }, describeTaken(offer));
    return <NoticeLine tone="caution" text={describeOffer(offer)} actions={[[SLIP_OFFER.take, take]]} />;
  }
  if (message?.ja === SLIP_OFFER.withdrawn.ja)
    return <NoticeLine text={message} actions={[[CONTROLS.close, () => forgetUndo('tariffs')]]} />;
  return message?.ja.startsWith(SLIP_OFFER.taken.ja) ? <UndoNotice kind="tariffs" /> : null;
}
