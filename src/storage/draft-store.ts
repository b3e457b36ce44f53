import * as z from 'zod/mini';
import type { Inputs } from '../advice/inputs.ts';
import { BLANK_DRAFT, hasHousehold, hasWork, type Draft, type Forms, type Households } from './draft.ts';
import {
  clearLocal,
  KEY_PREFIX,
  readLocal,
  removeLocal,
  withStorage,
  writeLocal,
  type Area,
} from './local-store.ts';
import { newId, parseRecord, setAside } from './records.ts';
import { inputsSchema, snapshotSchema, storedInputs, tariffDocumentSchema } from './snapshot-schema.ts';
import { UNDO_KINDS, type Undos } from './undo.ts';
import { OUTCOMES, REASONS, type Visit } from './visit.ts';

// The draft, the undos and the device's forms are each stored twice: for this tab, and for whichever tab is opened next.

const AREAS: readonly Area[] = ['sessionStorage', 'localStorage'];
const [DRAFT, UNDOS, TAB] = ['draft', 'undo', 'tab'];
/** A mark in both storages. Erasing removes the shared one, which tells even a tab that slept through it. */
const ERA = 'era';

const forms = z.optional(z.record(z.string(), z.unknown()));
const tariffs = z.readonly(z.array(tariffDocumentSchema));
const typedNotes = z.partial(
  z.object({
    name: z.string(),
    date: z.string(),
    note: z.string(),
    customerNumber: z.string(),
    address: z.string(),
    staff: z.string(),
    outcome: z.enum([...OUTCOMES, '']),
    reason: z.enum([...REASONS, '']),
    followUp: z.string(),
  }),
);

const draftSchema = z.object({
  inputs: inputsSchema,
  notes: z.optional(typedNotes),
  notedFor: z.optional(inputsSchema),
  forms,
  visit: z.optional(
    z.object({
      id: z.string(),
      revision: z.string(),
      borrowed: tariffs,
      resume: z.optional(inputsSchema),
      reopened: z.optional(z.boolean()),
      newSlip: z.optional(z.boolean()),
    }),
  ),
  origin: z.optional(
    z.object({
      kind: z.enum(['sample', 'received']),
      inputs: inputsSchema,
      tariffs: z.optional(tariffs),
      tariffsEdited: z.optional(z.boolean()),
      link: z.optional(z.string()),
    }),
  ),
});

/** The user's own draft, with the sample or received comparison that stands in `front` of it. */
const draftRecord = z.extend(draftSchema, { version: z.literal(1), front: z.optional(draftSchema) });

const undoRecord = z.object({
  version: z.literal(1),
  undos: z.partialRecord(
    z.enum(UNDO_KINDS),
    z.partial(
      z.object({
        message: z.object({ ja: z.string(), en: z.string() }),
        households: z.object({ draft: draftSchema, waiting: z.optional(draftSchema) }),
        inputs: storedInputs,
        tariffs,
        deviceForms: forms,
        // A visit is checked in full when it is put back.
        visits: z.array(z.custom<Visit>((visit) => typeof Object(visit).id === 'string')),
      }),
    ),
  ),
});

/** The device's unfinished forms. Earlier releases kept `forms` of both scopes here, and what was `received`. */
const tabRecord = z.object({
  version: z.literal(1),
  deviceForms: forms,
  forms,
  received: z.optional(snapshotSchema),
  link: z.optional(z.string()),
});

/** All that a tab takes up again when it is loaded. */
export interface Resumed extends Households {
  readonly deviceForms: Forms;
  readonly undos: Undos;
  /** A stored draft had to be passed over. */
  readonly unreadable: boolean;
  /** The household is from another tab or an earlier sitting, and may not be the one who is here now. */
  readonly inherited: boolean;
}

export const currentEra = (): string | undefined => readLocal(ERA);

export function erasedMeanwhile(): boolean {
  const era = readLocal(ERA, 'sessionStorage');
  return Boolean(era && withStorage('localStorage', (shared) => shared.getItem(KEY_PREFIX + ERA) !== era));
}

function joinEra(): void {
  if (readLocal(ERA, 'sessionStorage')) return;
  const era = currentEra() ?? newId();
  if (writeLocal(ERA, era)) writeLocal(ERA, era, 'sessionStorage');
}

const storedTexts = (key: string): string[] => AREAS.flatMap((area) => readLocal(key, area) ?? []);

export const unreadableDrafts = (): string[] =>
  storedTexts(DRAFT).filter((text) => !parseRecord(draftRecord, text));

