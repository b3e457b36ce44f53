import * as z from 'zod/mini';
import { day, month } from '../catalog/fields.ts';
import { pathOf, type TariffDocument } from '../catalog/files.ts';
import { GRADES } from '../engine/source.ts';
import { sameData } from './records.ts';

export const textSchema = z.object({
  ja: z.string().check(z.maxLength(5000)),
  en: z.string().check(z.maxLength(5000)),
});
const yen = z.string().check(z.regex(/^-?\d{1,15}(\.\d{1,4})?$/));

const planSchema = z.object({
  id: z.string(),
  name: textSchema,
  eligibility: z.enum(['eligible', 'ineligible', 'unknown']),
  /** Its prices were outdated. */
  reference: z.boolean(),
  editions: z.array(day),
  /** A plan that could not be priced has none. The saving is against the general tariff. */
  cost: z.optional(z.object({ annual: yen, saving: yen, estimated: z.boolean(), grade: z.enum(GRADES) })),
});

/** A what-if's figures for all the bills together, rounded as they were shown. */
const weighedSchema = z.object({
  /** What the change saves in a year, before its price and upkeep. */
  saving: yen,
  price: z.optional(yen),
  /** Savings less price and upkeep, at the end of the unit's life. */
  balance: z.optional(yen),
  sentence: textSchema,
  basis: z.array(textSchema).check(z.maxLength(30)),
});

/** What applying would save in a year on the present contract, rounded as it was shown. */
export const savingSchema = z.object({ yen, guide: z.boolean() });

export const quoteSchema = z.object({
  on: day,
  supplier: textSchema,
  verdict: z.object({ kind: z.string(), plan: z.string(), sentence: textSchema, brief: textSchema }),
  /** The plan that the home was on, with its discount. */
  present: z.optional(textSchema),
  /** It is absent if no switch was advised. `savingTold` also reads the quotes from before this field. */
  saving: z.optional(savingSchema),
  from: month,
  to: month,
  fuelMonth: z.optional(month),
  /** The year's m³, and whether any month of it was estimated. */
  usage: z.optional(z.object({ total: yen, estimated: z.boolean() })),
  plans: z.array(planSchema).check(z.maxLength(100)),
  basis: z.array(textSchema).check(z.maxLength(20)),
  /** The what-if's answer, if there was one. It is `fuelCell` for a fuel cell alone, and `change` for anything else. */
  fuelCell: z.optional(weighedSchema),
  change: z.optional(z.extend(weighedSchema, { subject: textSchema, paybackYears: z.optional(yen) })),
});

/** What a household was told, in figures and in words. It never changes with the tariffs or the date. */
export type Quote = z.output<typeof quoteSchema>;
export type QuotedPlan = Quote['plans'][number];

export type QuotedSaving = z.output<typeof savingSchema>;

/** The saving in the headline. An earlier release, which weighed no change, kept it only in the verdict's words. */
export function savingTold({ saving, verdict, change }: Quote): QuotedSaving | undefined {
  if (saving || change || verdict.kind !== 'switch') return saving;
  const [, about, digits] = /年間(約?)(\d[\d,]*)円おトク/.exec(verdict.brief.ja) ?? [];
  return digits ? { yen: digits.replaceAll(',', ''), guide: Boolean(about) } : undefined;
}

export interface Quoted {
  readonly quote: Quote;
  readonly tariffs: readonly TariffDocument[];
}

/** `data` stands for whatever else a release changed: a corrected price, condition or estimate. */
export type Cause = 'months' | 'fuel' | 'editions' | 'entered' | 'data';

const figuresOf = ({ verdict, plans }: Quote): unknown => [
  verdict.kind,
  verdict.plan,
  plans.map(({ id, eligibility, cost }) => [id, eligibility, cost?.annual]),
];
const editionsOf = ({ plans }: Quote): unknown => plans.map(({ id, editions }) => [id, editions]);
const byPath = (tariffs: Quoted['tariffs']): unknown =>
  Object.fromEntries(tariffs.map((document) => [pathOf(document), document]));

export const whatIfOf = (quote?: Quote): Quote['fuelCell'] => quote?.change ?? quote?.fuelCell;

const whatIfFigures = (quote: Quote): unknown => [whatIfOf(quote)?.saving, whatIfOf(quote)?.balance];

/** A what-if's figures count only if they were quoted. */
export const sameFigures = (then: Quote, now: Quote): boolean =>
  sameData(figuresOf(then), figuresOf(now)) &&
  (!whatIfOf(then) || sameData(whatIfFigures(then), whatIfFigures(now)));

/**
 * What has changed under two quotes for the same inputs. Nothing, if their figures agree. `asThen` is today's tariffs at
 * the quote's own months and fuel prices, which tells a change of prices from a change of fuel.
 */
export function causesOf(then: Quoted, now: Quoted, asThen: Quote = then.quote): Cause[] {
  if (sameFigures(then.quote, now.quote)) return [];
  const entered = !sameData(byPath(then.tariffs), byPath(now.tariffs));
  const editions = !entered && !sameData(editionsOf(then.quote), editionsOf(now.quote));
  const moved = !sameFigures(asThen, now.quote);
  const causes = [
    entered && ('entered' as const),
    editions && ('editions' as const),
    !entered && !editions && !sameFigures(then.quote, asThen) && ('data' as const),
    moved && then.quote.fuelMonth !== now.quote.fuelMonth && ('fuel' as const),
    moved && then.quote.from !== now.quote.from && ('months' as const),
  ].filter((cause) => cause !== false);
  return causes.length > 0 ? causes : ['data'];
}
