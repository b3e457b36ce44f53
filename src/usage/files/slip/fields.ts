import { DATE_ORDERS, readDate } from '../dates.ts';
import { isHeading, type Label } from './labels.ts';
import { isDate, isFigure, takes, type Form, type Token, type Value } from './tokens.ts';
import { withLabelsFirst } from './word-order.ts';

/** A value with its label, a value that has none, a heading, or a blank line. */
export interface Field extends Token {
  /** Two values could be this label's. */
  readonly unsure?: boolean;
}

/**
 * Rereads values in the light of their label: 202602 after 請求年月 is a month, and two days after ご使用期間 are a period whose
 * tilde was lost.
 */
function asLabelled(label: Label | undefined, values: readonly Token[]): Token[] {
  const [first, second] = values;
  const reread = (form: Form, text: string): Value => ({ form, text, date: readDate(text, DATE_ORDERS[0]) });
  if (first?.value && label?.noun === 'month' && /^20\d{4}$/.test(first.value.text))
    return [{ ...first, value: reread('month', first.value.text) }, ...values.slice(1)];
  if (label?.noun === 'period' && first?.value?.form === 'day' && second?.value?.form === 'day')
    return [
      { ...first, value: reread('period', `${first.value.text}~${second.value.text}`) },
      ...values.slice(2),
    ];
  return [...values];
}

/** Text recognition often gives a row or a column of labels, and then their values in the same order. */
function inOrder(labels: readonly Token[], values: readonly Token[]): Field[] | undefined {
  const [only, ...tenses] = labels.toReversed();
  // The labels may form a grid, with 今回 前回 on the line above 指示数 1234 1146.
  const matrix =
    only?.label?.noun && tenses.length > 1 && tenses.every(({ label }) => label?.tense && !label.noun);
  const heads = matrix
    ? tenses
        .toReversed()
        .map((each) => ({ ...each, label: { text: '', ...each.label, noun: only.label?.noun } }))
    : labels;
  const given = heads.some(({ label }) => label?.noun === 'otherNumber')
    ? values
    : values.filter(({ value }) => value?.form !== 'code');
  if (
    heads.length < 2 ||
    given.length < heads.length ||
    !heads.every((head, at) => given[at] && takes(head, given[at]))
  )
    return undefined;
  return given.map((token, at) => ({ ...token, label: heads[at]?.label }));
}

/** 8 8m3 is one figure that was torn apart, and 88m3 79m3 is two with no telling which is meant. */
const couldBeOne = (token: Token, next: Token): boolean =>
  next.line === token.line &&
  isFigure(token) &&
  isFigure(next) &&
  (token.value?.form === 'bare' || token.value?.form === next.value?.form);

/**
 * Gives each value to a label that takes its kind. If there are as many such labels as values, they pair in order.
 * Otherwise the last label takes it, and is unsure if several values could be its own.
 */
function byKind(labels: readonly Token[], values: readonly Token[]): Field[] {
  let waiting = labels.filter(({ label }) => label?.noun);
  return values.map((token, at) => {
    const takers = waiting.filter((label) => takes(label, token));
    const alike = values.slice(at).filter((other) => other.value?.form === token.value?.form);
    const taker = takers.length === alike.length ? takers[0] : takers.at(-1);
    if (!taker) return token;
    waiting = waiting.filter((label) => label !== taker);
    const next = values[at + 1];
    const spare =
      next && !waiting.some((label) => takes(label, next)) && takes(taker, next) && couldBeOne(token, next);
    const unsure = takers.length > 1 && takers.length !== alike.length ? alike.length > 1 : spare;
    return { ...token, label: taker.label, unsure };
  });
}

function pair(run: readonly Token[], written: readonly Token[]): Field[] {
  const last = run.at(-1);
  const values = asLabelled(last?.label, written);
  const labels = run.filter(({ label }) => label && (label.noun ?? isHeading(label)));
  // A stray word may fall between a column of labels and the column of their values.
  const column = labels.length > 2 && inOrder(labels, values);
  if (column) return column;
  // Other text claims the figures straight after it, so that they are never taken for the slip's own.
  if (last?.label && !last.label.noun && !isHeading(last.label)) {
    const line = values[0]?.line;
    const claims = (token: Token, at: number): boolean =>
      !values.slice(0, at + 1).some((each) => isDate(each) && each.value?.form !== 'day') &&
      token.line === line &&
      (!isDate(token) || token.line === last.line);
    return [
      ...run.filter(({ label }) => label && isHeading(label)),
      ...values.map((token, at) => (claims(token, at) ? { ...token, label: last.label } : token)),
    ];
  }
  for (const start of labels.keys()) {
    const ordered = inOrder(labels.slice(start), values);
    if (ordered)
      return [...labels.slice(0, start).filter(({ label }) => label && isHeading(label)), ...ordered];
  }
  // Nouns before the last heading have no value of their own: ご使用量 前年同月 71m3.
  const heading = labels.findLastIndex(({ label }) => label && isHeading(label));
  return [...labels.slice(0, heading + 1), ...byKind(labels.slice(heading + 1), values)];
}

/** No slip has more labels in a row, and pairing them takes time. */
const LONGEST_RUN = 30;

/** Gives each value its label. What stands in brackets is paired by itself, and follows its line. */
export function fieldsOf(all: readonly Token[]): Field[] {
  const fields: Field[] = [];
  const tokens = withLabelsFirst(all);
  let [run, values, aside]: [Token[], Token[], Token[]] = [[], [], []];
  const flush = (): void => {
    const inner = aside.length > 0 ? fieldsOf(aside.map((token) => ({ ...token, bracketed: false }))) : [];
    const outer = pair(run.slice(-LONGEST_RUN), values);
    // A date in brackets after 前回指示数 or 前年同月使用量 is that label's, and not the slip's.
    const tense = outer.findLast(({ label }) => label?.noun)?.label?.tense;
    const own = inner.map((field) => ({
      ...field,
      bracketed: true,
      label: field.label ?? (tense && tense !== 'this' ? { text: '' } : undefined),
    }));
    fields.push(...[...outer, ...own].toSorted((a, b) => a.line - b.line));
    [run, values, aside] = [[], [], []];
  };
  for (const token of tokens) {
    if (token.bracketed) aside.push(token);
    else if (token.value) {
      if (values.length >= LONGEST_RUN) flush();
      values.push(token);
    } else {
      if (values.length > 0) flush();
      if (token.label) run.push(token);
      else if (run.length === 0) fields.push(token);
    }
  }
  flush();
  return fields;
}
