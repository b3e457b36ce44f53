import type { Decimal } from '../../engine/decimal.ts';
import { MOST_BANDS, type SheetProblem } from '../price-sheet.ts';
import { longestChain, looksBasic, looksUnit, pricesIn, type Prices, type Series } from './arithmetic.ts';
import { scan, type Figure, type Range, type Span } from './figures.ts';
import { laddersOf, type Ladder } from './ladders.ts';
import { isProse } from './titles.ts';

/** A table's figures, before the page's words have said which table it is. One that has a problem has no prices. */
export interface Table extends Span {
  readonly ranges: readonly Range[];
  readonly edges: readonly Decimal[];
  readonly prices?: Prices;
  readonly problem?: SheetProblem;
}

/** These bound the work, and the choices that a user is offered. */
const MOST = { series: 12, tables: 60, bareFigures: 60 };

const count = (length: number): number[] => Array.from({ length }, (_, at) => at);

/** The first, second… figure of every row. */
const seriesDown = (rows: readonly Series[]): Series[] =>
  count(Math.min(MOST.series, ...rows.map(({ length }) => length))).map((at) =>
    rows.flatMap((row) => row[at] ?? []),
  );

const cut = (figures: Series, size: number): Series[] =>
  count(Math.floor(figures.length / size)).map((at) => figures.slice(at * size, (at + 1) * size));

/** Cuts the figures wherever `divides` says that the text between two of them does. */
function runsOf(
  page: string,
  figures: Series,
  divides: (between: string, last: Figure, next: Figure) => boolean,
): Figure[][] {
  const runs: Figure[][] = [];
  for (const [at, figure] of figures.entries()) {
    const last = figures[at - 1];
    if (!last || divides(page.slice(last.end, figure.start), last, figure)) runs.push([]);
    runs.at(-1)?.push(figure);
  }
  return runs;
}

const hasLabel = (between: string): boolean =>
  /[\p{sc=Han}\p{sc=Katakana}]{2}|[a-z]{4}/iu.test(between.replace(/円|税[込抜別]/g, ' '));

/** Every way in which the figures near a ladder could be dealt out to its bands, the likeliest first. */
function dealings(page: string, ranges: readonly Range[]): Series[][] {
  const bands = ranges.length;
  const beyond = ranges.at(-1)?.after.slice(0, MOST.series * bands) ?? [];
  const rows = runsOf(page, beyond, hasLabel).filter(({ length }) => length % bands === 0);
  return [
    seriesDown(ranges.map(({ after }) => after)),
    rows.flatMap((row) => cut(row, bands)),
    rows.flatMap((row) => seriesDown(cut(row, row.length / bands))),
    seriesDown(ranges.map(({ before }) => before.slice(-MOST.series).toReversed())).toReversed(),
    ...[2, 3, 4, 5, 6]
      .filter((width) => beyond.length >= width * bands)
      .map((width) => seriesDown(cut(beyond, width).slice(0, bands))),
  ];
}

const spanning = (spans: readonly Span[]): Span => ({
  start: Math.min(...spans.map(({ start }) => start)),
  end: Math.max(...spans.map(({ end }) => end)),
  line: Math.min(...spans.map(({ line }) => line)),
});

const figuresOf = ({ basic, unit }: Prices): Figure[] => [...basic, ...unit].flat();

function refused(
  page: string,
  ranges: readonly Range[],
  spans: readonly Span[],
  code: SheetProblem['code'],
  at: Span,
): Table {
  const given = page.slice(page.lastIndexOf('\n', at.start) + 1).split('\n', 1)[0] ?? '';
  const problem = { code, line: at.line, given: given.replace(/\s+/g, ' ').trim().slice(0, 40) };
  return { ...spanning(spans), ranges, edges: [], problem };
}

