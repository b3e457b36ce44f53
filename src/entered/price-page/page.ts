import { blankBand, type BandDraft } from '../documents.ts';
import { MOST_SHEET_CHARACTERS, readingMonthIn, type SheetReading } from '../price-sheet.ts';
import type { Prices, Series } from './arithmetic.ts';
import { columnsOf, soleMatch, TAX_WORDS } from './columns.ts';
import { cleaned } from './figures.ts';
import { appliedIn, monthsOf, seasonsIn, type Season } from './seasons.ts';
import { tablesIn, type Table } from './tables.ts';
import { isArea, isProse, isTitle, lastPlan, planIn } from './titles.ts';

// The figures have given the tables. Here the words around each say which it is.

/** One table. Without `months` it is for the whole year. With none in them, for a season that the user must give. */
export type SheetPart = SheetReading & { readonly months?: readonly number[] };

/** One plan's tables for one area. */
export interface PagePlan {
  readonly name?: string;
  readonly area?: string;
  /** The nearest line above that tells it from the others. */
  readonly title?: string;
  readonly parts: readonly SheetPart[];
}

/** How many lines above a table its column headings may start, and how far above those its titles may stand. */
const REACH = { head: 14, titles: 4 };
const MOST_MENTIONS = 200;
const POINTS_DOWN = /[下次]の(料金|表)|以下の|下記|下表|次表/;
const POINTS_UP = /(この|上の|上記の?|本)(料金|表|プラン)|上表/;
const DAILY = /基本料金[^\t\n]{0,8}(\/ ?日|1日|日額)|\d円\/日/;

/** The lines between the last table and this one, divided at the column headings. */
function leadOf(text: string): { lines: string[]; near: string[]; head: string[] } {
  const lines = text.split('\n').map((line) => line.trim());
  const filled = lines.filter((line, at) => /[^\s|:-]/.test(line) || at === lines.length - 1);
  const basic = filled.findLastIndex((line) => /基本料金|basic|standing/i.test(line) && !isProse(line));
  const from = basic >= 0 && filled.length - basic <= REACH.head ? basic : filled.length - 1;
  return {
    lines: filled,
    near: filled.slice(Math.max(0, from - REACH.titles), from),
    head: filled.slice(from),
  };
}

/** The seasons of the nearest heading or row that names any. A line about a discount or another table heads nothing. */
const seasonsAbove = (lines: readonly string[]): Season[] =>
  lines
    .filter((line) => !isProse(line) && !/割引|同じ|キャンペーン/.test(line))
    .map(seasonsIn)
    .findLast(({ length }) => length > 0) ?? [];

/** One of `among` seasons' share of the prices, where the seasons have their ranges in common. */
function shareOf({ all, basic, unit }: Prices, place: number, among: number): Prices {
  const share = (series: readonly Series[]): readonly Series[] =>
    series.length % among === 0
      ? series.filter((_, at) => Math.floor((at * among) / series.length) === place)
      : series;
  return { all, basic: share(basic), unit: share(unit) };
}

