import { supplierOf, type TariffDocument } from '../catalog/files.ts';
import { hasHousehold, nextInputs, type Draft, type OpenVisit } from './draft.ts';
import type { Inputs } from '../advice/inputs.ts';
import { sameData } from './records.ts';
import { tariffsOf, type Snapshot } from './snapshot.ts';
import type { Tab } from './tab.ts';

/** Everything that one tab works on. */
export interface Desk extends Tab {
  readonly draft: Draft;
  /** The device's entered tariffs. */
  readonly tariffs: readonly TariffDocument[];
  readonly generation: number;
  /** The draft that was last pushed off the screen. */
  readonly displaced?: Draft;
  /** It was pushed off for the next customer, and nothing has been typed since. */
  readonly cleared?: boolean;
  /** The draft has just been opened from the list. */
  readonly opened?: boolean;
}

export type VisitKey = Pick<OpenVisit, 'id' | 'revision'>;

/** The device's own tariffs for a supplier always come before a visit's copy. */
export function borrowedOf(
  tariffs: readonly TariffDocument[],
  borrowed: readonly TariffDocument[] = [],
): readonly TariffDocument[] {
  return borrowed.filter((document) => tariffsOf(tariffs, supplierOf(document)).length === 0);
}

export function withInputs(desk: Desk, change: (inputs: Inputs) => Inputs): Desk {
  const { received, draft } = desk;
  if (received) return { ...desk, received: { ...received, inputs: change(received.inputs) } };
  const inputs = change(draft.inputs);
  const newPrices = inputs.fuel !== draft.inputs.fuel || inputs.supplier !== draft.inputs.supplier;
  const visit = draft.visit && newPrices ? { ...draft.visit, resume: undefined } : draft.visit;
  return { ...desk, draft: { inputs, visit }, cleared: false, opened: false };
}

function withDraft(desk: Desk, draft: Draft): Desk {
  return { tariffs: desk.tariffs, draft, displaced: desk.draft, generation: desk.generation + 1 };
}

/** Detaches an open visit, so that nobody else is saved over it. Putting its very inputs back reattaches it. */
export function withHousehold(desk: Desk, inputs: Inputs): Desk {
  const { received, displaced, generation } = desk;
  if (received) return { ...desk, received: { ...received, inputs }, generation: generation + 1 };
  return withDraft(desk, displaced?.inputs === inputs ? displaced : { inputs });
}

export function withNextCustomer(desk: Desk): Desk {
  return { ...withDraft(desk, { inputs: nextInputs(desk.draft) }), cleared: true };
}

/** The household that has just been cleared, unless its saved visit holds the same answers. */
export function unsavedCleared(
  { cleared, displaced, received }: Desk,
  visits: readonly (VisitKey & Pick<Snapshot, 'inputs'>)[],
): Inputs | undefined {
  if (!cleared || !displaced || received) return undefined;
  const { inputs, visit } = displaced;
  const saved = visits.find(({ id }) => id === visit?.id);
  return hasHousehold(inputs) && !sameData(saved?.inputs, inputs) ? inputs : undefined;
}

/** Borrowed tariffs become the device's own only when the user changes them. */
export function withTariffs(desk: Desk, tariffs: readonly TariffDocument[]): Desk {
  const { received, draft } = desk;
  if (received) return { ...desk, received: { ...received, tariffs } };
  const borrowed = borrowedOf(desk.tariffs, draft.visit?.borrowed);
  const [first] = borrowed;
  if (!draft.visit || !first) return { ...desk, tariffs };
  const theirs = tariffsOf(tariffs, supplierOf(first));
  return sameData(theirs, borrowed)
    ? { ...desk, tariffs: tariffs.filter((document) => !theirs.includes(document)) }
    : { ...desk, tariffs, draft: { ...draft, visit: { ...draft.visit, borrowed: [] } } };
}

export function withOpened(desk: Desk, { id, revision, inputs, tariffs }: Snapshot & VisitKey): Desk {
  const borrowed = borrowedOf(desk.tariffs, tariffs);
  const visit = { id, revision, borrowed, resume: nextInputs(desk.draft) };
  return { ...withDraft(desk, { inputs, visit }), opened: true };
}

export function withSaved(desk: Desk, { id, revision }: VisitKey): Desk {
  const { received, draft } = desk;
  return received
    ? desk
    : { ...desk, draft: { ...draft, visit: { borrowed: [], ...draft.visit, id, revision } } };
}
