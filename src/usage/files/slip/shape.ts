import { dateRole } from '../headings.ts';
import { OWN_FIGURES } from './bills.ts';
import { fieldsOf } from './fields.ts';
import { byLine, isDate, isFigure, type Token } from './tokens.ts';

/** A slip names each figure by a label beside it. A table names a whole row or column at once. */
type Shape =
  | { readonly kind: 'slip' }
  /** If it is `labelled`, it may be slips after all, one to a line. */
  | { readonly kind: 'table'; readonly labelled: boolean }
  /** A slip with a table of past months on these lines. */
  | { readonly kind: 'both'; readonly first: number; readonly last: number };

/** A table has at least this many months. Fewer may be a slip with its receipt and last year's figure. */
const SERIES = 3;

/** The dates that open a table's row: no label says which day they are, and figures stand beside or under them. */
function rowDates(tokens: readonly Token[], lines: ReadonlyMap<number, Token[]>): Token[] {
  return tokens.filter((token, at) => {
    const [before, next] = [tokens[at - 1], tokens[at + 1]];
    const { noun, tense = 'this' } = before?.label ?? {};
    const beside = before?.line === token.line;
    const alone = before && lines.get(before.line)?.length === 1;
    const labelled =
      (tense !== 'this' && (beside || alone)) ||
      (noun && (beside || (alone && /On$|Day$|period/.test(noun))));
    return (
      isDate(token) &&
      !token.bracketed &&
      !labelled &&
      (lines.get(token.line)?.some(isFigure) || (next && isFigure(next)))
    );
  });
}

/** The longest run of values of one form on a line. */
function longestRun(line: readonly Token[], is: (token: Token) => boolean): number {
  let run = 0;
  return Math.max(
    ...line.map(
      (token, at) => (run = is(token) ? (line[at - 1]?.value?.form === token.value?.form ? run : 0) + 1 : 0),
    ),
  );
}

/** Whether a line holds the months of a table that runs across. */
function runsAcross(line: readonly Token[]): boolean {
  const headed = dateRole(line[0]?.label?.text ?? '') !== undefined;
  const totalled = line.some(isDate) && /^(合計|平均)$/.test(line.at(-1)?.label?.text ?? '');
  const isPeriod = line[0]?.label?.noun === 'period' && line[1]?.value?.form === 'day';
  return (
    longestRun(line, ({ value }) => value?.form === 'month') > 1 ||
    longestRun(line, isDate) > SERIES ||
    (headed && (totalled || (longestRun(line, isDate) > 1 && !isPeriod) || longestRun(line, isFigure) > 1))
  );
}

export function shapeOf(tokens: readonly Token[]): Shape {
  const fields = fieldsOf(tokens);
  const headsList = (at: number): boolean =>
    fields
      .slice(at + 1, at + SERIES)
      .filter(({ label, value }) => !label && value?.form === fields[at]?.value?.form).length ===
    SERIES - 1;
  const isLabelled = ({ label, value }: Token, at: number): boolean =>
    label
      ? OWN_FIGURES.includes(label.noun ?? '') && !/^(合計|total)$/.test(label.text)
      : value?.form === 'volume' &&
        (fields[at - 1]?.label?.utility === 'gas' || fields[at - 1]?.label?.tense !== undefined) &&
        !fields[at - 1]?.value &&
        fields[at - 1]?.line === fields[at]?.line;
  const labelled = fields.filter((field, at) => isFigure(field) && isLabelled(field, at) && !headsList(at));
  const lines = byLine(tokens);
  const dates = rowDates(tokens, lines);
  const across = [...lines].flatMap(([line, all]) => (runsAcross(all) ? [line, line + 1] : []));
  const rows = new Set([...dates.map(({ line }) => line), ...across]);
  // Where a table has one cell to a line, the figures under a date are its row.
  for (const [line, all] of lines) if (rows.has(line - 1) && all.every(isFigure)) rows.add(line);

  const apart = labelled.filter(({ line }) => !rows.has(line));
  const inline = labelled.some(({ label, line }) => lines.get(line)?.some((token) => token.label === label));
  const first = Math.min(...rows);
  const isHeader = (line: readonly Token[] = []): boolean =>
    line.length > 1 && !line.some(isFigure) && line.some(({ label }) => dateRole(label?.text ?? ''));
  const headed = isHeader(lines.get(first - 1)) || isHeader(lines.get(first - 2));
  const listed =
    new Set(dates.map(({ line }) => line)).size >= SERIES ||
    across.length > 0 ||
    (apart.length === 0 && (headed || (dates.length > 1 && !inline)));
  // Months in a spelling that no slip has, such as 1 to 12, still leave a mass of figures without labels.
  const loose = fields.filter((field) => isFigure(field) && !field.label).length;
  const undated = !tokens.some(isDate) && [...lines.values()].some(isHeader);
  if (labelled.length === 0) {
    // A slip whose figures were lost or garbled is still a slip, and must not be searched for columns.
    const hollow =
      !listed &&
      dates.length === 0 &&
      tokens.some(isDate) &&
      ![...lines.values()].some(isHeader) &&
      tokens.some(({ label }) => label?.noun === 'usage');
    return hollow ? { kind: 'slip' } : { kind: 'table', labelled: false };
  }
  if (!listed)
    return !inline && (undated || loose > labelled.length * 2 + 1)
      ? { kind: 'table', labelled: false }
      : { kind: 'slip' };
  if (!apart.some(({ label }) => label?.noun === 'usage')) return { kind: 'table', labelled: inline };
  return {
    kind: 'both',
    first: lines.get(first - 1)?.some(({ value }) => value) ? first : first - 1,
    last: Math.max(...rows),
  };
}
