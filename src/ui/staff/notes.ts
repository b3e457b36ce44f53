import { isDay } from '../../engine/calendar.ts';
import { sameData } from '../../storage/records.ts';
import type { Outcome, Visit, VisitNotes } from '../../storage/visit.ts';
import { useForm } from '../state/form.ts';
import { readSetting } from '../state/settings.ts';
import { useToday } from '../state/today.ts';

export type TypedNotes = Required<Omit<VisitNotes, 'outcome'>> & { readonly outcome: Outcome | '' };

interface NotesForm {
  readonly typed: TypedNotes;
  /** As a visit stores them. A date that cannot be read is left out. */
  readonly notes: VisitNotes;
  /** Something was typed that `stored` does not hold. */
  readonly edited: boolean;
  readonly type: (change: Partial<TypedNotes>) => void;
  readonly forget: () => void;
}

/** What the staff member has written of the household on the screen, on top of its saved visit. */
export function useNotes(stored?: Visit): NotesForm {
  const today = useToday();
  // The proposal prints this same name.
  const [name, setName] = useForm('name', stored?.name ?? '');
  const [changes, setChanges] = useForm<Partial<TypedNotes>>('visit', {});
  const before: TypedNotes = {
    name: stored?.name ?? '',
    date: stored?.date ?? today,
    note: stored?.note ?? '',
    customerNumber: stored?.customerNumber ?? '',
    staff: stored?.staff ?? readSetting('staff-name'),
    outcome: stored?.outcome ?? '',
    followUp: stored?.followUp ?? '',
  };
  const typed = { ...before, ...changes, name };
  return {
    typed,
    notes: {
      name: name.trim(),
      date: isDay(typed.date) ? typed.date : today,
      note: typed.note,
      customerNumber: typed.customerNumber.trim() || undefined,
      staff: typed.staff.trim() || undefined,
      outcome: typed.outcome || undefined,
      followUp: isDay(typed.followUp) ? typed.followUp : undefined,
    },
    edited: !sameData({ ...typed, name: name.trim() }, before),
    type: ({ name: renamed, ...rest }) =>
      renamed === undefined ? setChanges({ ...changes, ...rest }) : setName(renamed),
    forget: () => setChanges(),
  };
}
