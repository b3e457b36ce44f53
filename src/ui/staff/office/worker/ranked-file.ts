import type { FuelOrigin } from '../../../../advice/advice.ts';
import { yearOfInputs, type YearInputs } from '../../../../advice/evaluate.ts';
import { inputsOf, type Prospect } from '../../../../advice/prospect.ts';
import { rankCustomers } from '../../../../api/ranking.ts';
import type { TariffDocument, TariffFile } from '../../../../catalog/files.ts';
import { loadEntered } from '../../../../catalog/load.ts';
import type { Day, Month } from '../../../../engine/calendar.ts';
import { groupBy } from '../../../../engine/group.ts';
import type { Supplier } from '../../../../engine/tariff.ts';
import { expiryWarning } from '../../../../i18n/advice/basis.ts';
import { describeProblem } from '../../../../i18n/engine/problems.ts';
import { contractName, estimatedMonths, prospectsCsv } from '../../../../i18n/prospects/csv.ts';
import { describeFileNote, describeFileProblem } from '../../../../i18n/prospects/file.ts';
import { askAtTheDoor, earlierCallLine, PROSPECTS, remarkOf } from '../../../../i18n/staff/prospects.ts';
import { present, sentences, type Language, type Text } from '../../../../i18n/text.ts';
import { writePlanned } from '../../../../storage/backup.ts';
import { customerKey, isSameCustomer } from '../../../../storage/customer.ts';
import {
  applicationAmong,
  isResting,
  MOST_PLANNED,
  planVisit,
  type Call,
} from '../../../../storage/planned.ts';
import type { Expectation } from '../../../../storage/visit.ts';
import type { ColumnChoices, Columns } from '../../../../usage/files/billing/outcome.ts';
import { MEGABYTE } from '../../../../usage/files/limits.ts';
import { roughly } from '../../../../advice/rounding.ts';
import { Decimal } from '../../../../engine/decimal.ts';
import { LARGEST_FILE, MOST_CUSTOMERS, PAGE_SIZE } from './limits.ts';
import { certaintyOf, overviewOf, type Certainty, type Overview } from './overview.ts';
import { isBad, isWorthAVisit, overpays, queriesOn, type Listed, type Query } from './query.ts';

// A ranked billing file stays in the worker. The page asks for a screenful of it at a time, so its size never slows the page.

export interface Job {
  readonly file: File;
  readonly year: YearInputs;
  readonly columns: ColumnChoices;
  readonly bundled: readonly TariffFile[];
  /** The supplier's entered tariffs. */
  readonly entered: readonly TariffDocument[];
  readonly today: Day;
}

export interface Progress {
  readonly stage: 'reading' | 'pricing';
  /** From 0 to 1, over both stages. */
  readonly done: number;
}

export interface Ranked {
  readonly kind: 'ranked';
  readonly columns: Columns;
  readonly notes: readonly Text[];
  readonly overview: Overview;
  /** Why the first few bad rows are bad. */
  readonly faults: readonly Text[];
  readonly expiry?: Text;
  readonly months: readonly Month[];
  readonly fuel?: FuelOrigin;
}

export interface Refused {
  readonly kind: 'refused';
  readonly reason: Text;
  readonly columns?: Columns;
}

/** A customer as the list shows it. */
export interface Row extends Pick<Expectation, 'plan' | 'saving'> {
  readonly prospect: Prospect;
  readonly rank: number;
  readonly present?: Text;
  readonly ask?: Text;
  readonly certainty?: Certainty;
  readonly lastCalls: readonly Call[];
  readonly strayCall?: Call;
  readonly overpays: boolean;
  readonly estimatedMonths: readonly number[];
}

/** What the page can ask of a ranked file. `calls` are the visits that the device knows of, the latest first. */
export interface RankedFile {
  readonly page: (
    query: Query,
    page: number,
    calls: readonly Call[],
  ) => { rows: Row[]; found: number; candidates: number };
  /** The rank and staff member of those who are worth a visit, as many as one file may plan. */
  readonly candidates: (query: Query, calls: readonly Call[]) => [rank: number, staff: string][];
  readonly csv: (query: Query, language: Language) => Blob;
  readonly planned: (ranks: readonly number[], now: number, calls: readonly Call[]) => string;
}

const FAULTS_SHOWN = 3;
/** Reading takes about this share of the time. */
const READING = 0.3;

async function* piecesOf(file: Blob): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < file.size; at += MEGABYTE)
    yield new Uint8Array(await file.slice(at, at + MEGABYTE).arrayBuffer());
}

function expectationOf(prospect: Prospect, supplier: Supplier): Expectation {
  const { plan, discount, saving, guide } = prospect;
  if (saving === undefined) return {};
  const yen = guide ? roughly(new Decimal(saving)) : new Decimal(saving);
  return { plan: contractName(supplier, plan, discount), saving: { yen: yen.toFixed(), guide } };
}

/** The visits under one customer's number, the latest first. */
interface History {
  readonly theirs: readonly Call[];
  /** It has the number, but seems to be somebody else's. */
  readonly stray?: Call;
}

/** The last call, the last at which somebody was at home, and an application that still stands. */
const lastCallsOf = ({ theirs }: History): Call[] =>
  present([
    ...new Set([theirs[0], theirs.find(({ outcome }) => outcome !== 'absent'), applicationAmong(theirs)]),
  ]);

