import { useId, useRef, useState, type ReactElement } from 'react';
import { CONTROLS } from '../../i18n/controls.ts';
import {
  briefOf,
  expectationLines,
  followUpOn,
  LIST,
  particularsOf,
  PLANNED,
  setAsideLine,
  yearlySaving,
} from '../../i18n/staff/list.ts';
import { visitName } from '../../i18n/staff/storage.ts';
import { labelled } from '../../i18n/text.ts';
import { bringBack, deleteVisit, importVisits, type Saved } from '../../storage/visit-store.ts';
import { isDue, type Visit } from '../../storage/visit.ts';
import { findingsOf } from '../../i18n/staff/quote.ts';
import { OUTCOME_NAMES, REASON_NAMES, SAVE } from '../../i18n/staff/save.ts';
import { Tag } from '../controls/Tag.tsx';
import { Button } from '../controls/Button.tsx';
import layout from '../controls/layout.module.css';
import { Notice } from '../controls/Notice.tsx';
import { Focused } from '../controls/Focused.tsx';
import { useActions, useT, useToday } from '../state/hooks.ts';
import { useVisitChange } from './queries.ts';
import { Failure } from './Stored.tsx';
import styles from './visits.module.css';

interface Props {
  readonly visit: Visit;
  readonly deleted: boolean;
  /** Its other forms, which an import set aside. */
  readonly setAside: readonly Visit[];
  readonly onOpen: (visit: Visit) => void;
  /** It is given while opening a visit would lose what is typed. */
  readonly saveDraft?: () => Promise<Saved>;
}

export function VisitRow({ visit, deleted, setAside, onOpen, saveDraft }: Props): ReactElement {
  const t = useT();
  const { noteDeleted } = useActions();
  const nameId = useId();
  const openButton = useRef<HTMLButtonElement>(null);
  const { run, reread, error } = useVisitChange();
  const [asking, setAsking] = useState(false);
  const { note, quote, outcome, reason, followUp, address, planned, appliedFor } = visit;
  const due = isDue(visit, useToday());
  const unfinished = outcome === 'absent' ? [] : [LIST.noResult];
  const unquoted = planned ? expectationLines(planned) : unfinished;
  const brief = appliedFor && labelled(appliedFor.plan, yearlySaving(appliedFor));
  const findings = quote ? findingsOf(quote, brief ?? briefOf(quote)) : unquoted;

  const remove = async (): Promise<void> => noteDeleted(await deleteVisit(visit), true);
  const restore = async (): Promise<void> => {
    await importVisits([visit]);
    // The row must not go before the list has it again.
    await reread();
    noteDeleted(visit, false);
  };
  const saveAndOpen = async (): Promise<void> => {
    const saved = (await saveDraft?.())?.visit;
    onOpen(saved?.id === visit.id ? saved : visit);
  };
  const cancel = (): void => {
    setAsking(false);
    openButton.current?.focus();
  };

  return (
    <li className={styles.visit}>
      <div className={styles.name}>
        <h3 id={nameId}>{deleted ? <del>{t(visitName(visit))}</del> : t(visitName(visit))}</h3>
        {followUp && <Tag text={followUpOn(followUp, due)} tone={due ? 'caution' : 'neutral'} />}{' '}
        {outcome && <Tag text={OUTCOME_NAMES[outcome]} tone={outcome === 'applied' ? 'good' : 'neutral'} />}{' '}
        {reason && <Tag text={REASON_NAMES[reason]} />}
        {planned && <Tag text={PLANNED.tag} tone="good" />}
      </div>
      <div>
        {address && <p>{address}</p>}
        <p className={styles.particulars}>
          {particularsOf(visit).map((part, index) => (
            <span key={index}>{t(part)} </span>
          ))}
        </p>
        {deleted ? (
          <p role="status">{t(LIST.removed)}</p>
        ) : (
          findings.map((line, at) => <p key={at}>{t(line)}</p>)
        )}
        {note && (
          <details className={styles.note}>
            <summary>{t(SAVE.showNote)}</summary>
            <p>{note}</p>
          </details>
        )}
      </div>
      <div role="group" aria-labelledby={nameId} className={styles.actions}>
        {!deleted && (
          <Button ref={openButton} onClick={() => (saveDraft ? setAsking(true) : onOpen(visit))}>
            {t(LIST.open)}
          </Button>
        )}
        {/* One button does both, so that it keeps the focus. */}
        <Button look="link" onClick={() => run(deleted ? restore : remove)}>
          {t(deleted ? CONTROLS.undo : LIST.remove)}
        </Button>
      </div>
      {setAside.map((other) => (
        <Notice key={other.revision}>
          <div className={layout.spread}>
            <p>{t(setAsideLine(other))}</p>
            <Button look="link" onClick={() => run(() => bringBack(other))}>
              {t(LIST.bringBack)}
            </Button>
          </div>
        </Notice>
      ))}
      {asking && !deleted && (
        <Focused>
          <Notice tone="caution" announce>
            <p>{t(LIST.unsaved)}</p>
            <div className={layout.row}>
              <Button look="primary" onClick={() => run(saveAndOpen)}>
                {t(LIST.saveAndOpen)}
              </Button>
              <Button onClick={() => onOpen(visit)}>{t(LIST.discardAndOpen)}</Button>
              <Button onClick={cancel}>{t(CONTROLS.cancel)}</Button>
            </div>
          </Notice>
        </Focused>
      )}
      <Failure error={error} />
    </li>
  );
}
