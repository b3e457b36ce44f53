import {
  MOST_BANDS,
  MOST_SHEET_CHARACTERS,
  type PriceColumn,
  type SheetProblem,
  type Stated,
} from '../../entered/price-sheet.ts';
import type { PagePlan } from '../../entered/price-page/page.ts';
import type { EdgeStep } from '../../entered/sheet-parts.ts';
import { figure, monthRuns, volume } from '../format.ts';
import { KIND_NAMES } from './prices.ts';
import { en, ja, join, labelled, list, quoted, say, sentences, type Text } from '../text.ts';
import { TAX_NAMES } from '../names.ts';

export const TABLE = {
  band: say('区分', 'Band'),
  upTo: say('使用量', 'Usage'),
  basic: say('基本料金', 'Basic charge'),
  unit: say('単位料金', 'Unit price'),
  upToUnit: say('m³まで', 'm³ max'),
  anyUsage: say('使用量によらず一律', 'Any usage'),
  openEnded: say('上限なし', 'No upper limit'),
  addBand: say('区分を増やす', 'Add a band'),
  remove: say('削除', 'Remove'),
  season: say('季節', 'Season'),
  seasonName: say('季節の名前（任意）', 'Name of the season (optional)'),
  months: say('対象の検針月', 'Reading months'),
  addSeason: say('季節を増やす', 'Add a season'),
  asGeneral: say('料金表は一般料金と同じ', 'Same prices as the general tariff'),
  paste: say('表を貼り付ける', 'Paste a table'),
  pasteSeason: say('この季節の表だけを貼り付ける', 'Paste this season’s table alone'),
  pasteField: say('コピーした料金表', 'The copied table'),
  pasteHint: say(
    'ホームページの料金表を、見出しごと貼り付けます。ページ全体をコピーしたものでも構いません。',
    'Paste the table with its headings, from a web page or a spreadsheet. The whole page will do.',
  ),
  orType: say('貼り付けずに、下の欄へ直接入力することもできます。', 'Or type the prices in below.'),
  whichTable: say('料金表がいくつかあります。どれを使いますか', 'There are several tables. Which is yours?'),
  whichBasic: say('基本料金は、どれを使いますか', 'Which figures are the basic charge?'),
  whichUnit: say('単位料金は、どれを使いますか', 'Which figures are the unit price?'),
  whichSeason: say(
    'このページには、季節についての記載があります。この料金表は、いつの料金ですか',
    'The page speaks of seasons. When does this table apply?',
  ),
  allYear: say('1年中', 'All year'),
  ownMonths: say('一部の月だけ（このあと月を選ぶ）', 'Some months only, which I will choose next'),
  take: say('表に入れる', 'Fill in the table'),
  checkFields: say(
    'まだ保存していません。赤字の項目をお確かめください。',
    'Not saved yet. Please check the fields marked in red.',
  ),
  saveAnyway: say('確かめたので、このまま保存する', 'I have checked: save as it is'),
};

export const COLUMN_CONFLICTS = {
  'same-column': say(
    '基本料金と単位料金に、同じものが選ばれています。',
    'The same figures are chosen for both prices.',
  ),
  'other-columns': say(
    '選ばれた金額の列がない季節があります。ほかの列を選ぶか、季節ごとに貼り付けてください。',
    'One season’s table lacks the chosen column. Choose another, or paste each season by itself.',
  ),
  'tax-conflict': say(
    '税込と税抜が混ざっています。貼り付けた表の見出しと、「税込・税抜」のお答えをそろえてください。',
    'Prices with and before tax are mixed. The pasted headings and your answer about tax must agree.',
  ),
  'kind-conflict': say(
    '基準単位料金と調整単位料金が混ざっています。この料金表に入力する単位料金と、同じ種類のものをお使いください。',
    'Base and adjusted unit prices are mixed. Use the kind of unit price that this form is set to.',
  ),
};

export const numbered = (name: Text, count: number): Text => say(ja`${name}${count}`, en`${name} ${count}`);
export const bandTitle = (name: string): Text => say(`区分${name}`, `Band ${name}`);
export const removeItem = (item: Text | string): Text => say(ja`${item}を削除`, en`Remove: ${item}`);
export const above = (edge: string): Text => say(`${volume(edge)}を超える場合`, `Over ${volume(edge)}`);
export function bandsTaken({ tax, kind }: Stated): Text {
  const as = list([tax && TAX_NAMES[tax], kind && KIND_NAMES[kind]]);
  return sentences([
    say('料金表を読み取りました。', 'The table has been read.'),
    as.ja && say(`金額は「${as.ja}」として扱います。`, `Its prices are taken as: ${as.en.toLowerCase()}.`),
    say('お手元の表と見比べてください。', 'Please compare them with your sheet.'),
  ]);
}

export const seasonMonths = (months: readonly number[]): Text =>
  months.length > 0
    ? say(ja`検針月：${monthRuns(months)}`, en`Reading months: ${monthRuns(months)}`)
    : say('検針月を選ぶ', 'Choose its months');

/** The months that a pasted table is given, before it is taken. */
export const givenMonths = (months?: readonly number[]): Text =>
  months?.length === 0
    ? TABLE.ownMonths
    : months
      ? seasonMonths(months)
      : say('検針月：1年中', 'Reading months: all year');

