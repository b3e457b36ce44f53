import { nationalHolidays } from '../catalog/holidays.ts';
import { priceBill, taxIn, type Bill } from '../engine/bill.ts';
import { explain } from '../engine/explain.ts';
import type { FuelLevel } from '../engine/fuel-adjustment.ts';
import { gradeOfLine, type Line } from '../engine/line.ts';
import { findDiscount, findSupplier } from '../engine/lookup.ts';
import { settle, type Payment } from '../engine/payment.ts';
import { rateFor } from '../engine/rate.ts';
import type { Grade } from '../engine/source.ts';
import type { Catalog } from '../engine/tariff.ts';
import { PERIOD_KINDS, type PeriodKind } from '../engine/terms.ts';
import { lineLabel, wordLine, type WordedLine } from '../i18n/engine/lines.ts';
import { paymentLines } from '../i18n/engine/payment.ts';
import { join, quoted, type Language, type Text } from '../i18n/text.ts';
import {
  day,
  fields,
  figure,
  flag,
  fuelPrices,
  InputError,
  oneOf,
  orInputError,
  required,
  text,
  type Figure,
  type FuelFigures,
} from './request.ts';

/** docs/command-line.md describes each field. */
export interface BillRequest {
  readonly plan: string;
  readonly periodEnd: string;
  readonly usage: Figure;
  readonly edition?: string;
  readonly fuel?: FuelFigures;
  readonly averageFuelPrice?: Figure;
  readonly adjustment?: Figure;
  readonly subsidy?: Figure;
  readonly discount?: string | null;
  readonly periodStart?: string;
  readonly periodKind?: PeriodKind;
  readonly paidOn?: string;
  readonly dueOn?: string;
  readonly supplierDelayed?: boolean;
  readonly explain?: Language;
}

interface BillLine {
  readonly label: string;
  readonly working: string;
  readonly value: string;
  readonly clause: string | null;
  readonly grade: Grade | null;
}

export interface BillResponse {
  readonly band: string;
  readonly unitPrice: string;
  readonly discount: string;
  readonly total: string;
  readonly tax: string;
  readonly edition: string;
  readonly grade: Grade;
  readonly estimates: readonly string[];
  readonly notes?: readonly string[];
  readonly deadline?: string;
  readonly lateCharge?: string;
  readonly lines?: readonly BillLine[];
}

const readRequest = fields({
  plan: text,
  periodEnd: day,
  usage: figure('usage'),
  edition: day,
  fuel: fuelPrices,
  averageFuelPrice: figure('fuelPrice'),
  adjustment: figure('adjustment'),
  subsidy: figure('subsidy'),
  discount: text,
  periodStart: day,
  periodKind: oneOf(PERIOD_KINDS),
  paidOn: day,
  dueOn: day,
  supplierDelayed: flag,
  explain: oneOf<Language>(['ja', 'en']),
});
type Request = ReturnType<typeof readRequest>;

function fuelLevelOf({ fuel, averageFuelPrice, adjustment }: Request): FuelLevel | undefined {
  const levels: FuelLevel[] = [];
  if (fuel) levels.push({ kind: 'prices', prices: fuel });
  if (averageFuelPrice) levels.push({ kind: 'average', price: averageFuelPrice });
  if (adjustment) levels.push({ kind: 'adjustment', yen: adjustment });
  if (levels.length > 1) throw new InputError('Give only one of fuel, averageFuelPrice and adjustment.');
  return levels[0];
}

function price(catalog: Catalog, request: Request): { bill: Bill; payment?: Payment } {
  const fullName = required(request.plan, 'plan');
  const [supplierId = '', plan, ...extra] = fullName.split('/');
  if (plan === undefined || extra.length > 0) {
    throw new InputError(`Unknown plan ${quoted(fullName).en}: name it in full, as supplier/plan.`);
  }
  const { edition, subsidy, discount, paidOn, dueOn, supplierDelayed } = request;
  const period = {
    end: required(request.periodEnd, 'periodEnd'),
    start: request.periodStart,
    kind: request.periodKind,
  };
  const usage = required(request.usage, 'usage');
  const supplier = findSupplier(catalog, supplierId);
  const rate = rateFor(catalog, { supplier, plan, period, edition, subsidy, fuel: fuelLevelOf(request) });
  const bill = priceBill(rate, usage, discount ? findDiscount(rate.edition, discount).id : undefined);
  return {
    bill,
    payment: paidOn ? settle(catalog, nationalHolidays, bill, { paidOn, dueOn, supplierDelayed }) : undefined,
  };
}

function billLine(line: WordedLine & Pick<Line, 'cited' | 'grade'>, language: Language): BillLine {
  const say = (part: Text | string | undefined): string => join([part], '')[language];
  return {
    label: say(line.label),
    working: say(line.working),
    value: say(line.value),
    clause: line.cited?.clause ?? null,
    grade: gradeOfLine(line) ?? null,
  };
}

const isEstimated = (line: Pick<Line, 'cited' | 'grade'>): boolean => gradeOfLine(line) === 'estimated';

const IGNORED_FUEL = 'The fuel figures were ignored, because this tariff has no fuel adjustment formula.';

export function answerBill(given: unknown, catalog: Catalog): BillResponse {
  const request = readRequest(given, '');
  const { bill, payment } = orInputError(() => price(catalog, request));
  const steps = explain(bill);
  const late = payment
    ? paymentLines(bill, payment, Boolean(request.dueOn), catalog.generalTerms.holidays)
    : [];
  // Wording a whole step is slow, so a bill that is not explained words only the labels of its estimates.
  const estimates = [
    ...steps.filter(isEstimated).map(lineLabel),
    ...late.filter(isEstimated).map(({ label }) => label),
  ];
  const language = request.explain;
  const explained = language && [...steps.map((step) => ({ ...step, ...wordLine(step) })), ...late];
  const ignoresFuel = (request.fuel ?? request.averageFuelPrice) && !bill.rate.table.adjustment;
  const { band, unitPrice, cited } = bill.row;
  return {
    band: band.name,
    unitPrice: unitPrice.toFixed(Math.max(2, unitPrice.decimalPlaces())),
    discount: String(bill.discount?.yen ?? 0),
    total: String(bill.total),
    tax: String(taxIn(bill)),
    edition: bill.rate.edition.effective,
    grade: cited.source.grade,
    estimates: estimates.map((label) => label[language ?? 'en']),
    ...(payment && { deadline: payment.deadline, lateCharge: String(payment.lateCharge) }),
    ...(ignoresFuel && { notes: [IGNORED_FUEL] }),
    ...(explained && { lines: explained.map((line) => billLine(line, language)) }),
  };
}
