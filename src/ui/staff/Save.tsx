import { useState, type ReactElement } from 'react';
import { isDay } from '../../engine/calendar.ts';
import { notADate } from '../../i18n/controls.ts';
import type { Text } from '../../i18n/text.ts';
import { OUTCOME_NAMES, SAVE } from '../../i18n/staff/save.ts';
import { storageFailure } from '../../i18n/staff/storage.ts';
import { withNextCustomer, withSaved, type VisitKey } from '../../storage/desk.ts';
import { sameFigures } from '../../storage/quote.ts';
import { sameData } from '../../storage/records.ts';
import { saveVisit } from '../../storage/visit-store.ts';
import {
  LONGEST_NAME,
  LONGEST_NOTE,
  OUTCOMES,
  type Outcome,
  type Visit,
  type VisitNotes,
} from '../../storage/visit.ts';
import { Button } from '../controls/Button.tsx';
import { STAFF } from '../../i18n/staff/staff.ts';
import { Choices } from '../controls/Choices.tsx';
import { Disclosure } from '../controls/Disclosure.tsx';
import { Focused } from '../controls/Focused.tsx';
import { Link } from '../controls/Link.tsx';
import { Screen } from '../controls/Screen.tsx';
import { useForm } from '../state/form.ts';
import { ROUTES } from '../state/route.ts';
import { readSetting } from '../state/settings.ts';
import { useStaffScreen } from './mode.ts';
import { DateField } from '../controls/DateField.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useT } from '../state/language.tsx';
import { useToday } from '../state/today.ts';
import { useDesk, useDeskStore } from '../state/desk.tsx';
import { useVisit, useVisitChange } from './queries.ts';
import { useScreen } from './screen.ts';

interface FormProps {
  /** The open visit as it is stored now, and as this tab knew it. */
  readonly stored?: Visit;
  readonly open?: VisitKey;
  readonly onSaved: (message: Text) => void;
}

type Typed = Required<Omit<VisitNotes, 'name' | 'outcome'>> & { readonly outcome: Outcome | '' };

const OUTCOME_OPTIONS = [...OUTCOMES, '' as const].map((value) => ({ value, label: OUTCOME_NAMES[value] }));

function Form({ stored, open, onSaved }: FormProps): ReactElement {
  const t = useT();
  const today = useToday();
  const { change } = useDeskStore();
  const { run, error } = useVisitChange();
  const screen = useScreen()();
  const [name, setName] = useForm('name', stored?.name ?? '');
  const [typed, setTyped] = useForm<Typed>('visit', () => {
    const {
      date = today,
      note = '',
      customerNumber = '',
      staff = readSetting('staff-name'),
      outcome = '',
      followUp = '',
    } = stored ?? {};
    return { date, note, customerNumber, staff, outcome, followUp };
  });
  const [tried, setTried] = useState(false);
  const { date, note, followUp } = typed;
  const bind = (
    field: Exclude<keyof Typed, 'outcome'>,
  ): { label: Text; value: string; onChange: (text: string) => void } => ({
    label: SAVE[field],
    value: typed[field],
    onChange: (text) => setTyped({ ...typed, [field]: text }),
  });

  const save = (over?: VisitKey): void => {
    setTried(true);
    if (!isDay(date) || (followUp && !isDay(followUp))) return;
    const notes = {
      name: name.trim(),
      date,
      note,
      customerNumber: typed.customerNumber.trim() || undefined,
      staff: typed.staff.trim() || undefined,
      outcome: typed.outcome || undefined,
      followUp: followUp || undefined,
    };
    run(async () => {
      const { visit, keptBoth } = await saveVisit({ ...screen, ...notes }, over);
      change((desk) => withSaved(desk, visit));
      setTyped();
      onSaved(keptBoth ? SAVE.keptBoth : SAVE.saved);
    });
  };
  const differs = stored?.quote && screen.quote && !sameFigures(stored.quote, screen.quote);

  return (
    <form
      noValidate
      className={layout.stack}
      onSubmit={(event) => {
        event.preventDefault();
        save(open);
      }}
    >
      <p className={layout.muted}>{t(SAVE.intro)}</p>
      <div className={layout.fields}>
        <TextField label={SAVE.name} value={name} onChange={setName} maxLength={LONGEST_NAME} />
        <TextField {...bind('customerNumber')} maxLength={LONGEST_NAME} />
      </div>
      <Choices
        label={SAVE.outcome}
        options={OUTCOME_OPTIONS}
        value={typed.outcome}
        onChange={(outcome) => setTyped({ ...typed, outcome })}
      />
      <div className={layout.fields}>
        <DateField {...bind('followUp')} />
        <DateField {...bind('date')} error={tried && !isDay(date) ? notADate(SAVE.date) : undefined} />
        <TextField {...bind('staff')} maxLength={LONGEST_NAME} />
      </div>
      {/* This screen is one tap from the household's, so a note that exists waits behind another. */}
      <Disclosure summary={SAVE.showNote} initiallyOpen={note === ''}>
        <TextField {...bind('note')} maxLength={LONGEST_NOTE} rows={3} />
      </Disclosure>
      {differs && stored.revision === open?.revision && (
        <Notice>{t(sameData(stored.inputs, screen.inputs) ? SAVE.keepsQuote : SAVE.replacesQuote)}</Notice>
      )}
      {error && <Notice tone="error">{t(storageFailure(error))}</Notice>}
      <div className={layout.row}>
        <Button look="primary" type="submit">
          {t(stored ? SAVE.saveOver : SAVE.save)}
        </Button>
        {stored && <Button onClick={() => save()}>{t(SAVE.saveAsNew)}</Button>}
      </div>
    </form>
  );
}

export default function Save(): ReactElement {
  const t = useT();
  useStaffScreen();
  const { change } = useDeskStore();
  const { draft, received } = useDesk().desk;
  const [open] = useState(received ? undefined : draft.visit);
  const [saved, setSaved] = useState<Text>();
  const { data, isFetchedAfterMount } = useVisit(open?.id);
  return (
    <Screen title={STAFF.save}>
      {saved ? (
        <Focused>
          <Notice announce>{t(saved)}</Notice>
          <Link look="primary" to={ROUTES.start} onGo={() => change(withNextCustomer)}>
            {t(STAFF.next)}
          </Link>
        </Focused>
      ) : (
        (!open || isFetchedAfterMount) && <Form stored={data ?? undefined} open={open} onSaved={setSaved} />
      )}
    </Screen>
  );
}
