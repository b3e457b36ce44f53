import { groupBy } from '../../../engine/group.ts';
import { DATE_ORDERS, MONTH_NAME, readDate, type When } from '../dates.ts';
import type { DateFault } from '../outcome.ts';
import { halfWidth } from '../plain.ts';
import { withCountsApart } from './counts.ts';
import { labelOf, type Label, type Noun } from './labels.ts';
import { slipSpelling } from './spelling.ts';

/** `code` is a number of something else, such as a telephone or a count of days. `vacant` is a dash. */
export type Form =
  'month' | 'day' | 'period' | 'volume' | 'yen' | 'kwh' | 'size' | 'bare' | 'name' | 'code' | 'vacant';

export interface Value {
  readonly form: Form;
  readonly text: string;
  readonly date?: When | DateFault;
}

/** A label or a value. A blank line has neither. */
export interface Token {
  readonly label?: Label;
  readonly value?: Value;
  readonly line: number;
  /** It stands in brackets, apart from the label and value around it. */
  readonly bracketed?: boolean;
  /** No space stands between it and the digit before it. */
  readonly attached?: boolean;
}

const TAKES: Record<Noun, readonly Form[]> = {
  month: ['month', 'day'],
  period: ['period'],
  readOn: ['day'],
  usage: ['volume', 'kwh', 'bare'],
  dial: ['volume', 'bare'],
  billed: ['yen', 'bare'],
  gasCharge: ['yen', 'bare'],
  unitPrice: ['yen', 'bare'],
  basicCharge: ['yen', 'bare'],
  meter: ['size', 'bare'],
  plan: ['name'],
  otherDay: ['day', 'month', 'period'],
  otherYen: ['yen', 'bare'],
  otherVolume: ['volume', 'bare'],
  otherNumber: ['code', 'bare', 'volume', 'size', 'yen'],
};

export const isDate = ({ value }: Pick<Token, 'value'>): boolean =>
  ['month', 'day', 'period'].includes(value?.form ?? '');
export const isFigure = ({ value }: Token): boolean =>
  ['volume', 'yen', 'kwh', 'bare'].includes(value?.form ?? '');

/** Whether a value is of a kind that a label can have. */
export function takes({ label, line }: Token, token: Token): boolean {
  const form = token.value?.form;
  if (!label || !form) return false;
  if (!label.noun) return form === 'volume' || form === 'bare' || form === 'vacant';
  // A label that we do not read, such as お客さま番号, takes a value from another line only if that is of its usual kind.
  if (label.noun.startsWith('other') && line !== token.line)
    return TAKES[label.noun].slice(0, label.noun === 'otherDay' ? 1 : 2).includes(form);
  return form === 'vacant' || TAKES[label.noun].includes(form);
}

export const byLine = (tokens: readonly Token[]): Map<number, Token[]> => groupBy(tokens, ({ line }) => line);

