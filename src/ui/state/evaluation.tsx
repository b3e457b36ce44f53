import { createContext, use, useMemo, type ReactElement, type ReactNode } from 'react';
import { evaluate, yearOfInputs, type Evaluation } from '../../advice/evaluate.ts';
import { tariffsOf } from '../../storage/snapshot.ts';
import { useCatalogs } from './catalog.tsx';
import { provided } from './provided.ts';
import { useToday } from './today.ts';
import { useWorkspace } from './workspace.tsx';

const EvaluationContext = createContext<Evaluation | undefined>(undefined);

export function EvaluationProvider({ children }: { readonly children: ReactNode }): ReactElement {
  const { catalog } = useCatalogs();
  const { inputs, tariffs, fromSender } = useWorkspace();
  const today = useToday();
  const { supplier, from, fuel, subsidy } = inputs;

  const sendersPrices = fromSender && (fuel.kind !== 'recorded' || tariffsOf(tariffs, supplier).length > 0);

  const year = useMemo(
    () => yearOfInputs(catalog, { supplier, from, fuel, subsidy }, today),
    [catalog, supplier, from, fuel, subsidy, today],
  );
  const evaluation = useMemo((): Evaluation => {
    const { advice, ...rest } = evaluate(catalog, inputs, today, year);
    return { ...rest, advice: advice && { ...advice, sendersPrices } };
  }, [catalog, inputs, today, year, sendersPrices]);
  return <EvaluationContext value={evaluation}>{children}</EvaluationContext>;
}

export const useEvaluation = (): Evaluation => provided(use(EvaluationContext));
