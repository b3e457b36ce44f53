import { isHeading, labelOf, type Label } from './labels.ts';
import { byLine, isDate, isFigure, takes, type Token } from './tokens.ts';

// A label may stand after, above or below its value. The functions here move it to just before the value.

const names = (token: Token | undefined): boolean => Boolean(token?.label?.noun ?? token?.label?.tense);

/** An app's cards have each figure above its label: a run that starts with a figure, and ends with a label. */
function withCardsTurned(tokens: readonly Token[]): Token[] {
  const turned = [...tokens];
  const isCard = (at: number): boolean => {
    const [value, label] = [tokens[at], tokens[at + 1]];
    return Boolean(
      value &&
      label &&
      isFigure(value) &&
      value.value?.form !== 'bare' &&
      tokens[at - 1]?.line !== value.line &&
      label.line > value.line &&
      !value.bracketed &&
      names(label) &&
      takes(label, value),
    );
  };
  for (let start = 0; start < tokens.length; start += 1) {
    const before = tokens[start - (isDate(tokens[start - 1] ?? {}) ? 2 : 1)];
    if (before?.label?.noun ?? (before?.label?.tense ?? 'this') !== 'this') continue;
    let end = start;
    while (isCard(end)) end += 2;
    const after = tokens[end];
    if (end - start > 2 && !(after && isFigure(after))) {
      for (let at = start; at < end; at += 2) turned.splice(at, 2, ...tokens.slice(at, at + 2).toReversed());
    }
    start = Math.max(start, end - 1);
  }
  return turned;
}

/** Gives each value its label where one line of labels stands over a row for 前回 and a row for 今回. */
function withRowsLabelled(tokens: readonly Token[]): Token[] {
  let header: Token[] = [];
  return [...byLine(tokens).values()].flatMap((line, at, lines) => {
    const fits = ([first, ...values]: readonly Token[], nouns: readonly Token[]): boolean =>
      Boolean(first?.label?.tense && !first.label.noun) &&
      values.length === nouns.length &&
      nouns.every((noun, column) => values[column] && takes(noun, values[column]));
    const [first, ...values] = line;
    if (header.length > 0 && fits(line, header)) {
      return values.flatMap((value, column) => [
        { line: value.line, label: { text: '', ...header[column]?.label, tense: first?.label?.tense } },
        value,
      ]);
    }
    header =
      line.length > 1 && line.every(({ label }) => label?.noun) && fits(lines[at + 1] ?? [], line)
        ? line
        : [];
    return header.length > 0 ? [] : line;
  });
}

/** In ご使用量(前年同月) 38m3(44m3), the words in the label's brackets name the figure in the value's brackets. */
function withPairsNamed(tokens: readonly Token[]): Token[] {
  const named = [...tokens];
  for (const [at, { label, line }] of tokens.entries()) {
    const [value, aside] = [tokens[at + 1], tokens[at + 2]];
    const plain = label?.noun && labelOf(label.text.replace(/\(.*\)/, ''));
    const paired =
      value &&
      isFigure(value) &&
      !value.bracketed &&
      aside?.bracketed &&
      aside.value?.form === value.value?.form;
    if (plain && paired && plain.tense !== label.tense)
      named.splice(at, 3, { line, label: plain }, value, { ...aside, label });
  }
  return named.flatMap(({ label, value, ...place }): Token[] =>
    label && value
      ? [
          { ...place, label },
          { ...place, value },
        ]
      : [{ ...place, label, value }],
  );
}

/** The label that the words after a value give it: 71m3(前年同月), 3月6日に振替, 2026年1月分 領収証. */
function labelBehind(
  token: Token,
  label: Label,
  before: Token | undefined,
  after: Token | undefined,
): Label | undefined {
  if (after?.value) return undefined;
  switch (token.value?.form) {
    case 'month':
      return label.tense && isHeading(label) && !before && !after ? label : undefined;
    case 'day':
      if (before?.label?.noun) return undefined;
      return label.noun === 'readOn' ? label : { text: label.text, noun: 'otherDay' };
    default:
      return isFigure(token) && label.tense && label.text.startsWith('(') ? label : undefined;
  }
}

export function withLabelsFirst(written: readonly Token[]): Token[] {
  const tokens = withPairsNamed(withRowsLabelled(withCardsTurned(written)));
  const ordered: Token[] = [];
  for (let at = 0; at < tokens.length; at += 1) {
    const line = tokens[at]?.line;
    const [before, token, next, after] = [-1, 0, 1, 2].map((step) =>
      tokens[at + step]?.line === line ? tokens[at + step] : undefined,
    );
    if (!token) continue;
    const label = next?.label && labelBehind(token, next.label, before, after);
    if (label) {
      ordered.push({ ...next, label });
      at += 1;
    }
    ordered.push(token);
  }
  return ordered;
}
