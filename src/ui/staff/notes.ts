import { isDay } from '../../engine/calendar.ts';
import { QUOTE_WORDS } from '../../i18n/staff/quote.ts';
import { areNotesTheirs, notesOfVisit } from '../../storage/draft.ts';
import { quoteOf } from '../../storage/quoting.ts';
import { isRefusal, type TypedNotes, type Visit, type VisitContent } from '../../storage/visit.ts';
import { useAppState, useDerived, useEvaluation, useSetting, useToday } from '../state/hooks.ts';
import { useAppliedPlan, type AppliedPlan } from './applied-plan.ts';

interface VisitInHand {
  /** The notes as the form shows them. */
  readonly typed: TypedNotes;
  readonly applied: AppliedPlan;
  /** Gives what would be saved now. A date that cannot be read is left out. */
  readonly content: () => VisitContent;
}

/** The household on the screen as a visit. `stored` is its saved visit, whose notes stand where none were typed. */
export function useVisitInHand(stored?: Visit): VisitInHand {
  const today = useToday();
  const staff = useSetting('staff-name');
  const draft = useAppState((state) => state.draft);
  const snapshot = useDerived('snapshot');
  const { advice } = useEvaluation();
  const applied = useAppliedPlan(stored);
  const blank: TypedNotes = {
    name: '',
    date: today,
    note: '',
    customerNumber: '',
    address: '',
    staff: staff || (stored?.planned && stored.staff) || '',
    outcome: '',
    reason: '',
    followUp: '',
  };
  const typed = areNotesTheirs(draft)
    ? { ...blank, ...(stored && notesOfVisit(stored)), ...draft.notes }
    : blank;
  return {
    typed,
    applied,
    content: () => ({
      ...snapshot,
      // With nobody at home, nothing was said.
      quote: typed.outcome === 'absent' ? undefined : advice && quoteOf(QUOTE_WORDS, advice, snapshot.inputs),
      // A withdrawal is of the plan that the saved visit applied for.
      appliedFor:
        typed.outcome === 'applied'
          ? applied.other
          : typed.outcome === 'withdrawn'
            ? stored?.appliedFor
            : undefined,
      name: typed.name.trim(),
      date: isDay(typed.date) ? typed.date : today,
      note: typed.note,
      customerNumber: typed.customerNumber.trim() || undefined,
      address: typed.address.trim() || undefined,
      staff: typed.staff.trim() || undefined,
      outcome: typed.outcome || undefined,
      reason: (isRefusal(typed.outcome) && typed.reason) || undefined,
      followUp: isDay(typed.followUp) ? typed.followUp : undefined,
    }),
  };
}
