import { useState, type ReactElement } from 'react';
import { isDay } from '../../engine/calendar.ts';
import { notADate } from '../../i18n/controls.ts';
import type { Text } from '../../i18n/text.ts';
import { SAVE } from '../../i18n/staff/save.ts';
import { storageFailure } from '../../i18n/staff/storage.ts';
import { VISITS } from '../../i18n/staff/entry.ts';
import { withSaved, type VisitKey } from '../../storage/desk.ts';
import { sameFigures } from '../../storage/quote.ts';
import { sameData } from '../../storage/records.ts';
import { saveVisit } from '../../storage/visit-store.ts';
import { LONGEST_NAME, LONGEST_NOTE, type Visit } from '../../storage/visit.ts';
import { Button } from '../controls/Button.tsx';
import { DateField } from '../controls/DateField.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useT } from '../state/language.tsx';
import { useToday } from '../state/today.ts';
import { useDesk, useDeskStore } from '../state/workspace.tsx';
import { useVisit, useVisitChange } from './queries.ts';
import { useScreen } from './screen.ts';

interface Props {
  /** With what to tell the user, if the visit was saved. */
  readonly onClose: (message?: Text) => void;
}

interface FormProps extends Props {
  /** The open visit as it is stored now, and as this tab knew it. */
  readonly stored?: Visit;
  readonly open?: VisitKey;
}

function Form({ stored, open, onClose }: FormProps): ReactElement {
  const t = useT();
  const today = useToday();
  const { change } = useDeskStore();
  const { run, error } = useVisitChange();
  const screen = useScreen()();
  const [name, setName] = useState(stored?.name ?? '');
  const [date, setDate] = useState(stored?.date ?? today);
  const [note, setNote] = useState(stored?.note ?? '');
  const [tried, setTried] = useState(false);

  const save = (over?: VisitKey): void => {
    setTried(true);
    if (!isDay(date)) return;
    run(async () => {
      const { visit, keptBoth } = await saveVisit({ ...screen, name: name.trim(), date, note }, over);
      change((desk) => withSaved(desk, visit));
      onClose(keptBoth ? SAVE.keptBoth : SAVE.saved);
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
        <DateField
          label={SAVE.date}
          value={date}
          onChange={setDate}
          error={tried && !isDay(date) ? notADate(SAVE.date) : undefined}
        />
      </div>
      <TextField label={SAVE.note} value={note} onChange={setNote} maxLength={LONGEST_NOTE} rows={3} />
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

export default function SaveDialog({ onClose }: Props): ReactElement {
  const { draft, received } = useDesk().desk;
  const [open] = useState(received ? undefined : draft.visit);
  const { data, isFetchedAfterMount } = useVisit(open?.id);
  return (
    <Dialog title={VISITS.save} onClose={() => onClose()}>
      {(!open || isFetchedAfterMount) && <Form stored={data ?? undefined} open={open} onClose={onClose} />}
    </Dialog>
  );
}
