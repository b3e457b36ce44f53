import * as z from 'zod/mini';
import { GENERAL } from '../engine/tariff.ts';
import { PROVISIONS } from '../engine/terms.ts';
import { conditions } from './condition-schema.ts';
import {
  calendarMonths,
  cited,
  day,
  decimal,
  flag,
  format,
  id,
  listOf,
  month,
  name,
  noRepeats,
  pitch,
  rule,
  sentence,
  shortName,
  url,
  whole,
  words,
} from './fields.ts';
import { formula, prices } from './prices-schema.ts';

const discountRate = z.strictObject({
  months: z.optional(calendarMonths),
  percent: decimal('percent'),
  cap: z.optional(decimal('amount')),
});

const discount = cited({
  id,
  name,
  conditions,
  rates: listOf(discountRate, 1, 12),
  rounding: z.enum(['down', 'up']),
  basis: z.optional(z.enum(['before-adjustment'])),
  noneAtZeroUsage: z.optional(flag),
  automatic: z.optional(flag),
});

const changeover = cited({
  billsUntil: day,
  suppliedBy: day,
  openedFrom: z.optional(day),
  taxPercent: z.optional(decimal('percent')),
  prices: z.optional(prices),
});

const payment = z.strictObject({
  deadline: cited({ days: whole(1, 120) }),
  late: cited({
    kind: z.enum(['surcharge', 'interest']),
    percent: decimal('percent'),
    graceDays: z.optional(whole(0, 120)),
    waivedIfSupplierDelayed: z.optional(flag),
  }),
});

const months = whole(1, 120);

const terms = z.strictObject({
  start: z.optional(
    cited({
      countsFrom: z.enum(['acceptance', 'application']),
      sameDayCounts: flag,
      moveIn: z.optional(z.enum(['always', 'if-accepted'])),
    }),
  ),
  term: z.optional(cited({ months, countsFrom: z.enum(['change', 'application']) })),
  reapplyBar: z.optional(
    cited({
      months,
      after: z.enum(['any-leaving', 'leaving-in-term', 'leaving-in-first-year']),
      fromOtherPlans: z.optional(flag),
      toOtherPlans: z.optional(flag),
    }),
  ),
  changeBar: z.optional(cited({ during: z.enum(['term', 'first-year']) })),
  provisions: z.optional(z.partialRecord(z.enum(PROVISIONS), cited({}))),
});

/** `<supplier>/<plan>/<effective>.yaml` */
export const editionSchema = z
  .strictObject({
    format,
    supplier: id,
    plan: id,
    effective: day,
    billsFrom: z.optional(day),
    name,
    shortName: z.optional(shortName),
    pitch: z.optional(pitch),
    seller: z.optional(z.strictObject({ name, url: z.optional(url) })),
    secondHand: z.optional(flag),
    reference: z.optional(flag),
    warning: z.optional(sentence),
    prices,
    adjustment: z.optional(formula),
    printedAdjustment: z.optional(z.strictObject({ month, yen: decimal('adjustment') })),
    enteredAs: z.optional(
      z.strictObject({
        month,
        adjustment: z.optional(decimal('adjustment')),
        subsidy: z.optional(decimal('subsidy')),
      }),
    ),
    corrects: z.optional(words(20)),
    conditions,
    discounts: z._default(listOf(discount, 0, 12).check(noRepeats('id')), []),
    changeovers: z._default(listOf(changeover, 0, 4), []),
    payment: z.optional(payment),
    terms: z.optional(terms),
  })
  .check(
    rule((edition, report) => {
      if (edition.billsFrom && edition.billsFrom < edition.effective)
        report({ code: 'before-effective' }, 'billsFrom');
      edition.changeovers.forEach(({ billsUntil }, index) => {
        if (billsUntil < edition.effective)
          report({ code: 'before-effective' }, 'changeovers', index, 'billsUntil');
      });
      if (edition.plan !== GENERAL) return;
      // The baseline must be open to every home, and cannot fall back to itself.
      if (edition.conditions.length > 0) report({ code: 'not-for-general' }, 'conditions');
      if (edition.reference) report({ code: 'not-for-general' }, 'reference');
      if (edition.seller) report({ code: 'not-for-general' }, 'seller');
      const tables = [edition.prices, ...edition.changeovers.flatMap((each) => each.prices ?? [])];
      if (tables.some(({ seasons }) => seasons.some(({ bands }) => bands === GENERAL))) {
        report({ code: 'not-for-general' }, 'prices', 'seasons');
      }
    }),
  );

export type EditionDocument = z.input<typeof editionSchema>;
