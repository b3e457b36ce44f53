import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';
import { thinkingOf } from '../../advice/what-if/thinking.ts';
import { isDay } from '../../engine/calendar.ts';
import { notADate } from '../../i18n/controls.ts';
import { yearlySaving } from '../../i18n/staff/list.ts';
import { correctVisitOf, isPlanned, OUTCOME_NAMES, REASON_NAMES, SAVE } from '../../i18n/staff/save.ts';
import { STAFF } from '../../i18n/staff/staff.ts';
import { sentences, type Text } from '../../i18n/text.ts';
import { hasHousehold } from '../../storage/draft.ts';
import { isSameCustomer } from '../../storage/customer.ts';
import { plannedFor } from '../../storage/planned.ts';
import { sameFigures } from '../../storage/quote.ts';
import { sameData } from '../../storage/records.ts';
import { saveReturnVisit, saveVisit } from '../../storage/visit-store.ts';
import {
  isEarlier,
  isRefusal,
  LONGEST_ADDRESS,
  LONGEST_NAME,
  LONGEST_NOTE,
  OUTCOMES,
  REASONS,
  returnVisit,
  sameAnswers,
  seemsReturn,
  type TypedNotes,
  type Visit,
  type VisitKey,
} from '../../storage/visit.ts';
import { Button } from '../controls/Button.tsx';
import { Choices } from '../controls/Choices.tsx';
import { DateField } from '../controls/DateField.tsx';
import { Disclosure } from '../controls/Disclosure.tsx';
import { Focused } from '../controls/Focused.tsx';
import layout from '../controls/layout.module.css';
import { Link } from '../controls/Link.tsx';
import { Notice } from '../controls/Notice.tsx';
import { reveal } from '../controls/reveal.ts';
import { Screen } from '../controls/Screen.tsx';
import { Select } from '../controls/Select.tsx';
import { TextField } from '../controls/TextField.tsx';
import { WhoseNotes } from '../controls/WhoseNotes.tsx';
import { useActions, useAppState, useForm, useT, useToday } from '../state/hooks.ts';
import { ROUTES } from '../state/route.ts';
import { NextCustomer } from './NextCustomer.tsx';
import { useVisitInHand } from './notes.ts';
import { useVisit, useVisitChange, useVisitList } from './queries.ts';
import { Failure } from './Stored.tsx';
import styles from './visits.module.css';

interface FormProps {
  /** `stored` is the open visit as it is now, and `open` as this tab knew it. */
  readonly stored?: Visit;
  readonly open?: VisitKey;
  readonly onSaved: (receipt: Receipt) => void;
}

/** What the user is told about the save that made this revision. */
interface Receipt {
  readonly revision: string;
  readonly message: Text;
}

/** The form is saved as a return visit, over the open visit if there is one, or as another customer's. */
type Way = 'return' | 'over' | 'another';

const OUTCOME_OPTIONS = [...OUTCOMES, '' as const].map((value) => ({ value, label: OUTCOME_NAMES[value] }));
const REASON_OPTIONS = ['' as const, ...REASONS].map((value) => ({ value, label: REASON_NAMES[value] }));

function dateFault({ date, followUp }: TypedNotes): { field: 'date' | 'followUp'; error: Text } | undefined {
  if (!isDay(date)) return { field: 'date', error: notADate(SAVE.date) };
  if (!followUp) return undefined;
  if (!isDay(followUp)) return { field: 'followUp', error: notADate(SAVE.followUp) };
  return followUp < date ? { field: 'followUp', error: SAVE.followUpEarly } : undefined;
}

