import type { FuelOrigin } from '../../advice/advice.ts';
import type { Prospect } from '../../advice/prospect.ts';
import { monthsBetween, type Day, type Month } from '../../engine/calendar.ts';
import type { Decimal } from '../../engine/decimal.ts';
import type { Fact } from '../../engine/household.ts';
import type { Supplier } from '../../engine/tariff.ts';
import type { Call } from '../../storage/planned.ts';
import type { Columns } from '../../usage/files/billing/outcome.ts';
import { subsidyHeld } from '../advice/basis.ts';
import { amount } from '../advice/savings.ts';
import { figure, monthName, monthRuns, shortYen, span, yen } from '../format.ts';
import { briefName } from '../names.ts';
import { questionsOf, STATUS_NAMES } from '../prospects/fields.ts';
import { en, ja, join, labelled, say, sentences, type Text } from '../text.ts';
import { LIST, visitedOn } from './list.ts';
import { visitName } from './storage.ts';
import { OUTCOME_NAMES } from './save.ts';

export const PROSPECTS = {
  intro: say(
    '料金システムから出力したお客さまの一覧を読み込み、プランの切り替えでおトクになるお客さまを、金額の大きい順に並べます。',
    'Open the list of customers from your billing system, and see who would save by changing plan, the largest saving first.',
  ),
  supplier: say('ガス会社', 'Supplier'),
  supplierFirst: say(
    'ガス会社をお選びください。選ぶと、ファイルの読み込みが始まります。',
    'Choose the supplier, and the file will be read.',
  ),
  pick: say('ファイルを選ぶ', 'Choose a file'),
  private: say(
    '計算は、この端末の中だけで行います。ファイルはどこにも送らず、保存もしません。',
    'The file is worked on in this page only. It is neither sent anywhere nor stored.',
  ),
  format: say('読み込めるファイルの例', 'An example of a file'),
  formatHint: say(
    '必要なのは、お客さま番号とご使用量だけです。月ごとに1行のファイルも読み込めます。空欄の設備は「不明」とし、ない月は推計します。',
    'Only the customer number and some usage are needed. A row for each month works too. Blank equipment is unknown, and a missing month is estimated.',
  ),
  assumptions: say('計算の前提を変える', 'Change the assumptions'),
  stale: say(
    '前提を変えました。表示しているのは、変える前の結果です。',
    'The assumptions have changed, and the results shown are from before.',
  ),
  again: say('計算し直す', 'Work it out again'),
  badFuel: say(
    '入力された原料価格を読み取れません。「計算の前提を変える」でお確かめください。',
    'The fuel prices that were entered cannot be read. See “Change the assumptions”.',
  ),
  failed: say(
    '処理を完了できませんでした。もう一度お試しください。続くときは、ファイルを小さく分けてください。',
    'That could not be finished. Try again, and if it goes on, split the file into smaller ones.',
  ),
  cancel: say('中止する', 'Cancel'),
  toList: say('一覧へ', 'To the list'),
  another: say('別のファイルを選ぶ', 'Choose another file'),
  close: say('ファイルを閉じる', 'Close the file'),

  spread: say('おトク額ごとの件数', 'Homes by their saving'),
  spreadAxis: say('年間のおトク額（円）', 'Saving a year (yen)'),
  byPlan: say('おすすめのプランごとの件数', 'Homes that each plan would suit'),
  showBad: say('すべてを一覧で見る', 'See them all in the list'),

  columns: say('読み取った列', 'Columns taken'),
  unused: say('使っていない列', 'Not used'),
  chooseColumns: say('列を選び直す', 'Choose other columns'),
  noColumn: say('（使わない）', '(none)'),
  layout: say('ご使用量の並び方', 'How the usage is laid out'),
  across: say('月ごとに1列', 'A column for each month'),
  down: say('月ごとに1行', 'A row for each month'),
  applyColumns: say('この列で読み込み直す', 'Read again with these columns'),

  list: say('お客さまの一覧', 'Customers'),
  search: say('名前・住所・番号で探す', 'Search names, addresses, numbers'),
  noMatch: say('当てはまるお客さまはいません。', 'No customer matches.'),
  status: say('判定', 'Status'),
  advised: say('おすすめのプラン', 'Advised plan'),
  order: say('並び順', 'Order'),
  pickColumn: say('訪問予定に選ぶ', 'Pick for a visit'),
  customer: say('お客さま', 'Customer'),
  saving: say('年間のおトク額', 'Saving a year'),
  remarks: say('判定と、訪問時に確認すること', 'Status, and what to ask at the door'),
  now: say('現在', 'Now'),
  pages: say('ページ', 'Pages'),
  first: say('最初', 'First'),
  previous: say('前へ', 'Previous'),
  next: say('次へ', 'Next'),
  last: say('最後', 'Last'),
  unpick: say('選択を解除', 'Clear'),
  savePlanned: say('訪問予定を保存', 'Save as planned visits'),
};

