import { useMemo, useState } from 'react';
import type { TariffDocument } from '../../catalog/files.ts';
import { describeRefusal, ENTERED } from '../../i18n/entered/files.ts';
import { sentences, type Text } from '../../i18n/text.ts';
import type { Inputs } from '../../advice/inputs.ts';
import { fitInputs, loadWith } from '../../entered/entered.ts';
import { useActions, useAppState, useInputs } from '../state/hooks.ts';
import { useShelf } from '../state/shelf.ts';

/** What came of the last thing that the user did. */
export interface Report {
  readonly message: Text;
  readonly errors?: readonly Text[];
  readonly undo?: () => void;
}

export interface Changes {
  readonly report?: Report;
  /** What can be undone is a paste or a clearing, which changed only the form. */
  readonly aboutTyping: boolean;
  /** With nothing, this takes the report away, and its undo too. */
  readonly tell: (report?: Report) => void;
  /** Whether the tariffs passed their check and were stored. `also` changes the inputs with them. */
  readonly store: (
    tariffs: readonly TariffDocument[],
    message: Text,
    also?: (inputs: Inputs) => Inputs,
  ) => boolean;
}

const FOLLOWERS = ['supplier', 'plan', 'discount', 'fuel'] as const;

/** The only way in which these panels change the entered tariffs. */
export function useChanges(): Changes {
  const shelf = useShelf();
  const inputs = useInputs();
  const { enterTariffs, undo, forgetUndo } = useActions();
  const done = useAppState(({ undos }) => undos.tariffs?.message);
  const aboutTyping = useAppState(({ undos }) => undos.tariffs?.deviceForms !== undefined);
  const [told, setTold] = useState<Report>();
  const undoable = useMemo((): Report | undefined => {
    const takeBack = (): void => {
      undo('tariffs');
      setTold({ message: ENTERED.undone });
    };
    return done && { message: done, undo: takeBack };
  }, [done, undo]);

  const tell: Changes['tell'] = (report) => {
    setTold(report);
    if (!report && done) forgetUndo('tariffs');
  };

  const store: Changes['store'] = (tariffs, message, also = (same) => same) => {
    const { catalog, faults } = loadWith(shelf, tariffs);
    setTold(
      catalog
        ? undefined
        : { message: ENTERED.notStored, errors: describeRefusal({ code: 'faults', faults }) },
    );
    if (!catalog) return false;
    const after = fitInputs(also(inputs), catalog);
    const lostPlan = after.supplier === inputs.supplier && after.plan !== also(inputs).plan;
    const said = lostPlan ? sentences([message, ENTERED.backOnGeneral]) : message;
    const moved = FOLLOWERS.filter((key) => after[key] !== inputs[key]);
    // The undo always holds the contract, so that it lapses once the user has chosen a plan that it would take away.
    const fields = [...new Set([...moved, 'supplier', 'plan'] as const)];
    enterTariffs(tariffs, Object.fromEntries(fields.map((key) => [key, after[key]])), said);
    return true;
  };

  return { report: told ?? undoable, aboutTyping, tell, store };
}
