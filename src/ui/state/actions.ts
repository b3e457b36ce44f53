import { BLANK_INPUTS, hasFigures, withSupplier, type Inputs } from '../../advice/inputs.ts';
import { supplierOf, type TariffDocument } from '../../catalog/files.ts';
import type { Text } from '../../i18n/text.ts';
import {
  areNotesTheirs,
  borrowedOf,
  enteredTariffs,
  hasOriginsUsage,
  hasWork,
  monthsOfOrigin,
  nextInputs,
  notesOfVisit,
  type Draft,
  type Households,
  type Origin,
} from '../../storage/draft.ts';
import { sameData } from '../../storage/records.ts';
import { tariffsOf, type Snapshot } from '../../storage/snapshot.ts';
import type { Undo, UndoKind } from '../../storage/undo.ts';
import type { TypedNotes, Visit } from '../../storage/visit.ts';
import type { AppState, Setting, StorageNotice } from './state.ts';

// Everything that can change the state. Each action is a pure function of it, and store.ts stores what comes out.

const withDraft = (state: AppState, change: Partial<Draft>): AppState => ({
  ...state,
  draft: { ...state.draft, ...change },
});

const withUndo = (state: AppState, kind: UndoKind, undo?: Undo): AppState =>
  undo || state.undos[kind] ? { ...state, undos: { ...state.undos, [kind]: undo } } : state;

/** The fields of `inputs` that `like` names. */
const partOf = (inputs: Inputs, like: Partial<Inputs>): Partial<Inputs> =>
  Object.fromEntries(Object.keys(like).map((field) => [field, inputs[field as keyof Inputs]]));

// The household on the screen

export function update(state: AppState, change: Partial<Inputs> | ((inputs: Inputs) => Inputs)): AppState {
  const { inputs: before, visit } = state.draft;
  const inputs = typeof change === 'function' ? change(before) : { ...before, ...change };
  const newPrices = inputs.fuel !== before.fuel || inputs.supplier !== before.supplier;
  const next = withDraft(state, {
    inputs,
    visit: visit && newPrices ? { ...visit, resume: undefined } : visit,
  });
  // An undo lapses when one of its answers changes again, since it would then take back later work.
  const lapses = (kind: UndoKind): boolean =>
    Object.keys(state.undos[kind]?.inputs ?? {}).some(
      (field) => inputs[field as keyof Inputs] !== before[field as keyof Inputs],
    );
  const lapsed = (['answers', 'tariffs'] as const)
    .filter(lapses)
    .reduce((now, kind) => withUndo(now, kind), next);
  return { ...lapsed, justOpened: false };
}

/** Changes many answers at once, in a way that can be undone. */
export const replaceAnswers = (state: AppState, change: Partial<Inputs>, message: Text): AppState =>
  withUndo(update(state, change), 'answers', { message, inputs: partOf(state.draft.inputs, change) });

/** The same, where entered tariffs rested on those answers and change with them. */
export function replaceWithTariffs(
  state: AppState,
  change: Partial<Inputs>,
  tariffs: readonly TariffDocument[],
  message: Text,
): AppState {
  const entered = enterTariffs(state, tariffs, change, message);
  return withUndo(withUndo(entered, 'answers', entered.undos.tariffs), 'tariffs');
}

/** A slip over a saved visit may begin another household. Whatever was answered before it is the visit's own. */
function withNewSlip(state: AppState): AppState {
  const { visit, inputs, notedFor } = state.draft;
  if (!visit || visit.newSlip) return state;
  return withDraft(state, {
    visit: { ...visit, newSlip: true },
    notedFor: areNotesTheirs(state.draft) ? inputs : notedFor,
  });
}

/** Fills in what was read from pasted text or a file. */
export const importUsage = (state: AppState, read: Partial<Inputs>, message: Text): AppState =>
  replaceAnswers(withNewSlip(state), read, message);

