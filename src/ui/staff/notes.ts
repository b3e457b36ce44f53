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
  /** The name is no longer that of `stored`. */
  readonly renamed: boolean;
  /** So this is another household, which inherits nothing, until the staff member says that it is the same. */
  readonly another: boolean;
  readonly setSame: (same: boolean) => void;
  readonly type: (change: Partial<TypedNotes>) => void;
  readonly forget: () => void;
}

const unspaced = (name: string): string => name.replace(/\s/g, '');

/** What the staff member has written of the household on the screen, on top of its saved visit. */
export function useNotes(stored?: Visit): NotesForm {
  const today = useToday();
  const [onProposal] = useForm('name', '');
  const [changes, setChanges] = useForm<Partial<TypedNotes>>('visit', {});
  const [same, setSame] = useForm('visit:same', false);
  const name = changes.name ?? stored?.name ?? onProposal;
  const renamed = stored !== undefined && unspaced(name) !== unspaced(stored.name);
  const another = renamed && !same;
  const base = another ? undefined : stored;
  const before: TypedNotes = {
    name: base?.name ?? '',
    date: base?.date ?? today,
    note: base?.note ?? '',
    customerNumber: base?.customerNumber ?? '',
    staff: base?.staff ?? readSetting('staff-name'),
    outcome: base?.outcome ?? '',
    followUp: base?.followUp ?? '',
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
    edited: another || !sameData({ ...typed, name: name.trim() }, before),
    renamed,
    another,
    setSame,
    type: (change) => {
      // The old name brought back, the question is open again.
      if (same && !renamed) setSame();
      setChanges({ ...changes, ...change });
    },
    forget: () => {
      setChanges();
      setSame();
    },
  };
}
