import { addDays } from '../../../engine/calendar.ts';
import { DATE_ORDERS, DAY_ZERO, readDate, REIWA_OFFSET, type DateParts } from '../dates.ts';
import { dateRole, isYearHeading, valueRole } from '../headings.ts';
import { plain, withoutZeroFraction } from '../plain.ts';
import { APPLIANCE_WORDS } from './equipment.ts';
import type { Field, MonthField } from './outcome.ts';

// What billing systems call their columns.

const CUSTOMER = '(?:お客(?:さま|様|さん)?|顧客|需要家|得意先|ご?使用者|ご?利用者|ご?契約者|消費者|会員)';
const NUMBER = '(?:番号|コード|no|id|cd|#)';
const HAS = '(?:の|有無|設置|所有|保有|使用|区分|フラグ|あり|種別|種類)*';
const whole = (...patterns: string[]): RegExp[] => patterns.map((pattern) => new RegExp(`^(?:${pattern})$`));
const appliance = (words: RegExp): string =>
  `(?:ガス|家庭用)*(?:温水式?)?(?:${words.source})(?:機|器|システム)?${HAS}`;

/** For each field, the headings that name it, the surest first. They are matched without spaces and brackets. */
const HEADINGS: Record<Exclude<Field, MonthField | 'item' | 'year' | 'month' | 'usage'>, RegExp[]> = {
  customer: whole(
    `(?:ガス)?${CUSTOMER}(?:管理)?${NUMBER}|(?:customer|account|client)(?:${NUMBER}|number|code)|customer`,
    `(?:ご?契約|供給地点(?:特定)?|供給先|需要場所|ご?使用場所|管理|栓|検針)${NUMBER}|客番|account`,
    `${CUSTOMER}|id|コード`,
    '番号|no',
  ),
  branch: whole(`(?:${CUSTOMER}${NUMBER}?)?枝番号?|branch`),
  name: whole(
    `${CUSTOMER}?の?(?:漢字)?(?:ご?氏名|お?名前|名称|ご?名義人?)(?:漢字)?|${CUSTOMER}名(?:漢字)?|世帯主名?|ご?契約名義|(?:customer|full)?name`,
    `姓|名|(?:family|given|first|last)name`,
    `${CUSTOMER}|${CUSTOMER}?(?:カナ氏名|氏名カナ|名カナ|フリガナ)`,
  ),
  address: whole(
    '(?:ご?使用場所|供給先|需要場所|設置場所|設置先|供給地点)(?:住所)?\\d?',
    `${CUSTOMER}?ご?住所\\d?|所在地|都道府県|市区?町村名?|町名|町域|番地|方書き?|建物名?|部屋番号|address\\d?`,
  ),
  staff: whole(
    '(?:営業|訪問)?担当(?:者|営業|社?員)?(?:氏?名)?|営業員名?|staff|salesperson|salesrep|rep',
    `(?:営業)?担当者?${NUMBER}|担当(?:地区|区域|エリア|店|部署)名?`,
    '(?:営業所|地区|エリア|支店)名?',
  ),
  plan: whole(
    '(?:現在の?|現行|現|適用|ご?契約中?の?|ガス)*(?:料金)?(?:プラン|メニュー|(?:料金|契約)(?:種別|種類|区分|形態|内容)|約款|選択約款)(?:名称?)?|(?:current|present|rate)?(?:plan|tariff)(?:name|id)?',
    `(?:現在の?|現行?)?ご?契約(?:名称?)?|料金名称?|適用料金表?|料金表|(?:料金)?プラン${NUMBER}`,
  ),
  discount: whole(
    '(?:適用|料金|オプション)?割引(?:種別|種類|区分|名称?|制度|メニュー|プラン|オプション)?|discount',
  ),
  equipment: whole(
    '(?:主な|ご?使用|所有|保有|設置|ガス)*(?:設備|機器|器具)(?:名称?|一覧|情報|構成|状況|種別|種類)?\\d?|equipment\\d?|appliances?',
  ),
  generator: whole(
    `(?:ガスの?)?発電(?:設備|機器?|システム)${HAS}|コー?ジェネ(?:レーション)?(?:設備)?${HAS}|generator|${appliance(APPLIANCE_WORDS.fuelCell)}|${appliance(APPLIANCE_WORDS.engine)}`,
  ),
  outputW: whole(
    '(?:エネファーム|燃料電池|発電設備)?の?(?:定格)?(?:発電)?(?:出力|発電容量)(?:k?w)?|(?:rated)?output(?:k?w)?',
  ),
  roomHeating: whole(appliance(APPLIANCE_WORDS.roomHeating)),
  centralHeating: whole(appliance(APPLIANCE_WORDS.centralHeating)),
  gasHeater: whole(
    `ガス暖房(?:機器?)?${HAS}|gas(?:room)?heater|${appliance(APPLIANCE_WORDS.ff)}|${appliance(APPLIANCE_WORDS.fan)}`,
  ),
  bathDryer: whole(appliance(APPLIANCE_WORDS.bathDryer)),
  condensingHeater: whole(appliance(APPLIANCE_WORDS.condensingHeater), `給湯器${HAS}`),
  heaterSize: whole('(?:給湯器|エコジョーズ)の?(?:号数|能力)|(?:water)?heatersize'),
  housing: whole(
    '(?:住宅|住居|お?住まい|建物)の?(?:区分|種別|種類|用途|形態)?|housing|typeofhome',
    '(?:使用)?用途(?:区分|種別)?|需要(?:区分|種別)|専用併用(?:区分)?',
  ),
  meter: whole(
    '(?:ガス)?(?:メーター?|計量器)の?(?:号数?|能力|容量|サイズ)|meter(?:size|capacity)?',
    '号数|(?:ガス)?メーター?',
  ),
};

