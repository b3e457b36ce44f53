import type { Meaning } from './outcome.ts';

/** `other` is known not to be this month's gas. A heading that says nothing has no role. */
export type ValueRole = Meaning | 'previous-dial' | 'other';
export type DateRole = 'month' | 'end' | 'start' | 'previous-end' | 'payment' | 'unrelated';

const GAS = /ガス|瓦斯|gas/;
const LP_GAS = /lp ?ガス|lpg|プロパン|propane|液化石油|\blp\b/;
const CITY_GAS = /都市|1[23]a\b|city|natural/;
const WATER = /水道|上水|下水|water/;
const OTHER_UTILITY = new RegExp(`電気|電力|でんき|発電量|売電|買電|灯油|electric|power|kwh|${WATER.source}`);
const OTHER_PERIOD = /前年|昨年|去年|前月|先月|前回|previous|prior|last|prev\b/;
const DIAL = /指示|指針|検針値|メーター?(値|の|数|$)|累計|累積|積算|dial|meter(?!s)|cumulative|register/;
const OTHER_FIGURE =
  /日数|平均|似た|(他|ほか)の(ご?家庭|世帯)|当たり|あたり|\/日|1日|[比差率%℃]|増減|気温|人数|番号|コード|目標|予測|予算|単価|単位料金|\/m3|基本|従量|消費税|税額|税抜|割引|値引|調整|補助|遅収|延滞|ポイント|おトク|排出|係数|二酸化炭素|熱量|収入|入金|残高|計算対象|変換前|千円|千m3|\dm3|co2|^(no\.?|#|id|日|day|合?計|total)$|days|average|\bper\b|temp|number|price|rate|basic|\btax$|discount|saving|change|diff|\b(mj|kg|l|ccf|therms?|ft3)\b/;
const AMOUNT =
  /円|¥|金額|料金|請求額|支払い?額|代$|代金|代 ?\(|支出|出金|引き?出|引き?落と?し?額|振替額|yen|jpy|amount|cost|charge|bill(ed)?$|paid/;
const VOLUME = /m\^?3|立方|立米|cubic/;
const USAGE = /[使利]用量|消費量|ガス量|数量|usage|consumption|volume|\bused?\b|shiyou?ryou?/;

export const namesLpGas = (heading: string): boolean => LP_GAS.test(heading) && !CITY_GAS.test(heading);
export const namesGas = (heading: string): boolean => GAS.test(heading) && !namesLpGas(heading);
export const namesOtherUtility = (heading: string): boolean => OTHER_UTILITY.test(heading);
export const namesWater = (heading: string): boolean => WATER.test(heading);

export function valueRole(written: string): ValueRole | undefined {
  // 使用量 ※カッコ内は前年: a footnote does not rename its column.
  const heading = written.replace(/※.*|\(?(カッコ|かっこ|括弧|\(\))内.*/, '');
  if (
    namesLpGas(heading) ||
    OTHER_UTILITY.test(heading) ||
    OTHER_FIGURE.test(heading.replace(/cubic meters?/, ''))
  )
    return 'other';
  if (DIAL.test(heading) && !USAGE.test(heading) && !AMOUNT.test(heading) && !/cubic/.test(heading)) {
    return OTHER_PERIOD.test(heading) ? 'previous-dial' : 'dial';
  }
  if (OTHER_PERIOD.test(heading) || /累計|累積|cumulative/.test(heading)) return 'other';
  if (/円|¥|yen|jpy/.test(heading)) return 'amount';
  if (VOLUME.test(heading) || USAGE.test(heading)) return 'usage';
  return AMOUNT.test(heading) ? 'amount' : undefined;
}

/** A heading that says in words that it is usage, a dial or a bill, whatever the title above it says. */
export const namesOwnMeasure = (heading: string): boolean =>
  USAGE.test(heading) || DIAL.test(heading) || /請求|支払|ガス代|ガス料金|amount|bill/.test(heading);

export function dateRole(heading: string): DateRole | undefined {
  if (/次回|前年|昨年|出力|作成|更新|next|export|created|updated/.test(heading)) return 'unrelated';
  if (/前回|previous/.test(heading)) return 'previous-end';
  if (
    /(支払|振替|引き?落|入金).*[日月]|期限|請求(年月)?日|発行|\b(due|paid|payment |bill(ing)? date)/.test(
      heading,
    )
  ) {
    return 'payment';
  }
  if (/開始|始期|(^|\()自|から|\b(start|from)/.test(heading)) return 'start';
  if (/期間|検針(年月)?日|年月日|日付|日時|終了|終期|(^|\()至|まで|date|period|\b(end|to)\b/.test(heading)) {
    return 'end';
  }
  return /(?<![今当前先同ヶかカ/])月(分|度|別)?\)?$|^月[ (]|month$|^month\b/.test(heading)
    ? 'month'
    : undefined;
}

export const isYearHeading = (heading: string): boolean =>
  /^(ご?(検針|請求|使用))?(年度?|西暦)$|^(fiscal )?year$/.test(heading);

export const isKnownHeading = (heading: string): boolean =>
  Boolean(dateRole(heading) ?? valueRole(heading)) || namesGas(heading) || isYearHeading(heading);

/** The label of a row that sums up other rows. */
export const isSummary = (label: string): boolean =>
  /[合小総累年]計|^計|計$|平均|年間|最[大小高低]|半期|total|\b(sum|average|avg|mean|max|min)/.test(label);

/** A title such as 電気ご使用量のお知らせ, or just 水道. A shop called 山田電気 is not one. */
export function isOtherUtilityTitle(title: string): boolean {
  return (
    !namesGas(title) &&
    /(電気|電力|でんき|水道|灯油)の?(ご?使用|料金|代)|^\P{L}{0,3}(電気|水道)\P{L}{0,3}$|^(electricity|water)\b/u.test(
      title,
    )
  );
}

/** A cell that says what its row or its group of columns is about, and nothing more. */
export const isUtilityName = (text: string): boolean =>
  /^[^\p{L}\d]{0,3}((都市|lp ?|プロパン)?ガス|lpg|プロパン|電気|水道|灯油|gas|electricity|water)(代|料金|使用量)?( ?\(.*\))?[^\p{L}\d]{0,3}$/u.test(
    text,
  );

/** A title such as プロパンガスの使用量. A footnote that merely mentions LP gas is not one. */
export const isLpTitle = (title: string): boolean =>
  namesLpGas(title) && !/^[※*注□☐]|ません|場合|除く|価格|から/.test(title);

const OTHER_MEASURE =
  /単位料金|単価|基本料金|調整額|原料|値引|補助|co2|二酸化炭素|排出|気温|熱量|mj換算|日数|unit price|emission|temperature/;
const DERIVED_MEASURE =
  /(日|人|m3) ?(あ|当)た?り|\/(日|m3)|(全国|世帯|地域|県|家庭|日)の?平均|平均的|平均(ガス)?(使用量|代|料金)|前年(同月)?[比差]|増減|目標|per day|単位 ?:? ?(kwh|kg|mj|%|千)|\((kwh|kg|mj|%)\)/;

/** A title by which a table's figures are neither a home's usage nor its bills, though they may look it. */
export function isOtherMeasureTitle(title: string): boolean {
  if (/^[※*注]|ます|です/.test(title)) return false;
  // 使用量と単価 promises both, and leaves it to the headings.
  const both =
    /(使用量|ガス代|ガス料金|請求額)(\(.*\))?(と|・|、|および|及び|&)|(と|・|、|および|及び|&)(ガス)?ご?使用量/.test(
      title,
    );
  return !both && (OTHER_MEASURE.test(title) || DERIVED_MEASURE.test(title));
}
