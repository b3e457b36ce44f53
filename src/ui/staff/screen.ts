import { QUOTE_WORDS } from '../../i18n/staff/quote.ts';
import { quoteOf } from '../../storage/quoting.ts';
import { tariffsOf } from '../../storage/snapshot.ts';
import type { VisitContent } from '../../storage/visit.ts';
import { useCatalogs } from '../state/catalog.ts';
import { useEvaluation } from '../state/evaluation.ts';
import { useSnapshot } from '../state/desk.tsx';

/** Gives what a visit keeps of the screen. */
export function useScreen(): () => Pick<VisitContent, 'inputs' | 'tariffs' | 'quote'> {
  const { inputs, tariffs } = useSnapshot();
  const { advice } = useEvaluation();
  const { faults } = useCatalogs();
  return () => ({
    inputs,
    // Faulty ones were left out of the calculation.
    tariffs: faults.length > 0 ? [] : tariffsOf(tariffs, inputs.supplier),
    quote: advice && quoteOf(QUOTE_WORDS, advice, inputs),
  });
}