/** The fields take their columns in this order, and are shown in it. */
export const NAMED_FIELDS = Object.keys(HEADINGS) as (keyof typeof HEADINGS)[];

const bare = (heading: string): string =>
  plain(heading)
    .replace(/[([【].*[)\]】]|※.*/g, '')
    .replace(/[ _.・/*:-]/g, '');

/** How surely a heading names a field: 0 is the surest, and -1 is not at all. */
export function rankOf(field: keyof typeof HEADINGS, heading: string): number {
  const text = bare(heading);
  // 氏名(カナ) comes after 氏名.
  const kana = field === 'name' && /\((カナ|かな|フリガナ)/.test(plain(heading));
  return HEADINGS[field].findIndex((pattern) => pattern.test(kana ? `${text}カナ` : text));
}

const USAGE_WORDS = /(?:ガスの?)?ご?(?:[使利]用量|消費量|販売量|検針量|実績)|^検針|usage|volume|m\^?3|m\?/g;

/** The month in a cell of a column of months. Billing systems also write R0801, 50801 and 2601, and a bare 1. */
export function monthIn(cell: string): DateParts | undefined {
  const text = withoutZeroFraction(cell);
  const [, era, year, month] = /^(?:([r5])(\d\d)|(?:2[1-9]|3\d))(0[1-9]|1[0-2])$/.exec(text) ?? [];
  if (month)
    return {
      year: era ? REIWA_OFFSET + Number(year) : 2000 + Number(text.slice(0, 2)),
      month: Number(month),
    };
  // A date that has lost its format is a count of days.
  if (/^4\d{4}$/.test(text)) return monthIn(addDays(DAY_ZERO[1900], Number(text)));
  if (/^(0?[1-9]|1[0-2])$/.test(text)) return { month: Number(text) };
  return DATE_ORDERS.map((order) => readDate(text, order)).find((when) => typeof when !== 'string');
}

/** What a heading says of its figures, with any date in it set aside. */
export const measureOf = (heading: string): ReturnType<typeof valueRole> =>
  valueRole(
    plain(heading)
      .replace(/\d+[年月日]|(?<![m^])\d+/g, ' ')
      .trim(),
  );

/** The month whose usage a heading names, as 2026年1月, 使用量(R8.1) and usage_202601 do. */
export function monthNamed(heading: string): DateParts | undefined {
  if ((measureOf(heading) ?? 'usage') !== 'usage') return undefined;
  const rest = plain(heading)
    .replace(USAGE_WORDS, '')
    .replace(/\(\)|\[\]/g, '')
    .replace(/^[ _:/-]+|[ _:/の-]+$/g, '')
    .replace(/^\((.*)\)$/, '$1')
    .replaceAll('_', '-');
  // 使用量1 may be January, April or last month.
  return /^\d\d?$/.test(rest) && rest !== plain(heading) ? undefined : monthIn(rest);
}

/**
 * Ranks a heading as the column of months. The reading month is 0 and the best. The billing month, the reading day and
 * any other end of a period follow. -1 is no such heading.
 */
export function monthRank(heading: string): number {
  const text = plain(heading).replace(/ ?\([ymd/-]+\)$/, '');
  const role = /^(ym|yyyymm|年月度|対象期間?)$/.test(text) ? 'month' : dateRole(text);
  if (/契約|開栓|閉栓|設置|生年|登録|検満|有効|満期/.test(text)) return -1;
  if (role === 'month') return /請求|調定|bill/.test(text) ? 1 : 0;
  if (role === 'end') return /検針|read/.test(text) ? 2 : 3;
  return -1;
}

export function usageRank(heading: string): number {
  const text = plain(heading);
  if (/年間|合計|累計|annual|total/.test(text) || monthNamed(heading)) return -1;
  return measureOf(heading) === 'usage' ? 0 : /^(販売量|検針量|実績)$/.test(text) ? 1 : -1;
}

export const itemRank = (heading: string): number =>
  /^(項目名?|(明細|データ|商品)?(区分|種別)|品目|品名|商品名?|内訳|ガス種|item)$/.test(bare(heading))
    ? 0
    : -1;

export const yearRank = (heading: string): number => (isYearHeading(plain(heading)) ? 0 : -1);

/** Whether a cell is any heading that we know. */
export const isHeading = (text: string): boolean =>
  NAMED_FIELDS.some((field) => rankOf(field, text) >= 0) ||
  [monthRank, usageRank, yearRank].some((rank) => rank(text) >= 0);
