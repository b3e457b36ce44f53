import { nationalHolidays } from '../catalog/holidays.ts';
import { priceBill, taxIn, type Bill } from '../engine/bill.ts';
import { explain } from '../engine/explain.ts';
import type { FuelLevel } from '../engine/fuel-adjustment.ts';
import { gradeOfLine } from '../engine/line.ts';
import { findDiscount, findSupplier } from '../engine/lookup.ts';
import { settle, type Payment } from '../engine/payment.ts';
import { rateFor } from '../engine/rate.ts';
import type { Grade } from '../engine/source.ts';
import type { Catalog } from '../engine/tariff.ts';
import { PERIOD_KINDS, type PeriodKind } from '../engine/terms.ts';
import { lineLabel, wordLine } from '../i18n/engine/lines.ts';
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

export interface BillLine {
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

interface Priced {
  readonly bill: Bill;
  readonly payment?: Payment;
}

function price(catalog: Catalog, request: Request): Priced {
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

const lateLines = (
  catalog: Catalog,
  { bill, payment }: Priced,
  { dueOn }: Request,
): ReturnType<typeof paymentLines> =>
  payment ? paymentLines(bill, payment, Boolean(dueOn), catalog.generalTerms.holidays) : [];

function linesOf(catalog: Catalog, priced: Priced, request: Request, language: Language): BillLine[] {
  const say = (part: Text | string | undefined): string => join([part], '')[language];
  return [
    ...explain(priced.bill).map((line) => ({ ...line, ...wordLine(line) })),
    ...lateLines(catalog, priced, request),
  ].map((line) => ({
    label: say(line.label),
    working: say(line.working),
    value: say(line.value),
    clause: line.cited?.clause ?? null,
    grade: gradeOfLine(line) ?? null,
  }));
}

/** Every bill has these, so it words no more of a line than its label. */
function estimatesOf(catalog: Catalog, priced: Priced, request: Request): string[] {
  const isEstimated = (line: Parameters<typeof gradeOfLine>[0]): boolean => gradeOfLine(line) === 'estimated';
  return [
    ...explain(priced.bill).filter(isEstimated).map(lineLabel),
    ...lateLines(catalog, priced, request)
      .filter(isEstimated)
      .map(({ label }) => label),
  ].map((label) => label[request.explain ?? 'en']);
}

const IGNORED_FUEL = 'The fuel figures were ignored, because this tariff has no fuel adjustment formula.';

export function answerBill(given: unknown, catalog: Catalog): BillResponse {
  const request = readRequest(given, '');
  const priced = orInputError(() => price(catalog, request));
  const { bill, payment } = priced;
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
    estimates: estimatesOf(catalog, priced, request),
    ...(payment && { deadline: payment.deadline, lateCharge: String(payment.lateCharge) }),
    ...(ignoresFuel && { notes: [IGNORED_FUEL] }),
    ...(request.explain && { lines: linesOf(catalog, priced, request, request.explain) }),
  };
}
