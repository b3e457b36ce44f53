import * as z from 'zod/mini';
import { CALENDAR_MONTHS } from '../engine/calendar.ts';
import { FUELS, GENERAL } from '../engine/tariff.ts';
import {
  calendarMonths,
  cited,
  clause,
  decimal,
  flag,
  listOf,
  name,
  reportRepeats,
  rule,
  source,
  whole,
  words,
} from './fields.ts';

const band = z.strictObject({
  name: words(20),
  upTo: z.optional(decimal('bandEdge')),
  basic: decimal('basicCharge'),
  unit: decimal('unitPrice'),
  source: z.optional(source),
});

const bands = listOf(band, 1, 20).check(
  rule((rows, report) => {
    rows.forEach(({ upTo }, index) => {
      if (index === rows.length - 1) {
        if (upTo) report({ code: 'closed-top-band' }, index, 'upTo');
      } else if (!upTo) report({ code: 'open-lower-band' }, index, 'upTo');
      else if (rows[index - 1]?.upTo?.gte(upTo)) report({ code: 'unordered-bands' }, index, 'upTo');
    });
    reportRepeats(
      rows.map((row) => row.name),
      'name',
      report,
    );
  }),
);

const season = z.strictObject({
  name: z.optional(name),
  months: calendarMonths,
  clause,
  bands: z.union([z.literal(GENERAL), bands]),
});

const seasons = listOf(season, 1, 12).check(
  rule((all, report) => {
    for (const calendarMonth of CALENDAR_MONTHS) {
      const { length } = all.filter(({ months }) => months.includes(calendarMonth));
      if (length !== 1) report({ code: length === 0 ? 'no-season' : 'two-seasons', calendarMonth });
    }
  }),
);

export const prices = cited({
  tax: z.enum(['included', 'excluded']),
  seasons,
  chargeRule: z.optional(cited({})),
  taxRule: z.optional(cited({})),
});

const weights = z.partialRecord(z.enum(FUELS), decimal('factor')).check(
  rule((given, report) => {
    if (Object.values(given).every((weight) => weight.isZero())) report({ code: 'empty' });
  }),
);

const positiveFactor = decimal('factor').check(
  rule((given, report) => {
    if (given.isZero()) report({ code: 'empty' });
  }),
);

export const formula = z.strictObject({
  average: cited({ weights, cap: z.optional(decimal('fuelPrice')) }),
  base: cited({ price: decimal('fuelPrice') }),
  rate: cited({ per100Yen: positiveFactor, plusTax: flag, decimals: z.optional(whole(0, 4)) }),
});