const YEAR = String.raw`(?:20\d\d|(?:令和|平成|(?<![a-z])[rh]) ?(?:元|\d\d?))`;
const ONE_DATE = [
  String.raw`(?:(?:${YEAR}|\d\d?) ?年度? ?)?\d\d? ?月(?: ?\d\d? ?日(?![間分]))?`,
  String.raw`${YEAR}(?:[-/.]\d\d?[-/.]\d\d?|[-/]\d\d?月?|\.\d\d?(?:月|(?=分)|(?<!\d{4}\.\d\d?)))(?![\d/]|-\d{3}(?!\d[-/]))`,
  String.raw`\d\d\.\d\d?\.\d\d?(?!\d)|\d\d?\/ ?\d\d?(?:\/\d\d?)?(?![\d/])`,
  String.raw`${MONTH_NAME} 20\d\d`,
].join('|');
/** 4月から and 3月末 belong to a sentence about something else. */
const IN_PROSE = /^(から|より|以[降後]|まで|末|中|頃|ごろ|[上中下]旬)/;
const DATE = String.raw`(?<![\d./]|\d-)(?:${ONE_DATE})(?: ?(?:[-~ー]|から) ?(?:${ONE_DATE}|\d\d?日)(?:まで)?)?(?:度| ?[ごゴ]?(?:検針|請求|使用|利用)?分(?!の?お知らせ兼))?`;
/** 20~80m3 and 20m3まで are the edges of a price table's bands. */
const BAND = String.raw`\d+(?:m3)?(?:超|を超え)? ?~ ?(?:\d+m3)?|\d+m3(?:まで|以[下上]|未満|超|を[超こ]え)`;
const CODE = String.raw`${BAND}|\d+(?:[-:]\d+)+|\d+(?:,\d{3})*(?:\.\d+)? ?(?:日[間分]?|%|[かヶカケ]月|年(?!前)|人|件|名|番地?|丁目|号[室棟]|時|℃|°c|mj|kg|pt|ポイント|円\/t|a(?![a-z]))`;
const FIGURE = String.raw`[-+▲△]?(?:[¥\\] ?)?(?:(?<![a-z])[a-z])?\d+(?:,\d{3}(?![\d/年月]))*(?:\.\d+)*(?:(?!m3|kwh|yen)[a-z]\d*)* ?(?:円 ?\/ ?(?:m3|月)|円|yen|m3(?:\/h)?|kwh|号)?`;
/** Digits that are part of a label: 1m3あたり, 1年前, co2, (m3), (税10%込). */
const WORD_WITH_DIGITS = String.raw`1(?:m3|日|[かヶカケ]月) ?(?:あたり|当た?り|につき|平均)|1年前|co2|m3|\([^()\d]*(?:10|8)%[^()\d]*\)`;
const PIECE = new RegExp(
  String.raw`(?<date>${DATE})|(?<word>(?:${WORD_WITH_DIGITS}|\((?:[^()\d]|1?m3)*\)|(?!${YEAR}|${MONTH_NAME} 20|[a-z]\d)[\p{L}_・&/])+)|(?<code>${CODE})|(?<figure>${FIGURE})|(?<vacant>(?<![^ :])(?:-{1,3}|\*{2,})(?:m3|円)?(?= |$))|(?<open>\()|(?<close>\))|(?<stop>[。!])`,
  'gu',
);
/** Words that only add to the label before them. */
const MODIFIER = /^\(.*\)$|^(税込み?|税抜き?|合?計|予定|確定|[a-f]表?|料金表[a-f]|m3|円|円\/m3)$/;
const FILLER = /^([のはがでと約・&/]+|m3|円|日)$/;
/** No line of a slip is longer, and the cut keeps every pattern quick. */
const LONGEST_LINE = 600;

function dateValue(text: string): Value {
  const date = readDate(text.replace(/(度| ?[ごゴ]?(検針|請求|使用|利用)?分)$/, ''), DATE_ORDERS[0]);
  const ranged = /[~ー]|から|[\d日]-\d+[月/]| - /.test(text);
  if (typeof date === 'string')
    return { form: !/日|\/|\d-\d+-/.test(text) ? 'code' : ranged ? 'period' : 'day', text, date };
  // 2月~4月 is the term of a subsidy or a campaign.
  if (date.start) return { form: date.day ? 'period' : 'code', text, date };
  return { form: date.day ? 'day' : 'month', text, date };
}

function formOf(figure: string): Form {
  if (/円|[¥\\]|yen/.test(figure)) return 'yen';
  if (/号|\/h/.test(figure)) return 'size';
  if (figure.endsWith('kwh')) return 'kwh';
  return figure.endsWith('m3') ? 'volume' : 'bare';
}