function rowOf({ rank, prospect }: Listed, supplier: Supplier, history: History): Row {
  return {
    rank,
    prospect,
    ...expectationOf(prospect, supplier),
    present: contractName(supplier, prospect.presentPlan, prospect.presentDiscount),
    ask: askAtTheDoor(prospect.missing),
    certainty: certaintyOf(prospect),
    overpays: overpays(prospect),
    estimatedMonths: estimatedMonths(prospect),
    lastCalls: lastCallsOf(history),
    strayCall: history.stray,
  };
}

function rankedFile(
  prospects: readonly Prospect[],
  supplier: Supplier,
  { year, entered, today }: Job,
): RankedFile {
  const find = queriesOn(prospects);
  const keys: string[] = [];
  const historyIn = (calls: readonly Call[]): ((listed: Listed) => History) => {
    if (calls.length === 0) return () => ({ theirs: [] });
    const byKey = groupBy(calls, ({ key }) => key);
    return ({ rank, prospect }) => {
      const numbered = byKey.get((keys[rank] ??= customerKey(supplier.id, prospect.customer))) ?? [];
      const theirs = numbered.filter((call) => isSameCustomer(call, prospect));
      return { theirs, stray: numbered.find((call) => !theirs.includes(call)) };
    };
  };
  /** Those who have applied or were met lately are left for the office to pick by hand. */
  const candidatesAmong = (found: readonly Listed[], calls: readonly Call[]): Listed[] => {
    const historyOf = historyIn(calls);
    const isSettled = ({ theirs }: History): boolean =>
      applicationAmong(theirs) !== undefined || theirs.some((call) => isResting(call, today));
    return found.filter((listed) => isWorthAVisit(listed.prospect) && !isSettled(historyOf(listed)));
  };
  return {
    page: (query, page, calls) => {
      const [found, historyOf] = [find(query), historyIn(calls)];
      const shown = found.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
      return {
        rows: shown.map((listed) => rowOf(listed, supplier, historyOf(listed))),
        found: found.length,
        candidates: candidatesAmong(found, calls).length,
      };
    },
    candidates: (query, calls) =>
      candidatesAmong(find(query), calls)
        .slice(0, MOST_PLANNED)
        .map(({ rank, prospect }) => [rank, prospect.staff]),
    csv: (query, language) => {
      const found = find(query).map(({ prospect }) => prospect);
      return new Blob([...prospectsCsv(found, supplier, language)]);
    },
    planned: (ranks, now, calls) => {
      const historyOf = historyIn(calls);
      const visits = ranks.flatMap((rank) => {
        const prospect = prospects[rank];
        if (!prospect) return [];
        const { customer: customerNumber, name, address, staff } = prospect;
        const earlier = lastCallsOf(historyOf({ rank, prospect })).map(earlierCallLine);
        const remarks = present([...earlier, remarkOf(prospect)]);
        const remark = remarks.length > 0 ? sentences(remarks) : undefined;
        const planned = { ...expectationOf(prospect, supplier), remark };
        return planVisit(
          { customerNumber, name, address, staff, inputs: inputsOf(prospect, year), planned },
          now,
        );
      });
      return writePlanned({ visits, tariffs: entered });
    },
  };
}

export async function rankFile(
  job: Job,
  report: (progress: Progress) => void,
): Promise<{ outcome: Ranked | Refused; file?: RankedFile }> {
  const { file, year, columns, today } = job;
  const refused = (reason: Text, found?: Columns): { outcome: Refused } => ({
    outcome: { kind: 'refused', reason, columns: found },
  });
  if (file.size > LARGEST_FILE)
    return refused(describeFileProblem({ code: 'too-large', limit: LARGEST_FILE }));
  // Loading checks every file that it is given, so other suppliers' are left out.
  const needed = job.bundled.filter(({ path }) =>
    ['national', year.supplier].includes(path.split('/')[0] ?? ''),
  );
  const { catalog } = loadEntered(needed, job.entered);
  if (!catalog) throw new Error('The page passes only tariffs that are sound.');
  const { value: prepared, problem } = yearOfInputs(catalog, year, today);
  if (!prepared) return refused(problem ? describeProblem(problem) : PROSPECTS.badFuel);

  const ranking = await rankCustomers(
    piecesOf(file),
    { catalog, today, ...prepared },
    {
      columns,
      most: MOST_CUSTOMERS,
      progress: (now) =>
        report({
          stage: now.stage,
          done:
            now.stage === 'reading'
              ? READING * Math.min(now.done / file.size, 1)
              : READING + ((1 - READING) * now.done) / now.total,
        }),
    },
  );
  if (ranking.kind === 'refused') return refused(describeFileProblem(ranking.problem), ranking.columns);
  const { prospects } = ranking;
  const bad = prospects.filter(isBad).sort((a, b) => a.line - b.line);
  return {
    file: rankedFile(prospects, prepared.year.supplier, job),
    outcome: {
      kind: 'ranked',
      columns: ranking.columns,
      notes: ranking.notes.map(describeFileNote),
      overview: overviewOf(prospects),
      faults: bad.slice(0, FAULTS_SHOWN).flatMap(({ reason }) => reason ?? []),
      expiry: expiryWarning({ catalog, today, fuel: prepared.fuel, comparison: prepared }),
      months: prepared.year.months,
      fuel: prepared.year.general.some(({ adjustment }) => adjustment.lines.length > 0)
        ? prepared.fuel
        : undefined,
    },
  };
}