function bandedTable(page: string, { ranges, gap }: Ladder): Table | undefined {
  const [first, top] = [ranges[0], ranges.at(-1)];
  const own = (range: Range): Figure[] =>
    range.after.slice(0, MOST.series).filter(({ line }) => line === range.line);
  // A range that stands alone is a condition in a sentence, or a flat plan's 「0m³~」.
  if (!first || !top || (first === top && (own(top).length < 2 || !(top.upper || gap)))) return undefined;
  const refuse = (code: SheetProblem['code'], at: Span): Table =>
    refused(page, ranges, [first, top, ...own(top)], code, at);

  const exclusive = ranges.find((range) => range.exclusive);
  if (top.after.length + top.before.length === 0) return undefined;
  if (ranges.length > MOST_BANDS) return refuse('too-many-bands', first);
  if (exclusive) return refuse('exclusive-edge', exclusive);
  if (gap) return refuse('gap', gap);
  if (top.upper) return refuse('closed-top', top);

  const garbled = ranges.flatMap(own).find((figure) => figure.garbled);
  if (garbled) return refuse('bad-price', garbled);

  const edges = ranges.flatMap(({ upper }) => upper ?? []);
  const found = dealings(page, ranges).map((all) => pricesIn(all, edges));
  const uneven = ranges.slice(1, -1).find(({ after }) => after.length !== first.after.length);
  // Some true tables do not meet. They are taken only in the two plain ways, a row or a column for each band.
  const prices =
    found.find((each) => each?.meet) ?? (uneven ? undefined : found[first.after.length > 0 ? 0 : 1]);
  if (!prices) return refuse(uneven ? 'uneven' : 'no-prices', uneven ?? first);
  return { ...spanning([...ranges, ...figuresOf(prices)]), ranges, edges, prices };
}

/** A spreadsheet may give its edges as bare numbers. Any row of figures that the chain leaves out may be a lost band. */
function bareTable(page: string, figures: Series): Table | undefined {
  const chain = figures.length <= MOST.bareFigures ? longestChain(figures) : undefined;
  if (!chain) return undefined;
  const { basic, unit, edges } = chain;
  const used = [...basic, ...unit];
  const left = figures.find(
    (figure) => figure.text.includes('.') && !used.some(({ line }) => line === figure.line),
  );
  if (left) return refused(page, [], figures, 'no-range', left);
  return {
    ...spanning(figures),
    ranges: [],
    edges,
    prices: { all: [basic, unit], basic: [basic], unit: [unit] },
  };
}

const BASIC_LABEL = /基本(?!単位)|basic|standing/i;
const UNIT_LABEL = /単位\s*料金|単価|従量|unit/i;
/** How many characters above a flat price its labels may stand. */
const LABEL_REACH = 160;

/** One band proves nothing, so a flat price needs its labels, unless the paste holds nothing else. */
function flatTables(page: string, figures: Series, banded: readonly Table[]): Table[] {
  const runs = runsOf(
    page,
    figures,
    (between, last, next) =>
      (looksBasic(next) && !looksBasic(last) && next.line > last.line) || between.length > 40,
  );
  const tables: Table[] = [];
  for (const run of runs.filter(({ length }) => length <= MOST.series).slice(0, MOST.tables * 10)) {
    const all = run.map((figure) => [figure]);
    const [basic, unit] = [looksBasic, looksUnit].map((looks) => all.filter((series) => series.every(looks)));
    if (!basic?.length || !unit?.length || run.some(({ volume }) => volume)) continue;
    const span = spanning(run);
    // The headings of a table with bands are not also those of what follows it, such as a row of totals.
    const from = banded.findLast(({ end }) => end <= span.start)?.end ?? 0;
    const lines = page.slice(Math.max(from, span.start - LABEL_REACH), span.end).split('\n');
    const labels = lines.slice(lines.slice(0, -1).findLastIndex(isProse) + 1).join('\n');
    const labelled = BASIC_LABEL.test(labels) && UNIT_LABEL.test(labels);
    const nextRow = span.start - (tables.at(-1)?.end ?? -Infinity) < 40;
    if (labelled || nextRow || (runs.length === 1 && banded.length === 0 && page.length < LABEL_REACH))
      tables.push({ ...span, ranges: [], edges: [], prices: { all, basic, unit } });
  }
  return tables;
}

/** Every price table of a cleaned page, in its order. */
export function tablesIn(page: string): Table[] {
  const { figures, ranges } = scan(page);
  const banded: Table[] = [];
  for (const ladder of laddersOf(ranges)) {
    const table = banded.length < MOST.tables && bandedTable(page, ladder);
    if (table) banded.push(table);
  }
  const bare = banded.length === 0 && bareTable(page, figures);
  if (bare) return [bare];
  // What follows a table that could not be read may be its rows.
  const reach = ({ end, problem, ranges: own }: Table): number =>
    problem ? (own.at(-1)?.after.at(-1)?.end ?? end) : end;
  const left = figures.filter(
    ({ start }) => !banded.some((table) => start >= table.start && start < reach(table)),
  );
  return [...banded, ...flatTables(page, left, banded)]
    .toSorted((a, b) => a.start - b.start)
    .slice(0, MOST.tables);
}