function Form({ stored, open, onSaved }: FormProps): ReactElement {
  const t = useT();
  const { typeNotes: type, markSaved, takeAsAnotherCustomer } = useActions();
  const generation = useAppState((state) => state.generation);
  const { run, error } = useVisitChange();
  const { typed, applied, content } = useVisitInHand(stored);
  const today = useToday();
  const given = content();
  // Staff may type a household afresh, though a visit to it is planned.
  const number = stored ? undefined : given.customerNumber;
  const listed = useVisitList(number !== undefined).data?.visits ?? [];
  const plan = number === undefined ? undefined : plannedFor(listed, given.inputs.supplier, number);
  const theirs = plan && isSameCustomer(given, plan) ? plan : undefined;
  const screen = { ...given, address: given.address ?? theirs?.address, staff: given.staff ?? theirs?.staff };
  const earlier = stored && isEarlier(stored, today) ? stored : undefined;
  const answersKept = stored && sameAnswers(stored.inputs, screen.inputs);
  const returned = earlier !== undefined && seemsReturn(earlier, screen, today);
  const [tried, setTried] = useState(false);
  // The household may be looking, so a note that exists waits behind a tap.
  const [hadNote] = useState(typed.note !== '');
  const fault = dateFault(typed);
  const bind = (
    field: Exclude<keyof TypedNotes, 'outcome' | 'reason'>,
  ): { id: string; label: Text; value: string; error?: Text; onChange: (text: string) => void } => ({
    id: `visit-${field}`,
    label: SAVE[field],
    value: typed[field],
    error: tried && fault?.field === field ? fault.error : undefined,
    onChange: (text) => type({ [field]: text }),
  });

  const save = (asReturn: boolean): void => {
    setTried(true);
    if (fault) return reveal(bind(fault.field).id);
    run(async () => {
      const { visit, keptBoth } = await (asReturn && earlier
        ? saveReturnVisit(earlier, returnVisit(earlier, screen, today))
        : saveVisit(screen, open));
      markSaved(visit, generation);
      onSaved({ revision: visit.revision, message: keptBoth ? SAVE.keptBoth : SAVE.saved });
    });
  };
  const differs = stored?.quote && !(answersKept && screen.quote && sameFigures(stored.quote, screen.quote));
  // Somebody else may have been typed over the saved customer. Adding to the name, and to nothing else, is a correction.
  const renamed =
    stored?.name && stored.name !== screen.name && !(answersKept && isSameCustomer(screen, stored));
  // The buttons keep their places. Only the emphasis moves, and Enter goes with it.
  const likeliest: Way = renamed ? 'another' : returned ? 'return' : 'over';
  const act = (way: Way): void =>
    way === 'another' ? stored && takeAsAnotherCustomer(stored, SAVE.leftOut) : save(way === 'return');
  const button = (way: Way, label: Text): ReactElement =>
    way === likeliest ? (
      <Button look="primary" type="submit">
        {t(label)}
      </Button>
    ) : (
      <Button onClick={() => act(way)}>{t(label)}</Button>
    );
  const overLabel = stored && !stored.planned ? SAVE.saveOver : SAVE.save;
  const note = <TextField {...bind('note')} maxLength={LONGEST_NOTE} rows={3} />;

  return (
    <form
      noValidate
      className={layout.stack}
      onSubmit={(event) => {
        event.preventDefault();
        act(likeliest);
      }}
    >
      <p className={layout.muted}>{t(SAVE.intro)}</p>
      <div className={layout.fields}>
        <TextField {...bind('name')} maxLength={LONGEST_NAME} />
        <TextField {...bind('customerNumber')} maxLength={LONGEST_NAME} />
      </div>
      {plan && (
        <Notice announce tone={theirs ? 'info' : 'caution'}>
          {t(theirs ? isPlanned(theirs) : SAVE.anothersNumber)}
        </Notice>
      )}
      <TextField {...bind('address')} maxLength={LONGEST_ADDRESS} />
      <div className={layout.fields}>
        <DateField {...bind('date')} />
        <TextField {...bind('staff')} maxLength={LONGEST_NAME} />
      </div>
      <Choices
        label={SAVE.outcome}
        options={OUTCOME_OPTIONS}
        value={typed.outcome}
        onChange={(outcome) => type({ outcome })}
      />
      {typed.outcome === 'applied' && applied.plans.length > 1 && (
        <Choices
          label={SAVE.appliedFor}
          options={applied.plans.map((each) => ({
            value: each.key,
            label: each.plan,
            note: yearlySaving(each),
          }))}
          value={applied.key}
          onChange={applied.choose}
        />
      )}
      {typed.outcome === 'declined' && earlier && <p className={layout.muted}>{t(SAVE.notWithdrawn)}</p>}
      {isRefusal(typed.outcome) && (
        <Select
          label={SAVE.reason}
          options={REASON_OPTIONS}
          value={typed.reason}
          onChange={(reason) => type({ reason })}
        />
      )}
      <DateField {...bind('followUp')} hint={SAVE.followUpHint} />
      {hadNote ? <Disclosure summary={SAVE.showNote}>{note}</Disclosure> : note}
      {renamed && (
        <Notice tone="caution">
          {t(sentences([SAVE.replacesCustomer, answersKept && SAVE.answersKept]))}
        </Notice>
      )}
      {differs && !renamed && !returned && stored.revision === open?.revision && (
        <Notice>{t(answersKept ? SAVE.keepsQuote : SAVE.replacesQuote)}</Notice>
      )}
      {earlier && !renamed && <p className={layout.muted}>{t(SAVE.returnHint)}</p>}
      <Failure error={error} />
      <div className={styles.ways}>
        {earlier && button('return', SAVE.asReturn)}
        {button('over', earlier ? correctVisitOf(earlier) : overLabel)}
        {stored && button('another', SAVE.asAnother)}
      </div>
    </form>
  );
}

export function Save(): ReactElement {
  const t = useT();
  const { inputs, visit, notedFor } = useAppState(({ draft }) => draft);
  // The receipt outlasts a reload, which must not suggest that the visit is still to be saved, and goes with the screen.
  const [receipt, setReceipt] = useForm<Receipt | undefined>('receipt', undefined, 'device');
  const current = receipt?.revision === visit?.revision && !visit?.reopened && sameData(inputs, notedFor);
  const saved = current && receipt?.message;
  const forget = useEffectEvent(() => receipt && setReceipt());
  useEffect(() => (current ? () => forget() : void forget()), [current]);
  const { data, isFetchedAfterMount } = useVisit(visit?.id);

  const form = hasHousehold(inputs) ? (
    <WhoseNotes>
      {(!visit || isFetchedAfterMount) && (
        <Form stored={data ?? undefined} open={visit} onSaved={setReceipt} />
      )}
    </WhoseNotes>
  ) : (
    <>
      <p>{t(SAVE.nothing)}</p>
      <Link look="primary" to={ROUTES.slip}>
        {t(SAVE.toSlip)}
      </Link>
    </>
  );
  return (
    <Screen title={STAFF.save} back={thinkingOf(inputs).length > 0 ? ROUTES.whatIf : ROUTES.result}>
      {saved ? (
        <Focused>
          <Notice announce>{t(saved)}</Notice>
          <NextCustomer look="primary" />
        </Focused>
      ) : (
        form
      )}
    </Screen>
  );
}