/**
 * Gives the function that stores a tab's households, and says whether both copies were stored. A draft that it would
 * replace and cannot read is first set aside. It remembers its own last texts, so that a keystroke need not check them.
 */
export function draftWriter(): (households: Households, areas?: readonly Area[]) => boolean {
  const written = new Map<Area, string>();
  return ({ draft, waiting }, areas = AREAS) => {
    joinEra();
    const stored = areas.map((area) => {
      // A new tab opens on the user's own answers, unless they have worked on what stands in front.
      const front = waiting && (area === 'sessionStorage' || hasWork(draft)) ? draft : undefined;
      const text = JSON.stringify({ version: 1, ...(waiting ?? draft), front });
      const old = readLocal(DRAFT, area);
      const safe = !old || old === written.get(area) || parseRecord(draftRecord, old) || setAside(old);
      written.set(area, text);
      return Boolean(safe) && writeLocal(DRAFT, text, area);
    });
    return stored.every(Boolean);
  };
}

/** An undo that finds no room is dropped there, so that an older one cannot come back in its place. */
export function writeUndos(undos: Undos, areas: readonly Area[] = AREAS): void {
  for (const area of areas)
    if (!writeLocal(UNDOS, JSON.stringify({ version: 1, undos }), area)) removeLocal(UNDOS, area);
}

export function writeDeviceForms(deviceForms: Forms, areas: readonly Area[] = AREAS): void {
  for (const area of areas) writeLocal(TAB, JSON.stringify({ version: 1, deviceForms }), area);
}

/** Earlier releases kept the user's own answers under this key while the sample stood in their place. */
const BEFORE_SAMPLE = 'before-sample';

/** Takes up what an earlier release left in this tab. There, a form's name told its scope. */
function withEarlierTab(
  households: Households,
  tab: z.output<typeof tabRecord> | undefined,
): Households & Pick<Resumed, 'deviceForms'> {
  const all = Object.entries(tab?.forms ?? {});
  const isDevices = ([name]: [string, unknown]): boolean => name.startsWith('tariffs:');
  const deviceForms = { ...Object.fromEntries(all.filter(isDevices)), ...tab?.deviceForms };
  const own = parseRecord(inputsSchema, readLocal(BEFORE_SAMPLE, 'sessionStorage') ?? '');
  const asSample = (inputs: Inputs): Draft => ({ inputs, origin: { kind: 'sample', inputs } });

  let { draft, waiting } = households;
  if (tab?.received) {
    const { inputs } = tab.received;
    [draft, waiting] = [
      { inputs, origin: { kind: 'received', ...tab.received, link: tab.link } },
      own ? { inputs: own } : draft,
    ];
  } else if (own) {
    [draft, waiting] = [asSample(draft.inputs), { inputs: own }];
  }
  if (!tab?.forms) return { draft, waiting, deviceForms };

  const {
    addressee,
    visit,
    [`visit:${draft.visit?.id}`]: onVisit,
    ...rest
  } = Object.fromEntries(all.filter((form) => !isDevices(form)));
  const { name } = Object(addressee) as { name?: string };
  const notes = typedNotes.safeParse({ ...(name && { name }), ...Object(visit), ...Object(onVisit) }).data;
  const notedFor = notes && Object.keys(notes).length > 0 ? draft.inputs : undefined;
  return { draft: { ...draft, notes, notedFor, forms: rest }, waiting, deviceForms };
}

/** This tab's own records, or else those last written by any tab, which it then keeps as its own. */
export function resume(): Resumed {
  if (erasedMeanwhile()) clearLocal('sessionStorage');
  const found = storedTexts(DRAFT).map((text) => parseRecord(draftRecord, text));
  const record = found.find(Boolean);
  const { version: _, front, ...own } = record ?? { version: 1, front: undefined, ...BLANK_DRAFT };
  const tab = parseRecord(tabRecord, storedTexts(TAB)[0] ?? '');
  const { deviceForms, ...households } = withEarlierTab(
    front ? { draft: front, waiting: own } : { draft: own },
    tab,
  );
  const undos = parseRecord(undoRecord, storedTexts(UNDOS)[0] ?? '')?.undos ?? {};
  const inherited = !readLocal(DRAFT, 'sessionStorage') && hasHousehold((front ?? own).inputs);

  if ((record ?? tab) && draftWriter()(households, ['sessionStorage'])) {
    writeUndos(undos, ['sessionStorage']);
    writeDeviceForms(deviceForms, ['sessionStorage']);
    removeLocal(BEFORE_SAMPLE, 'sessionStorage');
  }
  return { ...households, deviceForms, undos, unreadable: found.length > 0 && !found[0], inherited };
}
