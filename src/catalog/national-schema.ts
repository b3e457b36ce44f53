import * as z from 'zod/mini';
import { GRADES } from '../engine/source.ts';
import { FUELS, type FuelRecord, type Subsidy } from '../engine/tariff.ts';
import {
  cited,
  day,
  decimal,
  format,
  listOf,
  month,
  monthAndDay,
  noRepeats,
  rule,
  whole,
  words,
} from './fields.ts';
import { secondFuel } from './second-fuel.ts';
import { climate } from './supplier-schema.ts';

const MOST_ROWS = 2400;
const grade = z.enum(GRADES);
const price = z.optional(decimal('fuelPrice'));
const oncePerMonth = noRepeats('month', 'reading_month');

const fuelRow = z.strictObject({
  reading_month: month,
  lng: decimal('fuelPrice'),
  lpg: price,
  propane: price,
  butane: price,
  grade,
  lpg_grade: z.optional(grade),
  propane_grade: z.optional(grade),
  source: words(1000),
});

export const fuelPricesSchema = listOf(
  z.pipe(
    fuelRow,
    z.transform((row): FuelRecord => ({
      month: row.reading_month,
      prices: Object.fromEntries(FUELS.flatMap((fuel) => (row[fuel] ? [[fuel, row[fuel]]] : []))),
      grade: row.grade,
      lpgGrade: row.lpg_grade,
      propaneGrade: row.propane_grade,
      source: row.source,
    })),
  ),
  1,
  MOST_ROWS,
).check(
  oncePerMonth,
  rule((records: FuelRecord[], report) => {
    if (!records.some(secondFuel)) report({ code: 'too-few-fuels' });
  }),
);

export const subsidiesSchema = listOf(
  z.pipe(
    z.strictObject({ reading_month: month, yen_per_m3: decimal('subsidy'), grade, source: words(1000) }),
    z.transform((row): Subsidy => ({
      month: row.reading_month,
      yen: row.yen_per_m3,
      grade: row.grade,
      source: row.source,
    })),
  ),
  0,
  MOST_ROWS,
).check(oncePerMonth);

export const taxSchema = z.strictObject({
  format,
  rates: listOf(
    cited({ from: day, percent: decimal('percent'), transition: z.optional(cited({ until: day })) }),
    1,
    20,
  ).check(noRepeats('from')),
});

const days = whole(1, 366);

export const generalTermsSchema = z.strictObject({
  format,
  rounding: cited({}),
  proration: cited({ monthDays: days, regularUpTo: days, openingOrClosingUpTo: days, longFrom: days }),
  holidays: cited({ weekdays: listOf(whole(0, 6), 0, 6), yearEnd: listOf(monthAndDay, 0, 31) }),
  climate,
});