export const STAGES = {
  reading: say('ファイルを読み込んでいます…', 'Reading the file…'),
  pricing: say('お客さまごとに計算しています…', 'Pricing each customer…'),
};

export const FILTER_NAMES = {
  all: LIST.all,
  switch: STATUS_NAMES.switch,
  likely: say('確認できればおトク（条件）', 'Saves if confirmed: a detail'),
  unlikely: say('確認できればおトク（設備）', 'Saves if confirmed: equipment'),
  overpaying: say('今のプランが割高', 'Pays more on its plan'),
  unqualified: STATUS_NAMES.unqualified,
  bad: say('計算できなかった行', 'Could not be priced'),
  stay: STATUS_NAMES.stay,
};

export const ORDER_NAMES = {
  saving: say('おトク額順', 'Largest saving'),
  'least-saving': say('おトク額の小さい順', 'Smallest saving'),
  address: say('住所順', 'Address'),
  customer: say('お客さま番号順', 'Customer number'),
  name: say('名前順', 'Name'),
  staff: say('担当順', 'Staff'),
  line: say('ファイルの順', 'As in the file'),
};

/** The headings are ones that the reader knows in each language, and the customers are made up. */
export const EXAMPLE_ROWS: readonly Text[] = [
  say(
    'お客さま番号,氏名,住所,担当,料金プラン,発電設備,2026年1月,2026年2月,…',
    'customer,name,address,staff,plan,generator,2026-01,2026-02,…',
  ),
  say(
    '0001,見本 一,本町1-2,北地区,一般料金,エネファーム,96,104,…',
    '0001,Sato,1-2 Honmachi,North,general,fuel-cell,96,104,…',
  ),
  say('0002,見本 二,南町3-4,南地区,一般料金,,31,33,…', '0002,Suzuki,3-4 Minami,South,general,,31,33,…'),
];

export const fileLimits = (most: number): Text =>
  say(
    `CSVかExcelのファイル（${figure(most)}件まで）を、ここにドラッグしても開けます。`,
    `Or drop a CSV or Excel file here, of up to ${figure(most)} customers.`,
  );

export const savingInAll = (total: Decimal, guide: boolean): Text =>
  say(ja`合計 年間${amount(total, guide)}`, en`${amount(total, guide)} a year in all`);

export const unlikelyAmong = (count: number): Text =>
  say(`うち設備が不明 ${figure(count)}件`, `${figure(count)} with unknown equipment`);

export const ofCustomers = (count: number): Text =>
  say(`お客さま${figure(count)}件`, `(customers: ${figure(count)})`);

interface Basis {
  readonly supplier: Supplier;
  readonly months: readonly Month[];
  /** It is absent if the general tariff has no fuel adjustment. */
  readonly fuel?: FuelOrigin;
  /** The calendar months for which we hold a subsidy, if it was asked for. */
  readonly subsidised?: readonly number[];
  readonly today: Day;
  readonly entered: boolean;
  readonly hasGuides: boolean;
}

export function rankingBasis({ supplier, months, fuel, subsidised, today, entered, hasGuides }: Basis): Text {
  const name = briefName(supplier);
  const year = span(monthName(months[0] ?? ''), monthName(months.at(-1) ?? ''));
  const level =
    fuel?.kind === 'recorded' && fuel.month
      ? say(ja`${monthName(fuel.month)}検針分の値`, en`those of ${monthName(fuel.month)}`)
      : say('入力値', 'those entered');
  const age = fuel?.month ? monthsBetween(fuel.month, today) : 0;
  return sentences([
    say(
      ja`${name}の${year}の料金を、今のご契約と比べています。`,
      en`Savings are against each present contract with ${name}, for ${year}.`,
    ),
    fuel
      ? say(ja`原料価格は${level}で1年間一定としています。`, en`Fuel prices are ${level}, held all year.`)
      : say('原料費調整は含みません。', 'No fuel adjustment is included.'),
    age > 1 && say(`これは${age}か月前の値です。`, `They are ${age} months old.`),
    subsidised && say(ja`（${subsidyHeld(subsidised)}）`, en`Priced ${subsidyHeld(subsidised)}.`),
    entered && say('この端末に入力された料金表を使っています。', 'The tariffs entered on this device apply.'),
    hasGuides &&
      say(
        '「約」は、推計した使用量や、推定または古い価格による目安です。',
        '“About” marks a guide, from estimated usage or from estimated or old prices.',
      ),
  ]);
}