function bandsOf(page: string, { ranges, edges }: Table): BandDraft[] {
  const names = ranges.map(
    ({ start }) =>
      /(?<![A-Za-z])([A-Z])(?:表|区分)?[\s(|~]*$/.exec(page.slice(Math.max(0, start - 12), start))?.[1],
  );
  const named = new Set(names.filter(Boolean)).size === edges.length + 1;
  const bands: BandDraft[] = [];
  for (const [band, upTo] of [...edges, undefined].entries()) {
    const blank = blankBand(bands);
    bands.push({ ...blank, name: (named && names[band]) || blank.name, upTo: upTo?.toString() });
  }
  return bands;
}

/** Every price table of the page, each as a plan of its own. */
function describe(page: string, tables: readonly Table[]): PagePlan[] {
  const ofPage = seasonsIn(page).slice(0, MOST_MENTIONS);
  const [pageTax, namesBasePrices] = [soleMatch(page, TAX_WORDS), /基準\s*単位/.test(page)];
  const plans: PagePlan[] = [];
  let [name, area, head]: [string?, string?, string?] = [];

  for (const table of tables) {
    const beside = tables.filter(({ start, end }) => start < table.end && end > table.start);
    const start = beside[0]?.start ?? table.start;
    const before = tables.findLast(({ end }) => end <= start);
    const lead = leadOf(page.slice(before?.end ?? 0, start));
    const body = page.slice(table.start, table.end);
    const trail = page.slice(table.end, tables.find((next) => next.start >= table.end)?.start);
    const titles = lead.near.filter(isTitle);
    name = lastPlan(lead.lines) ?? name;
    area = titles.findLast(isArea) ?? area;
    // Tables under one heading share it.
    head = lead.head.length > 1 || head === undefined ? lead.head.join('\n') : head;
    const title = titles.findLast((line) => seasonsIn(line).length === 0 && !isArea(line) && !planIn(line));

    const inRows = seasonsIn(body).filter(({ word }) => word);
    const above = seasonsAbove([...lead.near, ...lead.head]);
    const said = appliedIn(lead.lines.join('\n'), POINTS_DOWN) ?? appliedIn(trail, POINTS_UP);
    const rowEach = table.ranges[0]?.after.length !== 0;
    let seasons = !rowEach && inRows.length > 0 ? inRows : above;
    if (beside.length > 1 && seasons.length === beside.length)
      seasons = seasons.filter((_, at) => beside[at] === table);
    if (seasons.length === 0 && said) seasons = [said];

    const around = [...titles, head].join('\n');
    const month = readingMonthIn(around);
    const read = (prices?: Prices): SheetReading => {
      const at = { line: table.ranges.at(-1)?.line ?? table.line, given: '' };
      if (DAILY.test(`${head}\n${body}`)) return { problem: { code: 'daily-basic' } };
      if (!prices) return { problem: table.problem ?? { code: 'no-table' } };
      if (rowEach && inRows.length > 0 && beside.length === 1)
        return { problem: { code: 'season-midway', ...at } };
      const kind = month && !namesBasePrices && !around.includes('基準') ? ('adjusted' as const) : undefined;
      const surroundings = {
        page,
        head: head ?? '',
        tax: soleMatch(titles.join(), TAX_WORDS) ?? pageTax,
        kind,
      };
      const [basic, unit] = [
        columnsOf(prices, 'basic', surroundings),
        columnsOf(prices, 'unit', surroundings),
      ];
      return { sheet: { bands: bandsOf(page, table), basic, unit, month } };
    };
    const add = (part: SheetPart): number => plans.push({ name, area, title, parts: [part] });

    const { prices } = table;
    const last = plans.at(-1);
    if (prices && seasons.length > 0 && prices.unit.length % seasons.length === 0)
      for (const [place, season] of seasons.entries())
        add({ ...read(shareOf(prices, place, seasons.length)), months: monthsOf(season, ofPage) });
    // A table after one that had a season is for another season, even if it does not say which.
    else
      add({
        ...read(prices),
        months: seasons.length > 0 || (last?.name === name && last?.parts[0]?.months) ? [] : undefined,
      });
  }
  return plans;
}

function isOtherSeason(plan: PagePlan, table: PagePlan): boolean {
  const months = table.parts[0]?.months;
  const apart = (part: SheetPart): boolean =>
    Boolean(months && part.months?.every((month) => !months.includes(month)));
  return plan.name === table.name && plan.area === table.area && plan.parts.every(apart);
}

/** Rows of flat prices that no name or season tells apart are bands, whose ranges could not be read. */
function unrangedRow(page: string, tables: readonly Table[]): Table | undefined {
  return tables.find((table, at) => {
    const next = tables[at + 1];
    if (!next || [table, next].some(({ edges, problem }) => edges.length > 0 || problem)) return false;
    const between = page.slice(table.end, next.start);
    return (
      seasonsIn(between).length === 0 &&
      !/基本料金|プラン|ぷらん|契約|コース|料金(?!表)|ガス|地区/.test(between)
    );
  });
}

/** The plans of a pasted page, one at least. Only for the `whole` year are a plan's seasons put together. */
export function readPage(pasted: string, whole: boolean): PagePlan[] {
  if (pasted.length > MOST_SHEET_CHARACTERS) return [{ parts: [{ problem: { code: 'too-long' } }] }];
  const page = cleaned(pasted);
  const tables = tablesIn(page);
  const unranged = unrangedRow(page, tables);
  const readable = unranged ? tables.filter(({ edges, problem }) => edges.length > 0 || problem) : tables;
  if (readable.length === 0)
    return [
      {
        parts: [
          { problem: unranged ? { code: 'no-range', line: unranged.line, given: '' } : { code: 'no-table' } },
        ],
      },
    ];

  const plans: PagePlan[] = [];
  for (const table of describe(page, readable)) {
    const plan = whole ? plans.findLast((each) => isOtherSeason(each, table)) : undefined;
    if (plan) plans[plans.indexOf(plan)] = { ...plan, parts: [...plan.parts, ...table.parts] };
    else plans.push(table);
  }
  return plans;
}

/** The months of the seasons that a page names anywhere, and last an empty list for a season of the user's own. */
export function seasonsNamed(pasted: string): (readonly number[])[] {
  const named = seasonsIn(cleaned(pasted.slice(0, MOST_SHEET_CHARACTERS))).slice(0, MOST_MENTIONS);
  const distinct = new Map(
    named.map((season) => monthsOf(season, named)).map((months) => [months.join(), months]),
  );
  return named.length > 0
    ? [...[...distinct.values()].filter(({ length }) => length > 0).slice(0, 3), []]
    : [];
}

/** Discounts come with conditions in prose, so they are never read, only pointed out. */
export const mentionsDiscount = (page: string): boolean =>
  /割引|割り引|[^\s日分役]割(?![合増安高り])|discount/i.test(page);
