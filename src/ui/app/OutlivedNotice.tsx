import { useMemo, type ReactElement } from 'react';
import { fitInputs, loadWith } from '../../entered/entered.ts';
import { outlivedOn, outOfStep } from '../../entered/outlived.ts';
import { describeOutlived, describeOutOfStep, OUTLIVED } from '../../i18n/entered/outlived.ts';
import { NoticeLine } from '../controls/NoticeLine.tsx';
import { UndoNotice } from '../controls/UndoNotice.tsx';
import { useActions, useAppState, useInputs } from '../state/hooks.ts';
import { useShelf } from '../state/shelf.ts';

/** Says that typed prices are out of step with each other, or that the site has newer ones, which it takes at one tap. */
export function OutlivedNotice(): ReactElement | null {
  const shelf = useShelf();
  const inputs = useInputs();
  const { enterTariffs } = useActions();
  // A sender's prices are what the sender meant to show.
  const received = useAppState(({ draft }) => draft.origin?.kind === 'received');
  const used = useAppState(({ undos }) => undos.tariffs?.message?.ja === OUTLIVED.used.ja);
  const { supplier, fuel } = inputs;
  const outlived = useMemo(() => outlivedOn(shelf, { supplier, fuel }), [shelf, supplier, fuel]);
  const unlike = outOfStep(shelf.tariffs, supplier);
  if (unlike.length > 0) return <NoticeLine tone="caution" text={describeOutOfStep(unlike)} />;
  if (received) return null;
  if (!outlived) return used ? <UndoNotice kind="tariffs" /> : null;
  const take = (): void => {
    const { plan, discount } = fitInputs(inputs, loadWith(shelf, outlived.tariffs).catalog ?? shelf.catalog);
    enterTariffs(outlived.tariffs, { supplier, plan, discount, fuel: outlived.fuelInput }, OUTLIVED.used);
  };
  return <NoticeLine tone="caution" text={describeOutlived(outlived)} actions={[[OUTLIVED.use, take]]} />;
}
