import { oneSpelling } from '../plain.ts';

/** Old printers write labels in katakana, often without its small letters. A longer word stands before its parts. */
const KATAKANA = Object.entries({
  ゼンネン: '前年',
  サクネン: '昨年',
  ドウゲツ: '同月',
  ゼンゲツ: '前月',
  センゲツ: '先月',
  ゼンカイ: '前回',
  コンカイ: '今回',
  コンゲツ: '今月',
  トウゲツ: '当月',
  ジカイ: '次回',
  ヨクゲツ: '翌月',
  ライゲツ: '来月',
  リヨウシユウシヨウ: '領収証',
  リヨウシユウシヨ: '領収書',
  リヨウシユウ: '領収',
  シヨウリヨウキン: '使用料金',
  ジユウリヨウ: '従量',
  シヨウリヨウ: '使用量',
  シヨウヒゼイ: '消費税',
  リヨウキン: '料金',
  シヨウ: '使用',
  キカン: '期間',
  セイキユウ: '請求',
  キンガク: '金額',
  ガク: '額',
  ヨテイビ: '予定日',
  ヨテイ: '予定',
  ケンシンビ: '検針日',
  ケンシンヅキ: '検針月',
  ケンシン: '検針',
  シジスウ: '指示数',
  シシン: '指針',
  キホン: '基本',
  タンイ: '単位',
  タンカ: '単価',
  コウザ: '口座',
  フリカエビ: '振替日',
  フリカエズミ: '振替済',
  フリカエ: '振替',
  シハライ: '支払',
  キゲン: '期限',
  バンゴウ: '番号',
  ゴウスウ: '号数',
  ケイヤク: '契約',
  シユベツ: '種別',
  デンキ: '電気',
  スイドウ: '水道',
  オシラセ: 'お知らせ',
  ゼイコミ: '税込',
  ゼイヌキ: '税抜',
  ワリビキ: '割引',
  ゴウケイ: '合計',
  ニツスウ: '日数',
  ネンゲツ: '年月',
  イツパン: '一般',
  レイワ: '令和',
  ガツブン: '月分',
});
const COUNTERS = Object.entries({
  ネン: '年',
  ガツ: '月',
  ニチ: '日',
  エン: '円',
  ゴウ: '号',
  リユーベ: 'm3',
});

const withSmallLetters = (word: string): string =>
  word.replace(/[ヨユツ]/g, (large) => `[${large}${String.fromCharCode(large.charCodeAt(0) - 1)}]`);

const CJK = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]`;
/** A slip spaces a label out to fill its box, as in ご 使 用 量. */
const SPACED_OUT = new RegExp(String.raw`(?<![\p{L}\d])(?:${CJK} )+${CJK}(?!\p{L})`, 'gu');

const REWRITES: readonly (readonly [RegExp, string])[] = [
  [/https?:\S+|\S+@\S+/g, ' '],
  ...KATAKANA.map(([kana, kanji]) => [new RegExp(withSmallLetters(kana), 'g'), kanji] as const),
  ...COUNTERS.map(
    ([kana, kanji]) => [new RegExp(`(?<=\\d ?)${withSmallLetters(kana)}`, 'g'), kanji] as const,
  ),
  // Text recognition loses the small 3, or takes it for something else.
  [/(?<=[\d/(] ?)(?:m ?\^?3|m[2?'°*]|m(?![a-z\d])|立方メートル|立方m|立米)/g, 'm3'],
  // A worked example is dropped, and so are the dots that lead to a value.
  [/(?:標準(?:家庭|世帯|的)|モデル(?:家庭|世帯|ケース)|例えば|たとえば|計算例).*/g, ''],
  [/[・.*]{3,}(?= ?[\d¥])/g, ' '],
  [/自 ?(?=[\dr令])(.{3,14}?) ?至 ?/g, '$1~'],
  [/月分 ?~/g, '月~'],
  // The comparison is dropped from a sentence such as ご使用量は前年同月より3m3少ない24m3でした.
  [
    /、?[前先昨去][年月回](?:の?同[じ]?月)?(?:より|[にと]比べて?)、? ?[\d,.]+ ?(?:m3|円|%) ?(?:少な[いく]|多[いく]|[高安低][いく]|[増減](?:の|えて|って))、?/g,
    '',
  ],
  [/(?<=\d), (?=\d{3}(?!\d) ?円)/g, ','],
  [/(?<=\d[日)]?) ?\((?:[月火水木金土日]|[月火水木金土日]曜日?)\)/g, ''],
  [/(?<=[a-z]) (?=[a-z])/g, '_'],
];

/** One line of a slip in the one spelling that its labels and figures are matched in. */
export function slipSpelling(line: string): string {
  const joined = oneSpelling(line).replace(SPACED_OUT, (letters) => letters.replaceAll(' ', ''));
  return REWRITES.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), joined);
}
