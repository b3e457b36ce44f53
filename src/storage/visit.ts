import * as z from 'zod/mini';
import type { Inputs } from '../advice/inputs.ts';
import { day } from '../catalog/fields.ts';
import { daysBetween, type Day } from '../engine/calendar.ts';
import type { Text } from '../engine/text.ts';
import { quoteSchema, savingSchema, savingTold, textSchema, type Quote, type QuotedSaving } from './quote.ts';
import { newId, sameData } from './records.ts';
import { inputsSchema, soundTariffSchema } from './snapshot-schema.ts';
import type { Snapshot } from './snapshot.ts';

export const VISIT_VERSION = 1;
export const LONGEST_NAME = 100;
export const LONGEST_ADDRESS = 200;
export const LONGEST_NOTE = 2000;

export const OUTCOMES = ['applied', 'thinking', 'declined', 'withdrawn', 'absent'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** The customer said no, or took back an application. Either can have a reason. */
export const isRefusal = (outcome?: Outcome | ''): boolean =>
  outcome === 'declined' || outcome === 'withdrawn';

/** Why a visit was declined. */
export const REASONS = ['small-saving', 'content', 'conditions', 'cost', 'rival', 'moving', 'other'] as const;
export type Reason = (typeof REASONS)[number];

/** What the staff member writes down. */
interface VisitNotes {
  readonly name: string;
  readonly date: Day;
  readonly note: string;
  readonly customerNumber?: string;
  readonly address?: string;
  readonly staff?: string;
  readonly outcome?: Outcome;
  readonly reason?: Reason;
  readonly followUp?: Day;
}

/** The notes as they are typed into the form. */
export type TypedNotes = Required<Omit<VisitNotes, 'outcome' | 'reason'>> & {
  readonly outcome: Outcome | '';
  readonly reason: Reason | '';
};

/** What the office expects of a visit, from its billing file. The customer has not been told it. */
export interface Expectation {
  readonly plan?: Text;
  readonly saving?: QuotedSaving;
  /** What to ask at the door, or what else the office found. */
  readonly remark?: Text;
}

/** The plan of an application, where it is not the one that was advised. `key` is that of its bar on the board. */
export interface AppliedFor {
  readonly key: string;
  readonly plan: Text;
  readonly saving: QuotedSaving;
}

export interface VisitKey {
  readonly id: string;
  readonly revision: string;
}

export interface VisitContent extends Snapshot, VisitNotes {
  /** A visit that was saved before there was a result has none. */
  readonly quote?: Quote;
  readonly appliedFor?: AppliedFor;
  /** It is present until the visit is made. Until then `date` is the day on which the office planned it. */
  readonly planned?: Expectation;
}

/** `revision` is drawn anew at every save. */
export interface Visit extends VisitContent, VisitKey {
  readonly version: typeof VISIT_VERSION;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** The revisions that this one was saved over, oldest first. A visit from an earlier release has no such list. */
  readonly ancestors?: readonly string[];
}

const MOST_ANCESTORS = 100;

const token = z.string().check(z.minLength(1), z.maxLength(64));

export const visitSchema: z.ZodMiniType<Visit> = z.object({
  version: z.literal(VISIT_VERSION),
  id: token,
  revision: token,
  savedAt: z.int(),
  ancestors: z.optional(z.array(token).check(z.maxLength(MOST_ANCESTORS))),
  name: z.string().check(z.maxLength(LONGEST_NAME)),
  date: day,
  note: z.string().check(z.maxLength(LONGEST_NOTE)),
  customerNumber: z.optional(z.string().check(z.maxLength(LONGEST_NAME))),
  address: z.optional(z.string().check(z.maxLength(LONGEST_ADDRESS))),
  staff: z.optional(z.string().check(z.maxLength(LONGEST_NAME))),
  outcome: z.optional(z.enum(OUTCOMES)),
  reason: z.optional(z.enum(REASONS)),
  followUp: z.optional(day),
  inputs: inputsSchema,
  tariffs: z.array(soundTariffSchema),
  quote: z.optional(quoteSchema),
  appliedFor: z.optional(z.object({ key: z.string(), plan: textSchema, saving: savingSchema })),
  planned: z.optional(z.partial(z.object({ plan: textSchema, saving: savingSchema, remark: textSchema }))),
});

export const readVisit = (record: unknown): Visit | undefined => visitSchema.safeParse(record).data;

/** A new visit, or the next revision of the one that it is saved `over`. It throws if the visit could not be read again. */
export function newVisit(content: VisitContent, savedAt: number, over?: Visit): Visit {
  const ancestors = over ? [...(over.ancestors ?? []), over.revision].slice(-MOST_ANCESTORS) : [];
  const id = over?.id ?? newId();
  return visitSchema.parse({ ...content, version: VISIT_VERSION, id, revision: newId(), savedAt, ancestors });
}

/** The saving that the office counts for a visit: that of the plan applied for, or else the headline's. */
export const savingOfVisit = ({
  appliedFor,
  quote,
}: Pick<Visit, 'appliedFor' | 'quote'>): QuotedSaving | undefined =>
  appliedFor?.saving ?? (quote && savingTold(quote));

/** The dates of an application change no figure, so answers that differ only in them are the same answers. */
export const sameAnswers = (a: Inputs, b: Inputs): boolean =>
  sameData({ ...a, application: undefined }, { ...b, application: undefined });

/** If only the notes have changed, the figures that were quoted stay as they are. */
export function revised(visit: Visit, content: VisitContent): VisitContent {
  const { quote, tariffs, inputs } = visit;
  return quote && sameAnswers(inputs, content.inputs) ? { ...content, quote, tariffs } : content;
}

/** The visit was made before today, so what is saved now may be a correction of it or a second call. */
export const isEarlier = ({ planned, date }: Visit, today: Day): boolean => !planned && date < today;

/** Staff may take this long to write down how a visit went. */
const WRITE_UP_DAYS = 3;

/** Another outcome or other answers for an earlier day's visit most likely come from a second call. */
export function seemsReturn(first: Visit, { outcome, inputs }: VisitContent, today: Day): boolean {
  const writtenUp = first.outcome !== undefined || daysBetween(first.date, today) > WRITE_UP_DAYS;
  const requoted = first.quote !== undefined && !sameAnswers(first.inputs, inputs);
  return isEarlier(first, today) && (requoted || (writtenUp && outcome !== first.outcome));
}

/**
 * A second call on a household, as a visit of its own with today's quote. The first one's day and due follow-up
 * are not carried over, unless staff typed others.
 */
export function returnVisit(first: Visit, content: VisitContent, today: Day): VisitContent {
  const { date, followUp } = content;
  return {
    ...content,
    date: date === first.date ? today : date,
    followUp: followUp === first.followUp && isDue(first, today) ? undefined : followUp,
  };
}

const byDay = (a: Day = '', b: Day = ''): number => Number(a > b) - Number(a < b);

export const newestFirst = (a: Visit, b: Visit): number =>
  byDay(b.date, a.date) || b.savedAt - a.savedAt || (a.id < b.id ? -1 : 1);

export const isDue = ({ followUp }: Visit, today: Day): boolean =>
  followUp !== undefined && followUp <= today;

/** The day's work comes first: follow-ups that are due, then planned visits by their saving, then later follow-ups. */
export function workFirst(today: Day): (a: Visit, b: Visit) => number {
  const group = (visit: Visit): number =>
    isDue(visit, today) ? 0 : visit.planned ? 1 : visit.followUp ? 2 : 3;
  const expected = ({ planned }: Visit): number => Number(planned?.saving?.yen ?? 0);
  return (a, b) =>
    group(a) - group(b) || expected(b) - expected(a) || byDay(a.followUp, b.followUp) || newestFirst(a, b);
}
