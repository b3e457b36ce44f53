import type { Field } from './fields.ts';
import { isHeading, type Utility } from './labels.ts';
import { isDate, isFigure } from './tokens.ts';

/** Which utility a slip is speaking of, as its labels and headings go by. */
export interface Subject {
  readonly utility?: Utility;
  /** Under a heading that names gas alone. */
  readonly underGas?: boolean;
  /** The other utility is electricity, which is never counted in m³. */
  readonly electric?: boolean;
  /** What has been given of this utility so far. */
  readonly gave?: 'figure' | 'usage';
}

function named(subject: Subject, { label, value }: Field): Subject {
  if (!label?.utility || !(value ?? isHeading(label))) return subject;
  if (label.utility === 'both') return value ? subject : {};
  if (label.utility === 'other')
    return { utility: 'other', electric: /電|でんき|kwh|electric/.test(label.text) };
  return { utility: 'gas', underGas: value ? subject.underGas : !/お知らせ|検針票/.test(label.text) };
}

/** The subject of a field, given the subject before it and the field after it. */
export function subjectAt(before: Subject, field: Field, next: Field | undefined): Subject {
  const subject = named(before, field);
  const { label, value } = field;
  if (value?.form === 'kwh') return { utility: 'other', electric: true, gave: 'usage' };
  if (subject.utility !== 'other') return subject;

  // The next month's block begins with its date, whatever the last one ended with.
  const opensBlock = isDate(field) && !label && (value?.form === 'month' || next?.label?.utility === 'gas');
  const isUsage = label?.noun === 'usage' && (label.tense ?? 'this') === 'this';
  const isGasAgain = subject.electric && (value?.form === 'volume' || (isUsage && subject.gave === 'usage'));
  if ((opensBlock && subject.gave) || isGasAgain) return {};
  return isFigure(field) ? { ...subject, gave: isUsage ? 'usage' : (subject.gave ?? 'figure') } : subject;
}
