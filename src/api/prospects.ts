import type { Setting, Status } from '../advice/outlook.ts';
import type { Prospect } from '../advice/prospect.ts';
import type { Day } from '../engine/calendar.ts';
import type { Fact } from '../engine/household.ts';
import { findSupplier } from '../engine/lookup.ts';
import type { Catalog, Supplier } from '../engine/tariff.ts';
import { prepareYear } from '../engine/year.ts';
import { estimatedMonths } from '../i18n/prospects/csv.ts';
import { describeFileNote, describeFileProblem } from '../i18n/prospects/file.ts';
import type { Text } from '../i18n/text.ts';
import { FIELDS } from '../usage/files/billing/layout.ts';
import type { ColumnChoices, ColumnName, Columns } from '../usage/files/billing/outcome.ts';
import { countLines, type Source } from '../usage/files/billing/rows.ts';
import { yearAsked, type CompareRequest, type YearQuestion } from './compare.ts';
import { rankCustomers } from './ranking.ts';
import {
  fields,
  flag,
  fuelPrices,
  InputError,
  month,
  orInputError,
  required,
  text,
  type Reader,
} from './request.ts';

export interface ProspectsRequest extends Pick<
  CompareRequest,
  'supplier' | 'from' | 'fuel' | 'subsidy' | 'replay'
> {
  /** The billing file's content: its text, its bytes, or a stream of them. */
  readonly file: string | Source;
  /** The columns to take in place of those that the headings suggest. */
  readonly columns?: ColumnChoices;
  /** Other sellers' plans may be advised too. */
  readonly withSellers?: boolean;
}

/** docs/command-line.md describes each field. */
export interface ProspectResponse {
  readonly customer: string;
  readonly name: string | null;
  readonly address: string | null;
  readonly staff: string | null;
  readonly status: Status;
  readonly plan: string | null;
  readonly discount: string | null;
  readonly saving: string | null;
  readonly guide: boolean;
  readonly missing: readonly Fact[];
  readonly estimatedMonths: readonly number[];
  readonly presentPlan: string | null;
  readonly presentDiscount: string | null;
  readonly line: number;
  readonly sheet?: string;
  readonly reason?: Text;
}

export interface ProspectsResponse {
  readonly customers: readonly ProspectResponse[];
  readonly columns: Columns;
  readonly notes: readonly Text[];
}

export function prospectResponse(prospect: Prospect, supplier: Supplier): ProspectResponse {
  const { customer, name, address, staff, status, guide, missing, line, sheet, reason } = prospect;
  const fullName = (plan?: string): string | null => (plan ? `${supplier.id}/${plan}` : null);
  return {
    customer,
    name: name || null,
    address: address || null,
    staff: staff || null,
    status,
    plan: fullName(prospect.plan),
    discount: prospect.discount ?? null,
    saving: prospect.saving?.toString() ?? null,
    guide,
    missing,
    estimatedMonths: estimatedMonths(prospect),
    presentPlan: fullName(prospect.presentPlan),
    presentDiscount: prospect.presentDiscount ?? null,
    line,
    ...(sheet !== undefined && { sheet }),
    ...(reason && { reason }),
  };
}

/** The year is settled as `compare` settles it. */
export function settingOf(question: YearQuestion, catalog: Catalog, today: Day): Setting {
  return orInputError(() => {
    const supplier = findSupplier(catalog, question.supplier);
    const [assumptions, fuel] = yearAsked(question, catalog, today);
    return { catalog, today, fuel, year: prepareYear(catalog, supplier, assumptions) };
  });
}

const source: Reader<Source> = (given, name) => {
  if (typeof given === 'string') return new TextEncoder().encode(given);
  if (given instanceof ArrayBuffer) return new Uint8Array(given);
  if (given instanceof Uint8Array || Symbol.asyncIterator in Object(given)) return given as Source;
  throw new InputError(`${name} must be the file's text, its bytes, or a stream of bytes.`);
};

const columnNames: Reader<ColumnName[]> = (given, name) =>
  [given].flat().map((each) => (typeof each === 'number' ? each : text(each, name)));
const readColumns = fields(Object.fromEntries(FIELDS.map((field) => [field, columnNames])));

/** Other readers drop a null as left out. Here it is kept, since it means that the field takes no column. */
const columnChoices: Reader<ColumnChoices> = (given, name) => ({
  ...Object(given),
  ...readColumns(given, name),
});

const readRequest = fields({
  supplier: text,
  file: source,
  columns: columnChoices,
  from: month,
  fuel: fuelPrices,
  subsidy: flag,
  replay: flag,
  withSellers: flag,
});

export async function answerProspects(
  given: unknown,
  catalog: Catalog,
  today: Day,
): Promise<ProspectsResponse> {
  const { supplier, file, columns, withSellers, ...year } = readRequest(given, '');
  const setting = settingOf({ ...year, supplier: required(supplier, 'supplier') }, catalog, today);
  const lines = file instanceof Uint8Array ? await countLines(file) : undefined;
  const ranking = await rankCustomers(required(file, 'file'), setting, { columns, withSellers, lines });
  if (ranking.kind === 'refused') throw new InputError(describeFileProblem(ranking.problem).en);
  return {
    customers: ranking.prospects.map((prospect) => prospectResponse(prospect, setting.year.supplier)),
    columns: ranking.columns,
    notes: ranking.notes.map(describeFileNote),
  };
}
