import { withoutSeasons } from './seasons.ts';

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

const DECORATION = /\([^()]*\)|[《》「」『』【】〈〉<>■●◆]|税[込抜別]み?/g;

/** 暖らんぷらん, from a title such as 「《暖らんぷらん》（家庭用ガス温水床暖房契約）」. */
export function planIn(title: string): string | undefined {
  const nickname = /《([^《》]+)》/.exec(title)?.[1];
  const name = PLAN.exec((nickname ?? title).replace(DECORATION, '').trim())?.[1];
  return name && !NO_PLAN.test(name) ? name : undefined;
}

/** A brand has a run of kana in it, or names the equipment that it is for. */
const BRAND =
  /^(?=.*(?:[\p{sc=Hiragana}\p{sc=Katakana}ー]{3}|暖|発電|電池|給湯|乾燥|空調))[^\s\d:、※]{3,25}$/u;
/** The words of a menu, a table's headings or a sentence, and a supplier's own name. */
const NO_BRAND =
  /^(?:[ごお]\p{sc=Han}|ガス料金|ホーム$|トップ)|(?:プラン|コース|契約|割|ら|い|は|へ|まで)$|\p{sc=Han}[のをがはと]|ページ|メニュー|サイト|シェア|ログイン|ダウンロード|シミュレーション|キャンペーン|について|あたり|客|会社|割引|単[位価]|使用|^\p{sc=Han}+ガス/u;

/** ぽかぽかガス, from a title that does not call itself a plan. This is only a likely name. */
export function brandIn(title: string): string | undefined {
  const name = withoutSeasons(title.replace(DECORATION, ''))
    .trim()
    .replace(/\s*の?(?:ガス)?料金(?:単価)?表$/, '');
  return BRAND.test(name) && !NO_BRAND.test(name) && !isArea(name) ? name : undefined;
}

/** The last plan that these lines name. Three names in a row are a menu, unless the title repeats one of them. */
export function lastPlan(lines: readonly string[]): string | undefined {
  const names = lines.map((line) => (isProse(line) ? undefined : planIn(line.split('\t')[0] ?? '')));
  const listed = (at: number): boolean => Boolean(names[at]) && isTitle(lines[at] ?? '');
  const inMenu = (at: number): boolean =>
    [-2, -1, 0].some((from) => [0, 1, 2].every((step) => listed(at + from + step)));
  return names.findLast((name, at) => name && (!inMenu(at) || names.indexOf(name) < at));
}
