import { useDeferredValue, useMemo, useRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { countLine, LIST, PLANNED } from '../../i18n/staff/list.ts';
import { isSameCustomer } from '../../storage/customer.ts';
import { areNotesTheirs, hasHousehold, isUnsaved } from '../../storage/draft.ts';
import { whatIfOf } from '../../storage/quote.ts';
import { searchIn } from '../../storage/search.ts';
import { saveReturnVisit, saveVisit, type Saved } from '../../storage/visit-store.ts';
import {
  LONGEST_NAME,
  OUTCOMES,
  returnVisit,
  sameAnswers,
  seemsReturn,
  workFirst,
  type Visit,
} from '../../storage/visit.ts';
import { OUTCOME_NAMES, SAVE } from '../../i18n/staff/save.ts';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Select } from '../controls/Select.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useActions, useAppState, useForm, useT, useToday } from '../state/hooks.ts';
import { go, ROUTES } from '../state/route.ts';
import { useVisitInHand } from './notes.ts';
import { VisitRow } from './VisitRow.tsx';
import styles from './visits.module.css';

const FIRST_SHOWN = 10;
const SEARCH_FORM = 'visits:search';
const OUTCOME_FORM = 'visits:outcome';
const FILTERS = [
  { value: 'all', label: LIST.all },
  { value: 'planned', label: PLANNED.tag },
  { value: 'made', label: PLANNED.made },
  ...[...OUTCOMES, '' as const].map((value) => ({ value, label: OUTCOME_NAMES[value] })),
];

const passes = ({ planned, outcome }: Visit, filter: string): boolean =>
  ['all', ...(planned ? ['planned'] : ['made', outcome ?? ''])].includes(filter);

/** Saves the household on the screen. There is no such function if opening another visit would lose nothing of it. */
function useSaveDraft(visits: readonly Visit[]): (() => Promise<Saved>) | undefined {
  const draft = useAppState((state) => state.draft);
  const today = useToday();
  const stored = visits.find(({ id }) => id === draft.visit?.id);
  const { content } = useVisitInHand(stored);
  if (!hasHousehold(draft.inputs) || !isUnsaved(draft, visits)) return undefined;
  return () => {
    const typed = content();
    const theirs = stored && areNotesTheirs(draft) && isSameCustomer(typed, stored) ? stored : undefined;
    if (theirs && seemsReturn(theirs, typed, today))
      return saveReturnVisit(theirs, returnVisit(theirs, typed, today));
    // Nobody is asked here, so whatever would replace a quote or a customer makes a new visit.
    const same = theirs && (theirs.planned || sameAnswers(theirs.inputs, typed.inputs));
    return saveVisit(typed, same ? draft.visit : undefined);
  };
}

export function useClearFilters(): () => void {
  const { setForm } = useActions();
  return () => [SEARCH_FORM, OUTCOME_FORM].forEach((name) => setForm(name, undefined));
}

interface Props {
  readonly visits: readonly Visit[];
  readonly setAside: readonly Visit[];
}

export function VisitList({ visits, setAside }: Props): ReactElement {
  const t = useT();
  const { openVisit } = useActions();
  const today = useToday();
  const saveDraft = useSaveDraft(visits);
  const list = useRef<HTMLUListElement>(null);
  const [typed, setTyped] = useForm(SEARCH_FORM, '');
  const [shown, setShown] = useState(FIRST_SHOWN);
  // A deleted visit keeps its row, for undoing.
  const deleted = useAppState(({ undos }) => undos.visits?.visits);
  const search = useMemo(() => {
    const all = new Map([...(deleted ?? []), ...visits].map((visit) => [visit.id, visit]));
    return searchIn([...all.values()].sort(workFirst(today)));
  }, [visits, deleted, today]);
  const [outcome, setOutcome] = useForm(OUTCOME_FORM, 'all');
  const found = search(useDeferredValue(typed)).filter((visit) => passes(visit, outcome));
  const isDeleted = ({ id }: Visit): boolean => deleted?.some((visit) => visit.id === id) ?? false;
  const count = (some: readonly Visit[]): number => some.filter((visit) => !isDeleted(visit)).length;

  const open = (visit: Visit): void => {
    openVisit(visit);
    go(whatIfOf(visit.quote) ? ROUTES.whatIf : ROUTES.result, { replace: true });
  };
  const type = (text: string): void => {
    setTyped(text);
    setShown(FIRST_SHOWN);
  };
  const showMore = (): void => {
    flushSync(() => setShown(shown * 2));
    list.current?.children[shown]?.querySelector('button')?.focus();
  };

  if (visits.length + (deleted?.length ?? 0) === 0) return <p>{t(LIST.empty)}</p>;
  return (
    <div className={layout.tight}>
      <div className={styles.filters}>
        <TextField label={LIST.search} value={typed} onChange={type} maxLength={LONGEST_NAME} />
        <Select label={SAVE.outcome} options={FILTERS} value={outcome} onChange={setOutcome} />
      </div>
      <p role="status" className={layout.muted}>
        {t(countLine(count(found), count(search('')), LIST.noMatch))}
      </p>
      <ul ref={list} className={layout.list}>
        {found.slice(0, shown).map((visit) => (
          <VisitRow
            key={visit.id}
            visit={visit}
            deleted={isDeleted(visit)}
            setAside={setAside.filter(({ id }) => id === visit.id)}
            onOpen={open}
            saveDraft={saveDraft}
          />
        ))}
      </ul>
      {found.length > shown && <Button onClick={showMore}>{t(LIST.more)}</Button>}
    </div>
  );
}