/** A slip typed over a sample or a received comparison is the user's own, so the usage that came with those goes. */
export const typeOwnUsage = (state: AppState, change: (inputs: Inputs) => Inputs): AppState =>
  update(withNewSlip(state), (inputs) =>
    change(hasOriginsUsage(state.draft) ? { ...inputs, months: BLANK_INPUTS.months } : inputs),
  );

/** Takes out the months that are still a sample's or a sender's. `restoreOriginMonths` puts them back. */
export function dropOriginMonths(state: AppState): AppState {
  const { kept } = monthsOfOrigin(state.draft);
  return update(state, {
    months: state.draft.inputs.months.map((month, at) => (kept.includes(at + 1) ? { usage: '' } : month)),
  });
}

export function restoreOriginMonths(state: AppState): AppState {
  const { inputs, origin } = state.draft;
  return update(state, {
    months: inputs.months.map((month, at) =>
      hasFigures(month) ? month : (origin?.inputs.months[at] ?? month),
    ),
  });
}

export const setForm = (state: AppState, name: string, value: unknown): AppState =>
  withDraft(state, { forms: { ...state.draft.forms, [name]: value } });

/** The present contract waits with its supplier, so that looking at another supplier and back loses nothing. */
export function chooseSupplier(state: AppState, id: string): AppState {
  const { inputs, forms } = state.draft;
  const { supplier, plan, discount } = inputs;
  if (id === supplier) return state;
  const parked = forms?.[`contract:${id}`] as Pick<Inputs, 'plan' | 'discount'> | undefined;
  const next = update(state, { ...withSupplier(inputs, id), ...parked });
  return supplier ? setForm(next, `contract:${supplier}`, { plan, discount }) : next;
}

/** Typing a note also says that the notes are this household's, as it stands now. */
export function typeNotes(state: AppState, change: Partial<TypedNotes>): AppState {
  const { notes, inputs, visit } = state.draft;
  const settled = visit?.newSlip && { visit: { ...visit, newSlip: undefined } };
  return withDraft(state, { notes: { ...notes, ...change }, notedFor: inputs, ...settled });
}

/** Links the draft to the visit that it was saved as, unless another household has taken the screen meanwhile. */
export function markSaved(state: AppState, saved: Visit, generation: number): AppState {
  if (generation !== state.generation) return state;
  // The call is over, so a new slip may now be the next household's.
  const { reopened: _, newSlip: _slip, ...open } = state.draft.visit ?? { borrowed: [] };
  const visit = { ...open, id: saved.id, revision: saved.revision };
  return withDraft(state, { visit, notes: notesOfVisit(saved), notedFor: saved.inputs });
}

// Another household

/** Puts these households on the screen. If the user had worked on one that goes, it can be brought back. */
function switchTo(state: AppState, next: Households): AppState {
  const { draft, waiting, undos } = state;
  const goes = (each?: Draft): each is Draft =>
    each !== undefined && each !== next.draft && each !== next.waiting;
  const lost = [draft, waiting].some((each) => goes(each) && hasWork(each));
  const households = { draft, waiting: goes(waiting) ? waiting : undefined };
  return {
    ...state,
    draft: next.draft,
    waiting: next.waiting,
    // The other undos hold answers or names of the household that goes.
    undos: { household: lost ? { households } : undos.household },
    generation: state.generation + 1,
    justOpened: false,
    notices: { ...state.notices, inherited: false },
  };
}

const ownOf = ({ draft, waiting }: AppState): Draft => waiting ?? draft;

const inFront = (state: AppState, origin: Origin): AppState =>
  switchTo(state, { draft: { inputs: origin.inputs, origin }, waiting: ownOf(state) });

export const showSample = (state: AppState, inputs: Inputs): AppState =>
  inFront(state, { kind: 'sample', inputs });

export const receive = (state: AppState, snapshot: Snapshot, link?: string): AppState =>
  inFront(state, { kind: 'received', ...snapshot, link });