export const noPlansOf = (supplier: Supplier): Text =>
  say(
    ja`${briefName(supplier)}の料金表は一般料金しか登録されておらず、比べるプランがありません。先に、試算の結果の画面でプランの料金表を貼り付けてください。他社のプランは、ここでは比べません。`,
    en`We hold only ${briefName(supplier)}’s general tariff, so there is no plan to compare. First paste a plan’s price table, from any home’s result. Other sellers’ plans are not compared here.`,
  );

export const badRowsLine = (count: number): Text =>
  say(
    `${figure(count)}件は計算できませんでした。ほかのお客さまの結果には影響しません。`,
    `Customers who could not be priced: ${figure(count)}. The others are not affected.`,
  );

export const bandName = (from: number, to?: number): Text =>
  to === undefined
    ? say(ja`年間${yen(from)}以上`, en`${yen(from)} a year or more`)
    : say(ja`年間${figure(from)}〜${yen(to - 1)}`, en`${yen(from)} to ${yen(to - 1)} a year`);

export const bandTick = (from: number): Text => say(ja`${shortYen(from)}〜`, en`${shortYen(from)}–`);

type Heading = Columns['headings'][number];

const LONGEST_HEADING = 30;
const shortened = (text: string): string =>
  text.length > LONGEST_HEADING ? `${text.slice(0, LONGEST_HEADING)}…` : text;

export const columnName = ({ letter, text }: Heading): Text =>
  say(`${letter}列 ${shortened(text)}`, `${letter}: ${shortened(text)}`);

export const andMore = (count: number): Text => say(`ほか${figure(count)}列`, `and ${figure(count)} more`);

export function columnOption(heading: Heading): Text {
  const sample = shortened(heading.samples[0] ?? '');
  return join([columnName(heading), sample && say(`（${sample}）`, ` (${sample})`)], '');
}

export const askAtTheDoor = (missing: readonly Fact[]): Text | undefined =>
  missing.length > 0 ? labelled(say('訪問時に確認', 'Ask at the door'), questionsOf(missing)) : undefined;

/** A planned visit's row says only what to ask, or else why it is listed. The board gives the conditions in full. */
export const remarkOf = ({ missing, reason }: Prospect): Text | undefined => askAtTheDoor(missing) ?? reason;

export const estimatedLine = (months: readonly number[]): Text =>
  say(ja`${monthRuns(months)}の使用量は推計`, en`Usage estimated for ${monthRuns(months)}`);

export const visitedLine = ({ date, outcome }: Call): Text =>
  join([visitedOn(date), outcome && OUTCOME_NAMES[outcome]], say('・', ': '));

export const strayCallLine = (call: Call): Text =>
  say(
    ja`この番号で「${visitName(call)}」の記録（${visitedLine(call)}）がありますが、お名前かご住所が違います。「訪問の記録」で番号をお確かめください。`,
    en`A visit to “${visitName(call)}” (${visitedLine(call)}) has this number, but another name or address. Check it under “Saved visits”.`,
  );

export const earlierCallLine = (call: Call): Text => join([visitedLine(call), say('。', '.')], '');

export const pageLine = (page: number, pages: number): Text =>
  say(`${figure(page)} / ${figure(pages)}ページ`, `Page ${figure(page)} of ${figure(pages)}`);

export const csvLabel = (count: number): Text =>
  say(`${figure(count)}件をCSVで保存`, `Save ${figure(count)} as CSV`);

export const pickLabel = (name: string): Text => say(`${name}を選ぶ`, `Pick ${name}`);

export function pickAllLabel(count: number, most: number, staff?: string): Text {
  const [whose, of] = staff ? [`${shortened(staff)}の`, ` (${shortened(staff)})`] : ['', ''];
  return count > most
    ? say(
        `${whose}訪問候補を上から${figure(most)}件選ぶ`,
        `Pick the first ${figure(most)} worth a visit${of}`,
      )
    : say(`${whose}訪問候補${figure(count)}件をすべて選ぶ`, `Pick all worth a visit${of}: ${figure(count)}`);
}

export const pickedLine = (count: number): Text =>
  say(`${figure(count)}件を選択中`, `${figure(count)} picked.`);

export const severalStaff = (count: number): Text =>
  say(
    `（担当${figure(count)}名分が、1つのファイルに入ります）`,
    `The customers of ${figure(count)} staff members will be in one file.`,
  );

export const tooManyPicked = (most: number): Text =>
  say(
    `1つのファイルに入るのは${figure(most)}件までです。担当や住所で分けて保存してください。`,
    `One file holds up to ${figure(most)}. Save them by staff member or by address.`,
  );

export const plannedLine = (count: number, file: string): Text =>
  say(
    `訪問予定${figure(count)}件を「${file}」に保存しました。タブレットの「訪問の記録」で読み込んでください。`,
    `Planned visits saved as “${file}”: ${figure(count)}. Import the file under “Saved visits” on the tablet.`,
  );
