import * as z from 'zod/mini';
import { isDay, isMonth } from '../engine/calendar.ts';
import { Decimal } from '../engine/decimal.ts';
import { faultOf, type Quantity } from '../engine/quantity.ts';
import { GRADES, isInexact, type Cited } from '../engine/source.ts';
import type { Text } from '../engine/text.ts';
import type { Flaw } from './fault.ts';

// Every scalar in a tariff file is read as a string, so that no price passes through a float.

/** The version of the tariff format. */
export const FORMAT = '1';

/** What a form needs to know of a field, so that it need not state a limit a second time. */
export interface FieldLimits {
  readonly quantity?: Quantity;
  /** The most characters of a text. */
  readonly length?: number;
  /** The fewest and the most items of a list. */
  readonly least?: number;
  readonly most?: number;
}

export const FIELD_LIMITS = z.registry<FieldLimits>();

type Report = (flaw: Flaw, ...field: (string | number)[]) => void;

/** A check that reports our own flaws, which `validate` takes out of zod's issues again. */
export function rule<Value>(test: (value: Value, report: Report) => void): z.core.$ZodCheck<Value> {
  return z.check<Value>((payload) =>
    test(payload.value, (flaw, ...path) => {
      payload.issues.push({ code: 'custom', input: payload.value, path, params: flaw });
    }),
  );
}

function scalar(flawOf: (given: string) => Flaw | false | undefined): z.ZodMiniString<string> {
  return z.string().check(
    rule((given: string, report) => {
      const flaw = flawOf(given);
      if (flaw) report(flaw);
    }),
  );
}

function parsed<Value>(
  from: z.ZodMiniType<string, string>,
  convert: (given: string) => Value,
): z.ZodMiniType<Value, string> {
  return z.pipe(from, z.transform(convert));
}

/** Removes the full-width digits and thousands separators that a Japanese spreadsheet may leave in a figure. */
function plainFigure(given: string): string {
  const narrow = given.replace(/[０-９．，]/g, (wide) => wide.normalize('NFKC'));
  return /^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(narrow) ? narrow.replaceAll(',', '') : narrow;
}

export function decimal(quantity: Quantity): z.ZodMiniType<Decimal, string> {
  const checked = scalar((given) => {
    const figure = plainFigure(given);
    const fault = /^-?\d{1,12}(\.\d{1,12})?$/.test(figure)
      ? faultOf(new Decimal(figure), quantity)
      : 'not-a-number';
    return fault && { code: 'number', fault, quantity, given };
  });
  return parsed(checked, (given) => new Decimal(plainFigure(given))).register(FIELD_LIMITS, { quantity });
}

export function whole(min: number, max: number): z.ZodMiniType<number, string> {
  const fits = (given: string): boolean =>
    /^\d{1,4}$/.test(given) && Number(given) >= min && Number(given) <= max;
  return parsed(
    scalar((given) => !fits(given) && { code: 'not-whole', given, min, max }),
    Number,
  );
}

export function listOf<Item extends z.ZodMiniType>(
  item: Item,
  min: number,
  max: number,
): z.ZodMiniArray<Item> {
  const list = z.array(item).check(z.minLength(min), z.maxLength(max));
  FIELD_LIMITS.add(list, { least: min, most: max });
  return list;
}

export const words = (limit: number): z.ZodMiniString<string> =>
  z.string().check(z.minLength(1), z.maxLength(limit)).register(FIELD_LIMITS, { length: limit });

export const flag = parsed(z.enum(['true', 'false']), (given) => given === 'true');
export const day = scalar((given) => !isDay(given) && { code: 'not-a-day', given });
export const month = scalar((given) => !isMonth(given) && { code: 'not-a-month', given });
export const monthAndDay = scalar((given) => !isDay(`2000-${given}`) && { code: 'not-a-day', given });
export const id = scalar(
  (given) => !/^[a-z0-9][a-z0-9-]{0,39}$/.test(given) && { code: 'not-an-id', given },
).register(FIELD_LIMITS, { length: 40 });
export const format = scalar((given) => given !== FORMAT && { code: 'newer-format', given });
export const url = scalar((given) => !/^https?:\/\/\S{1,1000}$/.test(given) && { code: 'not-a-url', given });
export const phone = scalar(
  (given) => !/^\+?\(?\d[\d ()-]{5,22}\d$/.test(given.normalize('NFKC')) && { code: 'not-a-phone', given },
);
export const calendarMonths = listOf(whole(1, 12), 1, 12);
export const clause = z.optional(words(60));

/** Wording in both languages, or one string that serves for both. */
function wording(limit: number): z.ZodMiniType<Text, string | Text> {
  return z
    .pipe(
      z.union([words(limit), z.strictObject({ ja: words(limit), en: words(limit) })]),
      z.transform((given) => (typeof given === 'string' ? { ja: given, en: given } : given)),
    )
    .register(FIELD_LIMITS, { length: limit });
}

export const name = wording(60);
export const shortName = wording(30);
export const pitch = wording(80);
export const sentence = wording(500);

export const source = z
  .strictObject({
    grade: z.enum(GRADES),
    asOf: day,
    document: z.optional(words(200)),
    url: z.optional(url),
    note: z.optional(sentence),
    likely: z.optional(z.enum(['higher', 'lower'])),
  })
  .check(
    rule(({ grade, document, url, note }, report) => {
      if (isInexact(grade)) {
        if (!note) report({ code: 'no-note' }, 'note');
      } else if (!document && !url) report({ code: 'no-document' }, 'document');
    }),
  );

type CitedShape<Shape> = Shape & { source: typeof source; clause: typeof clause };

/** An object that also says where it comes from. A contract must be cited by clause. */
export function cited<Shape extends z.core.$ZodLooseShape>(
  shape: Shape,
): z.ZodMiniObject<CitedShape<Shape>, z.core.$strict> {
  return z.strictObject({ ...shape, source, clause }).check(
    rule((value: unknown, report) => {
      const citation = value as Cited;
      if (citation.source.grade === 'contract' && !citation.clause) report({ code: 'no-clause' }, 'clause');
    }),
  );
}

/** Reports every key that an earlier item already has. */
export function reportRepeats(keys: readonly string[], field: string, report: Report): void {
  keys.forEach((given, index) => {
    if (keys.indexOf(given) < index) report({ code: 'repeated', given }, index, field);
  });
}

/** A check that no two items of a list have the same `key`. `field` is what the file calls that key. */
export const noRepeats = <Key extends string>(
  key: Key,
  field: string = key,
): z.core.$ZodCheck<Record<Key, string>[]> =>
  rule((items, report) =>
    reportRepeats(
      items.map((item) => item[key]),
      field,
      report,
    ),
  );
