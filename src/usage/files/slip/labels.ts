import { namesGas } from '../headings.ts';

/** What a label says its value is. The four `other` kinds are known to be nothing that we read. */
export type Noun =
  | 'month'
  | 'period'
  | 'readOn'
  | 'usage'
  | 'dial'
  | 'billed'
  | 'gasCharge'
  | 'unitPrice'
  | 'basicCharge'
  | 'meter'
  | 'plan'
  | 'otherDay'
  | 'otherYen'
  | 'otherVolume'
  | 'otherNumber';

/** Which bill a label speaks of, where it says so. `elsewhen` is a coming one, an older one, or a sum of several. */
export type Tense = 'this' | 'previous' | 'yearAgo' | 'receipt' | 'elsewhen';

export type Utility = 'gas' | 'other' | 'both';

/** Without a noun, a label with a tense or a utility heads what follows it. One with none of them is other text. */
export interface Label {
  readonly text: string;
  readonly noun?: Noun;
  readonly tense?: Tense;
  readonly utility?: Utility;
}

/** The first pattern that matches a label decides its noun. */
const NOUNS: readonly (readonly [Noun, RegExp])[] = [
  ['otherNumber', /番号|コード|電話|^(tel|fax|no|id)\b|日数|ポイント|給湯|熱量|気温|[比率]$|増減|number/],
  [
    'otherDay',
    /(振替|引き?落と?し?|支払い?|請求|発行|作成|領収|送信|配信|受信|収納|決済|取替|交換|契約|点検|予定)(年月)?(日時?|月)$|期[限日]|満了|(点検|交換|取替)(予定|時期|年月)?$|早収期間|(適用|対象|支援|有効|契約)期間.+|(適用|支援|有効|契約|ンペーン)期間|^(date|sent)$|due_date|payment_date/,
  ],
  ['month', /(検針|使用|利用|対象|請求)年?月$|^(年月|月分|month|billing_month)$/],
  ['period', /期間$|period$/],
  ['readOn', /検針(年?月)?日時?$|検針$|reading_date$/],
  [
    'otherVolume',
    /(^うち|^内.+使用|契約|交換[前後]|暖房|発電|平均|年間|累計|あたり|当たり|目標|予[想測]|[新旧]メーター?|取[外付替]).*(量|指[示針]数?)$|使用量(合計|の?平均|の?差)|平均$|取[外付]/,
  ],
  ['dial', /(指示[数値]?|指針値?|検針値|メーター?(の?読み|値)|meter_reading)$/],
  ['usage', /([使利]用水?量|電力量|消費量|ガス量|usage|consumption)$/],
  ['meter', /号数$|^メーター?(型式|能力|サイズ)?$|meter_size$/],
  [
    'plan',
    /(契約(種別|内容|プラン|メニュー|名|種類|区分)|料金(プラン|メニュー|種別)名?|プラン名?|^plan)$|^[ごゴ]?契約$/,
  ],
  [
    'otherYen',
    /基準単位|従量料金$|税抜|消費税|税額|税等|割引|値引|調整額|調整単価|調整$|補助|支援|遅収|延滞|利息|差額|との差|場合|おトク|お得|手数料|リース|警報|保守|その他|残高|繰越|未[収納払]|年間|平均|累計|予[想測]|原料|賦課|段料金|日割/,
  ],
  ['unitPrice', /(単位料金|単価|unit_price)$/],
  ['basicCharge', /(基本料金?|basic_charge)$/],
  ['gasCharge', /(ガス[ごゴの]?([使利]用)?(料金?|代金?)|早収料金|gas_charge)(合?計)?$/],
  [
    'billed',
    /((請求|支払い?|振替|領収|引き?落と?し?)(予定|済み?)?金?額|[料代]金|金額|合計|総[計額]|請求|電気代|水道代|使用料|amount(_due)?|total|bill)$/,
  ],
];
/** 請求月 names the bill, where 振替月 does not. */
const BILL_MONTH = /請求年?月$/;

const TENSES: readonly (readonly [Tense, RegExp])[] = [
  ['yearAgo', /前年|昨年|去年|1年前|last_year/],
  ['elsewhen', /次回|翌月|来月|次月|前々|先々|next/],
  ['receipt', /領収|振替済|振替結果|支払い?済|入金|receipt/],
  ['previous', /前回|前月|先月|previous|last_month/],
  ['this', /今回|今月|当月|請求予定|(量|検針|結果)(等)?のお知らせ|検針票$|current|this_month/],
];
const OTHER_UTILITY = /電気|でんき|電力量|水道|水量|下水|灯油|electricity|water/;
/** What may stand around a tense or a utility in a heading. A sentence or a company's name has more. */
const HEADING_WORDS =
  /前年|昨年|去年|1年前|[次前今]回|[翌来次前先今当同々]+月|同期|同時期|実績|参考|口座|振替|領収[証書]?|支払い?|入金|済み?|結果|都市|ガス|電気|でんき|上?下?水道|灯油|[使利]用量?|料金等?|契約|請求|内訳|明細|内容|お知らせ|検針票?|[ごゴおのと分兼等・&/()]|last_(year|month)|same_month_?|receipt|gas|electricity|water/g;
const BRACKETS = /\([^()]*\)/g;
/** What joins a label to its value, or to the month before it. */
const PARTICLES = /^(?:[のはが]|で(?!んき))+|(?:は|が|も|につきましては)?(?:(?<!契)約)?$/g;

function utilityOf(text: string): Utility | undefined {
  if (OTHER_UTILITY.test(text)) return namesGas(text) && !/ガスの(電気|でんき)/.test(text) ? 'both' : 'other';
  return namesGas(text) ? 'gas' : undefined;
}

export function labelOf(written: string): Label {
  const text = written.replace(PARTICLES, '');
  const bare = text.replace(BRACKETS, '') || text.replace(/[()]/g, '');
  const tense = TENSES.find(([, pattern]) => pattern.test(text))?.[0];
  const utility = /kwh/.test(text) ? 'other' : utilityOf(text);
  const sentence = /(ます|ました|です|でした|ません|ください|こちら)$/.test(bare);

  const found = BILL_MONTH.test(bare) ? 'month' : NOUNS.find(([, pattern]) => pattern.test(bare))?.[0];
  const noun = /税抜|遅収/.test(text) && (found === 'billed' || found === 'gasCharge') ? 'otherYen' : found;
  // 前回ご請求 heads a part, where 前回ご請求額 labels a figure.
  const heads = tense !== undefined && bare.endsWith('請求');
  if (noun && !sentence && !heads && !/お知らせ$|^一般料金$/.test(bare))
    return { text, noun, tense, utility };
  if (text.replace(HEADING_WORDS, '') !== '') return { text };
  // ご使用量のお知らせ兼領収証 is the slip's own title.
  return { text, tense: /兼/.test(text) ? 'this' : tense, utility };
}

export const isHeading = ({ noun, tense, utility }: Label): boolean => !noun && Boolean(tense ?? utility);
