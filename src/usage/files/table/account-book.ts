import { BLANK, cellAt, isNumber, type Row } from '../grid.ts';
import { isUtilityName, namesGas, namesLpGas, namesOtherUtility } from '../headings.ts';
import { captionIn, columnsOf, type Column } from './columns.ts';
import type { Table, TableRow } from './tables.ts';
import { numberIn, withoutSign } from './values.ts';

const MEMO = /メモ|備考|note|memo/;
/** Where the money came from. A card may bear a gas company's name. */
const ACCOUNT = /金融機関|口座|支払元|入金先|資産|account/;
const DESCRIBES = /内容|品目|摘要|費目|項目|分類|カテゴリ|お店|店名|支払先|利用先|category|payee|description/;
const PAYEE = /内容|摘要|お店|店名|支払先|利用先|payee|description/;
/** Categories that hold gas among other things. */
const BROAD = /水道.?光熱費?|光熱.?水道?費?/g;
const GAS_OR_KEROSENE = /ガス.?灯油/;
const NOT_A_BILL =
  /ガスト|コンロ|カセット|ボンベ|器具|機器|ヒーター|ストーブ|給湯器|家具|家電|工事|修理|リース|警報|返金|給与|給料|配当|ガソリン/;
/** A heading, and the value under it by which an account book leaves a row out of its own totals. */
const LEFT_OUT: readonly (readonly [RegExp, RegExp])[] = [
  [/^計算対象$/, /^0$/],
  [/^振替$/, /^1$/],
  [/^集計の設定$/, /含めない/],
  [/^(方法|収入\/支出|収支)$/, /^(income|transfer|balance|収入|振替)$/],
];
/** A month's gas costs more yen than this. */
const LEAST_BILL = 500;
/** A statement has the yen within this many columns of the shop. */
const NEAR_COLUMNS = 6;

const mayDescribe = ({ holds, heading }: Column): boolean =>
  holds === 'text' && !MEMO.test(heading) && !ACCOUNT.test(heading);

/** Whether a column says what each row is for. */
function sortsRows({ heading, cells }: Column, table: Table): boolean {
  if (table.headings.length === 0 && captionIn(cells) !== BLANK) return false;
  const any = (test: (text: string) => boolean): boolean => cells.some(({ plain }) => test(plain));
  const utility = any(namesGas) || any(namesLpGas);
  if (DESCRIBES.test(heading) && (utility || cells.some((cell) => /費$|代$/.test(cell.plain)))) return true;
  return (
    !cells.some(({ kind }) => kind === 'blank') && (any(isUtilityName) || (utility && any(namesOtherUtility)))
  );
}

function kindOf(texts: readonly string[]): 'gas' | 'lp' | 'other' {
  const said = texts.map((text) => text.replace(BROAD, '').replace(GAS_OR_KEROSENE, 'ガス'));
  if (said.some((text) => NOT_A_BILL.test(text))) return 'other';
  if (said.some(namesLpGas)) return 'lp';
  // 関西電力 sells gas and 東京ガス electricity, so a category outweighs a company's name.
  const categories = said.filter(isUtilityName);
  const goods = said.filter((text) => namesOtherUtility(text.replace(/電力/, '')));
  const deciding = categories.length > 0 ? [...categories, ...goods] : said;
  return deciding.some(namesGas) && !deciding.some(namesOtherUtility) ? 'gas' : 'other';
}

/**
 * Tells the column of shops in a card statement, which may have no header. The shops stand shortly before the yen, and
 * a gas company is one of them.
 */
function listsShops({ index, cells }: Column, columns: readonly Column[]): boolean {
  const gas = cells.flatMap(({ plain }, at) => (kindOf([plain]) === 'other' ? [] : [at]));
  if (gas.length === 0 || gas.length === cells.length) return false;
  const isBill = (column: Column, at: number): boolean =>
    numberIn(withoutSign(cellAt(column.cells, at)), 'amount').value?.gte(LEAST_BILL) ?? false;
  return (
    !cells.some(({ kind, plain }) => kind === 'blank' || isUtilityName(plain)) &&
    !columns.some(({ role }) => role === 'usage' || role === 'dial') &&
    columns.slice(index, index + NEAR_COLUMNS).some((column) => gas.every((at) => isBill(column, at)))
  );
}

/** A month that is merged over its rows for electricity, gas and water is written in the first of them. */
function withMonthsCarried({ rows, monthColumn }: Table): TableRow[] {
  let month = BLANK;
  return rows.map((row) => {
    const own = cellAt(row.cells, monthColumn);
    const carried =
      own.kind === 'blank' &&
      month.kind === 'date' &&
      row.cells.some(isNumber) &&
      row.cells.some(({ plain }) => isUtilityName(plain));
    if (!carried) month = own;
    return carried
      ? { ...row, cells: row.cells.map((cell, at) => (at === monthColumn ? month : cell)) }
      : row;
  });
}

/** Keeps only the gas rows of an account book, which lists gas among everything else. Any other table is left whole. */
export function gasRowsOnly(whole: Table): Table {
  const table = { ...whole, rows: withMonthsCarried(whole) };
  const columns = columnsOf(table);
  const candidates = columns.filter(mayDescribe);
  const shops = candidates.find((column) => listsShops(column, columns));
  const sorting = candidates.filter((column) => column === shops || sortsRows(column, table));
  if (sorting.length === 0) return whole;

  const telling = columns.filter(
    (column) => sorting.includes(column) || (column.holds === 'text' && DESCRIBES.test(column.heading)),
  );
  const payees = telling.filter(({ heading }) => PAYEE.test(heading));
  const textsIn = (row: Row, some: readonly Column[]): string[] =>
    some.map(({ index }) => cellAt(row, index).plain);
  const flags = columns.flatMap(({ heading, index }) =>
    LEFT_OUT.filter(([name]) => name.test(heading)).map(([, value]) => ({ index, value })),
  );
  const counted = table.rows.filter(
    ({ cells }) => !flags.some(({ index, value }) => value.test(cellAt(cells, index).plain)),
  );
  const rowsOf = (kind: string): TableRow[] =>
    counted.filter(({ cells }) => kindOf(textsIn(cells, telling)) === kind);

  const gas = rowsOf('gas');
  const toGasCompany = ({ cells }: TableRow): boolean => textsIn(cells, payees).some(namesGas);
  // Under ガス・灯油代, the gas bills are those paid to a gas company, if any is.
  const rows = gas.some(toGasCompany)
    ? gas.filter(
        (row) => toGasCompany(row) || !textsIn(row.cells, telling).some((text) => GAS_OR_KEROSENE.test(text)),
      )
    : gas;
  return {
    ...table,
    rows,
    subject: rows.length === 0 && rowsOf('lp').length > 0 ? 'lp' : 'gas',
    sorted: true,
    payments: shops !== undefined,
  };
}