/** Leaves a sample or a received comparison. */
export const backToOwn = (state: AppState): AppState =>
  state.waiting ? switchTo(state, { draft: state.waiting }) : state;

/** Staff who began from a sample have no supplier of their own yet, and carry on with the sample's. */
export function nextCustomer(state: AppState): AppState {
  const own = ownOf(state);
  const last = !own.inputs.supplier && state.draft.origin?.kind === 'sample' ? state.draft : own;
  return switchTo(state, { draft: { inputs: nextInputs(last) } });
}

const NO_WHAT_IF = { considering: undefined, change: undefined, fuelCell: undefined };
const NO_CONTRACT = { plan: BLANK_INPUTS.plan, discount: BLANK_INPUTS.discount };

/** Where only some months were typed over the last household's, this gives those alone. */
function monthsTypedOver(inputs: Inputs, last: Inputs): Inputs['months'] | undefined {
  const months = inputs.months.map((month, at) => (sameData(month, last.months[at]) ? { usage: '' } : month));
  const typed = months.filter(hasFigures).length;
  return typed > 0 && typed < inputs.months.filter(hasFigures).length ? months : undefined;
}

/**
 * Blanks what a household with new usage still has of the `last` one's. A what-if goes whole even if it was changed
 * since, because any part of it may be the last one's, such as its quote.
 */
function withoutInherited(inputs: Inputs, last: Inputs): Partial<Inputs> {
  if (sameData(last.months, inputs.months)) return {};
  const lastHad = (blank: Partial<Inputs>): boolean => !sameData(partOf(last, blank), blank);
  const sameContract = sameData(partOf(last, NO_CONTRACT), partOf(inputs, NO_CONTRACT));
  const months = monthsTypedOver(inputs, last);
  return {
    ...(months && { months }),
    ...(lastHad(NO_WHAT_IF) && NO_WHAT_IF),
    ...(lastHad(NO_CONTRACT) && sameContract && NO_CONTRACT),
  };
}

/**
 * The answers on the screen become a household of their own, without the notes, forms and visit that they had. What is
 * left of the `last` household's answers goes in a way that can be undone.
 */
function takeAsNewHousehold(state: AppState, message: Text, last?: Inputs): AppState {
  const { draft, waiting } = state;
  const inputs = { ...draft.inputs, application: undefined };
  const next = switchTo(state, { draft: { inputs, origin: draft.origin }, waiting });
  const change = last ? withoutInherited(inputs, last) : {};
  return Object.keys(change).length > 0 ? replaceAnswers(next, change, message) : next;
}

/** The open visit's answers are to be saved as somebody else's. The notes that were typed over the visit's are theirs. */
export function takeAsAnotherCustomer(state: AppState, saved: Visit, message: Text): AppState {
  const before = notesOfVisit(saved);
  const typed = Object.entries(state.draft.notes ?? {}).filter(
    ([field, value]) => value !== before[field as keyof TypedNotes],
  );
  return typeNotes(takeAsNewHousehold(state, message, saved.inputs), Object.fromEntries(typed));
}

/** A new household was typed over the last one. */
export const takeAsTypedOver = (state: AppState, message: Text): AppState =>
  takeAsNewHousehold(state, message, state.draft.notedFor);

export function openVisit(state: AppState, saved: Visit): AppState {
  const { id, revision, inputs, tariffs } = saved;
  const visit = {
    id,
    revision,
    borrowed: borrowedOf(state.tariffs, tariffs),
    resume: nextInputs(ownOf(state)),
    reopened: true,
  };
  return {
    ...switchTo(state, { draft: { inputs, visit, notes: notesOfVisit(saved), notedFor: inputs } }),
    justOpened: true,
  };
}

// The device

export const setDeviceForm = (state: AppState, name: string, value: unknown): AppState => ({
  ...state,
  deviceForms: { ...state.deviceForms, [name]: value },
});

