import { useMemo, useState } from 'react';
import type { TariffDocument } from '../../catalog/files.ts';
import { describeRefusal, ENTERED } from '../../i18n/entered/files.ts';
import type { Text } from '../../i18n/text.ts';
import type { Inputs } from '../../advice/inputs.ts';
import { fitInputs, loadWith, sameTariffs, type Shelf } from '../../entered/entered.ts';
import { useCatalogs } from '../state/catalog.ts';
import { useToday } from '../state/today.ts';
import { useActions, useSnapshot } from '../state/desk.tsx';

/** The same object until a tariff or a date changes, so that typing in the main form repeats no work here. */
export function useShelf(): Shelf {
  const { bundled, catalog } = useCatalogs();
  const { tariffs, inputs } = useSnapshot();
  const { from } = inputs;
  const today = useToday();
  return useMemo(
    () => ({ bundled, catalog, tariffs, today, from }),
    [bundled, catalog, tariffs, today, from],
  );
}

/** What came of the last thing that the user did. */
export interface Report {
  readonly message: Text;
  readonly errors?: readonly Text[];
  readonly undo?: () => void;
  /** It is shown only while the entered tariffs are these, so that a stale undo cannot take back later work. */
  readonly about: readonly TariffDocument[];
}

export interface Changes {
  readonly report?: Report;
  /** With nothing, takes the report away. */
  readonly tell: (report?: Omit<Report, 'about'>) => void;
  /** Whether the tariffs passed their check and were stored. `also` changes the inputs with them. */
  readonly store: (
    tariffs: readonly TariffDocument[],
    message: Text,
    also?: (inputs: Inputs) => Inputs,
  ) => boolean;
}

const FOLLOWERS = ['supplier', 'plan', 'discount', 'fuel'] as const;

/** The only way from these panels to `setTariffs`. */
export function useChanges(): Changes {
  const shelf = useShelf();
  const { inputs } = useSnapshot();
  const { setTariffs, update } = useActions();
  const [report, setReport] = useState<Report>();
  const before = shelf.tariffs;
  const tell: Changes['tell'] = (told) => setReport(told && { ...told, about: before });

  const store: Changes['store'] = (tariffs, message, also = (same) => same) => {
    const { catalog, faults } = loadWith(shelf, tariffs);
    if (!catalog) {
      tell({ message: ENTERED.notStored, errors: describeRefusal({ code: 'faults', faults }) });
      return false;
    }
    const after = fitInputs(also(inputs), catalog);
    const moved = FOLLOWERS.filter((key) => after[key] !== inputs[key]);
    const part = (whole: Inputs): Partial<Inputs> =>
      Object.fromEntries(moved.map((key) => [key, whole[key]]));
    const earlier = loadWith(shelf, before).catalog;
    const undo =
      earlier &&
      ((): void => {
        setTariffs(before);
        update((now) => fitInputs({ ...now, ...part(inputs) }, earlier));
        setReport({ message: ENTERED.undone, about: before });
      });
    setTariffs(tariffs);
    update(part(after));
    setReport({ message, undo, about: tariffs });
    return true;
  };
  return { report: report && sameTariffs(report.about, before) ? report : undefined, tell, store };
}
