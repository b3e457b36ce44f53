import type { Field } from './fields.ts';
import { isHeading, type Noun, type Tense, type Utility } from './labels.ts';
import { subjectAt, type Subject } from './subject.ts';
import { isDate, isFigure, type Value } from './tokens.ts';

/** One value of a slip, with what it is and whose it is. */
export interface Statement {
  readonly noun: Noun;
  readonly value: Value;
  readonly line: number;
  readonly tense: Tense;
  /** What the label or the heading over it names. */
  readonly utility?: Utility;
  /** It stands under a heading that names gas alone. */
  readonly underGas: boolean;
  /** Its label's words. Without them its unit alone says what it is. */
  readonly label?: string;
  readonly unsure?: boolean;
}

/** The part of a slip under 前年同月, 前月分 or 領収証. */
interface Section {
  readonly tense: Tense;
  readonly line: number;
  readonly held: Statement[];
}

const BY_FORM: Partial<Record<Value['form'], Noun>> = {
  month: 'month',
  period: 'period',
  day: 'readOn',
  volume: 'usage',
  kwh: 'usage',
  yen: 'billed',
};
const slotOf = (noun: Noun | undefined): string | undefined => (noun === 'gasCharge' ? 'billed' : noun);

/** A section that has given its figures ends with its line, at the first label, at a blank line, or at a repeat. */
function ends({ tense, line, held }: Section, field: Field, noun: Noun | undefined): boolean {
  const [first] = held.filter((each) => !isDate(each));
  if (field.label?.tense === 'this' || (noun && held.some((each) => slotOf(each.noun) === slotOf(noun))))
    return true;
  // A section without a figure goes on until it has one, unless it only gives a day, as 次回は3月13日です does.
  if (!first)
    return tense === 'elsewhen' && held.some((each) => each.value.form === 'day' && each.line < field.line);
  if (!field.label && !field.value) return true;
  if (first.line === line && field.line > line) return true;
  if (first.label !== undefined) return false;
  return field.label?.noun ? field.label.tense !== tense : isDate(field) && field.line > first.line;
}

/** Decides what a field's value is. `last` is the noun before it, which in 指示数 今回 1234 前回 1146 holds for both figures. */
function nounOf({ label, value }: Field, tense: Tense | undefined, last: Noun | undefined): Noun | undefined {
  if (label?.noun || !value) return label?.noun;
  if (label && !isHeading(label)) return undefined;
  const counted = value.form === 'bare' || value.form === 'volume' || value.form === 'vacant';
  if (!tense || !counted) return BY_FORM[value.form];
  if (last === 'dial' && value.form === 'bare' && (tense === 'this' || tense === 'previous')) return last;
  return value.form !== 'bare' || last === 'usage' || tense === 'yearAgo' ? 'usage' : undefined;
}

/** Follows a slip's headings, and says of each value which month's and which utility's it is. */
export function statementsOf(fields: readonly Field[]): Statement[] {
  const statements: Statement[] = [];
  let section: Section | undefined;
  let outside: Section | undefined;
  let subject: Subject = {};
  let last: Noun | undefined;

  for (const [at, field] of fields.entries()) {
    const { label, value, line, unsure, bracketed } = field;
    // A section that opened in brackets closes with them.
    if (!bracketed && fields[at - 1]?.bracketed) section = outside;
    if (bracketed && !fields[at - 1]?.bracketed) outside = section;
    if (section && ends(section, field, nounOf(field, section.tense, last))) section = undefined;

    subject = subjectAt(subject, field, fields[at + 1]);
    const { underGas = false } = subject;
    const utility = label?.utility ?? subject.utility;

    if (!value) {
      last = label?.noun ?? last;
      if (label?.tense && !label.noun) section = { tense: label.tense, line, held: [] };
      continue;
    }
    const headed = isHeading(fields[at - 1]?.label ?? { text: '' }) && !fields[at - 1]?.value;
    const own = label?.tense ?? section?.tense;
    const noun =
      nounOf(field, own, last) ??
      (headed && utility === 'gas' && !label && value.form === 'bare' ? 'usage' : undefined);
    if (!noun) continue;
    // 前月分ご請求金額 within a receipt is the receipt's.
    const tense =
      own === 'previous' && section?.tense === 'receipt' && noun !== 'dial' ? 'receipt' : (own ?? 'this');
    const statement = { noun, value, line, tense, utility, underGas, label: label?.text, unsure };
    if (section?.tense === tense) section.held.push(statement);
    if (isFigure(field)) last = noun;
    statements.push(statement);
  }
  return statements;
}
