import { namesLpGas } from '../headings.ts';
import { labelOf } from './labels.ts';

const NAME = String.raw`([\p{sc=Han}ァ-ヶー]{1,12}?(?:ガス|瓦斯|エナジー))`;
const INCORPORATED = String.raw`(?:株式会社|\(株\))`;
/** A word that ends in ガス is a company where it stands alone, is incorporated, writes to the reader or thanks them. */
const COMPANY = new RegExp(
  [
    `${INCORPORATED}${NAME}`,
    `${NAME}(?=${INCORPORATED}|局|(?:から|より)の?お知らせ)`,
    `^${NAME}$`,
    `(?<=[ぁ-ん])${NAME}(?=をご[利使愛]用)`,
  ].join('|'),
  'u',
);

/** The gas companies among a slip's words. 都市ガス, 天然ガス and 家庭用ガス are kinds of gas. */
export function companiesIn(words: readonly string[]): string[] {
  const names = words.flatMap((word) => COMPANY.exec(word)?.slice(1).find(Boolean) ?? []);
  return [...new Set(names)].filter(
    (name) => !labelOf(name).utility && !namesLpGas(name) && !/(天然|用)ガス$/.test(name),
  );
}
