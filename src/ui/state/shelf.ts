import { useMemo } from 'react';
import type { PlanName, Shelf } from '../../entered/entered.ts';
import { useAppState, useTariffs, useToday } from './hooks.ts';

/** The same object until a tariff or a date changes, so that typing in the main form repeats no work on entered tariffs. */
export function useShelf(): Shelf {
  const { bundled, catalog, entered: tariffs } = useTariffs();
  const from = useAppState(({ draft }) => draft.inputs.from);
  const today = useToday();
  return useMemo(
    () => ({ bundled, catalog, tariffs, today, from }),
    [bundled, catalog, tariffs, today, from],
  );
}

/** The address of the editor for one plan, on one of the screens for prices. */
export const editAddress = (route: string, { supplier, plan }: PlanName): string =>
  `${route}?${supplier}/${plan}`;