export const describeStep = ({ edge, yen }: EdgeStep): Text =>
  say(
    `区分の境目（${volume(edge)}）で、料金が約${figure(yen)}円ずれています。ふつうは、ほぼ同じ額になります。元の表どおりであれば、このままで構いません。`,
    `At the edge of ${volume(edge)}, the two bands’ bills differ by about ¥${figure(yen)}. They usually meet. If your sheet has these figures, leave them.`,
  );

export const PICKING = {
  title: say('貼り付けた文字から、金額を選ぶ', 'Pick the prices out of the pasted text'),
  basic: (band: string): Text =>
    say(`区分${band}の基本料金は、どれですか`, `Which is band ${band}’s basic charge?`),
  unit: (band: string): Text =>
    say(`区分${band}の単位料金は、どれですか`, `Which is band ${band}’s unit price?`),
  upTo: (band: string): Text =>
    say(`区分${band}は、何m³までですか`, `Up to how many m³ does band ${band} go?`),
  last: say('上限なし（これが最後の区分）', 'No upper limit: this is the last band'),
  back: say('1つ前にもどる', 'Go back one'),
  more: say(
    '初めのほうの数字だけを表示しています。見つからないときは、料金表の部分だけを貼り付けてください。',
    'Only the first figures are shown. If yours are not among them, paste the table alone.',
  ),
};

export function columnName({ heading, tax }: PriceColumn, index: number): Text {
  const name = heading || say(`${index + 1}つ目の金額`, `Figure ${index + 1}`);
  return join([name, tax && !/税|tax/i.test(heading) && TAX_NAMES[tax]], ' ');
}

export function columnSample({ prices }: PriceColumn): Text {
  const shown =
    prices
      .slice(0, 3)
      .map((price) => figure(price, 2))
      .join(' / ') + (prices.length > 3 ? ' …' : '');
  return say(shown, shown);
}

export function pagePlanName(plan: PagePlan, all: readonly PagePlan[]): Text {
  const { name, area, title } = plan;
  const unique = all.filter((each) => each.name === name && each.area === area).length === 1;
  const words = join([area, name, !(unique && (name || area)) && title], ' ');
  return words.ja ? words : numbered(say('料金表', 'Table'), all.indexOf(plan) + 1);
}

/** Its seasons and basic charges, by which to know it on the page. */
export function pagePlanSample({ parts }: PagePlan): Text {
  const basic = parts[0]?.sheet?.basic[0];
  if (!basic || parts.some(({ problem }) => problem))
    return say('読み取れない箇所があります', 'Not fully readable');
  const seasons = list(parts.map(({ months = [] }) => months.length > 0 && monthRuns(months)));
  return labelled(seasons.ja && seasons, join([TABLE.basic, columnSample(basic)], ' '));
}

export function describeSheetProblem(problem: SheetProblem): Text {
  const at = 'line' in problem ? problem : { line: 0, given: '' };
  const given = at.given && quoted(at.given);
  const where = say(ja`${at.line}行目${given}`, en`Line ${at.line}${given && ', '}${given}`);
  switch (problem.code) {
    case 'too-long':
      return say(
        `長すぎます。料金表の部分だけ（${figure(MOST_SHEET_CHARACTERS)}字まで）を貼り付けてください。`,
        `Too long. Paste the table alone, up to ${figure(MOST_SHEET_CHARACTERS)} characters.`,
      );
    case 'no-table':
      return say(
        '料金表が見つかりません。使用量の範囲・基本料金・単位料金が並んだ表を貼り付けてください。',
        'No price table found. It needs each band’s usage range, basic charge and unit price.',
      );
    case 'too-many-bands':
      return say(`区分は${MOST_BANDS}個までです。`, `A table can have up to ${MOST_BANDS} bands.`);
    case 'uneven':
      return say(
        ja`${where}は、金額の数がほかの行と合いません。`,
        en`${where}: it has more or fewer prices than the other lines.`,
      );
    case 'bad-price':
      return say(ja`${where}の金額を読み取れません。`, en`${where}: a price cannot be read.`);
    case 'no-prices':
      return say(
        ja`${where}から始まる表で、どれが基本料金と単位料金かを見分けられません。`,
        en`${where}: in the table that starts here, the basic charges and unit prices cannot be told.`,
      );
    case 'no-range':
      return say(
        ja`${where}の使用量の範囲（「25m³まで」など）を読み取れません。`,
        en`${where}: no usage range, such as “up to 25 m³”, can be read.`,
      );
    case 'exclusive-edge':
      return say(
        ja`${where}は「未満」です。その区分に入る最大の使用量で「〜まで」と書き直してください。`,
        en`${where}: the edge is “under”. Write “up to” and the largest usage that is in the band.`,
      );
    case 'gap':
      return say(
        ja`${where}が、0 m³からの範囲とつながりません。行の抜けや順番をお確かめください。`,
        en`${where}: the ranges do not follow on from 0 m³. Check for a missing or misplaced band.`,
      );
    case 'daily-basic':
      return say(
        '基本料金が、1か月ではなく1日あたりの金額です。日数で変わる基本料金には対応していません。',
        'The basic charge is for a day, not a month. A basic charge that goes by the day is not supported.',
      );
    case 'season-midway':
      return say(
        ja`${where}のあたりで、同じ表の中で季節が分かれています。お手数ですが、季節ごとに下の欄へご入力ください。`,
        en`${where}: the table divides into seasons part of the way down. Please type each season in below.`,
      );
    case 'closed-top':
      return say(
        ja`${where}より多い使用量の区分がありません。表の最後まで貼り付けてください。`,
        en`${where}: no band covers more than this. Paste the table to its end.`,
      );
  }
}
