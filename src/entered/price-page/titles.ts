// What the short lines above a table say of it: its area and its plan.

const LONGEST_TITLE = 40;

const PLAN = /^(\S{1,25}?(?:プラン|ぷらん|コース|契約)|一般(?:ガス)?料金)(?:の?料金表?)?$/;
const NO_PLAN = /^(ガス|の|料金|選択|ご|その他|各種|おすすめ|家庭用|業務用)*(プラン|コース|契約)$|[をが]/;

/** An introduction, a note or a worked example. It may name anything, and heads nothing. */
export const isProse = (line: string): boolean =>
  !line.includes('\t') && /[。=×!]|ます|です|おトク(?!.*(プラン|ぷらん))|お知らせ/.test(line);

export const isTitle = (line: string): boolean =>
  line.length > 1 && line.length <= LONGEST_TITLE && !line.includes('\t') && !isProse(line);

export const isArea = (title: string): boolean => /地区|エリア|地域/.test(title);

/** 暖らんぷらん, from a title such as 「《暖らんぷらん》（家庭用ガス温水床暖房契約）」. */
export function planIn(title: string): string | undefined {
  const nickname = /《([^《》]+)》/.exec(title)?.[1];
  const name = PLAN.exec(
    (nickname ?? title).replace(/\([^()]*\)|[《》「」『』【】〈〉<>■●◆]|税[込抜別]み?/g, '').trim(),
  )?.[1];
  return name && !NO_PLAN.test(name) ? name : undefined;
}

/** The last plan that these lines name. Three names in a row are a menu, unless the title repeats one of them. */
export function lastPlan(lines: readonly string[]): string | undefined {
  const names = lines.map((line) => (isProse(line) ? undefined : planIn(line.split('\t')[0] ?? '')));
  const listed = (at: number): boolean => Boolean(names[at]) && isTitle(lines[at] ?? '');
  const inMenu = (at: number): boolean =>
    [-2, -1, 0].some((from) => [0, 1, 2].every((step) => listed(at + from + step)));
  return names.findLast((name, at) => name && (!inMenu(at) || names.indexOf(name) < at));
}
