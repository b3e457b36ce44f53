import type { TaxBasis } from '../../engine/tariff.ts';
import { lettered, type BandDraft } from '../documents.ts';
import {
  MOST_SHEET_CHARACTERS,
  readingMonthIn,
  type SheetProblem,
  type SheetReading,
} from '../price-sheet.ts';
import type { Prices, Series } from './arithmetic.ts';
import { columnsOf, soleMatch, TAX_WORDS, type Surroundings } from './columns.ts';
import { cleaned } from './figures.ts';
import { monthsOf, seasonsIn } from './seasons.ts';
import { settingsOf, type Setting } from './setting.ts';
import { tablesIn, type Table } from './tables.ts';
import { isArea, planIn } from './titles.ts';

// The figures have given the tables. Here the words around each say which it is.

/** One table. Without `months` it is for the whole year, and with an empty list for a season that the user must give. */
export type SheetPart = SheetReading & { readonly months?: readonly number[] };

/** One plan's tables for one area. */
export interface PagePlan {
  readonly name?: string;
  readonly area?: string;
  /** The nearest line above that tells it from the others. */
  readonly title?: string;
  readonly parts: readonly SheetPart[];
}

type PageTable = PagePlan & Pick<Setting, 'brand'>;

const MOST_MENTIONS = 200;
const DAILY = /基本料金[^\t\n]{0,8}(\/ ?日|1日|日額)|\d円\/日/;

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
  const rows = [...edges, undefined].map((upTo) => ({ upTo: upTo?.toString(), basic: '', unit: '' }));
  return lettered(rows).map((band, at) => ({ ...band, name: (named && names[at]) || band.name }));
}

/** What holds for the whole page, unless a table's own words say otherwise. */
interface Page {
  readonly text: string;
  readonly tax?: TaxBasis;
  readonly namesBasePrices: boolean;
}

function readTable(
  page: Page,
  { table, titles, head, dividedMidway }: Setting,
  prices?: Prices,
): SheetReading {
  if (DAILY.test(`${head}\n${page.text.slice(table.start, table.end)}`))
    return { problem: { code: 'daily-basic' } };
  if (!prices) return { problem: table.problem ?? { code: 'no-table' } };
  if (dividedMidway)
    return { problem: { code: 'season-midway', line: table.ranges.at(-1)?.line ?? table.line, given: '' } };

  const above = [...titles, head].join('\n');
  const month = readingMonthIn(above);
  const around: Surroundings = {
    page: page.text,
    head,
    tax: soleMatch(titles.join(), TAX_WORDS) ?? page.tax,
    // One month's table has that month's adjusted prices, unless the page speaks of base prices.
    kind: month && !page.namesBasePrices && !above.includes('基準') ? 'adjusted' : undefined,
  };
  const [basic, unit] = [columnsOf(prices, 'basic', around), columnsOf(prices, 'unit', around)];
  return { sheet: { bands: bandsOf(page.text, table), basic, unit, month } };
}

/** Every price table of the page, each as a plan of its own. */
function describe(text: string, tables: readonly Table[]): PageTable[] {
  const page = { text, tax: soleMatch(text, TAX_WORDS), namesBasePrices: /基準\s*単位/.test(text) };
  const mentioned = seasonsIn(text).slice(0, MOST_MENTIONS);
  const plans: PageTable[] = [];
  for (const setting of settingsOf(text, tables)) {
    const { name, brand, area, titles, seasons } = setting;
    const { prices } = setting.table;
    const title = titles.findLast((line) => seasonsIn(line).length === 0 && !isArea(line) && !planIn(line));
    const last = plans.at(-1);
    // A table after one that had a season is for another season, even if it does not say which.
    const seasonal = seasons.length > 0 || (last?.name === name && last?.parts[0]?.months);
    const parts: SheetPart[] =
      prices && seasons.length > 0 && prices.unit.length % seasons.length === 0
        ? seasons.map((season, place) => ({
            ...readTable(page, setting, shareOf(prices, place, seasons.length)),
            months: monthsOf(season, mentioned),
          }))
        : [{ ...readTable(page, setting, prices), months: seasonal ? [] : undefined }];
    plans.push(...parts.map((part) => ({ name, brand, area, title, parts: [part] })));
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

const refusal = (problem: SheetProblem): PagePlan[] => [{ parts: [{ problem }] }];

/** The plans of a pasted page, one at least. Only for the `whole` year are a plan's seasons put together. */
export function readPage(pasted: string, whole: boolean): PagePlan[] {
  if (pasted.length > MOST_SHEET_CHARACTERS) return refusal({ code: 'too-long' });
  const page = cleaned(pasted);
  const tables = tablesIn(page);
  const unranged = unrangedRow(page, tables);
  const readable = unranged ? tables.filter(({ edges, problem }) => edges.length > 0 || problem) : tables;
  if (readable.length === 0)
    return refusal(unranged ? { code: 'no-range', line: unranged.line, given: '' } : { code: 'no-table' });

  const plans: PageTable[] = [];
  for (const table of describe(page, readable)) {
    const plan = whole ? plans.findLast((each) => isOtherSeason(each, table)) : undefined;
    if (plan) plans[plans.indexOf(plan)] = { ...plan, parts: [...plan.parts, ...table.parts] };
    else plans.push(table);
  }
  // A brand is too unsure to keep two seasons apart, so it names a plan only once they are together.
  return plans.map(({ brand, ...plan }) => ({ ...plan, name: brand ?? plan.name }));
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