export const discardDeviceForm = (state: AppState, name: string, message: Text): AppState =>
  withUndo(setDeviceForm(state, name, undefined), 'tariffs', {
    message,
    deviceForms: { [name]: state.deviceForms[name] },
  });

export const setSetting = (state: AppState, name: Setting, value: string): AppState => ({
  ...state,
  settings: { ...state.settings, [name]: value },
});

/** A sender's tariffs stay the sender's. A visit's become the device's own only when the user changes them. */
function withEntered(state: AppState, tariffs: readonly TariffDocument[]): AppState {
  const { origin, visit } = state.draft;
  if (origin?.tariffs) return withDraft(state, { origin: { ...origin, tariffs, tariffsEdited: true } });
  const borrowed = borrowedOf(state.tariffs, visit?.borrowed);
  const [first] = borrowed;
  if (!visit || !first) return { ...state, tariffs };
  const theirs = tariffsOf(tariffs, supplierOf(first));
  return sameData(theirs, borrowed)
    ? { ...state, tariffs: tariffs.filter((document) => !theirs.includes(document)) }
    : withDraft({ ...state, tariffs }, { visit: { ...visit, borrowed: [] } });
}

/** Changes the entered tariffs, and with them any answers that depend on them. */
export function enterTariffs(
  state: AppState,
  tariffs: readonly TariffDocument[],
  change: Partial<Inputs>,
  message: Text,
): AppState {
  const { inputs, visit, origin } = state.draft;
  const undo = {
    message,
    tariffs: enteredTariffs(state.tariffs, visit?.borrowed, origin?.tariffs),
    inputs: partOf(inputs, change),
  };
  // An undo of answers that holds older tariffs would take these away too.
  const before = state.undos.answers?.tariffs ? withUndo(state, 'answers') : state;
  return withUndo(update(withEntered(before, tariffs), change), 'tariffs', undo);
}

/** A backup's tariffs are the device's, whatever is on the screen. Under a received comparison this has no undo. */
export function importTariffs(state: AppState, tariffs: readonly TariffDocument[], message: Text): AppState {
  const { visit, origin } = state.draft;
  const undo = origin?.tariffs
    ? undefined
    : { message, tariffs: enteredTariffs(state.tariffs, visit?.borrowed) };
  return withUndo({ ...state, tariffs }, 'tariffs', undo);
}

const MOST_DELETED = 20;

/** The visits are in IndexedDB, so the list deletes one and puts it back itself. This keeps the deleted ones meanwhile. */
export function noteDeleted(state: AppState, visit: Visit, deleted: boolean): AppState {
  const others = (state.undos.visits?.visits ?? []).filter(({ id }) => id !== visit.id);
  return withUndo(state, 'visits', { visits: (deleted ? [...others, visit] : others).slice(-MOST_DELETED) });
}

export const showVisitList = (state: AppState, visitList: AppState['visitList']): AppState => ({
  ...state,
  visitList,
});

export const dismiss = (state: AppState, notice: StorageNotice): AppState => ({
  ...state,
  notices: { ...state.notices, [notice]: false },
});

// Undoing

export const forgetUndo = (state: AppState, kind: UndoKind): AppState => withUndo(state, kind);

/** Puts back what an action displaced. A household that this displaces in its turn can be brought back the same way. */
export function undo(state: AppState, kind: UndoKind): AppState {
  const { households, tariffs, inputs, deviceForms } = state.undos[kind] ?? {};
  let next = withUndo(state, kind);
  // A sample or a received comparison comes back in front of the user's own answers as they are now.
  if (households)
    next = switchTo(next, {
      ...households,
      waiting: households.draft.origin && (households.waiting ?? ownOf(state)),
    });
  if (tariffs) next = withEntered(next, tariffs);
  if (inputs) next = update(next, inputs);
  return deviceForms ? { ...next, deviceForms: { ...next.deviceForms, ...deviceForms } } : next;
}