function tokensIn(text: string, line: number): Token[] {
  const tokens: Token[] = [];
  // A bracket may have opened on the line before.
  let bracketed = /^[^(]*\d[^(]*\)/.test(text) && !/^\d\d?\)/.test(text);
  for (const { groups = {}, index } of text.matchAll(PIECE)) {
    const { date, word, code, figure, vacant, open, close, stop } = groups;
    const attached = /\d/.test(text.charAt(index - 1));
    const add = (part: Pick<Token, 'label' | 'value'>): number =>
      tokens.push({ ...part, line, bracketed, attached });
    const last = tokens.at(-1);
    if (open ?? close) bracketed = Boolean(open);
    else if (date && IN_PROSE.test(text.slice(index + date.length)))
      add({ value: { form: 'code', text: date } });
    else if (date) add({ value: dateValue(date) });
    else if (figure) add({ value: { form: formOf(figure.trim()), text: figure.trim() } });
    else if (code) add({ value: { form: 'code', text: code } });
    else if (vacant ?? /^(なし|ー+|データなし)$/.test(word ?? '')) {
      if (last?.label) add({ value: { form: 'vacant', text: '' } });
    } else if (stop) add({ label: { text: '' } });
    else if (word && last?.label?.noun && last.bracketed === bracketed && MODIFIER.test(word))
      tokens[tokens.length - 1] = {
        ...last,
        label: labelOf(`${last.label.text}(${word.replace(/[()]/g, '')})`),
      };
    else if (word && !FILLER.test(word)) add({ label: labelOf(word) });
  }
  return tokens;
}

/** A plan's name is free text, and holds words that would pass for labels. */
function withPlanNames(tokens: readonly Token[], lines: readonly string[]): Token[] {
  return tokens.map((token, at) => {
    const before = tokens[at - 1];
    const { label } = token;
    const named =
      before?.label?.noun === 'plan' &&
      label?.text &&
      (!label.noun || /一般|プラン$|契約$|.{4}料金$/.test(label.text));
    if (!named || (label.tense && !label.noun)) return token;
    const printed = halfWidth(lines[token.line - 1] ?? '')
      .split(/[\s:,"]+/)
      .find((word) => slipSpelling(word) === label.text);
    return { line: token.line, value: { form: 'name', text: printed ?? label.text } };
  });
}

/** 合計 on a line of its own, over further labels, heads a sum of months. */
function withTotalsHeaded(tokens: readonly Token[]): Token[] {
  return tokens.map((token, at) => {
    const { text = '' } = token.label ?? {};
    const next = tokens[at + 1];
    const heads =
      /^(年間)?(合計|累計|平均)$/.test(text) &&
      next?.label &&
      next.line > token.line &&
      next.label.noun !== 'billed';
    return heads ? { ...token, label: { text, tense: 'elsewhen' } } : token;
  });
}

/** Cuts a text into labels and values, in reading order. */
export function tokensOf(lines: readonly string[]): Token[] {
  const spelt = lines.map((line) => slipSpelling(line.slice(0, LONGEST_LINE)));
  // Text recognition may put the small 3 of m³ on a line of its own.
  for (const [at, text] of spelt.entries()) {
    if (text === '3' && [lines[at - 1], lines[at + 1]].some((line) => /\d ?m\s*$/.test(line ?? '')))
      spelt[at] = ' ';
  }
  // A period may be broken at its tilde.
  for (let at = spelt.length - 1; at > 0; at -= 1) {
    if (spelt[at]?.startsWith('~') || /[\d日] ?(~|から)$/.test(spelt[at - 1] ?? ''))
      spelt.splice(at - 1, 2, `${spelt[at - 1]}${spelt[at]}`.slice(0, LONGEST_LINE), ' ');
  }
  // Where every other line is blank, a blank line sets nothing apart.
  const doubleSpaced = spelt.every((text, at) => !text || !spelt[at + 1]);
  const tokens = spelt.flatMap((text, at) =>
    text === '' && !doubleSpaced ? [{ line: at + 1 }] : tokensIn(text, at + 1),
  );
  return withCountsApart(withTotalsHeaded(withPlanNames(tokens, lines)));
}
