import { appliedIn, seasonsIn, type Season } from './seasons.ts';
import type { Table } from './tables.ts';
import { brandIn, isArea, isProse, isTitle, lastPlan } from './titles.ts';

/** What the words around a table say of it. */
export interface Setting {
  readonly table: Table;
  readonly name?: string;
  /** What its own title seems to call it, where no line since the last table names a plan. */
  readonly brand?: string;
  readonly area?: string;
  /** The short lines just above its column headings. */
  readonly titles: readonly string[];
  readonly head: string;
  /** If there are several, they share the table's ranges, and each has prices of its own. */
  readonly seasons: readonly Season[];
  /** A season is named between one band and the next. */
  readonly dividedMidway: boolean;
}

/** How many lines above a table its column headings may start, and how far above those its titles may stand. */
const REACH = { head: 14, titles: 4 };
const POINTS_DOWN = /[下次]の(料金|表)|以下の|下記|下表|次表/;
const POINTS_UP = /(この|上の|上記の?|本)(料金|表|プラン)|上表/;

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

/** A name, an area and the column headings hold for the tables that follow, until the page gives others. */
function settingOf(page: string, tables: readonly Table[], table: Table, last?: Setting): Setting {
  // Tables that stand side by side have the same words above them.
  const beside = tables.filter(({ start, end }) => start < table.end && end > table.start);
  const start = beside[0]?.start ?? table.start;
  const lead = leadOf(page.slice(tables.findLast(({ end }) => end <= start)?.end ?? 0, start));
  const trail = page.slice(table.end, tables.find((next) => next.start >= table.end)?.start);
  const titles = lead.near.filter(isTitle);

  const within = seasonsIn(page.slice(table.start, table.end)).filter(({ word }) => word);
  const bandsRunAcross = table.ranges[0]?.after.length === 0;
  const headed = bandsRunAcross && within.length > 0 ? within : seasonsAbove([...lead.near, ...lead.head]);
  const own = headed.length === beside.length ? headed.filter((_, at) => beside[at] === table) : headed;
  const said = appliedIn(lead.lines.join('\n'), POINTS_DOWN) ?? appliedIn(trail, POINTS_UP);
  const name = lastPlan(lead.lines);
  return {
    table,
    name: name ?? last?.name,
    brand: name ? undefined : titles.map(brandIn).findLast(Boolean),
    area: titles.findLast(isArea) ?? last?.area,
    titles,
    head: lead.head.length > 1 || !last ? lead.head.join('\n') : last.head,
    seasons: own.length === 0 && said ? [said] : own,
    dividedMidway: !bandsRunAcross && within.length > 0 && beside.length === 1,
  };
}

export function settingsOf(page: string, tables: readonly Table[]): Setting[] {
  const settings: Setting[] = [];
  for (const table of tables) settings.push(settingOf(page, tables, table, settings.at(-1)));
  return settings;
}
